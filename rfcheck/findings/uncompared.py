"""Notes on what a comparison with the base cannot see."""

from collections.abc import Callable

from rfcheck.errors import InputError, Location
from rfcheck.findings.advice import listed
from rfcheck.model.device import Device
from rfcheck.model.report import Finding


def unreadable_base(device: Device, error: InputError) -> Finding:
    details = (error.problems[0].message, "it is judged as it is now, but a loosened gate would go unseen")
    title = "the base cannot be checked, so no changes are shown"
    return Finding("not-compared", "note", title, Location(device.path), details, device=device.path)


def without_history(device: Device, is_unversioned: Callable[[str], bool]) -> list[Finding]:
    values = (value for transmitter in device.transmitters for _, value in transmitter.values)
    files = sorted(filter(is_unversioned, {path for v in values if v.binding for path in v.binding.files}))
    if not files:
        return []
    title = f"git holds no earlier {listed(files)}, so a change there is judged but not shown"
    fix = "fix: if a build writes it, build again after changing the configuration"
    return [Finding("not-compared", "note", title, Location(files[0]), fix=fix, device=device.path)]

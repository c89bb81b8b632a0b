"""Findings for what a comparison with the base cannot see."""

from collections.abc import Callable

from rfcheck.errors import InputError, Location
from rfcheck.findings.advice import listed
from rfcheck.model.device import Device
from rfcheck.model.report import Finding, Review
from rfcheck.settings.accepted import ACCEPT

_FETCH_SUBMODULE = (
    "fix: run `git submodule update --init --recursive`, and `git fetch --unshallow` in a shallow one "
    "(in a workflow, give actions/checkout `submodules: recursive` and `fetch-depth: 0`)"
)


def unreadable_base(device: Device, error: InputError, *, clone_lacks_it: bool) -> Finding:
    details = (error.problems[0].message, "it is judged as it is now, but a loosened gate would go unseen")
    title = "the base cannot be checked, so no changes are shown"
    severity, fix = ("warning", _FETCH_SUBMODULE) if clone_lacks_it else ("note", "")
    return Finding("not-compared", severity, title, Location(device.path), details, fix, device.path)


def never_sound(device: Device, error: InputError, entry: Review, *, is_shallow: bool) -> Finding:
    deepen = "fetch the whole history (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow); or "
    fix = f"fix: {deepen if is_shallow else ''}review the whole declaration, and run {ACCEPT}"
    note = unreadable_base(device, error, clone_lacks_it=False)
    return note._replace(severity="warning", fix=fix, review=entry)


def older_base(device: Device, error: InputError, commit: str) -> Finding:
    title = f"the base cannot be checked, so the declaration is compared with {commit[:12]}"
    details = (error.problems[0].message,)
    return Finding("not-compared", "note", title, Location(device.path), details, device=device.path)


def lost_base(error: InputError) -> Finding:
    problem = error.problems[0]
    title = "the base is out of reach, so a loosened gate or an unread setting would go unseen"
    return Finding("not-compared", "warning", title, None, (problem.message,), f"fix: {problem.fix}")


def moved_submodule(folder: str) -> Finding:
    title = f"the submodule {folder} moved to another commit, and what changed in it cannot be seen"
    details = ("it is not checked out as recorded, or it lacks one of the two commits",)
    fix = f"{_FETCH_SUBMODULE}; or list it under `firmware.ignore` if it sets no power"
    return Finding("not-compared", "warning", title, Location(folder), details, fix)


def without_history(device: Device, is_unversioned: Callable[[str], bool]) -> list[Finding]:
    values = (value for transmitter in device.transmitters for _, value in transmitter.values)
    files = sorted(filter(is_unversioned, {path for v in values if v.binding for path in v.binding.files}))
    if not files:
        return []
    title = f"git holds no earlier {listed(files)}, so a change there is judged but not shown"
    fix = "fix: if a build writes it, build again after a change; if west fetches it, run `west update`"
    return [Finding("not-compared", "note", title, Location(files[0]), fix=fix, device=device.path)]

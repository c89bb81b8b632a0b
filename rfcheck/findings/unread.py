"""Findings for settings that no binding reads."""

from collections.abc import Callable, Iterator, Mapping

from rfcheck.errors import Location, quoted
from rfcheck.findings.advice import listed
from rfcheck.model.device import Device, Known
from rfcheck.model.report import Altered, Finding
from rfcheck.settings.accepted import ACCEPT, review, review_of
from rfcheck.settings.changes import Changed, Opaque
from rfcheck.settings.suspects import why_tuning
from rfcheck.source.excerpts import condition_of, locate, shown
from rfcheck.units import decibels, signed

FromRoot = Callable[[str], str]
_WAYS_OUT = (
    "fix: bind a radio to it, so that it is judged; or list it under `firmware.ignore` if it is not this "
    f"product's; or check that the declaration still holds, and run {ACCEPT}"
)
_NEW_BAND = f"fix: check that the radio's `frequency` in the declaration holds it, and run {ACCEPT}"
_MOST_APART = 5
"""The number of one preset's settings that each get a finding of their own."""


def changed_setting(change: Changed, from_root: FromRoot, declaration: str | None) -> Finding:
    edit, side = change.edit, change.edit.sides[0]
    old, new = edit.before and shown(edit.before, edit.after), edit.after and shown(edit.after, edit.before)
    verb = "was added" if new else "was removed"
    if old and new:
        verb = "changed"
    if edit.before and edit.after and edit.only_guard:
        verb = "stands under another condition"
        old, new = (f"{old} ({condition_of(one)})" for one in (edit.before, edit.after))
    location = locate(side, edit.before) if edit.after else locate(side)._replace(excerpt="")
    path = from_root(location.path)
    words = f"{old} → {new}" if old and new else f"{new or old} {verb}"
    is_tuning = change.why == why_tuning(side)
    what = "frequency" if is_tuning else "TX power"
    return Finding(
        id="unread-setting",
        severity="warning",
        title=f"a setting that may set the {what} {verb}, and no radio reads it",
        location=location,
        details=(f"before: {old or '(not there)'}", f"after:  {new or '(not there)'}", f"why: {change.why}"),
        fix=_NEW_BAND if is_tuning else _WAYS_OUT,
        subject=side.name,
        review=review_of(edit, path, f"{path}: {words}", declaration),
    )


def with_value(finding: Finding, setting: Altered) -> Finding:
    """The warning with its value, which the formats that keep one finding to a line give as details."""
    powers = " → ".join(
        decibels(dbm, "dBm") for dbm in (setting.before_dbm, setting.after_dbm) if dbm is not None
    )
    value = ", ".join(filter(None, (powers, signed(setting.step_db), setting.unit_from)))
    more = (
        value and f"value: {value}",
        setting.verdict,
        setting.binding and f"to read it: {setting.binding}",
    )
    return finding._replace(details=(*finding.details, *filter(None, more)), setting=setting)


def unsearchable(file: Opaque, from_root: FromRoot, declaration: str | None) -> Finding:
    path = from_root(file.path)
    state = path, file.object_id
    return Finding(
        id="unread-setting",
        severity="warning",
        title="a file changed, and cannot be searched for settings",
        location=Location(file.path),
        details=(f"{file.path} {file.why}",),
        fix=f"fix: list it under `firmware.ignore` if it sets no power; or review it, and run {ACCEPT}",
        review=review(f"{path} changed, and cannot be searched", state, declaration),
    )


def too_large(passed_over: Mapping[str, str], from_root: FromRoot, declaration: str | None) -> Finding:
    """The warning for the files that were left out of a search. Each comes with a digest of its text."""
    paths = sorted(passed_over)
    names = listed([from_root(path) for path in paths], most=5)
    state = [(from_root(path), passed_over[path]) for path in paths]
    return Finding(
        id="not-compared",
        severity="warning",
        title="the change is so large that only names which speak of power were searched for",
        location=Location(paths[0]),
        details=(f"another number in these files may feed a setting: {names}",),
        fix=f"fix: list code that sets no power under `firmware.ignore`; or review it, and run {ACCEPT}",
        review=review(f"{names} changed, and were not searched whole", state, declaration),
    )


def unfollowed(paths: list[str]) -> Finding:
    title = "some changed numbers are handed on too widely to be followed to every use"
    fix = "fix: if one of them can set a power, list it under `firmware.watch`"
    details = (f"files: {listed(paths, most=5)}",)
    return Finding("not-compared", "note", title, Location(paths[0]), details=details, fix=fix)


def unseen_submodule(folder: str) -> Finding:
    title = f"the submodule {folder} is not here as it is recorded, so its settings are not searched"
    fix = "fix: check it out with the history that is compared, or list it under `firmware.ignore`"
    return Finding("not-compared", "note", title, Location(folder), fix=fix)


def unbound(device: Device) -> Iterator[Finding]:
    """An error for each known setting in the device's `firmware` that none of its radios reads."""
    by_subject: dict[str, list[Known]] = {}
    for known in device.unread:
        by_subject.setdefault(known.subject, []).append(known)
    for subject, same in by_subject.items():
        preset = same[0].preset
        if preset and not any(binding.preset == preset for binding in device.bindings):
            way = f"give a radio `power: {{preset: {preset}}}`"
        else:
            way = "add its file to the binding's `from`"
        for number, known in enumerate(same[:_MOST_APART], 1):
            knower = f"the {subject}" if preset else f"the binding of {quoted(subject)}"
            details = [f"it lies in the `firmware` of {device.path}, and is known to {knower}"]
            if known.dbm is not None:
                details.append(f"it sets {decibels(known.dbm, 'dBm')}")
            if number == _MOST_APART < len(same):
                details.append("`rfcheck settings` lists more of this kind")
            yield Finding(
                id="unread-setting",
                severity="error",
                title="this sets a TX power, and no radio reads it",
                location=known.location,
                details=tuple(details),
                fix=f"fix: {way}; or list it under `firmware.ignore` if this product never uses it",
                subject=subject,
                setting=Altered(subject, None, known.location.excerpt, details[0], after_dbm=known.dbm),
            )

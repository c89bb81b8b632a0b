"""Accounts for each antenna and front end: a binding reads it, or it is reported."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from rfcheck.hardware.binding import NOT_FITTED, unmapped_numbers
from rfcheck.hardware.changes import PartChange
from rfcheck.hardware.parts import Part, plain
from rfcheck.hardware.suspects import content, marks, shown, why_suspect
from rfcheck.model.device import Binding, Device
from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Finding, Listed
from rfcheck.settings.accepted import ACCEPT, entry_for, review
from rfcheck.settings.claims import Claims


def unread_parts(
    changes: Sequence[PartChange],
    earlier: Sequence[Device],
    later: Sequence[Device],
    judged: Collection[str],
    from_root: Callable[[str], str],
    owner: Callable[[str], str | None],
) -> Iterator[Finding]:
    bindings = [binding for device in later for binding in device.bindings]
    # The error of a declaration that no longer loads says more.
    broken = set(judged).difference(device.path for device in later)
    refused = [binding for device in earlier if device.path in broken for binding in device.bindings]
    former = [binding for device in earlier for binding in device.bindings]
    for change in changes:
        part = change.part
        if is_read(change, former, bindings) or any(binds(binding, part) for binding in refused):
            continue
        is_bound = any(binds(binding, part) for binding in bindings)
        if change.why or is_bound:
            yield changed_part(change, from_root, owner(part.location.path), is_bound=is_bound)


def part_row(
    part: Part, devices: Sequence[Device], claims: Claims, path: str, accepted: Sequence[Acceptance]
) -> Listed | None:
    """The row of a suspect part that no binding reads, or None. `path` is from the repository's root."""
    why = why_suspect(part, claims)
    if not why or any(binds(binding, part) for device in devices for binding in device.bindings):
        return None
    value = next((field.text for field in part.having("number", "value")), None)
    row = Listed(part.location, shown(part), value, "suspected", why)
    if entry := claims.ignores(part.location.path, [part.designator]):
        return row._replace(status="ignored", why=entry.reason, device=entry.location.path)
    for state in (part_state(part, path), _after_exclusion(part, path)):
        if one := entry_for(review("", state), accepted):
            return row._replace(status="accepted", why=one.reason, device=one.location.path)
    return row


def binds(binding: Binding, part: Part) -> bool:
    return bool(binding.part) and binding.part == part.designator and part.location.path in binding.files


def is_read(change: PartChange, earlier: Iterable[Binding], later: Iterable[Binding]) -> bool:
    """Whether the bindings cover a change. A bound part that is gone is its own error, or is not fitted."""
    own = [binding for binding in later if binds(binding, change.part)]
    if change.before is None and any(binding.part == change.part.designator for binding in earlier):
        # A new listing, as in the next revision's file, may bring another part under the old value.
        return bool(own) and not any(unmapped_numbers(change.part, binding.part_names) for binding in own)
    return bool(own) and all(_accounts_for(binding, change) for binding in own)


def _accounts_for(binding: Binding, change: PartChange) -> bool:
    """Whether the map shows a change. A name that stays must not vouch for another that changes."""
    before, after = change.before, change.after
    if before and after is None:
        return not _is_still_read(binding, before)
    if after is None or after.fitted is False or before is None:
        return True
    if after.excluded_at and not before.excluded_at and NOT_FITTED not in binding.part_names:
        return False
    old, new = marks(before), marks(after)
    news = {mark: field for mark, field in new.items() if mark not in old}
    mapped = [
        field for mark, field in news.items() if not binding.part_names.isdisjoint((mark, plain(field.text)))
    ]
    if any(field.role == "number" for field in news.values()):
        return any(field.role == "number" for field in mapped)
    return len(mapped) == len(news) or any(field.role != "alternative" for field in mapped)


def _is_still_read(binding: Binding, gone: Part) -> bool:
    """Whether a binding still reads a part that left the board with its sheet, since it names that file."""
    places = {(field.location.path, field.location.excerpt) for field in gone.fields}
    is_read = any((seen.location.path, seen.location.excerpt) in places for seen in binding.settings)
    return is_read and not gone.assembly and gone.location.path.lower().endswith(".kicad_sch")


_OR_ACCEPT = f"or check that the declaration still holds, and run {ACCEPT}"


def changed_part(
    change: PartChange, from_root: Callable[[str], str], declaration: str | None, *, is_bound: bool
) -> Finding:
    before, after, part = change.before, change.after, change.part
    old, new = before and shown(before, after), after and shown(after, before)
    verb = "was added" if after else "was removed"
    if before and after:
        verb = "changed"
    path = from_root(part.location.path)
    title = f"a part that may set the radiated power {verb}, and no radio reads it"
    why = change.why
    fix = "list it under `firmware.ignore` if it is not this product's"
    if after and after.designator and after.fitted and part.is_bindable:
        fix = f"bind `gain`, `amplifier` or `loss` to it with `part: {after.designator}`; or {fix}"
    if is_bound:
        title = "a bound part changed, and `map` does not show it"
        why = "what is new is not in `map`, so the figure for another of its names is still used"
        fix = "if it is another part now, give it its own value or part number, and add that to `map`"
    if is_bound and after is None:
        title = "a bound part was removed, and its figure still counts"
        why = "`from` names a sheet that the design no longer uses"
        fix = "name only the top sheet in `from`"
    state = part_state(part, path, is_gone=after is None)
    if before and after and bool(before.excluded_at) != bool(after.excluded_at):
        state = _after_exclusion(part, path)
        if is_bound and marks(before).keys() == marks(after).keys():
            why = f"it may be gone, and `map` has no figure for `{NOT_FITTED}`"
            fix = f"add `{NOT_FITTED}` to `map`, with the figure that holds without the part"
    words = f"{old} → {new}" if before and after else f"{new or old} {verb}"
    return Finding(
        id="unread-setting",
        severity="warning",
        title=title,
        location=change.location,
        details=(f"before: {old or '(not there)'}", f"after:  {new or '(not there)'}", f"why: {why}"),
        fix=f"fix: {fix}; {_OR_ACCEPT}",
        subject=part.designator,
        review=review(f"{path}: {words}", state, declaration),
    )


def _after_exclusion(part: Part, path: str) -> object:
    """The state of a part that was taken off the board or the bill of materials, or put back."""
    return part_state(part, path), bool(part.excluded_at)


def part_state(part: Part, path: str, *, is_gone: bool = False) -> object:
    return path, "removed" if is_gone else "part", part.designator, content(part)

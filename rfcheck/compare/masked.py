"""Lines that a binding reads and that changed, while something else decides its value."""

import posixpath
from collections.abc import Callable, Hashable, Iterator

from rfcheck.errors import Location
from rfcheck.model.device import Seen, Value
from rfcheck.model.report import Change

_SAME: list[Callable[[Seen], Hashable]] = [
    lambda seen: (
        seen.location.path,
        seen.symbol,
        seen.number,
        seen.condition,
        *(at.excerpt for at in seen.via),
    ),
    lambda seen: (seen.location.path, seen.symbol, seen.number, seen.condition),
    lambda seen: (seen.location.path, seen.symbol, seen.condition),
    lambda seen: (seen.location.path, seen.symbol, seen.number),
    lambda seen: (seen.location.path, seen.symbol),
    lambda seen: (seen.location.path, seen.number),
    lambda seen: seen.location.path,
    lambda seen: (seen.location.excerpt, seen.number),
]
"""Keys that tell whether two settings are the same, from the surest to the weakest, which finds a move."""


def setting_changes(old: Value | None, new: Value | None, in_db: bool) -> list[Change]:
    """The changed settings that do not decide the value. A line with several uses is listed once."""
    return list(dict.fromkeys(_changes(old, new, in_db)))


def _changes(old: Value | None, new: Value | None, in_db: bool) -> Iterator[Change]:
    if not (old and old.binding and new and new.binding) or old.binding.spec != new.binding.spec:
        return
    decides = f"{new.text} at {new.location} decides."
    if new.binding.stands_in:
        decides = f"The {new.binding.stands_in} of {new.text} decides."
    shown = (new.location, new.binding.via) if old.number != new.number else None
    for before, after in _pairs(old.binding.settings, new.binding.settings):
        if before and after and before.number == after.number:
            if before.condition != after.condition and before.location.path == after.location.path:
                note = f"The setting stands under another condition. {decides}"
                yield Change(None, None, "setting", before.text, after.text, after.location, False, note=note)
        elif after and (after.location, after.via) != shown:
            yield _change(
                before, (after.number, after.text), _edited(old.binding.settings, after), decides, in_db
            )
        elif before and not after and shown and before.location == old.location:
            # What decides now may be a line that did not change, so this is where the edit is.
            is_elsewhere = posixpath.basename(new.location.path) != posixpath.basename(old.location.path)
            was_seen = any(one.location.path == new.location.path for one in old.binding.settings)
            if new.number > old.number and is_elsewhere and not was_seen:
                place, note = before.location._replace(excerpt=""), f"This line no longer counts. {decides}"
                yield _change(before, (new.number, new.text), place, note, in_db)
        elif before and not after:
            place = before.location._replace(excerpt="")
            files = {at.path for at in (*new.binding.uncomputed, *(s.location for s in new.binding.settings))}
            # A board that loses its only line has the default.
            left = None if place.path in files else new.binding.default
            yield _change(before, left, place, decides, in_db)


def _change(
    before: Seen | None, after: tuple[float, str] | None, place: Location, note: str, in_db: bool
) -> Change:
    step = round(after[0] - before.number, 9) if before and after and in_db else None
    texts = before and before.text, after and after[1]
    return Change(None, None, "setting", texts[0], texts[1], place, False, step, note=note)


def falls_to_default(old: Value, new: Value) -> bool:
    """Whether the line that gave the value is gone, and only the default is left in its place."""
    if not (old.binding and new.binding) or old.binding.stands_in or new.binding.stands_in != "default":
        return False
    pairs = _pairs(old.binding.settings, new.binding.settings)
    return any(before and before.location == old.location and not after for before, after in pairs)


def _pairs(before: tuple[Seen, ...], after: tuple[Seen, ...]) -> Iterator[tuple[Seen | None, Seen | None]]:
    old, new = list(before), list(after)
    for key in _SAME:
        waiting: dict[Hashable, list[Seen]] = {}
        for seen in reversed(old):
            waiting.setdefault(key(seen), []).append(seen)
        left = []
        for seen in new:
            if same := waiting.get(key(seen)):
                yield same.pop(), seen
            else:
                left.append(seen)
        old, new = [seen for same in waiting.values() for seen in reversed(same)], left
    yield from ((seen, None) for seen in old)
    yield from ((None, seen) for seen in new)


def _edited(earlier: tuple[Seen, ...], after: Seen) -> Location:
    """The first new line among those that give a setting its value, or else the setting's own line."""
    known = {(place.path, place.excerpt) for seen in earlier for place in (seen.location, *seen.via)}
    new = (place for place in (after.location, *after.via) if (place.path, place.excerpt) not in known)
    return next(new, after.location)

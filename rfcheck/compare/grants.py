"""A radio's grants before and after."""

import math
from collections.abc import Iterable, Iterator, Sequence

from rfcheck.compare.values import Scale, spectrum_change, value_change
from rfcheck.errors import Location
from rfcheck.model.device import Band, Grant, Names, Spectrum, Value
from rfcheck.model.report import Change

CEILING = Scale(-1, math.inf, guards=True)
FLOOR = Scale(1, -math.inf, guards=True)


def grant_changes(old: Sequence[Grant], new: Sequence[Grant], here: Location) -> Iterator[Change]:
    """The changes to the tightest figure under each regulator. One that they all share is listed once."""
    regulators = dict.fromkeys(name for grant in (*old, *new) for name in grant.binds)
    found: dict[Change, None] = {}
    for regulator in regulators:
        own = [[one for one in side if one.regulator in ("", regulator)] for side in (old, new)]
        tightest = dict.fromkeys(_changes(*own, here=here))
        # A mode that claims more than its radio is held to the radio's grant, and the claim needs a review.
        claimed = (one for one in _changes(*own, here=here, only_last=True) if one.loosens)
        fields = {one.field for one in tightest}
        found |= tightest | dict.fromkeys(one for one in claimed if one.field not in fields)
    return iter(found)


def _changes(*sides: list[Grant], here: Location, only_last: bool = False) -> Iterator[Change]:
    for key in dict.fromkeys(key for side in sides for grant in side for key in grant.limits):
        old, new = ([grant.limits[key] for grant in side if key in grant.limits] for side in sides)
        if only_last:
            old, new = old[-1:], new[-1:]
        field = f"certified.{key}"
        if key == "frequency":
            yield from spectrum_change(field, _shared_bands(old), _shared_bands(new), here, permits=True)
        elif isinstance((old or new)[0], Names):
            yield from _names_change(field, old, new, here)
        else:
            pick, scale = (max, FLOOR) if key == "distance" else (min, CEILING)
            values = ([one for one in side if isinstance(one, Value)] for side in (old, new))
            before, after = (pick(side, key=lambda one: one.number, default=None) for side in values)
            yield from value_change(field, before, after, scale, here)
    ids = [", ".join(dict.fromkeys(grant.id for grant in side if grant.id)) or None for side in sides]
    if ids[0] != ids[1]:
        yield Change(None, None, "certified.id", ids[0], ids[1], here, False)


def _shared_bands(limits: Iterable[object]) -> Spectrum | None:
    first: Spectrum | None = None
    for other in (one for one in limits if isinstance(one, Spectrum)):
        if first is None:
            first = other
        elif not other.covers(first):
            pairs = ((a, b) for a in first.bands for b in other.bands)
            shared = (Band(max(a.low_mhz, b.low_mhz), min(a.high_mhz, b.high_mhz)) for a, b in pairs)
            first = other._replace(bands=tuple(one for one in shared if one.low_mhz <= one.high_mhz))
    return first


def _names_change(
    field: str, old: Sequence[object], new: Sequence[object], here: Location
) -> Iterator[Change]:
    lists = [[one for one in side if isinstance(one, Names)] for side in (old, new)]
    before, after = (
        sorted(text.casefold() for text in side[0].texts if all(one.has(text) for one in side))
        if side
        else None
        for side in lists
    )
    if before != after:
        is_wider = before is not None and (after is None or not set(after) <= set(before))
        texts = [None if side is None else ", ".join(side) or "none" for side in (before, after)]
        place = lists[1][-1].location if new else here
        yield Change(None, None, field, texts[0], texts[1], place, not is_wider, loosens=is_wider)

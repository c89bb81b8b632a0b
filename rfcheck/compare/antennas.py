"""The gains of one chain, before and after."""

from collections.abc import Iterator
from itertools import zip_longest

from rfcheck.compare.masked import setting_changes
from rfcheck.compare.values import DECIBELS, Exists, binding_change, value_change
from rfcheck.errors import Location
from rfcheck.model.device import Chain, Value
from rfcheck.model.report import Change

_UNKNOWN_DB = 100.0
"""The weight of a gain that becomes unknown, since it may then have any value."""


def gain_changes(
    prefix: str, old: Chain | None, new: Chain | None, here: Location, exists: Exists, *, radiated: bool
) -> Iterator[Change]:
    """The changes to the gain that counts, the other antennas and their bindings. Order does not matter."""
    field, before, after = f"{prefix}gain", old.gain_dbi if old else None, new.gain_dbi if new else None
    was_unknown, is_unknown = (gain is not None and not gain.known for gain in (before, after))
    if was_unknown != is_unknown:
        yield Change(
            radio=None,
            mode=None,
            field=field,
            before=before.text if before else None,
            after=after.text if after else None,
            location=after.location if after else here,
            harsher=is_unknown,
            weight=_UNKNOWN_DB if is_unknown else 0.0,
            loosens=radiated and after is None,  # 0 dBi is assumed in its place.
        )
    elif not is_unknown:
        # Beside a radiated figure, gain may tell either way.
        yield from value_change(field, before, after, DECIBELS._replace(harsher=0 if radiated else 1), here)
    earlier, later = _antennas(old), _antennas(new)
    if _figures(old.other_gains if old else []) != _figures(new.other_gains if new else []):
        texts = [", ".join(antenna.text for antenna in side) or None for side in (earlier, later)]
        added = (antenna for antenna in later if _figures([antenna])[0] not in _figures(earlier))
        place = next(added, after)
        harsher = None if radiated else False
        yield Change(
            None, None, f"{prefix}antennas", texts[0], texts[1], place.location if place else here, harsher
        )
    for one, other in _pairs(earlier, later):
        yield from binding_change(field, one, other, here, exists)
        yield from setting_changes(one, other, in_db=True)


def _antennas(chain: Chain | None) -> list[Value]:
    return list(chain.antennas or filter(None, [chain.gain_dbi])) if chain else []


def _figures(antennas: list[Value]) -> list[str]:
    return sorted(f"{antenna.number + 0.0:.9f}" for antenna in antennas)


def _pairs(earlier: list[Value], later: list[Value]) -> Iterator[tuple[Value | None, Value | None]]:
    """Pairs of an old and a new antenna: those that read the same thing, then the rest, bound ones first."""

    def reads(antenna: Value) -> tuple[str, str] | None:
        return (antenna.binding.source, antenna.binding.spec) if antenna.binding else None

    gone, left = [], list(later)
    for old in earlier:
        if same := next((new for new in left if reads(new) == reads(old)), None):
            left.remove(same)
            yield old, same
        else:
            gone.append(old)
    yield from zip_longest(*(sorted(side, key=lambda antenna: not antenna.binding) for side in (gone, left)))

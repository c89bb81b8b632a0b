"""The engine's results for band limits."""

from typing import NamedTuple

from rfcheck.model.device import Band, Transmitter
from rfcheck.model.pack import Note, Pack, Rule
from rfcheck.model.result import Check
from rfcheck.model.service import BAND_LIMIT, QUANTITIES
from rfcheck.units import to_db


def limits_bands(pack: Pack) -> bool:
    """Whether a pack holds band limits. Either all of a pack's rules are band limits, or none is."""
    return pack.rules[0].kind == BAND_LIMIT


class BandResult(NamedTuple):
    """The result of one mode under one band limit, at the frequency where the limit is tightest."""

    pack: Pack
    transmitter: Transmitter
    rule: Rule
    frequency_mhz: float
    check: Check | None
    """The rule's check. None if the rule bars the band, or needs a gain that is unknown. Both fail."""
    assumptions: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    waived: bool = False
    unstated: tuple[tuple[str, str], ...] = ()
    """The assumptions that stand in for a key of the declaration, each after its key."""
    moot: tuple[str, ...] = ()
    """The assumptions that cannot change the verdict."""

    @property
    def open_assumptions(self) -> list[str]:
        return [text for text in self.assumptions if text not in self.moot]

    @property
    def passes(self) -> bool:
        return self.check is not None and self.check.passes

    @property
    def share(self) -> float | None:
        return self.check.share if self.check else None

    @property
    def quantity(self) -> str:
        return QUANTITIES[self.rule.value.text]

    @property
    def value_dbm(self) -> float | None:
        return round(to_db(self.check.value), 9) + 0.0 if self.check else None

    @property
    def limit_dbm(self) -> float | None:
        return round(to_db(self.check.limit), 9) + 0.0 if self.check else None


class BandGap(NamedTuple):
    """The frequencies of one mode for which a pack has no limit."""

    pack: Pack
    transmitter: Transmitter
    bands: tuple[Band, ...]
    other_services: tuple[tuple[str, BandResult], ...]
    """Each other plausible service, with its worst result. Empty if part of the mode has a limit."""
    is_expected: bool
    """Whether such a gap is usual for this kind of radio, so that it is no cause for a warning."""
    needs_radiated: bool
    """Whether the pack would judge more of the mode if it stated a radiated figure."""

"""One look at a copy of the device: what fails, and about how far it is from its limit."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from rfcheck.engine.band_limits import BandSweep
from rfcheck.engine.grant import breaches
from rfcheck.engine.judge import Judge
from rfcheck.engine.waivers import in_force, waivers_for
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Band, Device
from rfcheck.model.diagnosis import Breach
from rfcheck.model.result import GroupResult, Result, SourceResult
from rfcheck.units import to_db

_NEEDS_GAIN = "(needs the gain)"
_NO_FIGURE_MENDS = ("antenna", "service", "with")
"""The parts of a grant that would hide every bound on power, gain and distance."""

Limit = Result | BandResult | Breach


class Probe(NamedTuple):
    passes: bool
    limit: Limit | None
    """A limit that fails or, if none does, the nearest one."""
    spare_db: float
    """The rough rise in exposure that this limit still allows. It only guides the search."""

    @property
    def name(self) -> str:
        """The name of the limit that fails, or an empty string."""
        return "" if self.passes or self.limit is None else _named(self.limit)


class Prober:
    def __init__(self, judge: Judge, today: date | None) -> None:
        """Waivers count only if `today` is given."""
        self._judge = judge
        self._today = today

    def probe(self, device: Device, radios: Collection[str], suspect: Limit | None = None) -> Probe:
        """Judges the radios up to the first failure. A `suspect`, from another copy, is tried first."""
        nearest, least_db = None, math.inf
        for limit in self._limits(device, radios, suspect):
            spare_db = _spare_db(limit, radios)
            if isinstance(limit, Breach) or not limit.passes:
                return Probe(False, limit, spare_db)
            if spare_db < least_db:
                nearest, least_db = limit, spare_db
        return Probe(True, nearest, least_db)

    def nearest(self, device: Device, radios: Collection[str]) -> Probe:
        """Judges the radios like `probe`, but gives the worst of several failures."""
        worst = Probe(True, None, math.inf)
        for limit in self._limits(device, radios, None):
            passes, spare_db = not isinstance(limit, Breach) and limit.passes, _spare_db(limit, radios)
            if (passes, spare_db) < (worst.passes, worst.spare_db):
                worst = Probe(passes, limit, spare_db)
            if not passes and spare_db == -math.inf:
                break
        return worst

    def bounding_rule(self, passing: Device, failing: Device, radios: Collection[str]) -> str:
        """The name of the rule that passes the `passing` copy, and not the `failing` one."""
        probe = self.probe(failing, radios)
        if not isinstance(probe.limit, Result):
            return probe.name
        if probe.limit.pack.holds_requirements:
            return probe.name
        if (check := probe.limit.deciding) and check.lab and not check.passes:
            return probe.name  # A lab result over its limit blocks, whichever rule passed until then.
        # Beyond the bound that rule may lapse or not apply, and leave one that was never near to passing.
        last = self._same(passing, probe.limit, at_its_frequency=True)
        return _named(last) if last.passes else probe.name

    def _limits(self, device: Device, radios: Collection[str], suspect: Limit | None) -> Iterator[Limit]:
        """The results and breaches of the radios, without the failures that a waiver covers."""
        if isinstance(suspect, Result) and not self._is_waived(device, same := self._same(device, suspect)):
            yield same
        modes = device.modes_of(radios)
        for mode in modes:
            yield from (one for one in breaches(device, mode) if one.field not in _NO_FIGURE_MENDS)
        for result in self._judge.results(device, radios, brief=True):
            if not self._is_waived(device, result):
                yield result
        for pack in device.band_packs:
            for mode in modes:
                if not (self._today and in_force(device, pack, [mode.radio], self._today)):
                    yield from BandSweep(pack, mode).results(brief=True)

    def _is_waived(self, device: Device, result: Result) -> bool:
        if not (self._today and device.waivers) or result.passes:
            return False
        return bool(waivers_for(self._judge, device, result, self._today))

    def _same(self, device: Device, result: Result, *, at_its_frequency: bool = False) -> Result:
        """The same result in another copy of the device."""
        exposure = next(one for one in device.exposures if one.name == result.exposure.name)
        if isinstance(result, GroupResult):
            return self._judge.group(device, result.pack, exposure, result.radios, brief=True)
        mode = next(one for one in device.by_radio[result.transmitter.radio] if one.mode == result.mode)
        if at_its_frequency:
            channel = Band(result.frequency_mhz, result.frequency_mhz)
            mode = replace(mode, frequency=mode.frequency._replace(bands=(channel,)))
        return self._judge.source(result.pack, exposure, mode, brief=True)


def _spare_db(limit: Limit, radios: Collection[str]) -> float:
    if isinstance(limit, Breach):
        return -math.inf
    check = limit.check if isinstance(limit, BandResult) else limit.deciding
    if check:
        return _room_db(check.load, 1)
    if isinstance(limit, SourceResult) and limit.is_silent:
        return math.inf
    if not isinstance(limit, GroupResult) or limit.total is None:
        return -math.inf
    own = sum([term.share for term in limit.terms if term.transmitter.radio in radios])
    return _room_db(own, 1 - (limit.total - own))


def _room_db(used: float, free: float) -> float:
    if free <= 0:
        return -math.inf
    return to_db(free) - to_db(used) if used > 0 else math.inf


def _named(limit: Limit) -> str:
    if isinstance(limit, Breach):
        return f"certified {limit.field}"
    if isinstance(limit, BandResult):
        return f"{limit.pack.id} {limit.rule.id if limit.check or limit.rule.bars else _NEEDS_GAIN}"
    among = f" of {limit.label}" if len(limit.radios) > 1 and len(limit.label) < 40 else ""
    undecided = isinstance(limit, SourceResult) and limit.undecided
    rule = limit.rule_id or (_NEEDS_GAIN if undecided else "(no rule applies)")
    return f"{limit.pack.id} {rule}{among}"

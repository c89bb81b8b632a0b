"""Searches for the last value that passes, by judging copies of the device.

Only values on a grid are tried, and a bound is always one that was seen to pass, beside one that
was seen to fail. So it is rounded to the safe side, and counts whatever the gate counts: sums,
rounding, lab results, band limits and the grant.
"""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from datetime import date

from rfcheck.engine.judge import Judge, groups_in
from rfcheck.engine.power import number
from rfcheck.headroom import vary
from rfcheck.headroom.edge import Look, Scale, last_pass
from rfcheck.headroom.probe import Probe, Prober
from rfcheck.model.device import Device, Exposure, Transmitter
from rfcheck.model.pack import Pack
from rfcheck.model.report import UNKNOWN_GAIN, Bound, Headroom, ModeHeadroom
from rfcheck.units import NOISE

STEPS_PER_UNIT = 10
"""Bounds are in tenths of a dB or of a millimetre."""
_MOST_DB = 120
_FARTHEST_MM = 10_000_000

Variation = Callable[[int], Device]
"""A function that gives the device at a point of the grid."""

_IN_DB = Scale(lambda step: step / STEPS_PER_UNIT, lambda db: db * STEPS_PER_UNIT)
_IN_MM = Scale(lambda step: -20 * math.log10(max(step, 1)), lambda db: 10 ** min(-db / 20, 20))


class _Line:
    """The copies of a device along one grid. Each is judged first by the tightest limit of the last one."""

    def __init__(self, prober: Prober, at: Variation, radios: Collection[str]) -> None:
        self._prober, self._at, self._radios = prober, at, radios
        self.probe = Probe(True, None, math.inf)
        """The latest probe."""

    def look(self, step: int) -> Look:
        self.probe = probe = self._prober.probe(self._at(step), self._radios, self.probe.limit)
        return Look(step, probe.passes, probe.spare_db)


class Search:
    """Searches for the bounds of one device and its variations."""

    def __init__(self, judge: Judge, today: date | None = None, *, names: bool = True) -> None:
        """Waivers count only if `today` is given. Without `names`, a bound need not name its rule."""
        self._judge = judge
        self._prober = Prober(judge, today)
        self._names = names
        self._distances: dict[tuple[object, ...], Bound] = {}

    def obstacle(self, device: Device, radios: Collection[str]) -> str:
        """The name of the first thing that fails for these radios, or an empty string."""
        return self._prober.probe(device, radios).name

    def headroom(self, device: Device, radio: str) -> Headroom:
        modes = device.modes(radio)
        conditions = [exposure for exposure in device.exposures if radio in exposure.distances_mm]
        distances = {exposure.name: self.distance_mm(device, exposure, radio) for exposure in conditions}
        each = self.mode_headroom(device, radio)
        if len(each) == 1:
            return Headroom(radio, each[0].power_db, each[0].gain_db, distances, each)
        return Headroom(radio, self.power_db(device, modes), self.gain_db(device, modes), distances, each)

    def mode_headroom(self, device: Device, radio: str) -> tuple[ModeHeadroom, ...]:
        """The headroom of each mode. Only its partners' heaviest modes count, which keeps the cost linear."""
        partners = {other for group in device.groups if radio in group for other in group} - {radio}
        heaviest = {mode for other in partners for mode in self._judge.heaviest_modes(device, other)}
        beside = [mode for mode in device.transmitters if mode in heaviest]
        return tuple(
            self._own_headroom(replace(device, transmitters=(mode, *beside)), mode)
            for mode in device.modes(radio)
        )

    def _own_headroom(self, device: Device, mode: Transmitter) -> ModeHeadroom:
        gain, greatest_dbi = self.gain_db(device, [mode]), None
        if mode.stated_as == "power" and gain is UNKNOWN_GAIN:
            greatest_dbi = self.gain_db(*vary.with_gains_given(device, [mode])).value
        elif mode.stated_as == "power" and gain.value is not None:
            greatest_dbi = round(number(mode.chains[0].gain_dbi) + gain.value, 9)
        return ModeHeadroom(mode.mode, self.power_db(device, [mode]), gain, greatest_dbi)

    def power_db(self, device: Device, moved: Sequence[Transmitter], start_db: float = 0.0) -> Bound:
        """How far the power may rise. The answer plus `start_db` lies on the grid."""
        return self._rise(vary.with_power, device, moved, start_db)

    def gain_db(self, device: Device, moved: Sequence[Transmitter], start_db: float = 0.0) -> Bound:
        bound = self._rise(vary.with_gain, device, moved, start_db)
        return UNKNOWN_GAIN if not bound.attainable and any(mode.unknown_gain for mode in moved) else bound

    def _rise(
        self,
        move: Callable[[Device, Sequence[Transmitter], float], Device],
        device: Device,
        moved: Sequence[Transmitter],
        start_db: float,
    ) -> Bound:
        radios, origin = {transmitter.radio for transmitter in moved}, round(start_db * STEPS_PER_UNIT)

        def db(step: int) -> float:
            return (origin + step) / STEPS_PER_UNIT - start_db

        copies: dict[int, Device] = {}

        def at(step: int) -> Device:
            if step not in copies:
                copies[step] = move(device, moved, db(step)) if db(step) else device
            return copies[step]

        line = _Line(self._prober, at, radios)
        line.probe = declared = self._prober.nearest(device, radios)
        way = 1 if declared.passes else -1
        # A declared value between two steps stands for the one behind it, unless that is beside the bound.
        first = -way if db(0) * way > NOISE else 0
        start = Look(first, declared.passes, declared.spare_db - db(first))
        end = way * _MOST_DB * STEPS_PER_UNIT
        step = last_pass(line.look, _IN_DB, start, end)
        if step in (first, first - 1) and db(first) and (start := line.look(first)).passes != declared.passes:
            end = -end
            step = last_pass(line.look, _IN_DB, start, end)
        if step is None:
            return Bound(None, self.obstacle(at(end), radios) if self._names else line.probe.name)
        return Bound(db(step), self._rule(at, radios, step, step + 1))

    def _rule(self, at: Variation, radios: Collection[str], passing: int, failing: int) -> str:
        return self._prober.bounding_rule(at(passing), at(failing), radios) if self._names else ""

    def distance_mm(self, device: Device, exposure: Exposure, radio: str) -> Bound:
        """The least distance from which every greater one passes too.

        Where the condition has one distance for all, the radios that transmit with this one move with it.
        """
        own = exposure.distances_mm[radio]
        together = {other for group in groups_in(device, exposure, [radio]) for other in group}
        radios = frozenset([radio, *(other for other in together if exposure.distances_mm[other] is own)])
        return self.shared_distance_mm(device, exposure, radios)

    def shared_distance_mm(self, device: Device, exposure: Exposure, radios: frozenset[str]) -> Bound:
        """The least distance, as in `distance_mm`, when all of these radios move together."""
        # Conditions that differ only in the distance of these radios have the same answer.
        others = tuple((r, None if r in radios else mm.number) for r, mm in exposure.distances_mm.items())
        is_tested = any(
            lab.exposure == exposure.name for mode in device.transmitters for lab in mode.measured
        )
        key = device, others, exposure.body, exposure.population, exposure.name if is_tested else None
        if key not in self._distances:
            self._distances[key] = self._least_distance(device, exposure, radios)
        return self._distances[key]

    def _least_distance(self, device: Device, exposure: Exposure, radios: frozenset[str]) -> Bound:
        modes = device.modes_of(radios)
        tested = {lab.distance_mm.number for mode in modes for lab in mode.measured}
        least, reason = 0, ""
        for pack in device.packs:
            under_pack = replace(device, packs=(pack,), band_packs=())  # No distance meets a band limit.

            def at(step: int, device: Device = under_pack) -> Device:
                return vary.with_distance(device, exposure, radios, step / STEPS_PER_UNIT)

            passing = _FARTHEST_MM * STEPS_PER_UNIT
            if blocked := self.obstacle(at(passing), radios):
                return Bound(None, blocked)
            # Farther is not always better where one rule hands over to another, so each such
            # place is tried, from the outside in. Between them a rule only eases with distance.
            edges = {
                math.floor(mm * STEPS_PER_UNIT) + n
                for mm in (*_hand_overs_mm(pack), *tested)
                for n in (-1, 0, 1)
            }
            line = _Line(self._prober, at, radios)
            for step in sorted({least, *(edge for edge in edges if least < edge < passing)}, reverse=True):
                if not (start := line.look(step)).passes:
                    least = last_pass(line.look, _IN_MM, start, passing) or passing
                    reason = self._rule(at, radios, least, least - 1)
                    break
                passing = step
        return Bound(least / STEPS_PER_UNIT, reason)


def _hand_overs_mm(pack: Pack) -> set[float]:
    """The distances at which farther may be worse. Tests show that no built-in table's column is one."""
    grids = [] if pack.path else [table.grid for table in pack.tables.values() if table.grid]
    return set(pack.steps_mm).difference(*(grid.distances_mm for grid in grids))

"""Searches for the last value that passes, by judging copies of the device.

Only values on a grid are tried, and a bound is always one that was seen to pass. So it is rounded
to the safe side, and counts whatever the gate counts: sums, rounding, lab results and the grant.
"""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from datetime import date

from rfcheck.engine.grant import breaches
from rfcheck.engine.judge import Judge, groups_in
from rfcheck.engine.waivers import waivers_for
from rfcheck.headroom import vary
from rfcheck.model.device import Device, Exposure, Transmitter
from rfcheck.model.report import Bound, Headroom

STEPS_PER_UNIT = 10
"""Bounds are in tenths of a dB or of a millimetre."""
_MOST_DB = 120
_FARTHEST_MM = 10_000_000

Obstacle = Callable[[int], str]
"""What fails at a point of the grid; nothing if it passes."""


class Search:
    """Serves one device and its variations."""

    def __init__(self, judge: Judge, today: date | None = None) -> None:
        """Waivers count only if `today` is given."""
        self._judge = judge
        self._today = today
        self._distances: dict[tuple[object, ...], Bound] = {}

    def obstacle(self, device: Device, radios: Collection[str]) -> str:
        """The first thing that fails for these radios, or nothing."""
        for transmitter in device.transmitters:
            if transmitter.radio in radios:
                for breach in breaches(device, transmitter):
                    return f"certified {breach.field}"
        for result in self._judge.results(device, radios, brief=True):
            if not (result.passes or (self._today and waivers_for(self._judge, device, result, self._today))):
                what = result.rule_id or "(no rule applies)"
                among = f" of {result.label}" if len(result.radios) > 1 and len(result.label) < 40 else ""
                return f"{result.pack.id} {what}{among}"
        return ""

    def headroom(self, device: Device, radio: str) -> Headroom:
        modes = device.modes(radio)
        conditions = [exposure for exposure in device.exposures if radio in exposure.distances_mm]
        distances = {exposure.name: self.distance_mm(device, exposure, radio) for exposure in conditions}
        return Headroom(radio, self.power_db(device, modes), self.gain_db(device, modes), distances)

    def power_db(self, device: Device, moved: Sequence[Transmitter], start_db: float = 0.0) -> Bound:
        """How far the power may rise. The answer plus `start_db` lies on the grid."""
        return self._rise(vary.with_power, device, moved, start_db)

    def gain_db(self, device: Device, moved: Sequence[Transmitter], start_db: float = 0.0) -> Bound:
        return self._rise(vary.with_gain, device, moved, start_db)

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

        def obstacle(step: int) -> str:
            return self.obstacle(move(device, moved, db(step)), radios)

        most = _MOST_DB * STEPS_PER_UNIT
        if obstacle(0):
            if reason := obstacle(-most):
                return Bound(None, reason)
            step, reason = _bisect(obstacle, -most, 0)
        elif obstacle(most):
            step, reason = _bisect(obstacle, 0, most)
        else:
            return Bound(None)
        return Bound(db(step), reason)

    def distance_mm(self, device: Device, exposure: Exposure, radio: str) -> Bound:
        """The least distance from which every greater one passes too.

        Where the condition has one distance for all, the radios that transmit with this one move with it.
        """
        own = exposure.distances_mm[radio]
        together = {other for group in groups_in(device, exposure) if radio in group for other in group}
        radios = frozenset([radio, *(other for other in together if exposure.distances_mm[other] is own)])
        key = device, exposure, radios
        if key not in self._distances:
            self._distances[key] = self._least_distance(device, exposure, radios)
        return self._distances[key]

    def _least_distance(self, device: Device, exposure: Exposure, radios: frozenset[str]) -> Bound:
        modes = [transmitter for transmitter in device.transmitters if transmitter.radio in radios]
        tested = {lab.distance_mm.number for mode in modes for lab in mode.measured}
        least, reason = 0, ""
        for pack in device.packs:
            under_pack = replace(device, packs=(pack,))

            def obstacle(step: int, device: Device = under_pack) -> str:
                return self.obstacle(
                    vary.with_distance(device, exposure, radios, step / STEPS_PER_UNIT), radios
                )

            passing = _FARTHEST_MM * STEPS_PER_UNIT
            if blocked := obstacle(passing):
                return Bound(None, blocked)
            # Farther is not always better where one rule hands over to another, so each such
            # place is tried, from the outside in. Between them a rule only eases with distance.
            edges = {
                math.floor(mm * STEPS_PER_UNIT) + n for mm in (*pack.steps_mm, *tested) for n in (-1, 0, 1)
            }
            for step in sorted({least, *(edge for edge in edges if least < edge < passing)}, reverse=True):
                if obstacle(step):
                    least, reason = _bisect(obstacle, passing, step)
                    break
                passing = step
        return Bound(least / STEPS_PER_UNIT, reason)


def _bisect(obstacle: Obstacle, passing: int, failing: int) -> tuple[int, str]:
    """The last step that passes on the way to a failing one, and what fails right after it."""
    while abs(failing - passing) > 1:
        middle = (passing + failing) // 2
        passing, failing = (passing, middle) if obstacle(middle) else (middle, failing)
    return passing, obstacle(failing)

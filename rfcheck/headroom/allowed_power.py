"""The greatest power that passes at each distance, found by judging copies of the device."""

import math
from collections.abc import Iterable
from dataclasses import replace

from rfcheck.engine.certainty import is_unchecked
from rfcheck.engine.judge import Judge
from rfcheck.engine.power import power_of
from rfcheck.headroom import vary
from rfcheck.headroom.search import Search
from rfcheck.model.device import Device
from rfcheck.model.dossier import AllowedPower, Curve
from rfcheck.model.pack import Pack
from rfcheck.model.result import Result, SourceResult

_POINTS = 40
_MOST_STEPS = 16
_BESIDE_MM = 0.01


def tightest(device: Device, results: Iterable[Result], judge: Judge) -> list[SourceResult]:
    """The mode with the least power to spare for each radio and condition, the tightest first.

    Decibels to spare can be compared between rules. Shares of their limits cannot.
    """
    search, found = Search(judge), dict[object, tuple[float, SourceResult]]()
    for result in results:
        if isinstance(result, SourceResult):
            key, alone = (result.exposure, result.radios), _alone(device, result.pack, result)
            if key in found and _has_room(search, alone, found[key][0]):
                continue
            bound = search.power_db(alone, alone.transmitters)
            unbounded_db = math.inf if bound.attainable else -math.inf
            spare_db = unbounded_db if bound.value is None else bound.value
            if key not in found or spare_db < found[key][0]:
                found[key] = spare_db, result
    return [result for _, result in sorted(found.values(), key=lambda one: one[0])]


def _has_room(search: Search, alone: Device, db: float) -> bool:
    """Whether the mode has at least `db` to spare. This saves a search for most rows of a long table."""
    if math.isinf(db):
        return db < 0
    return not search.obstacle(vary.with_power(alone, alone.transmitters, db), alone.radios)


def allowed_power(device: Device, result: SourceResult, judge: Judge) -> AllowedPower | None:
    """The curves of allowed power for a result, one for each pack. None if the conducted power is unknown."""
    power_dbm = power_of(result.transmitter).power_dbm
    if power_dbm is None:
        return None
    curves = [_curve(_alone(device, pack, result), result, power_dbm, judge) for pack in device.packs]
    return AllowedPower(result, power_dbm, _decades(result.distance_mm), curves)


def _alone(device: Device, pack: Pack, result: SourceResult) -> Device:
    """A device that has only the result's mode and condition, with no grant to limit it."""
    mode = replace(result.transmitter, grants=())
    return replace(device, packs=(pack,), exposures=(result.exposure,), transmitters=(mode,), groups=())


def _decades(distance_mm: float) -> range:
    """The powers of ten, in mm, that a plot spans. The distance lies well inside, unless it is near 0."""
    exponent = math.log10(max(distance_mm, 1))
    return range(max(0, math.floor(exponent) - 1), max(3, math.ceil(exponent + 0.3)) + 1)


def _curve(alone: Device, result: SourceResult, start_dbm: float, judge: Judge) -> Curve:
    [pack], [mode], search = alone.packs, alone.transmitters, Search(judge)
    points: list[tuple[float, float | None]] = []
    unchecked = False
    for mm in _distances(pack, result):
        there = vary.with_distance(alone, result.exposure, [mode.radio], mm)
        bound = search.power_db(there, [mode])
        if bound.value is None:
            points.append((mm, math.inf if bound.attainable else None))
            continue
        points.append((mm, start_dbm + bound.value))
        unchecked = unchecked or any(
            map(is_unchecked, judge.results(vary.with_power(there, [mode], bound.value)))
        )
    return Curve(pack, points, unchecked)


def _distances(pack: Pack, result: SourceResult) -> list[float]:
    """The distances to plot: evenly spread, and on both sides of each one where a rule may jump."""
    span = _decades(result.distance_mm)
    first, last = span[0], span[-1]
    spread = [10 ** (first + (last - first) * n / _POINTS) for n in range(_POINTS + 1)]
    steps = [*(lab.distance_mm.number for lab in result.transmitter.measured), *pack.steps_mm]
    inside = [mm for mm in dict.fromkeys(steps) if spread[0] < mm < spread[-1]][:_MOST_STEPS]
    beside = [mm + n * _BESIDE_MM for mm in inside for n in (-1, 0, 1)]
    return sorted({result.distance_mm, *spread, *beside})

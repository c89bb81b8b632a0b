"""The least distance at which a product passes, and that at which an exposure falls to its limit.

The second is what labs print. It follows a formula even where its rule does not apply, so no verdict may
rest on it.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from rfcheck.engine.certainty import is_unchecked
from rfcheck.engine.judge import Judge
from rfcheck.engine.rule import term_formula
from rfcheck.errors import InputError
from rfcheck.headroom import vary
from rfcheck.headroom.search import STEPS_PER_UNIT, Search
from rfcheck.model.device import Device, Exposure
from rfcheck.model.dossier import Separation
from rfcheck.model.pack import OutOfTable
from rfcheck.model.report import Bound
from rfcheck.model.result import Check, Summed, Term
from rfcheck.units import denoise, within


def separations(device: Device, judge: Judge) -> Iterator[Separation]:
    """The least distances under each pack, without waivers. Radios with equal distances share an entry."""
    search = Search(judge)
    for pack in device.packs:
        under_pack = replace(device, packs=(pack,))
        for exposure in device.exposures:
            alike: dict[tuple[float, Bound], list[str]] = {}
            for radio, declared in exposure.distances_mm.items():
                least = search.distance_mm(under_pack, exposure, radio)
                alike.setdefault((declared.number, least), []).append(radio)
            for (declared_mm, least), radios in alike.items():
                there = vary.with_distance(under_pack, exposure, radios, least.value or 0)
                unchecked = least.value is not None and any(map(is_unchecked, judge.results(there, radios)))
                yield Separation(pack, exposure, radios, declared_mm, least, unchecked)


def promised_mm(device: Device, exposure: Exposure, found: Sequence[Separation], judge: Judge) -> int | None:
    """A manual's distance for every antenna. It says "at least", so every greater distance must pass."""
    own = [one for one in found if one.exposure is exposure]
    if any(one.least.value is None for one in own):
        return None
    mm = math.ceil(denoise(max(max(one.declared_mm, one.least.value or 0) for one in own)))
    radios = list(exposure.distances_mm)
    return None if Search(judge).obstacle(vary.with_distance(device, exposure, radios, mm), radios) else mm


_STEPS = range(1, 10_000_000 * STEPS_PER_UNIT)


def limit_met_at_mm(check: Check) -> float | None:
    return _least_mm(lambda mm: _moved(check, mm).ratio) if _falls_off(check) else None


def sum_met_at_mm(summed: Summed) -> float | None:
    """The distance at which the sum falls to its limit, with every radio at that one distance."""
    checks = [term.check for term in summed.terms if term.check and not term.other_sum]
    if len(checks) < len(summed.terms) or not all(map(_falls_off, checks)):
        return None

    def share(term: Term, check: Check) -> float:
        formula = term_formula(check.rule, term.beside_exemptions)
        return formula(check.inputs) if formula else check.ratio

    pairs = list(zip(summed.terms, checks, strict=True))
    return _least_mm(lambda mm: sum(share(term, _moved(check, mm)) for term, check in pairs))


def _falls_off(check: Check) -> bool:
    rule = check.rule
    return rule.kind == "evaluation" and not check.lab and not rule.rounded and "d_mm" in rule.value.reads


def _moved(check: Check, mm: float) -> Check:
    given = check.given | {"d_mm": mm}
    return replace(check, given=given, value=check.rule.value(given), limit=check.rule.limit(given))


def _least_mm(share: Callable[[float], float]) -> float | None:
    """The least distance at which the share is within 1, rounded up.

    None if the formula gives no such distance, as when it stops rising near the antenna.
    """
    try:
        index = bisect_left(_STEPS, True, key=lambda step: within(share(step / STEPS_PER_UNIT), 1))
        if index == len(_STEPS):
            return None
        mm = _STEPS[index] / STEPS_PER_UNIT
        return mm if index or share(mm / 2) > share(mm) else None
    except (ArithmeticError, OutOfTable, InputError):
        return None

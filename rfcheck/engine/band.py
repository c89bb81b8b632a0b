"""The search for the worst frequency in a band.

A band is cut at every frequency where a pack's formulas may jump or bend. Each cut is a sample
of its own, and each smooth piece between cuts is sampled up to its very ends. Where a sample
stands above its neighbours, the peak between them is found by golden-section search.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from rfcheck.errors import invalid
from rfcheck.formula.switch import Switch
from rfcheck.model.device import Band
from rfcheck.model.pack import Inputs, OutOfTable, Pack

Piece = Sequence[float]
"""Rising frequencies between which every formula is smooth."""
Sample = tuple[float, float]
"""A frequency and its score."""

_GOLDEN = (math.sqrt(5) - 1) / 2
_TIE = 1 + 1e-12


def pieces_of(bands: Iterable[Band], pack: Pack, givens: Sequence[Inputs]) -> list[Piece]:
    """The bands, cut into pieces. Cuts come first, so a tie is reported at 2450 MHz and not just below."""
    cuts: list[Piece] = []
    smooth: list[Piece] = []
    for low, high in bands:
        if low == high:
            cuts.append((low,))
            continue
        steps = set(pack.steps_mhz[bisect_left(pack.steps_mhz, low) : bisect_right(pack.steps_mhz, high)])
        for switch in pack.switches:
            for given in givens:
                # Sampling is quicker, and tests hold the built-in packs to a dense sweep.
                if pack.path and isinstance(switch, Switch):
                    steps.update(_every_step(switch, given, Band(low, high)))
                elif not (isinstance(switch, Switch) and switch.rounds):
                    steps.update(_sign_changes(switch, given, sorted({*_spread(low, high), *steps})))
        first = low
        for step in sorted(steps):
            cuts.append((step,))
            if first < step:
                smooth.append(_spread(first, math.nextafter(step, low)))
            first = math.nextafter(step, math.inf)
        if first <= high:
            smooth.append(_spread(first, high))
    return cuts + smooth


def _spread(low: float, high: float) -> list[float]:
    """Sample frequencies from `low` to `high`: at most a fifth apart or, in a very wide band, in 32 steps."""
    if high < low * 1.2:
        return [low, high]
    count = min(32, math.ceil(math.log(high / low, 1.2)))
    return [low, *(low * (high / low) ** (n / count) for n in range(1, count)), high]


def _every_step(switch: Switch, given: Inputs, band: Band) -> Sequence[float]:
    steps = switch.steps(given, "f_mhz", *band)
    if steps is None and not switch.rounds:  # A rounding with that many steps is as good as a curve.
        message = f"the frequencies in {band} at which this formula steps cannot be told"
        fix = "compare `f_mhz` with numbers, like `2435 < f_mhz < 2445`, or use a table"
        raise invalid(message, switch.location, fix)
    return steps or ()


def _sign_changes(switch: Callable[[Inputs], float], given: Inputs, samples: list[float]) -> list[float]:
    inputs = dict(given)

    def sign(f_mhz: float) -> bool | None:
        inputs["f_mhz"] = f_mhz
        try:
            return switch(inputs) > 0
        except (ArithmeticError, ValueError, KeyError, OutOfTable):
            return None  # It belongs to a branch or a rule that is not reached here.

    changes, at_high = [], sign(samples[0])
    for low, high in pairwise(samples):
        at_low, at_high = at_high, sign(high)
        if at_low is not at_high:
            while low < (middle := (low + high) / 2) < high:
                low, high = (middle, high) if sign(middle) is at_low else (low, middle)
            changes += [low, high]
    return changes


def worst(pieces: Sequence[Piece], score: Callable[[float], float]) -> float:
    """The frequency with the highest score, among the ends of each piece and the peaks in it."""
    top, top_f = -math.inf, pieces[0][0]
    for piece in pieces:
        samples = []
        for f_mhz in piece:
            samples.append((f_mhz, score(f_mhz)))
        for f_mhz, value in _candidates(samples, score) if len(samples) > 1 else samples:
            if value > top * _TIE:
                top, top_f = value, f_mhz
    return top_f


def _candidates(samples: list[Sample], score: Callable[[float], float]) -> list[Sample]:
    """Both ends of a piece, and each peak in it. New samples are added to `samples`."""
    found = [samples[0], samples[-1]]
    (low, at_low), (high, at_high) = found
    # Where an end stands above its neighbour, a sample just inside it shows which way the curve leaves it.
    inset, high_end = (high - low) * 1e-6, at_high > samples[-2][1]
    if at_low >= samples[1][1]:
        samples.insert(1, (low + inset, score(low + inset)))
    if high_end:
        samples.insert(-1, (high - inset, score(high - inset)))
    left, here = samples[0], samples[1]
    for right in samples[2:]:
        lower = min(left[1], right[1])
        if left[1] <= here[1] >= right[1] and here[1] > lower * _TIE >= 0:
            peak = _climb(left[0], right[0], score)
            found += [here, (peak, score(peak))]
        left, here = here, right
    return found


def _climb(low: float, high: float, score: Callable[[float], float]) -> float:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = score(left), score(right)
    while high - low > high * 1e-10:
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = score(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = score(right)
    return left if at_left >= at_right else right

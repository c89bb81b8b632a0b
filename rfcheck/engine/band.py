"""The search for the worst frequency in a band.

A band is cut at every frequency where a pack's formulas may jump or bend. Each cut is a sample
of its own, and each smooth piece between cuts is sampled up to its very ends. Where a sample
stands above its neighbours, the peak between them is found by golden-section search.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from rfcheck.model.device import Band
from rfcheck.model.pack import Inputs, OutOfTable, Pack

Piece = Sequence[float]
"""Rising frequencies between which every formula is smooth."""

_GOLDEN = (math.sqrt(5) - 1) / 2
_TIE = 1 + 1e-12


def pieces_of(bands: Iterable[Band], pack: Pack, givens: Sequence[Inputs]) -> list[Piece]:
    """Cuts come first, so that a tie is reported at 2450 MHz and not a hair below it."""
    cuts: list[Piece] = []
    smooth: list[Piece] = []
    for low, high in bands:
        if low == high:
            cuts.append((low,))
            continue
        steps = {step for step in pack.steps_mhz if low <= step <= high}
        for switch in pack.switches:
            for given in givens:
                steps.update(_sign_changes(switch, given, sorted({*_spread(low, high), *steps})))
        cuts += [(step,) for step in sorted(steps)]
        for start, end in pairwise(sorted({low, *steps, high})):
            first = math.nextafter(start, end) if start in steps else start
            last = math.nextafter(end, start) if end in steps else end
            if first <= last:
                # The samples just inside each end show which way the curve leaves it.
                inset = (last - first) * 1e-6
                smooth.append(sorted({first + inset, *_spread(first, last), last - inset}))
    return cuts + smooth


def _spread(low: float, high: float) -> list[float]:
    """Both ends, and enough between them that neighbours are a fifth apart or, in a vast band, 32."""
    count = min(32, math.ceil(math.log(high / low, 1.2)))
    return [low, *(low * (high / low) ** (n / count) for n in range(1, count)), high]


def _sign_changes(switch: Callable[[Inputs], float], given: Inputs, samples: list[float]) -> list[float]:
    def sign(f_mhz: float) -> bool | None:
        try:
            return switch({**given, "f_mhz": f_mhz}) > 0
        except (ArithmeticError, ValueError, KeyError, OutOfTable):
            return None  # It belongs to a branch or a rule that is not reached here.

    changes = []
    for (low, at_low), (high, at_high) in pairwise((f_mhz, sign(f_mhz)) for f_mhz in samples):
        if at_low is not at_high:
            while low < (middle := (low + high) / 2) < high:
                low, high = (middle, high) if sign(middle) is at_low else (low, middle)
            changes += [low, high]
    return changes


def worst(pieces: Sequence[Piece], score: Callable[[float], float]) -> float:
    """The frequency with the highest score."""
    top, top_f = -math.inf, pieces[0][0]
    for piece in pieces:
        scores = [score(f_mhz) for f_mhz in piece]
        candidates = [(scores[0], piece[0]), (scores[-1], piece[-1])]
        for n in range(1, len(piece) - 1):
            before, here, after = scores[n - 1 : n + 2]
            if before <= here >= after and here > min(before, after) * _TIE >= 0:
                peak = _climb(piece[n - 1], piece[n + 1], score)
                candidates += [(here, piece[n]), (score(peak), peak)]
        for value, f_mhz in candidates:
            if value > top * _TIE:
                top, top_f = value, f_mhz
    return top_f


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

"""The functions that a compiled formula can call."""

import math
from collections.abc import Callable

from rfcheck.units import NOISE


def _round_half_up(number: float, decimals: float = 0) -> float:
    scale = math.pow(10, decimals)
    return math.floor(number * scale + 0.5 + NOISE) / scale


def _round_half_down(number: float, decimals: float = 0) -> float:
    return -_round_half_up(-number, decimals)


# Each with the least and the greatest number of arguments.
FUNCTIONS: dict[str, tuple[Callable[..., float], int, int]] = {
    "sqrt": (math.sqrt, 1, 1),
    "log10": (math.log10, 1, 1),
    "min": (min, 2, 6),
    "max": (max, 2, 6),
    "round_half_up": (_round_half_up, 1, 2),
    "round_half_down": (_round_half_down, 1, 2),
}


def finite(number: float) -> float:
    """Stop an overflow before `min` or a comparison can hide it."""
    if not math.isfinite(number):
        raise OverflowError
    return number

"""Finds where passing turns to failing on a grid, in few looks."""

import math
from collections.abc import Callable
from typing import NamedTuple

_MOST_GUESSES = 6
"""The number of guesses. After that many, the search halves the range that is left."""


class Look(NamedTuple):
    step: int
    passes: bool
    spare_db: float


class Scale(NamedTuple):
    """Converts steps to the decibels that they are likely to add to exposure, and back."""

    db: Callable[[int], float]
    step: Callable[[float], float]


def last_pass(look: Callable[[int], Look], scale: Scale, start: Look, end: int) -> int | None:
    """The step that passes beside one that fails, between `start` and `end`. Both steps were looked at.

    None if `end` does as `start` does. Guesses only choose where to look, so a bad one only costs time.
    """
    way = 1 if end > start.step else -1
    # The last step that does as the start does, and the first that does not.
    near, far = start.step, end + way
    before, last, looks = None, start, 0
    while abs(far - near) > 1:
        low, high = sorted((near + way, far - way))
        guess = _guess(scale, before, last) if looks < _MOST_GUESSES else None
        if guess is None:
            step = end if far == end + way else (near + far) // 2
        else:
            # Of the two steps beside the guess, the one that is likely to differ from the last look.
            onward = way if last.passes == start.passes else -way
            inside = max(low, min(high, guess))
            step = math.ceil(inside) if onward > 0 else math.floor(inside)
        before, last, looks = last, look(step), looks + 1
        near, far = (step, far) if last.passes == start.passes else (near, step)
    if near == end:
        return None
    return near if start.passes else far


def _guess(scale: Scale, before: Look | None, last: Look) -> float | None:
    """The step at which nothing is left to spare, estimated from the slope between the last two looks."""
    if not math.isfinite(last.spare_db):
        return None
    slope, here = 1.0, scale.db(last.step)
    if before and math.isfinite(before.spare_db) and scale.db(before.step) != here:
        slope = (before.spare_db - last.spare_db) / (here - scale.db(before.step))
    return scale.step(here + last.spare_db / slope) if slope > 0.01 else None

"""Finds every step of a comparison or a rounding, however narrow, by ruling out what lies between."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from rfcheck.errors import Location
from rfcheck.formula.intervals import ANY, span_of
from rfcheck.model.pack import Inputs, OutOfTable, Table

_MOST_STRETCHES = 20_000
_UNREACHED = (ArithmeticError, ValueError, KeyError, OutOfTable)
"""The errors that a piece raises where its branch or its rule is not reached."""


@dataclass(frozen=True, eq=False)
class Switch:
    """A piece of a formula that makes it step: where its sign changes or, if it `rounds`, its value."""

    code: str
    function: Callable[[Inputs], float]
    rounds: bool
    tables: Mapping[str, Table]
    location: Location

    def __call__(self, inputs: Inputs) -> float:
        return self.function(inputs)

    def steps(self, given: Inputs, name: str, low: float, high: float) -> tuple[float, ...] | None:
        """Both sides of each step as the named input goes from low to high. None if they cannot be found."""
        used = tuple(item for item in given.items() if repr(item[0]) in self.code or item[0] == "d_mm")
        return _steps(self, used, name, low, high)


@lru_cache(maxsize=1024)
def _steps(
    switch: Switch, used: tuple[tuple[str, float], ...], name: str, start: float, end: float
) -> tuple[float, ...] | None:
    given, spans = dict(used), {key: (number, number) for key, number in used}

    def state(number: float) -> float:
        if switch.rounds:
            return number
        if number > 0:
            return 1
        return -1 if number < 0 else 0

    def at(place: float) -> float | None:
        try:
            return state(switch(given | {name: place}))
        except _UNREACHED:
            return None

    def is_steady(low: float, high: float) -> bool:
        try:
            least, most = span_of(switch.code, spans | {name: (low, high)}, switch.tables)
        except _UNREACHED:
            least, most = (0, 0) if at(low) is None and at(high) is None else ANY
        return state(least) == state(most)

    found: list[float] = []
    waiting = [(start, end)]
    for _ in range(_MOST_STRETCHES):
        if not waiting:
            return tuple(found)
        low, high = waiting.pop()
        if not low < (middle := (low + high) / 2) < high:
            if at(low) != at(high):
                found += [low, high]
        elif not is_steady(low, high):
            waiting += [(middle, high), (low, middle)]
    return None

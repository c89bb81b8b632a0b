"""The arithmetic behind a device's verdicts, as `explain` shows it."""

from typing import NamedTuple

from rfcheck.model.device import Transmitter
from rfcheck.model.pack import Example, Rule
from rfcheck.model.result import Check
from rfcheck.units import figure

DIGITS = 6


class Step(NamedTuple):
    name: str
    formula: str
    numbers: str
    """The formula with numbers in place of its names."""
    result: float
    unit: str = ""
    source: str = ""

    def __str__(self) -> str:
        sides = dict.fromkeys(filter(None, (self.name, self.formula, self.numbers, shown(self.result))))
        return f"{' = '.join(sides)} {self.unit}".rstrip() + (f" ({self.source})" if self.source else "")


def shown(value: float) -> str:
    return str(value).lower() if isinstance(value, bool) else figure(value, DIGITS)


def pretty(text: str) -> str:
    """A formula in the signs that a regulation would use."""
    for sign, printed in ((" ** ", "^"), ("**", "^"), ("*", "×"), ("<=", "≤"), (">=", "≥"), ("==", "=")):
        text = text.replace(sign, printed)
    return text


class Worked(NamedTuple):
    check: Check
    steps: list[Step]


class Working(NamedTuple):
    """The steps behind one result."""

    checks: list[Worked]
    unused: dict[Rule, str | None]
    """The other rules, each with the reason why it does not apply, or None if it needs an unknown gain."""
    terms: list[list[list[Step]]]
    """The steps to each term of each sum of a group."""


class Explanation(NamedTuple):
    """The steps behind a device's results, or behind those that involve one of its radios."""

    powers: dict[Transmitter, list[Step]]
    results: dict[int, Working]
    """The working of each result, by its index in the device's results."""
    band_limits: dict[tuple[Transmitter, Rule], list[Step]]


class Trial(NamedTuple):
    """The outcome of running one of a pack's worked examples."""

    rule_id: str
    example: Example
    faults: list[str]


class Math(NamedTuple):
    kind: str
    """The kind of layout.

    With `text`: `upright` or `italic`. With `parts`: `row`; `fraction`; `root`; `raised` or `lowered` (a base
    and its script); `brackets`; `grouped` (in brackets only when written on one line); or `cases` (each part
    is a row).
    """
    text: str = ""
    parts: tuple["Math", ...] = ()


class Equation(NamedTuple):
    math: Math
    remark: str = ""
    is_definition: bool = False
    """Whether the equation defines a symbol, which other rules may use too, and not a rule's own result."""


def shaped(kind: str, *parts: Math | str) -> Math:
    return Math(kind, parts=tuple(Math("upright", p) if isinstance(p, str) else p for p in parts))


def row(*parts: Math | str) -> Math:
    return shaped("row", *parts)


def joined(between: str, parts: list[Math]) -> Math:
    return row(*[piece for part in parts for piece in (Math("upright", between), part)][1:])

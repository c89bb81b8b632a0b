"""A rule pack: a regulation as formulas and tables."""

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from rfcheck.errors import Location, invalid, quoted
from rfcheck.model.service import BAND_LIMIT

Inputs = dict[str, float]
"""The values of the names that formulas use. True and false are 1 and 0."""

Figures = Callable[[Inputs], tuple[float, float, float | None] | None]
"""A function that gives a rule's value, limit and rounded value, or None where the rule does not apply."""

SOURCE_INPUTS = ("f_mhz", "d_mm", "power_mw", "peak_power_mw", "eirp_mw", "erp_mw", "gain_dbi")
EXPOSURE_FLAGS = ("limb", "implant", "occupational")
LAB_INPUTS = ("result", "tested_power_mw", "tested_peak_power_mw", "tested_distance_mm", "tested_gain_dbi")
LAB_FLAGS = ("tested_band",)
TERM_INPUTS = ("value", "limit", "ratio")
GROUP_INPUTS = ("greatest_power_mw", "total_power_mw", "antenna_spacing_mm")
REMARK_INPUTS = ("field_distance_mm",)
LATER_INPUTS = ("tested_peak_power_mw", "field_distance_mm")
"""The inputs that were added after the first release, so a user's pack may already use their names."""
REQUIREMENT = "requirement"
"""The `kind` of a company's own rule."""


class OutOfTable(Exception):
    """A table has no row for the frequency, so the rule that uses it does not apply."""


@dataclass(frozen=True, eq=False, slots=True)
class Formula:
    text: str
    location: Location
    function: Callable[[Inputs], float]
    steps_mhz: frozenset[float]
    """The frequencies at which the formula may jump or bend."""
    steps_mm: frozenset[float]
    switches: tuple[Callable[[Inputs], float], ...]
    """Functions that change sign at the other frequencies where the formula may jump or bend."""
    constant: float | None
    """The formula's value, if that depends on no input."""
    reads_result: bool
    """Whether the formula needs `TERM_INPUTS`."""
    reads: frozenset[str]
    """The inputs that the formula depends on, also through definitions and tables."""

    def at(self, inputs: Inputs) -> float:
        """The formula's value for these inputs. This is faster than calling the formula itself."""
        try:
            number = self.function(inputs)
            if math.isfinite(number):
                return number
            reason = "the result is too large"
        except (ArithmeticError, ValueError) as error:
            reason = arithmetic_fault(error)
        raise invalid(
            f"{quoted(self.text)} cannot be computed: {reason}",
            self.location,
            "mend the formula, or narrow the rule's `applies`",
        )

    __call__ = at


def arithmetic_fault(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    return "the result is too large" if isinstance(error, OverflowError) else "it has no real value"


class Range(NamedTuple):
    from_mhz: float
    to_mhz: float
    includes_end: bool
    value: Formula

    def holds(self, f_mhz: float) -> bool:
        return self.from_mhz <= f_mhz < self.to_mhz or (self.includes_end and f_mhz == self.to_mhz)


class Grid(NamedTuple):
    """Values by frequency and distance, interpolated linearly in frequency."""

    frequencies_mhz: tuple[float, ...]
    distances_mm: tuple[float, ...]
    cells: tuple[tuple[float, ...], ...]
    interpolates_distance: bool
    """Whether distance is interpolated too. If not, the column at or below the distance is used."""
    extends_to_mhz: float
    """The frequency up to which the last slope is continued."""

    def rows_around(self, f_mhz: float) -> tuple[int, int, float]:
        """The two rows to blend, and the weight of the second."""
        rows = self.frequencies_mhz
        if f_mhz > self.extends_to_mhz:
            raise OutOfTable
        second = bisect_right(rows, f_mhz, 1, len(rows) - 1)
        first = second - 1
        along = (f_mhz - rows[first]) / (rows[second] - rows[first])
        return first, second, along if along > 0 else 0.0

    def columns_around(self, d_mm: float) -> tuple[int, int, float]:
        """The two columns to blend, and the weight of the second."""
        columns = self.distances_mm
        first = bisect_right(columns, d_mm, 1) - 1
        if not self.interpolates_distance or d_mm <= columns[first] or first == len(columns) - 1:
            return first, first, 0.0
        return first, first + 1, (d_mm - columns[first]) / (columns[first + 1] - columns[first])

    def at(self, f_mhz: float, d_mm: float) -> float:
        first, second, along = self.rows_around(f_mhz)
        near, far, out = self.columns_around(d_mm)
        lower, upper = self.cells[first], self.cells[second]
        low = lower[near] + out * (lower[far] - lower[near])
        high = upper[near] + out * (upper[far] - upper[near])
        return low + along * (high - low)


class Table(NamedTuple):
    """A table of a pack: either ranges of frequency, each with a formula, or a grid."""

    name: str
    title: str
    citation: str
    unit: str
    provenance: str
    ranges: tuple[Range, ...]
    grid: Grid | None

    def range_at(self, inputs: Inputs) -> Range:
        """The row for the frequency. Where two rows share an end point, the stricter."""
        rows = [row for row in self.ranges if row.holds(inputs["f_mhz"])]
        if not rows:
            raise OutOfTable
        return rows[0] if len(rows) == 1 else min(rows, key=lambda row: row.value(inputs))

    def reader(self) -> Callable[[Inputs], float]:
        """The function that looks a value up."""
        if grid := self.grid:
            return lambda inputs: grid.at(inputs["f_mhz"], inputs["d_mm"])
        edges = sorted({f_mhz for row in self.ranges for f_mhz in (row.from_mhz, row.to_mhz)})
        spans = [
            [r for r in self.ranges if r.from_mhz <= low and high <= r.to_mhz]
            for low, high in pairwise(edges)
        ]
        sole = [None, *(rows[0].value if len(rows) == 1 else None for rows in spans), None]

        def look_up(inputs: Inputs) -> float:
            f_mhz = inputs["f_mhz"]
            span = bisect_right(edges, f_mhz)
            formula = sole[span]
            if formula is None or f_mhz == edges[span - 1]:
                formula = self.range_at(inputs).value
            return formula.at(inputs) if formula.constant is None else formula.constant

        return look_up


class Note(NamedTuple):
    text: str
    when: Formula | None
    provenance: str | None
    matters: str = ""
    """The only case in which it could change a verdict: `on-failure` or `if-nearer-fails`. Empty for any."""


class Proviso(NamedTuple):
    """A condition without which a lab result proves nothing."""

    when: Formula
    otherwise: str


class Need(NamedTuple):
    """A condition under which a lab result of one quantity passes only with a result of another."""

    quantity: str
    needs: str
    when: Formula
    otherwise: str


class Remark(NamedTuple):
    """A remark that is made about a radio, whichever rule decides."""

    text: str
    when: Formula
    provenance: str | None
    severity: str
    """The severity of the finding. A remark without one is only a note on the result."""
    fix: str


class Symbol(NamedTuple):
    """How an exhibit writes a name."""

    text: str
    meaning: str = ""
    unit: str = ""


class Equivalent(NamedTuple):
    """A rule's result as another quantity. It is shown, and decides nothing."""

    title: str
    value: Formula
    limit: Formula
    unit: str


class Example(NamedTuple):
    source: str
    location: Location
    given: tuple[Inputs, ...]
    """The inputs: one set for a rule, or one set per radio for a sum."""
    expect: dict[str, str]
    """The expected figures as they were written, since the number of digits sets the tolerance."""


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    title: str
    citation: str
    kind: str
    """The kind of rule: `exemption`, `evaluation`, `band-limit` or `requirement`."""
    provenance: str
    quantity: str | None
    """The quantity of the lab results that the rule judges, if it judges any."""
    mass: Formula | None
    """The grams that its limit on SAR is averaged over."""
    applies: tuple[Formula, ...]
    holds: tuple[Proviso, ...]
    value: Formula
    rounded: Formula | None
    limit: Formula
    unit: str
    term: Formula | None
    term_when: Formula | None
    term_beside_exemptions: Formula | None
    other_terms: dict[str, Formula]
    """The term that the rule adds to each of the pack's other sums."""
    notes: tuple[Note, ...]
    term_notes: tuple[Note, ...]
    equivalents: tuple[Equivalent, ...]
    examples: tuple[Example, ...]
    figures: Figures
    """One function for `applies`, `value`, `limit` and `rounded`, without their checks for faults."""

    def takes(self, quantity: str, mass_g: float | None, inputs: Inputs) -> bool:
        """Whether the rule judges a lab result. One that gives its mass serves only a limit of that mass."""
        return self.quantity == quantity and (not (mass_g and self.mass) or self.mass(inputs) == mass_g)

    @property
    def bars(self) -> bool:
        """Whether the rule is a band limit of 0, which allows no transmission where it applies."""
        return self.kind == BAND_LIMIT and self.limit.constant == 0

    @property
    def formulas(self) -> list[Formula]:
        """The formulas that can affect a verdict."""
        parts = (self.value, self.rounded, self.limit, self.term, self.term_when, self.term_beside_exemptions)
        conditions = (*self.applies, *(proviso.when for proviso in self.holds))
        return [*conditions, *filter(None, parts), *self.other_terms.values()]


class Filing(NamedTuple):
    """What a regulator likely needs for some kinds of change."""

    regulator: str
    changes: tuple[str, ...]
    needs: str
    text: str
    citation: str
    provenance: str
    needs_module: bool
    from_mm: float
    """The least distance to people at which this holds."""


class Sum(NamedTuple):
    title: str
    citation: str
    provenance: str
    examples: tuple[Example, ...]


@dataclass(frozen=True, eq=False)
class Pack:
    id: str
    title: str
    regulator: str
    citation: str
    basis: tuple[str, ...]
    """What the figures rest on, if the pack says."""
    path: str | None
    """The file of a user's own pack."""
    written: dict[str, tuple[str, Location]]
    """Each scalar of a user's pack by its key path, to tell an edit from a change of layout or comments."""
    notes: tuple[str, ...]
    tables: dict[str, Table]
    definitions: dict[str, Formula]
    symbols: dict[str, Symbol]
    """The symbols that the pack declares: its own first, then those of the parts that it includes."""
    compile: Callable[[str], Formula]
    """A function that compiles a part of one of the pack's formulas, for showing the working."""
    rules: tuple[Rule, ...]
    group_rules: tuple[Rule, ...]
    sum: Sum
    other_sums: dict[str, Sum]
    """Sums that a group must meet as well."""
    needs: tuple[Need, ...]
    remarks: tuple[Remark, ...]
    taken: tuple[str, ...]
    """The names of later inputs that the pack defines for itself."""
    grant: dict[str, str]
    """The likely consequence of going outside each part of a grant."""
    filings: tuple[Filing, ...]
    """Of those for one change, the first that fits counts."""
    steps_mhz: tuple[float, ...]
    steps_mm: tuple[float, ...]
    switches: tuple[Callable[[Inputs], float], ...]

    @cached_property
    def holds_requirements(self) -> bool:
        """Whether the rules are a company's requirements. Either all of a pack's rules are, or none is."""
        return self.rules[0].kind == REQUIREMENT

    @cached_property
    def judges_exposure(self) -> bool:
        """Whether the pack can pass a product on exposure. Only such a pack has sums."""
        return self.rules[0].kind not in (BAND_LIMIT, REQUIREMENT)

    @cached_property
    def calculations(self) -> tuple[Rule, ...]:
        """The rules that need no lab result."""
        return tuple(rule for rule in self.rules if not rule.quantity)

    @cached_property
    def calculated_sums(self) -> frozenset[str]:
        """The names of the other sums that the `calculations` add to."""
        return frozenset(name for rule in self.calculations for name in rule.other_terms)

    def named(self, inputs: Inputs) -> Inputs:
        """The inputs under the names that this pack's formulas know them by."""
        return {input_name(name, self.taken): inputs[name] for name in inputs} if self.taken else inputs


def input_name(name: str, taken: tuple[str, ...]) -> str:
    """The name of an input in a pack. A taken name gets a leading underscore, which no pack's name has."""
    return f"_{name}" if name in taken else name

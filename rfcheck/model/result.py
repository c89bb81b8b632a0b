"""The engine's results for exposure."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from rfcheck.model.device import Exposure, LabResult, Transmitter
from rfcheck.model.pack import Inputs, Note, OutOfTable, Pack, Remark, Rule, Sum
from rfcheck.units import within

EXEMPT = "exempt"
COMPLIANT = "compliant"
EXCEEDS_LIMIT = "exceeds-limit"
EVALUATION_REQUIRED = "evaluation-required"
PASSING = (EXEMPT, COMPLIANT)


class Power(NamedTuple):
    """A transmitter's powers. An unknown gain makes either the radiated or the conducted figures None."""

    power_dbm: float | None
    """The conducted power, with tolerance and amplifier, before duty cycle."""
    conducted_mw: float | None
    """The conducted power, averaged over time. EIRP and ERP are averaged too."""
    eirp_mw: float | None
    erp_mw: float | None
    gain_dbi: float | None
    """The greatest antenna gain, or the directional gain of chains if that is more; before feed loss."""


@dataclass(slots=True)
class Check:
    """One rule at one frequency. Never changed, but not frozen: a run makes millions, and that is slow."""

    rule: Rule
    frequency_mhz: float | None
    value: float
    limit: float
    rounded: float | None
    load: float
    """The deciding figure, divided by the limit. The check passes up to 1."""
    rank: float
    """The key that orders checks: by load and, where rounding makes loads equal, by the exact figure."""
    given: Inputs
    lab: LabResult | None = None
    lapsed: str = ""
    """Why the lab result cannot support a pass."""

    @property
    def inputs(self) -> Inputs:
        """The rule's inputs, with its value, limit and ratio. Its term and its notes read these."""
        return {**self.given, "value": self.value, "limit": self.limit, "ratio": self.ratio}

    @property
    def passes(self) -> bool:
        return within(self.load, 1)

    @property
    def ratio(self) -> float:
        """The value over the limit. A requirement may have figures below zero, and then it is the load."""
        return self.value / self.limit if self.limit > 0 and self.value >= 0 else self.load

    @property
    def share(self) -> float:
        """The ratio to show: unrounded, unless rounding takes it across the limit."""
        return self.ratio if within(self.ratio, 1) == self.passes else self.load

    def notes_among(self, notes: tuple[Note, ...]) -> list[Note]:
        """The notes whose condition this check meets. A condition that reads an unknown gain is not met."""
        met = []
        for note in notes:
            try:
                if note.when is None or note.when.at(self.inputs if note.when.reads_result else self.given):
                    met.append(note)
            except (OutOfTable, KeyError):
                continue
        return met


class Term(NamedTuple):
    """What one radio adds to a sum, in its worst mode and at its worst frequency."""

    transmitter: Transmitter
    check: Check | None
    """The check that gives the term. None if no rule gives the radio a term."""
    share: float
    beside_exemptions: bool
    other_sum: str | None = None
    """The name of the term's sum. None for the pack's main sum."""


class Summed(NamedTuple):
    """One of a pack's sums, for one group."""

    sum: Sum
    terms: tuple[Term, ...]
    total: float | None
    """The total of the terms. None if some radio has no term."""

    @property
    def passes(self) -> bool:
        return self.total is not None and within(self.total, 1)

    @property
    def rank(self) -> float:
        return math.inf if self.total is None else self.total


class SourceResult(NamedTuple):
    """One radio, in one mode and one exposure condition, under one pack."""

    pack: Pack
    exposure: Exposure
    transmitter: Transmitter
    power: Power
    verdict: str
    checks: tuple[Check, ...]
    """Every rule that applies, each at its own worst frequency."""
    deciding: Check | None
    """The best rule at the worst frequency. None where no rule applies there."""
    frequency_mhz: float
    relied_on: tuple[Rule, ...]
    """The deciding rule and, for a pass, any other that carries some of the band."""
    notes: tuple[Note, ...]
    lapsed: tuple[Check, ...]
    """Lab results that do not hold, in some or all of the band."""
    cautions: tuple[Remark, ...] = ()
    """The pack's remarks that are findings."""
    undecided: tuple[Rule, ...] = ()
    """Rules that cannot be used, in some or all of the band, since the gain is unknown."""

    @property
    def radios(self) -> tuple[str, ...]:
        return (self.transmitter.radio,)

    @property
    def mode(self) -> str | None:
        return self.transmitter.mode

    @property
    def label(self) -> str:
        return self.transmitter.label

    @property
    def distance_mm(self) -> float:
        return self.exposure.distances_mm[self.transmitter.radio].number

    @property
    def passes(self) -> bool:
        return self.verdict in PASSING

    @property
    def share(self) -> float | None:
        return self.deciding.share if self.deciding else None

    @property
    def is_silent(self) -> bool:
        """Whether the pack holds requirements, of which none applies."""
        return self.passes and self.deciding is None

    @property
    def rule_id(self) -> str | None:
        return self.deciding.rule.id if self.deciding else None


class GroupResult(NamedTuple):
    """Radios that transmit together, in one exposure condition, under one pack."""

    pack: Pack
    exposure: Exposure
    radios: tuple[str, ...]
    verdict: str
    given: Inputs
    """What the pack's group rules were given."""
    checks: tuple[Check, ...]
    """The pack's group rules that apply. The sum is not among them."""
    deciding: Check | None
    """The group rule that passes the group although its sum does not."""
    notes: tuple[Note, ...]
    sums: tuple[Summed, ...]
    """The sums, the greatest first. The first decides, and gives `sum`, `terms` and `total`."""

    @property
    def sum(self) -> Sum:
        return self.sums[0].sum

    @property
    def terms(self) -> tuple[Term, ...]:
        return self.sums[0].terms

    @property
    def total(self) -> float | None:
        return self.sums[0].total

    @property
    def relied_on(self) -> tuple[Rule, ...]:
        checks = [self.deciding] if self.deciding else [t.check for one in self.sums for t in one.terms]
        return tuple(dict.fromkeys(check.rule for check in checks if check))

    @property
    def mode(self) -> None:
        return None

    @property
    def label(self) -> str:
        return " + ".join(self.radios)

    @property
    def passes(self) -> bool:
        return self.verdict in PASSING

    @property
    def share(self) -> float | None:
        return self.deciding.share if self.deciding else self.total

    @property
    def rule_id(self) -> str:
        return self.deciding.rule.id if self.deciding else "sum"


Result = SourceResult | GroupResult

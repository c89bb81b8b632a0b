"""The content of an exhibit, computed in advance. `unchecked` marks what rests on unchecked figures."""

from typing import NamedTuple

from rfcheck.model.device import Chain, Device, Exposure, Grant, Transmitter
from rfcheck.model.pack import Equivalent, Note, Pack, Rule, Table
from rfcheck.model.report import Bound, DeviceReport
from rfcheck.model.result import Check, GroupResult, Power, Result, SourceResult, Summed, Term
from rfcheck.model.working import Equation, Math


class TuneUp(NamedTuple):
    chain: Chain | None
    """The chain. None in the row for several chains together."""
    target_dbm: float | None
    maximum_dbm: float


class Powers(NamedTuple):
    """One mode, from its declared figure to the powers that rules compare."""

    mode: Transmitter
    tune_up: list[TuneUp]
    power: Power
    gain_dbi: float | None
    """The antenna gain. For chains, it is the gain that gives their EIRP from their total power."""
    derivation: list[Equation]
    """The steps to the powers. Empty if those of another mode serve as the example."""
    outside_grant: list[tuple[Grant, str]]
    """The grants that the mode breaks, each with the key."""


class Judged(NamedTuple):
    result: Result
    """The result. For a pass, it names the method that the exhibit leads with."""
    waived: bool
    unchecked: bool


class Row(NamedTuple):
    """One radio or group under one method."""

    result: Result
    check: Check
    unchecked: bool
    limit_unchecked: bool
    """Whether the limit is in doubt. If only `unchecked` is true, the value is."""
    met_at_mm: float | None
    """The distance at which a calculated exposure falls to the limit."""
    equivalents: list[tuple[Equivalent, float, float]]
    """The rule's equivalents, each with its value and limit."""


class Statement(NamedTuple):
    """What a rule asks."""

    applies: list[Math]
    holds: list[Math]
    needs: list[tuple[str, Math]]
    """The other quantities that a lab must measure, each with the condition for that."""
    criterion: Math


class Method(NamedTuple):
    rule: Rule
    statement: Statement
    rows: list[Row]
    reads: list[str]
    """The names in the formulas that the rule compares."""
    worked: Row
    working: list[Equation]
    notes: list[Note]


class Addend(NamedTuple):
    term: Term
    working: Math | None
    unchecked: bool


class Total(NamedTuple):
    result: GroupResult
    summed: Summed
    addends: list[Addend]
    unchecked: bool
    met_at_mm: float | None
    notes: list[Note]


class Limits(NamedTuple):
    table: Table
    symbol: Math
    formulas: list[Math]
    """The formula of each range of the table."""


class Legend(NamedTuple):
    symbol: Math
    meaning: str
    unit: str


class Chapter(NamedTuple):
    """The product under one pack."""

    pack: Pack
    judged: list[Judged]
    methods: list[Method]
    also_met: list[Rule]
    """Exemptions that no verdict rests on, and that every radio in their range meets."""
    unmet: list[Rule]
    """The other exemptions that no verdict rests on."""
    totals: list[Total]
    limits: list[Limits]
    legend: list[Legend]


class Separation(NamedTuple):
    pack: Pack
    exposure: Exposure
    radios: list[str]
    declared_mm: float
    least: Bound
    unchecked: bool


class GreatestGain(NamedTuple):
    pack: Pack
    modes: list[Transmitter]
    """The modes of one radio that share a band and a declared gain."""
    declared_dbi: float | None
    """The declared gain. None if it is unknown."""
    greatest_dbi: Bound
    unchecked: bool


class Curve(NamedTuple):
    pack: Pack
    points: list[tuple[float, float | None]]
    """Pairs of distance (mm) and peak conducted power (dBm): None if no power passes, infinite if all do."""
    unchecked: bool


class AllowedPower(NamedTuple):
    result: SourceResult
    power_dbm: float
    decades: range
    """The powers of ten, in mm, that the curves span."""
    curves: list[Curve]


class Use(NamedTuple):
    """One exposure condition."""

    exposure: Exposure
    groups: list[tuple[str, ...]]
    promised_mm: int | None
    """The distance for a manual, from which every greater one passes. None if there is no such distance."""


class Dossier(NamedTuple):
    entry: DeviceReport
    device: Device
    uses: list[Use]
    powers: list[Powers]
    parts: list[Chapter]
    separations: list[Separation]
    gains: list[GreatestGain]
    allowed_power: list[AllowedPower]
    """The curves for the radios and conditions with the least power to spare."""
    cases: int
    """The number of pairs of radio and condition."""

    @property
    def judged(self) -> list[Judged]:
        return [one for part in self.parts for one in part.judged]

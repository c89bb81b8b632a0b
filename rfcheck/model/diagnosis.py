"""Why a device fails, and what would pass.

Each option was seen to pass on its own, under every pack and sum.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Grant, Transmitter, Value, Waiver
from rfcheck.model.pack import Need
from rfcheck.model.report import Bound
from rfcheck.model.result import GroupResult, SourceResult


class GiveGain(NamedTuple):
    radios: list[str]
    """The radios whose gain is unknown. Empty if the radio that fails is the only one."""
    greatest_dbi: Bound | None
    """The greatest gain that passes. None if that cannot be found yet; the option may then fail."""


class LowerPower(NamedTuple):
    modes: Sequence[Transmitter]
    """The modes to lower. They all belong to one radio."""
    fall_db: float
    level: float | None
    """The new value of the stated figure, if there is only one such figure."""
    in_group: bool = False
    """Whether the option is offered for the failure of a group."""
    only_alone: bool = False
    """Whether the radio's group would still fail."""


class LowerTogether(NamedTuple):
    radios: tuple[str, ...]
    fall_db: float


class LowerGain(NamedTuple):
    gain_dbi: float


class Place(NamedTuple):
    exposure: str | None
    """The name of the condition. None if the device has only one."""
    radio: str | None
    """The radio to keep away from. None if all radios share the distance."""
    distance_mm: int


class KeepAway(NamedTuple):
    places: list[Place]


class StateService(NamedTuple):
    services: list[str]


Option = GiveGain | LowerPower | LowerTogether | LowerGain | KeepAway | StateService


UNKNOWN = "unknown"


class Breach(NamedTuple):
    transmitter: Transmitter
    field: str
    """The key under `certified`."""
    actual: str
    granted: str
    location: Location
    """The location of the value that is outside the grant."""
    granted_at: Location
    grant: Grant


class LabTests(NamedTuple):
    """What a lab could measure, on the product as it is, to settle some results."""

    quantities: set[str] | None
    """The quantities that settle all of the results. None if some result takes no lab result."""
    needs: set[Need]


class RadioFailure(NamedTuple):
    """The failure of one mode. If many modes of a radio fail, they are all one failure."""

    modes: list[Transmitter]
    results: list[SourceResult]
    options: list[Option]
    tests: dict[str, LabTests]
    """The lab tests that would help, by verdict."""


class GroupFailure(NamedTuple):
    results: list[GroupResult]
    options: list[Option]


class BandFailure(NamedTuple):
    modes: list[Transmitter]
    results: list[BandResult]
    options: list[Option]


class GrantFailure(NamedTuple):
    breach: Breach
    options: list[Option]


class MeasuredPower(NamedTuple):
    """A lab's figure, and the tune-up range that it must lie in."""

    transmitter: Transmitter
    measured_dbm: Value
    least_dbm: float
    greatest_dbm: float


class LowMargin(NamedTuple):
    radio: str
    margin_db: Value
    power_db: Bound


Lapses = dict[Waiver, str]
"""The waivers that are not in force, each with the reason."""


class Diagnosis(NamedTuple):
    radios: list[RadioFailure]
    groups: list[GroupFailure]
    bands: list[BandFailure]
    grants: list[GrantFailure]
    measured: list[MeasuredPower]
    margins: list[LowMargin]
    lapses: Lapses

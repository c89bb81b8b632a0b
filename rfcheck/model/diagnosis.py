"""Why a device fails, and what would pass.

Each option was seen to pass on its own, under every pack and sum.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Transmitter, Value, Waiver
from rfcheck.model.pack import Need
from rfcheck.model.report import Bound
from rfcheck.model.result import GroupResult, SourceResult


class GiveGain(NamedTuple):
    radios: list[str]
    """Whose gain is unknown. Empty if that is only the radio that fails."""
    greatest_dbi: Bound | None
    """None if it cannot be told without the gain, so that this option may not pass."""


class LowerPower(NamedTuple):
    modes: Sequence[Transmitter]
    """Of one radio."""
    fall_db: float
    level: float | None
    """What the stated figure comes to, if there is only one."""
    in_group: bool = False
    """Whether it is offered for the failure of a group."""
    only_alone: bool = False
    """Whether the radio's group would still fail."""


class LowerTogether(NamedTuple):
    radios: tuple[str, ...]
    fall_db: float


class LowerGain(NamedTuple):
    gain_dbi: float


class Place(NamedTuple):
    exposure: str | None
    """None if the device has only one condition."""
    radio: str | None
    """None if all radios share the distance."""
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
    """Of the value that is outside the grant."""
    granted_at: Location


class LabTests(NamedTuple):
    """What a lab could measure, on the product as it is, to settle some results."""

    quantities: set[str] | None
    """Those that settle all of them. None if one of them takes no lab result."""
    needs: set[Need]


class RadioFailure(NamedTuple):
    """One mode or, if many of a radio's fail, all of those."""

    modes: list[Transmitter]
    results: list[SourceResult]
    options: list[Option]
    tests: dict[str, LabTests]
    """By verdict."""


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
"""The waivers that are not in force, each with why."""


class Diagnosis(NamedTuple):
    radios: list[RadioFailure]
    groups: list[GroupFailure]
    bands: list[BandFailure]
    grants: list[GrantFailure]
    measured: list[MeasuredPower]
    margins: list[LowMargin]
    lapses: Lapses

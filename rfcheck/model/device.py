"""A product as its declaration describes it: plain numbers, each with the place it came from."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.model.build import NO_VARIANT, Pin, Transmitting, Variant
from rfcheck.model.firmware import Acceptance, Firmware
from rfcheck.model.pack import Pack
from rfcheck.units import denoise, figure, frequency, from_db

COIL_GAIN = "no stated gain"
"""The text of the unknown gain of a coil, which needs none."""


class Layer(NamedTuple):
    """One entry of a binding's `from`."""

    text: str
    is_glob: bool
    files: tuple[str, ...]


class Seen(NamedTuple):
    """A setting that a binding reads, whether or not it decides the value."""

    symbol: str
    number: float
    text: str
    location: Location
    via: tuple[Location, ...]
    condition: str = ""
    """The `#if` or `if` that the setting stands under."""


class Known(NamedTuple):
    """A setting that a preset or a binding describes."""

    subject: str
    preset: str
    location: Location
    dbm: float | None = None
    """Its power, if its own file tells."""


class Binding(NamedTuple):
    """How a value was read from a firmware file."""

    declared_at: Location
    source: str
    """A description of what was looked for: `preset zephyr-bluetooth in prj.conf`."""
    spec: str
    """The binding's keys, except `from`, in a canonical form."""
    fallback: str = ""
    """A sentence that says why a default or ceiling stands in for a value from the file."""
    via: tuple[Location, ...] = ()
    """Other lines that went into the value, such as a macro that it names."""
    layers: tuple[Layer, ...] = ()
    stands_in: str = ""
    """The key that gives the value in place of a setting, if any: `default`, `ceiling` or `maximum`."""
    subject: str = ""
    preset: str = ""
    default: tuple[float, str] | None = None
    covers: tuple[str, ...] = ()
    """Presets whose settings need no other binding."""
    settings: tuple[Seen, ...] = ()
    uncomputed: tuple[Location, ...] = ()
    """The settings that the binding found, and could not compute."""
    symbols: tuple[str, ...] = ()
    """The Kconfig symbols that the binding takes into account in its files, whatever their values."""
    files: frozenset[str] = frozenset()
    """The files that the binding read."""
    always_set: bool = False
    """Whether a call is assumed to replace the default. This key is left out of `spec`."""
    part: str = ""
    """The designator of the part, if the binding reads one."""
    part_names: frozenset[str] = frozenset()
    """The names in that part's `map`, in the form in which they are compared."""
    pins: tuple[Pin, ...] = ()
    """The versions of the SDK whose default is the value."""


class Value(NamedTuple):
    number: float
    """The number, in the unit that the name of the field gives."""
    text: str
    """The value and its unit, as they were written or as a binding decoded them."""
    location: Location
    binding: Binding | None = None

    @property
    def known(self) -> bool:
        """Whether the value has a number. That of `gain: unknown` is NaN."""
        return not math.isnan(self.number)


class Band(NamedTuple):
    low_mhz: float
    high_mhz: float

    def __str__(self) -> str:
        if self.low_mhz == self.high_mhz:
            return frequency(self.low_mhz)
        return f"{figure(self.low_mhz, 7)}-{figure(self.high_mhz, 7)} MHz"


def merged_bands(bands: Iterable[Band]) -> tuple[Band, ...]:
    merged: list[Band] = []
    for band in sorted(bands):
        if merged and band.low_mhz <= merged[-1].high_mhz:
            merged[-1] = Band(merged[-1].low_mhz, max(merged[-1].high_mhz, band.high_mhz))
        else:
            merged.append(band)
    return tuple(merged)


class Spectrum(NamedTuple):
    bands: tuple[Band, ...]
    location: Location

    def __str__(self) -> str:
        return ", ".join(map(str, self.bands))

    def covers(self, other: "Spectrum") -> bool:
        """Whether every frequency of the other spectrum lies in some band of this one."""
        merged = merged_bands(self.bands)
        return all(any(a <= low and high <= b for a, b in merged) for low, high in other.bands)

    def overlaps(self, other: "Spectrum") -> bool:
        return any(a <= high and low <= b for a, b in self.bands for low, high in other.bands)


class Chain(NamedTuple):
    """One antenna and what feeds it. Only a MIMO radio has more than one."""

    level: Value
    """The stated figure, in dBm or for a field strength in dBµV/m. `Transmitter.stated_as` names it."""
    gain_dbi: Value | None = None
    """The gain that gives the greatest powers. With a radiated figure, that is the least of `antennas`."""
    tolerance_db: Value | None = None
    tolerance_below_db: float = 0.0
    antennas: tuple[Value, ...] = ()
    """The gains of alternative antennas, if there are several."""

    @property
    def other_gains(self) -> list[Value]:
        others = list(self.antennas)
        if self.gain_dbi and self.gain_dbi in others:
            others.remove(self.gain_dbi)
        return others

    @property
    def greatest_gain(self) -> Value | None:
        if self.antennas and self.gain_dbi and self.gain_dbi.known:
            return max(self.antennas, key=lambda antenna: antenna.number)
        return self.gain_dbi


class LabResult(NamedTuple):
    quantity: str
    """The measured quantity: `sar` (W/kg), `power_density` (W/m²), `e_field` (V/m) or `h_field` (A/m)."""
    result: Value
    exposure: str
    distance_mm: Value
    power_dbm: Value
    gain_dbi: Value
    frequency: Spectrum | None
    report: str
    duty_cycle_percent: Value | None = None
    """The duty cycle during the test. If it is given, `power_dbm` is the burst power."""
    mass_g: float | None = None
    """The mass that a SAR result is averaged over, if it is given."""

    @property
    def mean_power_mw(self) -> float:
        duty = self.duty_cycle_percent.number / 100 if self.duty_cycle_percent else 1
        return denoise(from_db(self.power_dbm.number) * duty)


class Names(NamedTuple):
    """What a grant lists, such as types of antenna."""

    texts: tuple[str, ...]
    location: Location

    def __str__(self) -> str:
        return ", ".join(self.texts) or "none"

    def has(self, text: str) -> bool:
        """Case, spaces and hyphens do not count."""
        return _plain(text) in map(_plain, self.texts)


def _plain(text: str) -> str:
    return "".join(text.casefold().replace("-", " ").split())


class Grant(NamedTuple):
    """One entry under `certified`."""

    power_dbm: Value | None = None
    gain_dbi: Value | None = None
    frequency: Spectrum | None = None
    duty_cycle_percent: Value | None = None
    distance_mm: Value | None = None
    eirp_dbm: Value | None = None
    net_gain_dbi: Value | None = None
    antennas: Names | None = None
    services: Names | None = None
    partners: Names | None = None
    """The radios or technologies that it may transmit with."""
    regulator: str = ""
    regulator_at: Location = Location("")
    binds: tuple[str, ...] = ()
    """The listed regulators under which it holds. Without a `regulator`, that is all of them."""
    id: str = ""
    is_of_module: bool = False

    @property
    def limits(self) -> dict[str, Value | Spectrum | Names]:
        """What it limits, by the key under `certified`."""
        return {
            key: limit for key, limit in zip(GRANT_KEYS, self, strict=False) if isinstance(limit, _LIMITS)
        }

    def text_of(self, key: str) -> str:
        limit = self.limits[key]
        return limit.text if isinstance(limit, Value) else str(limit)


GRANT_KEYS = (
    "power",
    "gain",
    "frequency",
    "duty_cycle",
    "distance",
    "eirp",
    "net_gain",
    "antenna",
    "service",
    "with",
)
"""The key of each of a grant's first fields."""
_LIMITS = (Value, Spectrum, Names)


@dataclass(frozen=True, eq=False)
class Transmitter:
    """One radio in one of its modes."""

    radio: str
    mode: str | None
    location: Location
    frequency: Spectrum
    stated_as: str
    """The key that states the power: `power`, `eirp`, `erp`, `field_strength` or `chains`."""
    chains: tuple[Chain, ...]
    correlated: bool
    field_distance_mm: float
    """The distance at which a field strength was measured."""
    amplifier_db: Value | None
    loss_db: Value | None
    duty_cycle_percent: Value | None
    measured_power_dbm: Value | None
    measured: tuple[LabResult, ...]
    grants: tuple[Grant, ...]
    """Those of the module, the radio and the mode. All must hold."""
    assumptions: tuple[str, ...]
    antenna: str = ""
    """The type of the antenna, in words."""
    antenna_at: Location | None = None
    band_facts: Mapping[str, Value] = field(default_factory=dict)
    """The stated values that band limits depend on, such as `service`, by key."""

    @property
    def label(self) -> str:
        return self.radio if self.mode is None else f"{self.radio} ({self.mode})"

    @property
    def radiated(self) -> bool:
        """Whether the stated figure already includes the antenna's gain."""
        return self.stated_as not in ("power", "chains")

    @property
    def wanted_gain(self) -> Value | None:
        """An unknown gain that the user could give. A coil has none to give."""
        gain = self.unknown_gain
        return gain if gain and gain.text != COIL_GAIN else None

    @property
    def unknown_gain(self) -> Value | None:
        for chain in self.chains:
            if chain.gain_dbi and not chain.gain_dbi.known:
                return chain.gain_dbi
        return None

    @property
    def level(self) -> Value:
        """The value that sets the power. With several chains, it is that of the strongest."""
        return max((chain.level for chain in self.chains), key=lambda value: value.number)

    @property
    def basis(self) -> str:
        """What the power rests on: a `line`, a `default`, a `maximum`, or a figure that was `typed`."""
        binding = self.level.binding
        if binding is None:
            return "typed"
        return {"": "line", "default": "default"}.get(binding.stands_in, "maximum")

    @property
    def values(self) -> list[tuple[str, Value]]:
        """The declared values that set the transmitter's powers, each with its key."""
        found: list[tuple[str, Value | None]] = []
        for n, chain in enumerate(self.chains, 1):
            prefix, level = (f"chain {n} ", "power") if self.stated_as == "chains" else ("", self.stated_as)
            found += [
                (prefix + level, chain.level),
                (prefix + "tolerance", chain.tolerance_db),
                (prefix + "gain", chain.gain_dbi),
                *((prefix + "other gain", other) for other in chain.other_gains),
            ]
        found += [
            ("amplifier", self.amplifier_db),
            ("loss", self.loss_db),
            ("duty_cycle", self.duty_cycle_percent),
        ]
        return [(key, value) for key, value in found if value]

    @property
    def fallbacks(self) -> list[str]:
        """A sentence for each default or ceiling that replaces a value from a firmware file."""
        bindings = (value.binding for _, value in self.values)
        return list(dict.fromkeys(binding.fallback for binding in bindings if binding and binding.fallback))


@dataclass(frozen=True, eq=False)
class Exposure:
    name: str
    location: Location
    distances_mm: dict[str, Value]
    """The distance of each radio that is on in this condition."""
    body: str
    body_at: Location
    population: str
    population_at: Location
    holds_all: bool = False
    """Whether the condition names no `radios`, so that a new radio would be on too."""
    accessory: str = ""

    @property
    def inputs(self) -> dict[str, float]:
        """What a pack's formulas know of the condition."""
        return {
            "limb": self.body == "limb",
            "implant": self.body == "implant",
            "occupational": self.population == "occupational",
        }


class Waiver(NamedTuple):
    pack: str
    radio: str
    up_to_dbm: Value
    reason: str
    expires: date
    location: Location


@dataclass(frozen=True, eq=False)
class Device:
    path: str
    name: str
    identity: dict[str, str]
    """The other keys under `device`: model, fcc_id and so on."""
    packs: tuple[Pack, ...]
    """The packs that judge exposure."""
    exposures: tuple[Exposure, ...]
    transmitters: tuple[Transmitter, ...]
    groups: tuple[tuple[str, ...], ...]
    """Radios that transmit together, each group in declaration order."""
    antenna_spacing_mm: Value | None
    margin_db: Value | None
    waivers: tuple[Waiver, ...]
    keys: dict[str, Location]
    """The location of each top-level key."""
    firmware: Firmware | None = None
    unread: tuple[Known, ...] = ()
    """The known settings in `firmware` that no binding reads."""
    accepted: tuple[Acceptance, ...] = ()
    sums_all: bool = False
    """Whether `simultaneous` is `all`, so that a new radio would be summed too."""
    band_packs: tuple[Pack, ...] = ()
    variant: Variant = NO_VARIANT
    technologies: dict[str, str] = field(default_factory=dict)
    """The technology of each radio. It is empty where nothing tells."""
    absent: dict[str, Location] = field(default_factory=dict)
    """The technologies that the product is declared not to have."""
    undeclared: tuple[Transmitting, ...] = ()
    """What the firmware turns on, and no radio covers."""
    is_built_from: Callable[[str, int], bool] | None = None
    """Whether an offset in a file may be part of the build. None without a build."""

    @property
    def title(self) -> str:
        return f"{self.name}: {self.variant.label}" if self.variant.label else self.name

    @property
    def contains(self) -> list[tuple[str, str]]:
        """The regulator and the id of each module's grant."""
        grants = (grant for mode in self.transmitters for grant in mode.grants)
        return list(dict.fromkeys((one.regulator, one.id) for one in grants if one.is_of_module and one.id))

    @property
    def bindings(self) -> list[Binding]:
        values = (value for transmitter in self.transmitters for _, value in transmitter.values)
        return list({id(value.binding): value.binding for value in values if value.binding}.values())

    @property
    def radios(self) -> list[str]:
        return list(self.by_radio)

    def modes(self, radio: str) -> list[Transmitter]:
        return list(self.by_radio.get(radio, ()))

    def modes_of(self, radios: Collection[str]) -> list[Transmitter]:
        return [mode for radio, modes in self.by_radio.items() if radio in radios for mode in modes]

    @cached_property
    def by_radio(self) -> dict[str, tuple[Transmitter, ...]]:
        found: dict[str, list[Transmitter]] = {}
        for transmitter in self.transmitters:
            found.setdefault(transmitter.radio, []).append(transmitter)
        return {radio: tuple(modes) for radio, modes in found.items()}

"""Parses quantities. Every function gives the unit that its name says, or raises `Refused`."""

import math
import re
from collections.abc import Callable, Collection
from functools import lru_cache
from typing import NamedTuple

from rfcheck.errors import quoted
from rfcheck.model.device import Band
from rfcheck.parse import advice
from rfcheck.parse.numbers import NUMBER, UNIT, Refused, fold, normalise, number, unit
from rfcheck.parse.repeats import greater, halves
from rfcheck.parse.slips import refuse_slip
from rfcheck.units import DIPOLE_GAIN_DBI, denoise, figure, from_db, to_db

_MW = {"nw": 1e-6, "uw": 1e-3, "mw": 1.0, "w": 1e3, "kw": 1e6}
_MW |= {"milliwatt": 1.0, "milliwatts": 1.0, "watt": 1e3, "watts": 1e3}
_DBM = {"dbm": 0.0, "dbmw": 0.0, "dbw": 30.0}
_DBI = {"dbi": 0.0, "dbic": 0.0, "dbil": 0.0, "dbd": DIPOLE_GAIN_DBI}
_MHZ = {"hz": 1e-6, "khz": 1e-3, "mhz": 1.0, "ghz": 1e3}
_MM = {"mm": 1.0, "cm": 10.0, "m": 1e3, "km": 1e6, "ft": 304.8, "feet": 304.8, "foot": 304.8}
_MM |= dict.fromkeys(("in", "inch", "inches", '"'), 25.4)
_MM |= {
    f"{prefix}{word}": size
    for prefix, size in (("milli", 1.0), ("centi", 10.0), ("", 1e3))
    for word in ("meter", "meters", "metre", "metres")
}
_V_M = {"v/m": 1.0, "mv/m": 1e-3, "uv/m": 1e-6, "kv/m": 1e3}
_DB_V_M = {"dbuv/m": 1e-6, "dbmv/m": 1e-3, "dbv/m": 1.0}
"""The field that is 0 dB in each unit."""
_TESLA_A_M = 1 / (4e-7 * math.pi)
"""The magnetic field of one tesla in air: H = B / µ0."""
_TESLA = {"t": 1.0, "mt": 1e-3, "ut": 1e-6, "nt": 1e-9, "pt": 1e-12, "gauss": 1e-4, "g": 1e-4, "mg": 1e-7}
_TESLA |= {"tesla": 1.0, "millitesla": 1e-3, "microtesla": 1e-6, "nanotesla": 1e-9, "milligauss": 1e-7}
_A_M = {"a/m": 1.0, "ma/m": 1e-3, "ua/m": 1e-6, "ka/m": 1e3}
_A_M |= {name: size * _TESLA_A_M for name, size in _TESLA.items()}
_DB_A_M = {f"db{name}": _A_M[name] for name in ("ua/m", "ma/m", "a/m", "ut", "pt")}
_FREE_SPACE_OHM = 120 * math.pi
_MAGNETIC_EMISSION = re.compile(r"(?i)(uA|dBm?A)/m")
_W_M2 = {"w/m2": 1.0, "mw/m2": 1e-3, "mw/cm2": 10.0, "uw/cm2": 1e-2, "w/cm2": 1e4}
_W_KG = {"w/kg": 1.0, "mw/g": 1.0, "mw/kg": 1e-3}

_SIMPLE = re.compile(rf"({NUMBER}) ?({UNIT})?")
_BAND = re.compile(rf"(?i)({NUMBER}) ?([kmg]?hz)? ?(?:-+|~|to|\.\.\.?) ?({NUMBER}) ?({UNIT})?")
_PLAIN_BAND = re.compile(r"([1-9][0-9]{0,5}(?:\.[0-9]{1,6})?)-([0-9]{1,6}(?:\.[0-9]{1,6})?) MHz")
_NAME = re.compile(r"(?i)(?![kmg]?hz)[a-z]|[0-9.,]+ ?g(?!hz)|[0-9.,]+ ?ghz[ -]?(?!to)[a-z]|802\.1")
_NAME_AND_RANGE = re.compile(r"(.+?) ?[(\[:] ?([0-9][^()\[\]]*[zZ]) ?[)\]]?")
_LINEAR = ("linear", "lin", "numeric", "x", "times")
_remembered = lru_cache(maxsize=8192)
"""A cache for the parsers, since a table repeats its cells and each is read several times."""
_AT_MOST = re.compile(r"(?i)^(<=?|≤|≦|⩽|max(imum|\.)?) ?| (max(imum|\.)?|peak)$")
_AT_LEAST = re.compile(r"(?i)^(>=?|≥|≧|⩾|min(imum|\.)?) ?| min(imum|\.)?$")


class Tolerance(NamedTuple):
    above_db: float
    below_db: float


class Level(NamedTuple):
    """A power in dBm or a field strength in dBµV/m, with the `±` that was written in it."""

    db: float
    tolerance: Tolerance | None = None
    distance_mm: float = 0.0


def _split(text: str, units: Collection[str], example: str) -> tuple[float, str]:
    """The number and the unit of normalised text."""
    parts = _SIMPLE.fullmatch(text)
    if not parts:
        raise Refused(f"{quoted(text)} is not a number with a unit", advice.for_other_text(text, example))
    amount = number(parts[1])
    if not parts[2]:
        raise Refused(f"{quoted(text)} has no unit", advice.for_bare_number(text, amount, example.split()[1]))
    name = unit(parts[2])
    if name not in units:
        fix = f"convert the figure to {advice.units_like(example.split()[1])}; do not just change its unit"
        if example.endswith("MHz"):
            fix = f"give {advice.WHOLE_BAND}"
        raise Refused(f"{quoted(parts[2])} is not the right unit here", fix)
    return amount, name


def _bounded(value: float, least: float, most: float, name: str, text: str) -> float:
    if not least <= value <= most:
        span = f"{figure(least)} to {figure(most)} {name}"
        raise Refused(f"{quoted(text)} is outside {span}", "check the number, its sign and its unit")
    return value


def _linear(text: str, units: dict[str, float], example: str, least: float, most: float) -> float:
    amount, name = _split(text, units, example)
    return _bounded(denoise(amount * units[name]), least, most, example.split()[1], text)


@_remembered
def power_dbm(text: str) -> float:
    if both := halves(text):
        return greater(power_dbm(both[0]), power_dbm(both[1]), text)
    text = _AT_MOST.sub("", normalise(text))
    if re.search(r"(?i)/[0-9. ]*[km]?hz", text):
        message = f"{quoted(text)} is a spectral density, which is only a part of the power"
        raise Refused(message, "give the total power over the whole channel")
    amount, name = _split(text, _DBM | _MW, "8 dBm")
    if name in _MW and amount <= 0:
        raise Refused(f"a power of {quoted(text)} is not possible", "write a positive power, or use dBm")
    dbm = amount + _DBM[name] if name in _DBM else to_db(amount) + to_db(_MW[name])
    return _bounded(dbm, -200, 120, "dBm", text)


@_remembered
def power_level(text: str) -> Level:
    """A power, with or without `±`. A second figure must be its maximum."""
    if both := halves(text):
        first, second = power_level(both[0]), power_dbm(both[1])
        top = first.db + (first.tolerance.above_db if first.tolerance else 0)
        return first._replace(db=first.db + (greater(top, second, text) - top))
    return _with_tolerance(normalise(text), power_dbm)


def field_level(text: str) -> Level:
    """A field strength and the distance at which it was measured."""
    parts = re.fullmatch(r"(?i)(.+?),? ?(?:@|at ?(?=[0-9])) ?([^±]+?) ?(±.*)?", normalise(text))
    if not parts:
        message = f"{quoted(text)} does not say where the field was measured"
        raise Refused(message, advice.FIELD_FORM)
    if re.fullmatch(NUMBER, parts[2]):
        fix = f"write `@ {parts[2]} m` if the report gives it in metres"
        raise Refused(f"the distance in {quoted(text)} has no unit", fix)
    level = _with_tolerance(parts[1] + (parts[3] or ""), _emission_dbuv_m)
    amount, name = _split(parts[2], _MM, "3 m")
    return level._replace(distance_mm=_bounded(denoise(amount * _MM[name]), 1, 1e7, "mm", parts[2]))


def is_magnetic(field: str) -> bool:
    """Whether a field strength is in a unit that labs use for the emission of a loop, like dBµA/m."""
    return _MAGNETIC_EMISSION.search(normalise(field)) is not None


def _emission_dbuv_m(text: str) -> float:
    if is_magnetic(text):
        return 2 * to_db(h_field_a_m(text) * _FREE_SPACE_OHM) + 120
    if (parts := _SIMPLE.fullmatch(text)) and unit(parts[2] or "") in _A_M | _DB_A_M:
        fix = "give it as an `h_field` under `measured`, and give the `power` that feeds the coil"
        raise Refused(f"{quoted(text)} is a field near a coil, which does not tell its power", fix)
    return 2 * to_db(e_field_v_m(text)) + 120


def _with_tolerance(text: str, read: Callable[[str], float]) -> Level:
    if uneven := re.fullmatch(r"(.+?) ?(\+[0-9.,]+ ?(?:dB)?/-[0-9.,]+ ?(dBm?))", text):
        return Level(
            read(f"{uneven[1]} {uneven[3]}" if re.fullmatch(NUMBER, uneven[1]) else uneven[1]),
            tolerance(uneven[2]),
        )
    nominal, sign, spread = (part.strip() for part in text.partition("±"))
    if not sign:
        return Level(read(text))
    parts = _SIMPLE.fullmatch(spread)
    if not parts or not parts[2]:
        raise Refused(
            f"the tolerance in {quoted(text)} needs a number and a unit", "write it like `8 ± 1 dBm`"
        )
    name = unit(parts[2])
    shared = re.fullmatch(NUMBER, nominal) and name not in ("db", "%")
    db = read(f"{nominal} {parts[2]}" if shared else nominal)
    if name in _MW and read is power_dbm:
        return Level(db, _relative(number(parts[1]) * _MW[name] / 10 ** (db / 10), text))
    return Level(db, tolerance(f"{parts[1]} dB" if name in ("dbw", *_DB_V_M, *_DB_A_M) else spread))


@lru_cache(maxsize=8192)
def tolerance(text: str) -> Tolerance:
    """A tolerance, written like `2 dB`, `±2 dB`, `+1/-2 dB` or `10 %`."""
    text = normalise(text).removeprefix("±").strip()
    text = re.sub(r"^(-[0-9.,]+) ?(?:dB)? ?/ ?(\+[0-9.,]+)", r"\2/\1", text)
    if parts := re.fullmatch(rf"(\+{NUMBER}) ?(?:dB|%)?/-({NUMBER}) ?({UNIT})", text):
        above, below = tolerance(parts[1] + parts[3]), tolerance(parts[2] + parts[3])
        return Tolerance(above.above_db, below.below_db)
    # Filings often head the column "dBm"; a step between two dBm figures is in dB.
    amount, name = _split(text, ("db", "dbm", "%"), "2 dB")
    if name == "%":
        return _relative(amount / 100, text)
    return Tolerance(_bounded(amount, 0, 30, "dB", text), amount)


def _relative(fraction: float, text: str) -> Tolerance:
    _bounded(fraction * 100, 0, 1000, "%", text)
    return Tolerance(to_db(1 + fraction), -to_db(1 - fraction) if fraction < 1 else math.inf)


def is_unknown(text: str) -> bool:
    return text.strip().lower() == "unknown"


@_remembered
def gain_dbi(text: str) -> float:
    if both := halves(text):
        return greater(gain_dbi(both[0]), gain_dbi(both[1]), text)
    text = _AT_MOST.sub("", normalise(text)).replace("×", "x")
    if is_unknown(text):
        message = "a gain can be `unknown` only under a radio's, a mode's or a chain's own `gain`"
        raise Refused(message, "give the figure that the source states, like `2 dBi`")
    amount, name = _split(text, (*_DBI, *_LINEAR, "db"), "2 dBi")
    if name in _LINEAR:
        if amount <= 0:
            fix = "a linear gain is above 0; if the figure is in decibels, write `dBi` or `dBd`"
            raise Refused(f"a gain of {quoted(text)} is not possible", fix)
        return _bounded(to_db(amount), -150, 90, "dBi", text)
    if name == "db":
        either = f"`{figure(amount, 6)} dBi` or `{figure(amount, 6)} dBd`"
        raise Refused(
            f"{quoted(text)} does not say what the gain is relative to",
            f"write {either}, as the antenna's data sheet has it",
        )
    return _bounded(amount + _DBI[name], -150, 90, "dBi", text)


def step_db(text: str) -> float:
    """An amplifier's gain, a loss or a margin: never negative, since its key gives the direction."""
    return _linear(normalise(text), {"db": 1.0}, "2 dB", 0, 100)


def duty_cycle_percent(text: str) -> float:
    """A duty cycle like `12.5 %`, `1/8` or `1:8`. Labs mean one eighth by both, the greater reading."""
    if both := halves(text):
        first, second = (to_db(duty_cycle_percent(half)) for half in both)
        return denoise(from_db(greater(first, second, text)))
    text = _AT_MOST.sub("", normalise(text))
    if ratio := re.fullmatch(rf"({NUMBER}) ?[/:] ?({NUMBER})", text):
        part, whole = number(ratio[1]), number(ratio[2])
        if not 0 < part <= whole:
            fix = "put the time on before the whole period, or write a percentage"
            raise Refused(f"{quoted(text)} is not a share of the time", fix)
        return _bounded(denoise(100 * part / whole), 1e-6, 100, "%", text)
    return _linear(text, {"%": 1.0, "percent": 1.0}, "100 %", 1e-6, 100)


def distance_mm(text: str) -> float:
    """A gap. `<5 mm` may be touching, so it is 0; `>20 cm` is 20 cm."""
    text, nearer = _AT_MOST.subn("", normalise(text))
    mm = _linear(_AT_LEAST.sub("", text), _MM, "5 mm", 0, 1e7)
    if 0 < mm < 1e-3:
        raise Refused(f"{quoted(text)} is too small to be a gap", "write `0 mm`")
    return 0.0 if nearer else mm


def farthest_mm(text: str) -> float:
    """The distance of a test or a grant, where nearer claims more: `≤15 mm` is 15 mm."""
    return distance_mm(_AT_MOST.sub("", normalise(text)))


@_remembered
def band(text: str) -> Band:
    """A frequency, a range, or the name of a band."""
    return (_NAME.match(fold(text)) and _named_band(fold(text))) or _range(text)


def _named_band(text: str) -> Band | None:
    from rfcheck.parse.band_names import named

    if whole := named(text):
        return whole
    parts = _NAME_AND_RANGE.fullmatch(text)
    if parts and _BAND.fullmatch(parts[2]) and (whole := named(parts[1])):
        stated = _range(parts[2])
        if stated.high_mhz <= whole.low_mhz or stated.low_mhz >= whole.high_mhz:
            message = f"a device in {quoted(parts[1])} transmits in {whole}, and not in {stated}"
            raise Refused(message, "keep only the range in which this radio transmits")
        return stated
    if re.search(r"(?i)[0-9] ?([/;&+,]|and) ?[a-z ]*[0-9]", text) and "hz" not in text.lower():
        fix = "list them, each by its full name, like `[LTE B2, LTE B4]`"
        raise Refused(f"{quoted(text)} holds several bands", fix)
    return None


def _range(text: str) -> Band:
    text = normalise(text)
    if plain := _PLAIN_BAND.fullmatch(text):
        low, high = float(plain[1]), float(plain[2])
        if 100 <= low <= high:
            return Band(low, high)
    ends = [text, text]
    if parts := _BAND.fullmatch(text):
        if not (parts[2] or parts[4]):
            raise Refused(f"{quoted(text)} has no unit", advice.for_bare_band(text, number(parts[1])))
        ends = [f"{parts[1]} {parts[2] or parts[4]}", f"{parts[3]} {parts[4] or ''}".strip()]
    elif re.search(r"[/;&]|, |\band\b", text) and "hz" in text.lower():
        fix = "list them, each band by both its ends, like `[863-870 MHz, 902-928 MHz]`"
        raise Refused(f"{quoted(text)} holds several frequencies", fix)
    first, last = (_SIMPLE.fullmatch(end) for end in ends)
    if first and last:
        for name in dict.fromkeys(unit(end[2] or "") for end in (first, last)):
            own = [end[1] for end in (first, last) if unit(end[2] or "") == name]
            refuse_slip(text, (own[0], own[-1]), name)
    low, high = (_linear(end, _MHZ, "2402-2480 MHz", 1e-6, 3e6) for end in ends)
    if low > high:
        fix = "write both ends in full, with the lower frequency first"
        raise Refused(f"the band {quoted(text)} runs backwards", fix)
    return Band(low, high)


def _field(text: str, units: dict[str, float], db_units: dict[str, float], example: str) -> float:
    text = re.sub(r"(?i) ?rms$", "", _AT_MOST.sub("", normalise(text)))
    amount, name = _split(text, units | db_units, example)
    if name in db_units:
        micro_db = amount + 2 * to_db(db_units[name] * 1e6)
        return 10 ** ((_bounded(micro_db, -100, 240, "dB", text) - 120) / 20)
    return _linear(text, units, example, 1e-11, 1e6)


def e_field_v_m(text: str) -> float:
    return _field(text, _V_M, _DB_V_M, "12 V/m")


def h_field_a_m(text: str) -> float:
    return _field(text, _A_M, _DB_A_M, "0.4 A/m")


_MASS = re.compile(r"(?<=[Kk][Gg]),? ?(?:\(|@|over)? ?(1|10) ?-?g\)?$")


def sar_w_kg(text: str) -> float:
    return _linear(_AT_MOST.sub("", _MASS.sub("", normalise(text))), _W_KG, "1.2 W/kg (1 g)", 0, 1e4)


def mass_g(sar: str) -> float | None:
    """The mass that a SAR result says it is averaged over."""
    found = _MASS.search(normalise(sar))
    return float(found[1]) if found else None


def power_density_w_m2(text: str) -> float:
    return _linear(_AT_MOST.sub("", normalise(text)), _W_M2, "4 W/m2", 0, 1e7)

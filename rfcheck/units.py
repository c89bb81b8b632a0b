"""Unit conversions, and numbers written for people."""

import math

DIPOLE_GAIN_DBI = 2.15
FIELD_TO_EIRP_DB = 104.7
"""The constant C in: EIRP in dBm = E in dBµV/m + 20 log(d in m) - C."""
NOISE = 1e-9
"""The size below which a difference, relative or in dB, comes from floating point and decides nothing."""


def from_db(db: float) -> float:
    return math.pow(10, db / 10)


def to_db(ratio: float) -> float:
    return 10 * math.log10(ratio)


def denoise(number: float) -> float:
    """Drop the last digits, so that 9.5 mW is 9.5 mW again after a trip through dBm."""
    return float(f"{number:.12g}")


def within(value: float, limit: float) -> bool:
    """Whether a value is at most a positive limit. Equal passes."""
    return value <= limit * (1 + NOISE)


def figure(number: float, digits: int = 3) -> str:
    """A number as text, to `digits` significant digits. Whole digits are kept; trailing zeros are not."""
    if number == 0:
        return "0"
    if not 1e-6 <= abs(number) < 1e12:
        return f"{number:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def figures_apart(first: float, second: float) -> tuple[str, str]:
    """Two numbers with enough digits to show that they differ."""
    digits = next((n for n in range(3, 10) if figure(first, n) != figure(second, n)), 3)
    return figure(first, digits), figure(second, digits)


def decibels(db: float, unit: str = "dB") -> str:
    return f"{figure(round(db, 2), 6)} {unit}"


def signed(step_db: float | None) -> str:
    """A step such as `+3 dB`. Empty if there is none."""
    return f"{'+' if step_db > 0 else ''}{decibels(step_db)}" if step_db else ""


def percent(share: float) -> str:
    """A share of a limit, as a percentage. A share that is over the limit never reads as 100%."""
    if not within(share, 1):
        return f"{max(101, round(share * 100))}%" if share < 100 else ">9999%"
    return "<1%" if 0 < share < 0.005 else f"{share:.0%}"


def length(mm: float) -> str:
    if mm >= 2000:
        return f"{figure(mm / 1000, 7)} m"
    return f"{figure(mm / 10, 6)} cm" if mm >= 100 else f"{figure(mm, 6)} mm"


def frequency(mhz: float) -> str:
    return f"{figure(mhz * 1000, 6)} kHz" if mhz < 1 else f"{figure(mhz, 6)} MHz"


def unit_name(unit: str) -> str:
    """A pack's ASCII unit as it is printed."""
    return unit.replace("m2", "m²")

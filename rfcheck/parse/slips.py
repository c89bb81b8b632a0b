"""Frequencies that are a thousand times too low, like `2.402-2.480 MHz`.

Marine, amateur and inductive radios use the same numbers, so only plain slips are refused.
"""

import re

from rfcheck.errors import quoted
from rfcheck.parse.numbers import Refused
from rfcheck.units import denoise, figure

_GROUPED = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SHORT_RANGE_MHZ = ((6.765, 6.795), (13.553, 13.567), (433.05, 434.79), (863, 928))
_REAL_KHZ = ((5680, 5680), (3600, 3800))
"""Air search and rescue, and speech on the 80 m amateur band. As MHz, they are Wi-Fi and LTE."""


def refuse_slip(text: str, ends: tuple[str, str], unit: str) -> None:
    """Refuses a frequency whose point plainly marks thousands, or whose MHz are plainly GHz."""
    if not all(re.fullmatch(r"[0-9]+([.,][0-9]+)?", end) for end in ends):
        return
    low, high = (denoise(1000 * float(end.replace(",", "."))) for end in ends)
    grouped = any(_GROUPED.fullmatch(end) for end in ends)
    if unit == "mhz" and _is_microwave(low, high, grouped=grouped):
        written, smaller = "MHz", "kHz"
    elif unit == "khz" and grouped and _is_short_range(low / 1000, high / 1000):
        written, smaller = "kHz", "Hz"
    else:
        return
    span = "-".join(dict.fromkeys(figure(end, 10) for end in (low, high)))
    cause = "its mark could be for decimals or thousands" if grouped else "it looks like GHz"
    fix = f"write `{span} {written}`, or `{span} {smaller}` if it really is that low"
    raise Refused(f"{quoted(text)} could be misread: {cause}", fix)


def _is_microwave(low: float, high: float, *, grouped: bool) -> bool:
    """Whether these numbers are plainly MHz, and not kHz."""
    if (low, high) in _REAL_KHZ:
        return False
    # The 2.5 MHz of time signals is left out.
    if (2400 <= low <= high <= 2500 and low < 2500) or _is_5_ghz_wifi(low, high):
        return True
    if grouped and 24_000 <= low <= high <= 24_250:
        return True
    if not (grouped and 1000 <= low < high):
        return False
    from rfcheck.parse.band_names import all_bands

    return (low, high) in all_bands() or (low in (5935, 5945, 5955) and high in (6415, 6425, 7115, 7125))


def _is_5_ghz_wifi(low: float, high: float) -> bool:
    """Whether both ends are Wi-Fi channels or band edges. The 60 m amateur band lies in 5250-5450 kHz."""
    if low % 5 or high % 5 or not 5150 <= low <= high <= 5925:
        return False
    if low == high:
        return low <= 5250 or low >= 5725 or (low >= 5500 and low % 20 == 0)
    return low < 5250 or high > 5450 or (low, high) in ((5250, 5350), (5260, 5320), (5270, 5310))


def _is_short_range(low: float, high: float) -> bool:
    """Whether these numbers are plainly MHz. AM broadcasts stand at multiples of 9 or 10 kHz."""
    is_broadcast = low == high > 800 and (low % 9 == 0 or low % 10 == 0)
    return not is_broadcast and any(start <= low <= high <= end for start, end in _SHORT_RANGE_MHZ)


def could_be_thousands(text: str) -> bool:
    """Whether a frequency like `3.573 MHz` would be a microwave one if its point marked thousands."""
    return re.fullmatch(r"(?i)[1-7]\.[0-9]{3}(?![0-9])[^kg]*MHz", text.strip()) is not None

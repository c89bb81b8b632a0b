"""The advice that comes with a refusal. People paste it, so it never guesses a unit or a figure."""

import re

WHOLE_BAND = "the lowest and the highest frequency that the radio uses, like `2402-2480 MHz`"
FIELD_FORM = "copy the field and its distance from the lab's report, like `92.4 dBuV/m @ 3 m`"
MEANINGS = {
    "distance": "the least gap between the antenna and a person, like `5 mm` or `20 cm`",
    "frequency": "every band that the radio may use, like `902-928 MHz`",
    "power": "the greatest conducted power, like `8 dBm`, or a binding",
    "tolerance": "the tune-up tolerance from the lab or the data sheet, like `2 dB`",
    "gain": "the peak gain from the antenna's data sheet, like `2 dBi`",
    "amplifier": "the gain of an external amplifier, like `20 dB`, or `0 dB`",
    "ceiling": "the most that the hardware can transmit, like `20 dBm`",
    "eirp": "the greatest EIRP, like `8 dBm`",
    "erp": "the greatest ERP, like `8 dBm`",
    "field_strength": "the field and its distance from the lab's report, like `92.4 dBuV/m @ 3 m`",
    "loss": "the loss between the radio and the antenna, or `0 dB` if there is none",
    "duty_cycle": "the greatest share of the time that the radio transmits, or `100 %` if unsure",
    "antenna_spacing": "the least gap between two antennas, or `0 mm` if unsure",
    "default": "the value that the firmware takes where no file sets one, with its unit",
    "scale": "what one step of the setting is worth in `unit`, from the vendor's manual",
    "simultaneous": "`all` if unsure, or the groups that can transmit together, like `[[ble, lora]]`",
}
"""The meaning of each key, for where a bare example would be taken for a default."""
_RIVALS = (
    ("dBm", "mW", "W"),
    ("dBi", "dBd"),
    ("mm", "cm", "m"),
    ("W/m2", "mW/cm2"),
    ("V/m", "mV/m", "dBuV/m"),
    ("A/m", "uT", "dBuA/m"),
)
_MICROWAVE_GHZ = ((2.4, 2.5), (5.15, 5.925), (24, 24.25), (57, 71), (76, 81))


def units_like(name: str) -> str:
    """The units in which sources commonly give the same quantity."""
    *others, last = (f"`{one}`" for one in next((group for group in _RIVALS if name in group), (name,)))
    return f"{', '.join(others)} or {last}" if others else last


def for_bare_number(text: str, amount: float, name: str) -> str:
    """The advice for a number that lacks its unit. `name` is one unit of its kind."""
    if name == "%" and 0 < amount <= 1:
        return f"write `{amount * 100:g} %` if it is a fraction, or else `{text} %`"
    if name == "MHz":
        return f"{for_bare_band(text, amount)}; for several channels, give {WHOLE_BAND}"
    if "@" in name:
        return FIELD_FORM
    if name == "dBi" and amount > 0:
        return f"add the unit that your source gives: {units_like(name)}; or `linear` for a plain ratio"
    if any(name in group for group in _RIVALS):
        return f"add the unit that your source gives: {units_like(name)}"
    return f"say which, like `{text} {name}`"


def for_bare_band(text: str, low: float) -> str:
    if any(start <= low <= end for start, end in _MICROWAVE_GHZ):
        return f"say which unit, like `{text} GHz`"
    if 300 <= low < 1e5:
        return f"say which unit, like `{text} MHz`"
    return "add the unit that your source gives: `kHz`, `MHz` or `GHz`"


def for_other_text(text: str, example: str) -> str:
    """The advice for text that is more than a number and a unit. Dropping the rest may change its meaning."""
    if example.endswith("MHz"):
        return f"give {WHOLE_BAND}, or a band's name, like `LTE B13`"
    if radiated := re.search(r"(?i)(?<![a-z])e\.?(i\.?)?r\.?p\b", text):
        return f"give the number and its unit alone, under the key `{'eirp' if radiated[1] else 'erp'}`"
    return f"give the worst case as one number and its unit, like `{example}`"

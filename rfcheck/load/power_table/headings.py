"""Reads a column's role and unit from the words of its heading."""

import re
import unicodedata
from functools import lru_cache

POWERS = ("tune_up", "max", "target", "plain", "conducted", "measured_power", "averaged")
"""Conducted powers, by what the heading claims. `columns.py` settles which of them counts."""
LEVELS = (*POWERS, "power", "eirp", "erp", "field_strength")
LABELS = ("mode", "band", "radio", "channel")

_UNITS = {name.lower(): name for name in ("dBm", "dBW", "dBi", "dBd", "dB", "GHz", "MHz", "kHz", "Hz")}
_UNITS |= {"dbuv/m": "dBuV/m", "v/m": "V/m", "mv/m": "mV/m", "uv/m": "uV/m", "%": "%"}
_UNITS |= {"dbic": "dBiC", "dbil": "dBiL", "dbua/m": "dBuA/m", "ua/m": "uA/m"}
_UNITS |= {"mw": "mW", "uw": "uW", "kw": "kW", "w": "W", "watt": "W", "watts": "W"}
_UNITS |= {"mm": "mm", "cm": "cm", "m": "m", "linear": "linear", "numeric": "linear", "ratio": "linear"}
GAIN_UNITS = ("dBi", "dBd", "dBiC", "dBiL")
_POWER_UNITS = ("dBm", "dBW", "mW", "uW", "kW", "W")
_TOKEN = re.compile(r"(?:db)?(?:[um]?v|ua)/m|[a-z]+|%")
_RESULT = re.compile(
    r"limit|threshold|allow|permi[st]|margin|headroom|densit|\bpsd\b|\bpd\b|\bsar\b|\bmpe\b|exempt|exclusion"
    r"|sensitiv|consum|supply|dissip|/ ?(c?m ?\^?2|kg|[0-9 ]*[km]?hz)"
    r"|bandwidth|\bbw\b|spacing|deviation|\bstep"
)
_UNTUNED = re.compile(r"(without|w/o|excl\w*\.?|before) (the )?(tune|tol)")
_REGULATORS = {"FCC": "fcc", "ISED": "ised|ic|canada", "EU": "eu|ce|red"}
_NEVER = "(?!)"
_RECEIVED = re.compile(r"down ?link|\b(dl|rx|receive\w*)\b")
_SENT = re.compile(r"up ?link|\b(ul|tx|transmit\w*)\b")
_PART = re.compile(
    r"(low|high|mid|min|max|from|to|start|stop|end|upper|lower|peak|av|ant|chain|ch)\w*\.? ?\d?"
)


def words(text: str) -> str:
    """A heading without its case, layout and dotted abbreviations."""
    text = unicodedata.normalize("NFKC", text).lower().replace("μ", "u").replace("_", " ")
    return " ".join(re.sub(r"\be\.(i\.)?r\.p\.?", lambda found: found[0].replace(".", ""), text).split())


@lru_cache(maxsize=1024)
def _units_in(heading: str) -> list[str]:
    text = re.sub(r"\bd ?b ?\(?(?=u[va]|[imd]\b)", "db", words(heading))
    text = re.sub(r"\b([kmg]) (hz|w)\b", r"\1\2", text)
    # In `Power at 915 MHz` and `Gain w/ cable`, these are no unit of the column.
    text = re.sub(r"(?<![a-z0-9.])[0-9][0-9.,]* ?([kmg]?hz|[cm]?m\b|%|db\b)|\bw/(?! ?dbm)", " ", text)
    return [_UNITS[token] for token in _TOKEN.findall(text) if token in _UNITS]


def has_power_unit(heading: str) -> bool:
    return any(unit in _POWER_UNITS for unit in _units_in(heading))


def unit_pair(heading: str) -> tuple[str, str] | None:
    """The units of a heading like `dBm/mW` or `dBi (numeric)`, in their order."""
    units = list(dict.fromkeys(u for u in _units_in(heading) if u in (*_POWER_UNITS, *GAIN_UNITS, "linear")))
    return (units[0], units[1]) if len(units) == 2 and sum(u.startswith("dB") for u in units) == 1 else None


@lru_cache(maxsize=1024)
def unit_of(heading: str) -> str:
    """The last unit that a heading names. Two units of power give none, so the cells decide."""
    text, units = words(heading), _units_in(heading)
    if not units and "gain" in text and re.search(r"\bn[ue]m[a-z]*r|\blin\b", text):
        return "linear"
    powers = {unit for unit in units if unit in _POWER_UNITS}
    if len(powers) > 1 or len({unit for unit in units if unit.endswith("Hz")}) > 1:
        return ""
    if powers:
        return powers.pop()
    return units[-1] if units else ""


@lru_cache(maxsize=1024)
def role_of(heading: str) -> str:
    """A heading's role, or "" if unknown. `result` is a figure that the lab computed and rfcheck redoes."""
    text, unit = words(heading), unit_of(heading)

    def has(pattern: str) -> bool:
        return re.search(pattern, text) is not None

    if _RESULT.search(text.replace("tune-up limit", "tune-up").replace("tune up limit", "tune-up")):
        return "result"
    if _RECEIVED.search(text) and not _SENT.search(text):
        return "result"
    if has(r"\bgain\b.*\b(for|by|per|to meet) .*\b(e?irp|erp|fcc|ised|exposure)\b"):
        return "result"
    if unit in GAIN_UNITS or (unit == "linear" and has("gain")):
        is_lesser = has(r"\b(av(g|e|erage)?|mean|typ\w*|min(imum)?)\b") and not has(r"peak|max")
        return "lesser_gain" if is_lesser else "gain"
    if has(r"field|\be ?meas") or unit.endswith(("V/m", "A/m")):
        return "field_strength"
    is_power = has_power_unit(heading) or has(r"\b(power|pwr|pout|e?irp|erp)\b|tune ?-?up|\btarget\b")
    if is_power and _UNTUNED.search(text) and not has("meas"):
        return _power_role(text) if has(r"e?irp|erp") else "target"
    if unit == "dB" and has(r"tune|±|\+/-") and not has(r"power|max"):
        return "tolerance"
    if has(r"toleran|\btol\b") and not has(r"\b(incl\w*|with|plus|max\w*)\b|w/|[+±] ?(tune|tol)"):
        return "tolerance"
    is_other = has(r"setting|class|index|gain|amplif") or (has("mode") and not has(r"\bmax"))
    if is_power and (has_power_unit(heading) or not (unit or is_other)):
        return _power_role(text)
    for role, pattern in (
        ("tolerance", r"toleran"),
        ("result" if unit == "dB" else "duty_cycle", r"duty"),
        ("amplifier", r"amplifier|\b(pa|fem)\b" if unit == "dB" or has("gain") else _NEVER),
        ("gain", r"\bgain"),
        ("loss", r"\b(cable|feed\w*|line|insertion) loss|^loss"),
        ("distance", r"distance|separation"),
        ("frequency", r"\bfreq"),
    ):
        if has(pattern):
            return role
    if unit.endswith("Hz") or unit == "dB":
        return "unclear" if unit == "dB" else "frequency"
    return _label_role(text) if len(text.split()) <= 4 else ""


def allowed_gain_of(heading: str) -> str | None:
    """The regulator whose greatest gain a column gives, or "" for any. None for another kind of column."""
    text = words(heading)
    is_limit = re.search(r"allow|permi[st]|limit|\b(for|by|per|to meet)\b", text) and "margin" not in text
    if not (is_limit and "gain" in text and unit_of(heading) in GAIN_UNITS):
        return None
    named = [name for name, sign in _REGULATORS.items() if re.search(rf"\b({sign})\b", text)]
    return named[0] if len(named) == 1 else ""


def holds_tolerance(heading: str) -> bool:
    text = words(heading)
    tight = re.sub(r"[- .]", "", text)
    is_top = re.search(r"tuneup|toleran", tight) and re.search(r"max|incl|with|limit|upper|plus|w/|\+", tight)
    return bool(is_top) and not _UNTUNED.search(text)


def may_be_averaged(heading: str) -> bool:
    """Whether a power may be averaged over time. Labs say "average" of both a burst and a whole frame."""
    text = words(heading)
    is_average = re.search(r"\b(av(g|e|erage|eraged)?|mean)\b", text) and "burst" not in text
    return bool(is_average) or role_of(heading) == "averaged"


def _power_role(text: str) -> str:
    tight = re.sub(r"[- .]", "", text)
    tuned = re.search(r"tuneup|toleran", tight)
    if re.search(r"timeav|frameav|timebased|sourcebased|duty", tight):
        return "averaged"
    if re.search(r"\bmin(imum)?\b", text):
        return "result"
    if radiated := re.search(r"\b(eirp|erp)\b|isotropic|radiated", text):
        if "meas" in tight and not tuned:
            return "measured_radiated"
        if re.search(r"\berp\b", text):
            return "erp"
        return "eirp" if radiated[0] != "radiated" or "isotropic" in text else "radiated"
    if holds_tolerance(text):
        return "tune_up"
    if re.search(r"meas|mess|mesur|medid|actual|reading|result|tested|实测|測定", tight) and not tuned:
        return "measured_power"
    if "max" in tight:
        return "tune_up" if re.search(r"rated|declared", tight) else "max"
    if re.search(r"tuneup|target|nominal|\btyp|rated|declared", tight) or re.search(r"\btyp", text):
        return "target"
    return "conducted" if re.search(r"conduct|\bav(g|e|erage)?\b|mean|\brms|peak|burst", text) else "plain"


def _label_role(text: str) -> str:
    for role, pattern in (
        ("radio", r"^(radio|transmitter)s?( name)?$"),
        (
            "mode",
            r"\b(modes?|modus|modulation|technology|protocol|standard|function|rate|name|antenna|ant)\b",
        ),
        ("band", r"\bbands?\b"),
        ("channel", r"\b(channels?|ch)\b"),
    ):
        if re.search(pattern, text):
            return role
    return ""


def is_heading(text: str) -> bool:
    """Whether a text could be a heading, or the lower part of one."""
    return bool(role_of(text) or unit_of(text) or _PART.fullmatch(words(text)))

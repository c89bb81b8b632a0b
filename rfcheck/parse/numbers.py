"""Numbers and unit names as engineers and labs type them."""

import re
import unicodedata
from functools import lru_cache

from rfcheck.errors import quoted

MAX_CHARACTERS = 100
NUMBER = r"[-+]? ?(?:[0-9]|[.,](?=[0-9]))(?:[0-9.,'’]|(?<=[0-9]) (?=[0-9]{3}(?![0-9])))*(?:[eE][-+]?[0-9]+)?"
UNIT = r"[A-Za-z%\"][A-Za-z/%.^]*(?:(?<=[mM^])2)?"

_PLAIN = re.compile(r"[-0-9.]+ [A-Za-z%]+")
_GLYPHS = str.maketrans(
    {
        **dict.fromkeys("−‐‑‒–—―", "-"),
        **dict.fromkeys("〜∼", "~"),
        **dict.fromkeys("”“", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\u2060"),
        "μ": "u",
        "Μ": "u",
        "∕": "/",
    }
)
_BRACKETS = str.maketrans(dict.fromkeys("()[]", " "))
_TYPICAL = re.compile(r"(?i)(?<![a-z])(typ(ical(ly)?)?|nom(inal)?|avg|average|mean|approx\w*)\b|^[~≈]")


class Refused(ValueError):
    """Text that is not the quantity it should be."""

    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message)
        self.message = message
        self.fix = fix


def normalise(text: str) -> str:
    """Folded text without brackets, which labs put around units and tolerances."""
    if len(text) <= MAX_CHARACTERS and _PLAIN.fullmatch(text):
        return text
    folded = fold(text)
    if _TYPICAL.search(folded):
        message = f"{quoted(text)} is a typical value, and the rules judge the worst case"
        raise Refused(message, "look up the guaranteed limit or the tune-up maximum, and give that")
    # Without its brackets, `5 (100) mm` would be 5 100 mm.
    if re.search(r"[0-9] ?[()\[\]][ ()\[\]]*[0-9]", folded):
        raise Refused(f"{quoted(text)} holds two numbers", "keep only the worst case")
    return fold(folded.translate(_BRACKETS))


def fold(text: str) -> str:
    """The text with one spelling for each sign and unit glyph, and single spaces."""
    if len(text) > MAX_CHARACTERS:
        raise Refused(f"{quoted(text)} is too long for a quantity", "write one number and its unit")
    if _PLAIN.fullmatch(text):
        return text
    if not text.isascii():
        # Folding would turn 10³ into 103, and a footnote's ① into a 1.
        if re.search(r"\d\s*[⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀-₉]|[①-⒛⓪]", text):
            message = f"{quoted(text)} has a raised, lowered or circled digit"
            raise Refused(message, "write the number in full")
        text = unicodedata.normalize("NFKC", text)
    text = " ".join(text.translate(_GLYPHS).split())
    text = re.sub(r"\+ ?/? ?-(?! ?[0-9.,]+ ?[a-zA-Z%]* ?/)", "±", text)
    return re.sub(r"(?i)(?<=dB) (?=[a-z]\b|i[cl]\b|[um][VA]|[up]T)", "", re.sub(r" ?/ ?", "/", text))


def number(text: str) -> float:
    """The value of text that matched `NUMBER`."""
    if text.isascii() and text.removeprefix("-").replace(".", "", 1).isdigit():
        return float(text)
    mantissa, _, exponent = text.lower().partition("e")
    sign = "-" if mantissa.startswith("-") else ""
    digits = mantissa.lstrip("+- ")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        thousands, decimals = (text.replace(",", mark) for mark in ("", "."))
        fix = f"write `{thousands}` if it marks thousands, or `{decimals}` if it marks decimals"
        raise Refused(f"the comma in {quoted(text)} could mark decimals or thousands", fix)
    if parts := re.fullmatch(r"([0-9]*)(?:[.,]([0-9]*))?", digits):
        whole, fraction = parts[1], parts[2]
    elif parts := re.fullmatch(
        r"([1-9][0-9]{0,2}([ ,.'’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits
    ):
        whole, fraction = parts[1].replace(parts[2], ""), parts[3]
    else:
        raise Refused(f"{quoted(text)} is not a number", "write it with a decimal point and no other marks")
    return float(f"{sign}{whole or 0}.{fraction or 0}e{exponent or 0}")


@lru_cache(maxsize=64)
def unit(text: str) -> str:
    """A unit in lower case, where case cannot change what it means."""
    if text.startswith(("MW", "Mw", "MV", "MA", "MT", "MG")):
        meant = f"m{text[1].upper()}{text[2:].lower()}"
        raise Refused(f"{quoted(text)} could be mega or milli", f"write `{meant}` if you mean milli")
    return text.lower().replace("^", "").rstrip(".")

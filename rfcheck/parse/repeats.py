"""One value that a lab prints twice, like `32.4 dBm (1.738 W)` or `8 ± 1 (9) dBm`."""

import re

from rfcheck.errors import quoted
from rfcheck.parse.numbers import NUMBER, UNIT, Refused, fold
from rfcheck.units import decibels

AGREE_DB = 0.2
"""The most that two figures may differ and still agree: about the error of watts with two digits."""
_BRACKETED = re.compile(rf"([^()\[\]]*[0-9][^()\[\]]*?) ?[(\[] ?({NUMBER}[^()\[\]±]*?) ?[)\]] ?({UNIT})?")
_OWN_UNIT = r"(?:dB[A-Za-z]|dBi[CcLl]|[munk]?W)"
_JOINED = re.compile(rf"(.*[0-9] ?{_OWN_UNIT}) ?[=/] ?({NUMBER} ?{_OWN_UNIT})()")
_SIDE_BY_SIDE = (
    re.compile(rf"(?i)(.*[0-9] ?dB[mW]) ?[,;|/ ] ?({NUMBER} ?[munk]?W)()"),
    re.compile(rf"(?i)({NUMBER} ?[munk]?W) ?[,;|/ ] ?({NUMBER} ?dB[mW])()"),
)


def halves(text: str) -> tuple[str, str] | None:
    """Both figures, each with its unit, if the text holds two."""
    text = fold(text)
    parts = next(filter(None, (form.fullmatch(text) for form in (_BRACKETED, _JOINED, *_SIDE_BY_SIDE))), None)
    if not parts or "/-" in parts[2] or parts[1].endswith("±"):
        return None
    first, second, after = parts[1], parts[2], parts[3]
    if not after and not re.fullmatch(NUMBER, second):
        return first, second
    # Only a maximum shares its unit: `1 (+1) dBm` and `8 (8) dBm` say something else.
    own = re.search(rf"[0-9] ?({UNIT})$", first)
    name = after or (own and own[1])
    if not name or not re.search("±|/-", first):
        return None
    return first if own else f"{first} {name}", f"{second} {name}"


def greater(first_db: float, second_db: float, text: str) -> float:
    gap_db = abs(first_db - second_db)
    if gap_db > AGREE_DB:
        message = f"the two figures in {quoted(text)} disagree by {decibels(gap_db)}"
        raise Refused(message, "find out which is right, and keep only that")
    return max(first_db, second_db)

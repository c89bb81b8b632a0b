"""What a cell's number format adds to its value: a unit, a percentage or a scale (ECMA-376, 18.8.31)."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|(?i:general)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_UNIT = re.compile(
    r"(?i)(?<![a-z])(db[a-zµμ]*|[munkµμ]?w|(milli)?watts?|[kmg]?hz|[cm]?m|[mukµμ]?[va]/m|linear)(?![a-z])"
    r"|%|(±|\+/-) ?[0-9]"
)


class _Section(NamedTuple):
    before: str
    after: str
    """The text that is shown after the number."""
    scale: float
    condition: tuple[str, float] | None
    is_text: bool


def with_unit(number: str, before: str, after: str) -> str:
    """A number with the text that its cell shows beside it, if that names a unit."""
    shown = next((text.strip() for text in (after, before) if _UNIT.search(text)), "")
    if shown.count("(") != shown.count(")"):  # Accountants put a negative number in brackets.
        shown = shown.strip("() ")
    return number + shown if shown in ("", "%") else f"{number} {shown}"


def shown_number(value: float, code: str) -> str:
    """A number as its format shows it, but with all its digits."""
    sections = [one for one in _sections(code) if not one.is_text] or _sections("")
    if any(one.condition for one in sections):
        fitting = (one for one in sections if not one.condition or _holds(value, *one.condition))
        section = next(fitting, sections[-1])
    else:
        place = 1 if value < 0 else 2 if value == 0 else 0
        section = sections[place if place < len(sections) else 0]
    # Fifteen digits are what a spreadsheet shows at most; the rest is noise from binary fractions.
    return with_unit(f"{value * section.scale:.15g}", section.before, section.after)


def shown_text(text: str, code: str) -> str:
    """A text with the unit that its format adds, if it ends in a number."""
    section = next((one for one in _sections(code) if one.is_text), None)
    return with_unit(text, section.before, section.after) if section and text[-1:].isdigit() else text


def _holds(value: float, sign: str, bound: float) -> bool:
    return bool(_COMPARE.get(sign, operator.ne)(value, bound))


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return list(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    digits = [n for n, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "@", "general")]
    start, end = (digits[0], digits[-1] + 1) if digits else (0, 0)
    scale = 100.0 if "%" in tokens else 1.0
    # Each comma after the last digit shows the number in thousands.
    while digits and tokens[end : end + 1] in ([","], ["."]):
        scale /= 1000 if tokens[end] == "," else 1
        end += 1
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[end:]))
    return _Section(before, after, scale, (found[1], float(found[2])) if found else None, "@" in tokens)


def _literal(token: str) -> str:
    """The text that one piece of a format shows."""
    if token.startswith("[$"):  # A currency, which may be any text.
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*":
        return ""
    return token.strip('"').removeprefix("\\")

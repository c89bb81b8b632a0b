"""Mathematics as a line of text, which Markdown gets, and as HTML that needs no script or font of its own."""

import re
from typing import Self

from markupsafe import Markup, escape

from rfcheck.model.working import Equation, Math
from rfcheck.output.text.console import printable

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Typeset(str):
    """Text with mathematics in it. As a string it is the line of text."""

    html: Markup

    def __new__(cls, *pieces: str | Math, inline: bool = False) -> Self:
        """`inline` keeps fractions on the line."""
        text = super().__new__(cls, "".join(p if isinstance(p, str) else _line(p) for p in pieces))
        text.html = Markup().join(_text(p) if isinstance(p, str) else _formula(p, inline) for p in pieces)
        return text


def displayed(equation: Equation) -> Typeset:
    return Typeset(equation.math, f" ({equation.remark})" if equation.remark else "")


def _line(math: Math) -> str:
    parts = [_line(part) for part in math.parts]
    match math.kind:
        case "fraction":
            return " / ".join(parts)
        case "root":
            return f"√{parts[0]}"
        case "raised":
            whole = re.fullmatch("[0-9]+", parts[1])
            return parts[0] + (parts[1].translate(_RAISED) if whole else f"^{parts[1]}")
        case "lowered":
            return "_".join(parts)
        case "brackets" | "grouped":
            return f"({parts[0]})"
        case "cases":
            return f"({'; '.join(parts)})"
    return math.text + "".join(parts)


def _text(text: str) -> Markup:
    return escape(printable(text))


def _formula(math: Math, inline: bool) -> Markup:
    label = _text(_line(math))
    return Markup('<span role="math" aria-label="{}">{}</span>').format(label, _html(math, inline))


def _span(style: str, *contents: Markup | str) -> Markup:
    return Markup('<span class="{}">{}</span>').format(style, Markup().join(contents))


def _apart(math: Math) -> Markup:
    """The HTML for a place that the layout sets apart. Only the outermost fraction is stacked."""
    return _html(math.parts[0] if math.kind == "grouped" else math, True)


def _is_stacked(fraction: Math) -> bool:
    """Whether a fraction is stacked. One symbol or number over another reads as well on the line."""
    return any(part.kind not in ("upright", "italic", "lowered") for part in fraction.parts)


def _is_tall(math: Math) -> bool:
    if math.kind in ("fraction", "cases"):
        return math.kind == "cases" or _is_stacked(math)
    if math.kind == "root":
        return False
    return any(map(_is_tall, math.parts[:1] if math.kind == "raised" else math.parts))


def _html(math: Math, inline: bool) -> Markup:
    parts = math.parts
    match math.kind:
        case "italic":
            return Markup("<var>{}</var>").format(_text(math.text))
        case "fraction" if inline or not _is_stacked(math):
            return Markup(" / ").join(_html(part, True) for part in parts)
        case "fraction":
            return _span("fraction", *(_span("level", _apart(part)) for part in parts))
        case "root":
            return _span("whole", "√", _span("radicand", _apart(parts[0])))
        case "raised":
            style = "high" if not inline and _is_tall(parts[0]) else "low"
            return _html(parts[0], inline) + Markup('<sup class="{}">{}</sup>').format(
                style, _apart(parts[1])
            )
        case "lowered":
            return _html(parts[0], inline) + Markup("<sub>{}</sub>").format(_apart(parts[1]))
        case "grouped" if not inline and parts[0].kind == "fraction" and _is_stacked(parts[0]):
            return _html(parts[0], inline)
        case "brackets" if not inline and _is_tall(parts[0]):
            return _span("tall", "(") + _html(parts[0], inline) + _span("tall", ")")
        case "brackets" | "grouped":
            return "(" + _html(parts[0], inline) + ")"
        case "cases" if inline:
            return "(" + Markup("; ").join(_html(part, True) for part in parts) + ")"
        case "cases":
            return _span("cases", *(_span("case", _html(part, True)) for part in parts))
    if re.fullmatch(" [<≤>≥≠] ", math.text):
        return _text(math.text.replace(" ", "\u00a0"))
    return _text(math.text) + Markup().join(_html(part, inline) for part in parts)

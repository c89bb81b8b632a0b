"""Lines of styled text, laid out for a terminal or a log."""

import io
import re
import textwrap
from collections.abc import Iterable, Sequence

Span = tuple[str, str]
"""Text and its rich style. The text is never read as markup."""
Line = list[Span]

_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# A number keeps its unit when a line is wrapped.
_UNIT = re.compile(r"(?<=\d) (?=(dB\w*|[mk]?W|[kM]Hz|[mc]?m|[VA]/m)\b)")
_GLUE = "\x00"


def printable(text: str) -> str:
    """Users' text with its control characters and line breaks written out, so that it stays text."""
    return _UNSAFE.sub(lambda match: " " if match[0] == "\t" else ascii(match[0])[1:-1], text)


def cells(text: str) -> int:
    """How many columns the text takes."""
    text = printable(text)
    if text.isascii() or max(text) < "\u02ff":
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)


def padded(text: str, width: int) -> str:
    return text + " " * (width - cells(text))


def width_of(line: Line) -> int:
    return sum(cells(text) for text, _ in line)


def wrapped(text: str, width: int, first: str = "", rest: str | None = None, style: str = "") -> list[Line]:
    """A paragraph. `first` starts its first line and `rest` the others."""
    rest = " " * cells(first) if rest is None else rest
    glued = _UNIT.sub(_GLUE, printable(text))
    rows = textwrap.wrap(glued, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
    return [[(row.replace(_GLUE, " "), style)] for row in rows]


def spread(left: Line, right: Span, width: int) -> list[Line]:
    """Text at the left and at the right margin; on two lines if they do not fit on one."""
    gap = width - width_of(left) - cells(right[0])
    if gap >= 2:
        return [[*left, (" " * gap, ""), right]]
    return [left, [(" " * max(2, width - cells(right[0])), ""), right]]


def flowed(parts: Sequence[Line], width: int, indent: int) -> list[Line]:
    """Parts side by side, going on to an indented line when one does not fit."""
    lines: list[Line] = [list(parts[0])]
    for part in parts[1:]:
        if width_of(lines[-1]) + 2 + width_of(part) > width:
            lines.append([(" " * indent, ""), *part])
        else:
            lines[-1] += [("  ", ""), *part]
    return lines


def render(lines: Iterable[Line], *, colour: bool = False) -> str:
    safe = (_defused([(printable(text), style) for text, style in line]) for line in lines)
    if not colour:
        return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in safe)
    from rich.console import Console
    from rich.text import Text

    buffer = io.StringIO()
    console = Console(
        file=buffer, force_terminal=True, color_system="standard", soft_wrap=True, no_color=False
    )
    for line in safe:
        console.print(Text.assemble(*line))
    return buffer.getvalue()


def inert(text: str, hash_sign: str = "\\#") -> str:
    """CI runners take `##[` anywhere in a log as a command. `hash_sign` is the format's escape for `#`."""
    return text.replace("##[", f"#{hash_sign}[").replace("##vso[", f"#{hash_sign}vso[")


def _defused(line: Line) -> Line:
    """A line that starts with `::` would be a command too."""
    whole = "".join(text for text, _ in line)
    if whole.lstrip().startswith("::") or "##" in whole:
        return [(inert(re.sub(r"^(\s*)::", r"\1\\::", whole)), "")]
    return line

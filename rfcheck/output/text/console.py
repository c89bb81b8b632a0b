"""Lines of styled text, laid out for a terminal or a log."""

import io
import re
import textwrap
from collections.abc import Iterable, Sequence
from operator import itemgetter

Span = tuple[str, str]
"""Text and its rich style. The text is never read as markup."""
Line = list[Span]

_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# Latin letters, arrows and blocks each take one column.
_ODD_WIDTH = re.compile("[^ -~\xa0-\u02fe\u2190-\u21ff\u2500-\u259f]")
# A number keeps its unit when a line is wrapped.
_UNIT = re.compile(r"(?<=\d) (?=(dB\w*|[mk]?W|[kM]Hz|[mc]?m|[VA]/m)\b)")
_GLUE = "\x00"
_GAP: Span = ("  ", "")
_text = itemgetter(0)


def printable(text: str) -> str:
    """Users' text with its control characters and line breaks written out, so that it stays text."""
    if text.isprintable():
        return text
    return _UNSAFE.sub(lambda match: " " if match[0] == "\t" else ascii(match[0])[1:-1], text)


def cells(text: str) -> int:
    """The number of columns that the text takes."""
    if (text.isascii() and text.isprintable()) or not _ODD_WIDTH.search(text):
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(2 if east_asian_width(c) in "WF" else 1 for c in printable(text) if not combining(c))


def padded(text: str, width: int) -> str:
    return text + " " * (width - cells(text))


def width_of(line: Line) -> int:
    return cells(_plain(line))


def _plain(line: Line) -> str:
    return "".join(map(_text, line))


def wrapped(text: str, width: int, first: str = "", rest: str | None = None, style: str = "") -> list[Line]:
    """A paragraph. `first` starts its first line and `rest` the others."""
    if 0 < len(text) <= width - len(first) and text.isprintable() and text == text.strip():
        return [[(first + text, style)]]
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
    whole = list(parts[0])
    for part in parts[1:]:
        whole.append(_GAP)
        whole += part
    if width_of(whole) <= width:
        return [whole]
    lines: list[Line] = [list(parts[0])]
    for part in parts[1:]:
        if width_of(lines[-1] + part) + 2 > width:
            lines.append([(" " * indent, ""), *part])
        else:
            lines[-1] += [_GAP, *part]
    return lines


def render(lines: Iterable[Line], *, colour: bool = False) -> str:
    if not colour:
        return "".join([_defused(printable(_plain(line))).rstrip() + "\n" for line in lines])
    from rich.console import Console
    from rich.text import Text

    buffer = io.StringIO()
    console = Console(
        file=buffer, force_terminal=True, color_system="standard", soft_wrap=True, no_color=False
    )
    for line in lines:
        text = Text.assemble(*((printable(text), style) for text, style in line))
        console.print(text if _defused(text.plain) == text.plain else Text(_defused(text.plain)))
    return buffer.getvalue()


def inert(text: str, hash_sign: str = "\\#") -> str:
    """CI runners take `##[` anywhere in a log as a command. `hash_sign` is the format's escape for `#`."""
    return text.replace("##[", f"#{hash_sign}[").replace("##vso[", f"#{hash_sign}vso[")


def _defused(line: str) -> str:
    """The line, escaped so that a CI runner finds no command in it, such as `::` at its start."""
    return inert(line.replace("::", "\\::", 1) if line.lstrip().startswith("::") else line)

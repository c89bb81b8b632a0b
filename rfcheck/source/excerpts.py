"""A statement as it is shown. Nothing beside it is quoted, nor are its strings: either may hold a secret."""

import re
from bisect import bisect_right

from rfcheck.errors import Location
from rfcheck.source.facts import Source
from rfcheck.source.lexer import TOKEN
from rfcheck.source.patterns import has_keyword
from rfcheck.source.statements import COMMAND, SIGNATURE, Statement

_LONGEST = 120
_LONG_NUMBER = re.compile(r"\b(?:0[xX][0-9a-fA-F]{9,}|\d{11,})\w*")
_STRING = re.compile(r""""(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'""")
_NEEDLESS_SPACE = re.compile(
    r"(?<=[(\[.!~]) |(?<=->|::) | (?=[)\],.]|->|::)"
    r"|(?<=[\w\]])(?<!\bif)(?<!\bin)(?<!\bor)(?<!\band)(?<!\bnot)(?<!\belif)(?<!\bcase) (?=[(\[])"
    r"|(?<=[-+*/%<>=(\[,&|] [-+*&]) "
)
"""Inside brackets, around a member, before a call or an index, and after a sign."""


def first_change(statement: Statement, other: Statement | None = None) -> int:
    """Where a statement starts or, if it has several lines, where it first differs from its other self."""
    code = statement.source.code
    if other is None or code.find("\n", statement.start, statement.end) < 0:
        return statement.start
    theirs = TOKEN.finditer(other.source.code, other.start, other.end)
    for ours in TOKEN.finditer(code, statement.start, statement.end):
        if (token := next(theirs, None)) is None or token[0] != ours[0]:
            return ours.start()
    return statement.start


def locate(statement: Statement, other: Statement | None = None) -> Location:
    at = first_change(statement, other)
    return locate_span(statement.source, statement.start, statement.end, at, statement.kind)


def locate_offset(source: Source, start: int, end: int) -> Location:
    """The place of some text, quoted with the innermost statement that it belongs to."""
    last = bisect_right(source.statements, start, key=lambda statement: statement.start)
    around = (
        one
        for one in source.statements[max(0, last - 50) : last]
        if start < one.end and one.kind != SIGNATURE
    )
    if statement := min(around, key=lambda one: one.end - one.start, default=None):
        return locate_span(source, statement.start, statement.end, start, statement.kind)
    return locate_span(source, start, end)


def locate_span(source: Source, first: int, end: int, at: int | None = None, kind: str = "") -> Location:
    """The place of a stretch of code. Of several lines, the one that holds the offset `at` is quoted."""
    start = first if at is None else max(first, source.code.rfind("\n", 0, at) + 1)
    line = source.code[start : min(end, start + 2000)].partition("\n")[0]
    place = source.locate(start + len(line) - len(line.lstrip()), start)
    return place._replace(excerpt=_cut(_safe(line.strip(), kind)))


def shown(statement: Statement, other: Statement | None = None) -> str:
    """The whole statement on one line or, of a long one, the part that differs."""
    written = statement.source.code[statement.start : min(statement.end, statement.start + 2000)]
    text = _safe(" ".join(written.split()), statement.kind)
    if len(text) <= _LONGEST or other is None:
        return _cut(text)
    ours, theirs = statement.tokens, other.tokens
    n = next((n for n, token in enumerate(ours) if theirs[n : n + 1] != (token,)), len(ours))
    part = " ".join(ours[max(0, n - 4) : n + 9]).replace(" ,", ",")
    return _cut(f"{statement.name} ... {_safe(part, statement.kind)} ...")


def value_of(statement: Statement) -> str | None:
    """The value, or the arguments, as they are written."""
    if statement.kind == COMMAND:
        return shown(statement).rpartition(" ")[2]
    text = ", ".join(re.sub(r" ?([^\w\s]) ?", r"\1", " ".join(part[:100])) for part in statement.arguments)
    return _cut(without_strings(text)) or None


def condition_of(statement: Statement) -> str:
    """The condition that a statement stands under, without the spaces that it is kept with."""
    return _NEEDLESS_SPACE.sub("", without_strings(statement.guard))[:80] or "always"


def without_strings(text: str) -> str:
    """The text with its strings left out, as any may hold a secret.

    A string stays if it is a figure or speaks of power. A long number goes too, as it may be a key.
    """

    def kept(match: re.Match[str]) -> str:
        inner = match[0][1:-1]
        is_figure = re.fullmatch(r"(?i)[-+]?(0x\w\w?|\d{1,4}(\.\d+)?) ?(dbm?|mw)?|\W{0,2}", inner)
        is_plain = len(inner) < 60 and has_keyword(inner) and not re.search(r"(?i)pass|psk|secret", inner)
        return match[0] if is_figure or is_plain else f"{match[0][0]}...{match[0][0]}"

    return _LONG_NUMBER.sub("...", _STRING.sub(kept, text))


def _safe(text: str, kind: str) -> str:
    # A regulatory rule starts with its band, and is all figures and flags.
    if kind != COMMAND or re.match(r"\(\d", text):
        return without_strings(text)
    # Of a command, its name and the words from the setting to its value.
    words = without_strings(text).split()
    first = next((n for n, word in enumerate(words) if has_keyword(word)), 0)
    last = next(
        (n for n in range(first, len(words)) if re.match(r"""["']?[-+]?[\d$]""", words[n])), first + 3
    )
    if words[:1] == ["echo"] and words[2:3] == [">"]:
        return " ".join(words[:4])
    head = [words[0], "..."] if first > 1 else words[:first]
    return " ".join([*head, *words[first : last + 1]])


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 3]}..."

"""An item as it is shown. Only the item is quoted, and not its strings: either may hold a secret."""

import re
from bisect import bisect_right

from rfcheck.errors import Location
from rfcheck.source.patterns import keywords
from rfcheck.source.statements import COMMAND, SIGNATURE, TOKEN, Placed, Source

_LONGEST = 120
_LONG_NUMBER = re.compile(r"\b(?:0[xX][0-9a-fA-F]{9,}|\d{11,})\w*")
_STRING = re.compile(r""""(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'""")
_NEEDLESS_SPACE = re.compile(
    r"(?<=[(\[.!~]) |(?<=->|::) | (?=[)\],.]|->|::)"
    r"|(?<=[\w\]])(?<!\bif)(?<!\bin)(?<!\bor)(?<!\band)(?<!\bnot)(?<!\belif)(?<!\bcase) (?=[(\[])"
    r"|(?<=[-+*/%<>=(\[,&|] [-+*&]) "
)
"""Inside brackets, around a member, before a call or an index, and after a sign."""


def spot(side: Placed, other: Placed | None = None) -> int:
    """Where an item starts or, if it has several lines, where it first differs from its other self."""
    item, code = side.item, side.source.code
    if other is None or code.find("\n", item.start, item.end) < 0:
        return item.start
    theirs = TOKEN.finditer(other.source.code, other.item.start, other.item.end)
    for ours in TOKEN.finditer(code, item.start, item.end):
        if (token := next(theirs, None)) is None or token[0] != ours[0]:
            return ours.start()
    return item.start


def locate(side: Placed, other: Placed | None = None) -> Location:
    item = side.item
    return _line_of(side.source, spot(side, other), item.start, item.end, item.kind)


def locate_offset(source: Source, start: int, end: int) -> Location:
    """The place of some text, quoted with the innermost item that it belongs to."""
    last = bisect_right(source.items, start, key=lambda item: item.start)
    around = (
        item for item in source.items[max(0, last - 50) : last] if start < item.end and item.kind != SIGNATURE
    )
    item = min(around, key=lambda item: item.end - item.start, default=None)
    return (
        _line_of(source, start, item.start, item.end, item.kind)
        if item
        else _line_of(source, start, start, end, "")
    )


def _line_of(source: Source, at: int, first: int, end: int, kind: str) -> Location:
    start = max(first, source.code.rfind("\n", 0, at) + 1)
    line = source.code[start : min(end, start + 2000)].partition("\n")[0]
    place = source.file.locate(start + len(line) - len(line.lstrip()), start)
    return place._replace(excerpt=_cut(_safe(line.strip(), kind)))


def shown(side: Placed, other: Placed | None = None) -> str:
    """The whole item on one line or, of a long one, the part that differs."""
    item, code = side.item, side.source.code
    text = _safe(" ".join(code[item.start : min(item.end, item.start + 2000)].split()), item.kind)
    if len(text) <= _LONGEST or other is None:
        return _cut(text)
    theirs = other.item.tokens
    n = next((n for n, token in enumerate(item.tokens) if theirs[n : n + 1] != (token,)), len(item.tokens))
    part = " ".join(item.tokens[max(0, n - 4) : n + 9]).replace(" ,", ",")
    return _cut(f"{item.name} ... {_safe(part, item.kind)} ...")


def value_of(side: Placed) -> str | None:
    """The value, or the arguments, as they are written."""
    item = side.item
    if item.kind == COMMAND:
        return shown(side).rpartition(" ")[2]
    text = ", ".join(re.sub(r" ?([^\w\s]) ?", r"\1", " ".join(part[:100])) for part in item.arguments)
    return _cut(without_strings(text)) or None


def condition_of(side: Placed) -> str:
    """What an item stands under. That is kept as tokens with spaces between, so they are closed up here."""
    return _NEEDLESS_SPACE.sub("", without_strings(side.item.guard))[:80] or "always"


def without_strings(text: str) -> str:
    """A string stays if it is a figure or speaks of power. A long number goes too, as it may be a key."""

    def kept(match: re.Match[str]) -> str:
        inner = match[0][1:-1]
        is_figure = re.fullmatch(r"(?i)[-+]?(0x\w\w?|\d{1,4}(\.\d+)?) ?(dbm?|mw)?|\W{0,2}", inner)
        is_plain = (
            len(inner) < 60 and keywords().search(inner) and not re.search(r"(?i)pass|psk|secret", inner)
        )
        return match[0] if is_figure or is_plain else f"{match[0][0]}...{match[0][0]}"

    return _LONG_NUMBER.sub("...", _STRING.sub(kept, text))


def _safe(text: str, kind: str) -> str:
    # A regulatory rule starts with its band, and is all figures and flags.
    if kind != COMMAND or re.match(r"\(\d", text):
        return without_strings(text)
    # Of a command, its name and the words from the setting to its value.
    words = without_strings(text).split()
    first = next((n for n, word in enumerate(words) if keywords().search(word)), 0)
    last = next(
        (n for n in range(first, len(words)) if re.match(r"""["']?[-+]?[\d$]""", words[n])), first + 3
    )
    if words[:1] == ["echo"] and words[2:3] == [">"]:
        return " ".join(words[:4])
    return " ".join([*words[: min(first, 1)], *["..."] * (first > 1), *words[first : last + 1]])


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 3]}..."

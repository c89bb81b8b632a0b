"""The one lexer: where the comments and strings of a text lie, and what its tokens are."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

Tokens = tuple[str, ...]

_DOUBLE, _SINGLE = r'"(?:\\.|[^"\\\n])*+"?', r"'(?:\\.|[^'\\\n])*+'"
_CHARACTER = r"'(?:\\.|[^'\\\n])'"
"""In Rust a lone quote starts a lifetime, and in C it may part digits."""
_RAW_IN_C = r'R"(?P<mark>[^\s()\\]{0,16})\((?s:.*?)(?:\)(?P=mark)"|\Z)'
_RAW_IN_RUST = r'r(?P<mark>#*)"(?s:.*?)(?:"(?P=mark)|\Z)'
_STRING_IN_RUST = r'"(?:\\(?s:.)|[^"\\])*+"?'
_BLOCK = r"/\*(?s:.*?)(?:\*/|\Z)"
_LONG_STRING = r'"""(?:\\(?s:.)|(?!""")[^\\])*+(?:""")?'

# Each pattern finds what may hide a comment mark, and in the group `comment` the comments themselves.
_SPANS = {
    "c": rf"""{_DOUBLE}|'(?:\\.|[^'\\\n]){{1,4}}'|'(?<!\w')(?:\\.|[^'\\\n])*+'|{_RAW_IN_C}"""
    rf"|(?P<comment>//(?:.*\\[ \t]*\n)*+.*|{_BLOCK})",
    "rust": rf"{_STRING_IN_RUST}|{_CHARACTER}|{_RAW_IN_RUST}|(?P<comment>//.*|/\*)",
    # A backslash may belong to a regex, and `://` to a URL.
    "javascript": rf"{_DOUBLE}|{_SINGLE}|`(?:\\(?s:.)|[^`\\])*+`|\\.|://|(?P<comment>//.*|{_BLOCK})",
    "python": rf"""(?P<prose>{_LONG_STRING}|{_LONG_STRING.replace('"', "'")})|(?P<comment>#.*)"""
    rf"|{_DOUBLE}|{_SINGLE}",
    "perl": rf"{_DOUBLE}|{_SINGLE}|(?P<comment>(?<![$\\])#.*|(?<!\S)//.*)",
    "lua": rf"{_DOUBLE}|{_SINGLE}|(?P<comment>--\[\[(?s:.*?)(?:\]\]|\Z)|--.*)",
    "lines": rf"{_DOUBLE}|'[^'\n]*+'"
    r"|(?P<comment>(?<!\S)#.*|^[ \t]*(?:;|//|rem |REM |::).*|<!--(?s:.*?)(?:-->|\Z))",
}
_LEXED_AS = {"devicetree": "c", "html": "javascript", "yaml": "lines", "kconfig": "lines"}

_OTHER_TOKENS = r"[A-Za-z_$][\w$]*|\.?\d[\w.]*|->|::|=>|<<=?|>>=?|[-+*/|&^<>=!:]=+|&&|\|\||\S"
TOKEN = re.compile(rf"{_DOUBLE}|{_SINGLE}|{_OTHER_TOKENS}")
_TOKENS = {
    "c": rf"{_DOUBLE}|{_CHARACTER}|(?:u8|[uUL])?{_RAW_IN_C}|{_OTHER_TOKENS}",
    "rust": rf"{_STRING_IN_RUST}|{_CHARACTER}|b?{_RAW_IN_RUST}|{_OTHER_TOKENS}",
    "devicetree": r'"[^"\n]*"|[A-Za-z_#][\w,-]*|\w+|\S',
}


class Span(NamedTuple):
    start: int
    end: int
    kind: str
    """`comment`, `string`, or `prose` for Python's triple quotes, which nearly always hold that."""


def spans(text: str, language: str) -> Iterator[Span]:
    """The comments and strings of a text, in order."""
    search, end = _span_pattern(_LEXED_AS.get(language, language)).search, 0
    while match := search(text, end):
        kind, end = match.lastgroup, match.end()
        if language == "rust" and match[0] == "/*":
            end = _end_of_nested_comment(text, end)
        elif kind == "prose" and text[max(0, match.start() - 2) : match.start()].lower().endswith(
            ("f", "fr")
        ):
            kind = "string"  # An f-string holds code.
        yield Span(match.start(), end, kind if kind in ("comment", "prose") else "string")


@cache
def _span_pattern(language: str) -> re.Pattern[str]:
    return re.compile(_SPANS[language], re.MULTILINE)


def _end_of_nested_comment(text: str, start: int) -> int:
    depth = 1
    for mark in re.compile(r"/\*|\*/").finditer(text, start):
        depth += 1 if mark[0] == "/*" else -1
        if depth == 0:
            return mark.end()
    return len(text)


def without_comments(text: str, found: Iterable[Span], *, keep_lines: bool = True) -> str:
    """The text with spaces in place of its comments and prose, so that every offset stays what it was."""
    parts, done = list[str](), 0
    for start, end, kind in found:
        if kind != "string":
            parts += text[done:start], blanked(text[start:end]) if keep_lines else " " * (end - start)
            done = end
    return "".join(parts) + text[done:]


def blanked(text: str) -> str:
    return "\n".join(" " * len(line) for line in text.split("\n")) if "\n" in text else " " * len(text)


@cache
def token_pattern(language: str) -> re.Pattern[str]:
    return re.compile(_TOKENS[language]) if language in _TOKENS else TOKEN


def is_name(token: str) -> bool:
    return (token[:1].isalpha() or token[:1] in ("_", "$")) and token[-1] != '"'


def is_number(token: str) -> bool:
    return token.lstrip("\"'.+-")[:1].isdigit()


def is_string(token: str) -> bool:
    return token[:1] in ("'", '"')

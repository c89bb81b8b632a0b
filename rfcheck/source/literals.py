"""Plain words that stand in for patterns. A regex engine tries every alternative at every character,
so a hundred patterns together would take minutes on a large tree."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

_PIECE = re.compile(
    r"(?P<open>\((?:\?(?:<?[=!]|[a-z]*:))?)|(?P<plain>\\\W|[^\\\[().^$|*+?{])"
    r"|(?P<optional>[*?]|\{0?(?:,\d*)?\})|\[\^?\]?(?:\\.|[^\]\\])*\]|\{[\d,]+\}|\\x..|\\.|.",
    re.DOTALL,
)
_COMMON_FIRST = " _etsrinacodlpumf(,.gh0b1v2kyETSRINACODLPUMFxwGHB3456789VKYXWjzqJZQ"
"""Roughly, in source code."""


@lru_cache(maxsize=4096)
def required(pattern: str) -> frozenset[str]:
    """Words of which every match holds one. At worst, that is the empty word."""
    return frozenset([""] if re.search(r"\(\?[a-z]+\)", pattern) else _alternatives(_PIECE.finditer(pattern)))


@lru_cache(maxsize=4096)
def fewest_required(pattern: str) -> list[str]:
    """Without the words that hold another, as `SX1276` does `SX127`."""
    words = required(pattern)
    return [word for word in words if not any(other in word for other in words if other != word)]


def _alternatives(pieces: Iterator[re.Match[str]]) -> set[str]:
    """Reads up to the bracket that closes the group."""
    found: set[str] = set()
    choices, run = [{""}], ""
    ends_in_group = False
    for piece in pieces:
        if piece["plain"]:
            run, ends_in_group = run + piece[0][-1], False
            continue
        if piece["optional"] and ends_in_group:
            choices.pop()
        choices.append({run[:-1] if piece["optional"] else run})
        run, ends_in_group = "", bool(piece["open"])
        if piece["open"]:
            inner = _alternatives(pieces)
            choices.append(inner if piece[0] in ("(", "(?:") else {""})
        elif piece[0] == "|":
            found, choices = found | _best(choices), [{""}]
        elif piece[0] == ")":
            break
    return found | _best([*choices, {run}])


def _best(choices: list[set[str]]) -> set[str]:
    return max(choices, key=lambda words: min(map(len, words)))


def holds(text: str, pattern: str) -> bool:
    """Whether the pattern matches. `re` can skip to a first letter, but not to one behind a `\\b`."""
    whole, rest = (re.compile(one, re.MULTILINE | re.ASCII) for one in (pattern, pattern.removeprefix(r"\b")))
    start = 0
    while start <= len(text) and (match := rest.search(text, start)):
        if whole.match(text, match.start()):
            return True
        start = match.start() + 1
    return False


def lines_with(word: str, text: str) -> Iterator[str]:
    end = 0
    while end < len(text) and (at := text.find(word, end)) >= 0:
        end = text.find("\n", at) + 1 or len(text)
        yield text[text.rfind("\n", 0, at) + 1 : end].removesuffix("\n")


def any_of(words: Iterable[str], *, whole: bool = False) -> str:
    """A pattern for these words, which looks for the rarest character of each and then for the rest."""
    edge = r"\b" if whole else ""
    by_start: dict[str, list[str]] = {}
    for word in sorted(words):
        if not word:
            return "."
        at = max(range(max(1, len(word) - 1)), key=lambda n: _COMMON_FIRST.find(word[n]))
        rest = f"{re.escape(word[at + 1 :])}(?<={edge}{re.escape(word)})"
        by_start.setdefault(word[at], []).append(rest)
    branches = (f"{re.escape(start)}(?:{'|'.join(rests)})" for start, rests in by_start.items())
    return f"(?:{'|'.join(branches)}){edge}"

"""Lists in brackets, as KiCad writes them. Most of a file is drawing, so a list is opened only when asked."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from rfcheck.errors import InputError, Location, invalid

_DEEPEST = 16
_STRING = r'"(?:[^"\\]++|\\.)*+"'
_ATOM = re.compile(rf'\s*+({_STRING}|[^\s()"]++)', re.DOTALL)


def _balanced(depth: int) -> str:
    return rf'(?:[^()"]++|{_STRING}' + (rf"|\({_balanced(depth - 1)}\))*+" if depth else ")*+")


_LIST = re.compile(rf'(?:[^()"]++|{_STRING})*+(\(\s*+(\w*+){_balanced(_DEEPEST)}\))', re.DOTALL)
_REST = re.compile(rf'(?:[^()"]++|{_STRING})*+', re.DOTALL)


class Text:
    def __init__(self, path: str, text: str) -> None:
        self.path, self.text = path, text
        self._starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def locate(self, start: int, excerpt: str = "") -> Location:
        line = bisect_right(self._starts, start)
        return Location(self.path, line, start - self._starts[line - 1] + 1, excerpt)

    def damaged(self, at: int) -> InputError:
        fix = "restore the file, or open and save it in KiCad"
        return invalid(
            "the schematic is damaged: its brackets or quotes do not pair up", self.locate(at), fix
        )


class Form(NamedTuple):
    """A list in brackets: `(name atom... list...)`."""

    name: str
    start: int
    after_name: int
    source: Text

    def atoms(self) -> list[str]:
        found, at = [], self.after_name
        while match := _ATOM.match(self.source.text, at):
            atom, at = match[1], match.end()
            found.append(re.sub(r"\\(.)", _unescaped, atom[1:-1]) if atom[0] == '"' else atom)
        return found

    def lists(self, *names: str) -> Iterator["Form"]:
        text, at = self.source.text, self.after_name
        while match := _LIST.match(text, at):
            at = match.end()
            if match[2] in names:
                yield Form(match[2], match.start(1), match.end(2), self.source)
        rest = _REST.match(text, at)
        at = rest.end() if rest else at
        is_outermost = text.find("(") == self.start
        if text[at : at + 1] != ")" or (is_outermost and text[at + 1 :].strip("\0 \t\n")):
            raise self.source.damaged(min(at, len(text) - 1))

    def value(self, name: str = "") -> str:
        """The first atom of this list, or of the one in it that has this name."""
        form = next(self.lists(name), None) if name else self
        return next(iter(form.atoms()), "") if form else ""

    @property
    def location(self) -> Location:
        """The place of this list. Its excerpt holds the name and the atoms."""
        text, at = self.source.text, self.after_name
        while match := _ATOM.match(text, at):
            at = match.end()
        return self.source.locate(self.start, text[self.start : min(at, self.start + 200)].partition("\n")[0])


def outermost(path: str, text: str) -> Form | None:
    match = re.match(r"\s*(\()\s*(\w+)", text)
    return Form(match[2], match.start(1), match.end(), Text(path, text)) if match else None


def _unescaped(match: re.Match[str]) -> str:
    return {"n": "\n", "r": "\n", "t": " "}.get(match[1], match[1])

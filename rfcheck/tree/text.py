"""Bytes to text, however the file was saved."""

import codecs
import re
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from rfcheck.errors import Location

_LONGEST_EXCERPT = 200
_STRETCH = 4096
_SECTION = re.compile(r"^(\w+):(?=\s).*(?:\n(?:[ \t#].*|- .*|(?=\n)))*+", re.MULTILINE)
_IN_BRACKETS = re.compile(r"^(?:--- *)?[{[]", re.MULTILINE)
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


class File(NamedTuple):
    """A file's path and text. It holds the text, so as a cache key it cannot go stale."""

    path: str
    text: str

    def locate(self, start: int, end: int) -> Location:
        """The place of a span. Only its first line is quoted: what stands beside it may be a secret."""
        column = start - self.text.rfind("\n", 0, start)
        excerpt = self.text[start : min(end, start + _LONGEST_EXCERPT)].partition("\n")[0].rstrip()
        stretch = min(start, len(self.text)) // _STRETCH
        before = stretch and _lines_before(self.text)[stretch]
        return Location(
            self.path, before + self.text.count("\n", stretch * _STRETCH, start) + 1, column, excerpt
        )

    def only(self, sections: tuple[str, ...]) -> "File":
        """This YAML file with all other top-level sections emptied. The other lines keep their places.

        A reader that gets this file cannot depend on the other sections, so an edit there costs nothing.
        """

        def emptied(section: re.Match[str]) -> str:
            is_needed = section[1] in sections or re.search(r"(?<![\w&])&[^\s&]", section[0])  # An anchor.
            return section[0] if is_needed else f"{section[1]}:" + "\n" * section[0].count("\n")

        if (
            not sections
            or not self.path.lower().endswith((".yaml", ".yml"))
            or _IN_BRACKETS.search(self.text)
        ):
            return self
        return self._replace(text=_SECTION.sub(emptied, self.text).rstrip("\n") + "\n")


@lru_cache(maxsize=256)
def line_starts(layer: File) -> list[int]:
    return [0, *accumulate(len(line) + 1 for line in layer.text.split("\n"))]


@lru_cache(maxsize=64)
def _lines_before(text: str) -> list[int]:
    """Each stretch of a text, so that the lines of a long one are not counted again for every place."""
    return [0, *accumulate(text.count("\n", n, n + _STRETCH) for n in range(0, len(text), _STRETCH))]


def decode(data: bytes) -> str:
    """The text, with `\\n` line ends and without byte-order marks or a DOS end-of-file mark."""
    text = _characters(data).replace("\ufeff", "").removesuffix("\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(data: bytes) -> str:
    """A file's encoding, named so that a byte-order mark is kept. It is UTF-8 unless plainly wider."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def _characters(data: bytes) -> str:
    if (encoding := encoding_of(data)) != "utf-8":
        return data.decode(encoding, "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # Line by line, so that one pasted Latin-1 comment does not garble a `±` elsewhere.
        return "".join(map(_line, data.splitlines(keepends=True)))


def _line(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")

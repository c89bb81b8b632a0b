"""The words of every file, by blob id. They tell which files may hold a name, so that few are opened."""

import re
from collections.abc import Iterable, Iterator

from rfcheck.source.cache import Cache
from rfcheck.source.languages import scripts_in
from rfcheck.tree.text import decode

_WORD_BYTES = bytes(
    ord(character.lower() if re.match(r"\w", character, re.ASCII) else " ")
    for character in map(chr, range(256))
)
_CHUNK = 1 << 20
_SHELVES = [f"words {number:02x}" for number in range(256)]


def words_in(data: bytes, *, is_page: bool) -> bytes:
    """The distinct words of a file in lower case, each between spaces. Plain numbers are left out."""
    if b"\0" in data:
        text = decode(data)
        data = text.encode(errors="replace") if text.count("\0") * 100 < len(text) else b""
    if is_page:
        data = b" ".join(data[start:end] for start, end in scripts_in(data.decode("latin-1")))
    words: set[bytes] = set()
    spaced, start = data.translate(_WORD_BYTES), 0
    while start < len(spaced):  # In chunks, since a list of all the words of a large file is far larger.
        end = spaced.find(b" ", start + _CHUNK) + 1 or len(spaced)
        words.update(spaced[start:end].split())
        start = end
    return b" %s " % b" ".join(word for word in words if not (word.isdigit() or word.startswith(b"0x")))


def needles_for(pattern: str) -> list[bytes]:
    """Stretches of bytes that the words of a file all hold, if its text holds a match of this glob.

    In the glob, `name` is a whole word, and `*name*` any part of one.
    """
    plain = re.sub(r"\[[^]]*\]|\?", "*", f" {pattern} ").lower()
    pieces = re.findall(r"(?=(\W\w+\W))", plain, re.ASCII)  # Each word, with what stands on both sides.
    words = [piece for piece in pieces if not re.fullmatch(r".(\d+|0x\w*).", piece)] or ["*"]
    return [re.sub(r"\W", " ", word.strip("*")).encode() for word in words]


class Words:
    """Lines of a blob id and its words. They lie on 256 shelves, so that a commit rewrites few of them."""

    def __init__(self, cache: Cache) -> None:
        self._cache = cache
        kept = cache.get_all(_SHELVES)
        self._shelves = {name: kept.get(name, b"") for name in _SHELVES}
        self.known = {
            line[: line.index(" ")] for shelf in kept.values() for line in shelf.decode().splitlines()
        }
        self._holding: dict[bytes, set[str]] = {}

    def add(self, words: dict[str, bytes], in_use: Iterable[str]) -> None:
        """A shelf that is rewritten loses its oldest lines that are not `in_use`, so that none only grows."""
        if not words:
            return
        needed, new = set(in_use), dict[str, list[bytes]]()
        for key, own in words.items():
            new.setdefault(f"words {key[:2]}", []).append(b"%s%s\n" % (key.encode(), own))
        to_keep = {}
        for name, lines in new.items():
            earlier = list(_lines(self._shelves[name]))
            unused = [key for key, _ in earlier if key not in needed]
            dropped = set(unused[: -len(earlier) // 2 - 8])
            to_keep[name] = b"".join([*(line for key, line in earlier if key not in dropped), *lines])
            self._shelves[name] += b"".join(lines)
        self._cache.put(to_keep)
        self.known.update(words)
        self._holding.clear()

    def holding(self, pattern: str) -> set[str]:
        """The keys of the files that may hold a match of a glob."""
        return set.intersection(*map(self._with, needles_for(pattern)))

    def _with(self, needle: bytes) -> set[str]:
        if needle not in self._holding:
            found = self._holding[needle] = set()
            for shelf in self._shelves.values():
                end = 0
                while end < len(shelf) and (at := shelf.find(needle, end)) >= 0:
                    start, end = shelf.rfind(b"\n", 0, at) + 1, shelf.index(b"\n", at) + 1
                    found.add(shelf[start : shelf.index(b" ", start)].decode())
        return self._holding[needle]


def _lines(shelf: bytes) -> Iterator[tuple[str, bytes]]:
    return ((line[: line.index(b" ")].decode(), line) for line in shelf.splitlines(keepends=True))

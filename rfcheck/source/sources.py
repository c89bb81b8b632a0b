"""The source files that a binding may look into."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

from rfcheck.errors import InputError, Location, Problem
from rfcheck.model.firmware import Firmware
from rfcheck.source.facts import language_in, may_define, source_of
from rfcheck.source.firmware import area_of, ignored
from rfcheck.source.languages import may_be_binary
from rfcheck.source.literals import any_of, fewest_required, holds, required
from rfcheck.source.patterns import fits
from rfcheck.source.statements import DEFINE, Placed
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.text import File, line_starts

_IGNORE = "bring it into the checkout as text or, if it sets no power, list it under `firmware.ignore`"
_RARE = re.compile(r"[A-Z][A-Z0-9_]{3,}|[A-Za-z]+(?:_|\d|[a-z][A-Z])\w+", re.ASCII)
"""A name that few files are likely to hold."""
_MOST_STUDIED, _MOST_EXPECTED = 100, 300
_UNSETS = ("-U", "#undef", "#define()", "range", "removes")


class Files:
    """Those that are given. A pattern is one that `Tree.search` takes."""

    def __init__(self, layers: Sequence[File]) -> None:
        self._layers = list(layers)

    def holding(self, pattern: str) -> list[File]:
        words = fewest_required(pattern)
        likely = (layer for layer in self._layers if any(map(layer.text.__contains__, words)))
        return [layer for layer in likely if holds(layer.text, pattern)]

    def naming(self, name: str) -> list[File]:
        return self.holding(name_pattern([name]))

    def ignores(self, path: str, *names: str) -> bool:
        """Whether `ignore` lists one of these settings in a file."""
        return False


class Sources(Files):
    """Those of one product's `firmware`, in one tree."""

    def __init__(self, tree: Tree, firmware: Firmware) -> None:
        self.tree, self.firmware, self._area = tree, firmware, area_of(firmware)
        self._found: dict[str, list[File]] = {}
        self._read: dict[str, File] = {}
        self._words: set[str] = set()
        """Every file that holds one of these is in `_read`."""
        self._unstudied: list[tuple[str, list[File]]] = []
        self._expected: set[str] = set()

    def gather(self, patterns: Iterable[str]) -> None:
        """Search for all of these at once, so that `holding` need not ask git for each."""
        if words := {word for pattern in patterns for word in self._lacking(pattern)}:
            self._search(any_of(words))
            self._words |= words

    def holding(self, pattern: str) -> list[File]:
        if pattern not in self._found:
            lacking = self._lacking(pattern)
            if lacking and self._likely().issuperset(lacking):
                self.gather(self._likely())
                lacking = []
            found = self._search(pattern) if lacking else Files(sorted(self._read.values())).holding(pattern)
            self._found[pattern] = found
            self._unstudied.append((pattern, found))
        return self._found[pattern]

    def _lacking(self, pattern: str) -> list[str]:
        """The words of a pattern that no search so far has covered."""
        return [word for word in required(pattern) if not any(known in word for known in self._words)]

    def _likely(self) -> set[str]:
        """The names in the values that were found so far, which may be asked for next."""
        for pattern, layers in self._unstudied:
            sought = required(pattern)
            for layer in layers if len(layers) <= _MOST_STUDIED else ():
                for item in source_of(layer).items if _is_set_in(layer, sought) else ():
                    if item.name in sought or item.scope in sought:
                        names = filter(_RARE.fullmatch, (*item.tokens[:30], item.scope))
                        self._expected.update(name for name in names if not fits("bystanders", name))
        self._unstudied.clear()
        return set(sorted(self._expected - self._words)[:_MOST_EXPECTED])

    def named(self, patterns: Iterable[str]) -> list[File]:
        """The files whose path ends in one of these lower-case patterns."""
        endings = [f"*/{pattern}" for pattern in patterns]
        if not endings:
            return []
        # Every file is asked, and plain words rule out nearly all in a fraction of the time.
        words = (max(re.split(r"[*?/]|\[.*\]", ending), key=len) for ending in endings)
        has_word = re.compile("|".join(map(re.escape, words))).search

        def wants(path: str) -> bool:
            name = f"/{path}".lower()
            is_named = has_word(name) is not None and any(fnmatchcase(name, ending) for ending in endings)
            return is_named and self._area.wants(path)

        try:
            paths = self.tree.listing(self._area._replace(wants=wants))
            return [File(path, self.tree.text(path)) for path in paths]
        except Unreadable as error:
            raise self._refusal(f"`firmware`, or a file in it, {error}", None) from None

    def condition_at(self, place: Location) -> str:
        """What a statement that a search found stands under."""
        layer = self._read.get(place.path)
        if layer is None or language_in(layer) not in ("c", "patch", "rust", "python"):
            return ""
        start = line_starts(layer)[place.line - 1] + place.column
        return next((item.guard for item in source_of(layer).items if item.start < start <= item.end), "")

    def ignores(self, path: str, *names: str) -> bool:
        return ignored(self.firmware, path, names) is not None

    def _search(self, pattern: str) -> list[File]:
        try:
            found = self.tree.search(self._area, pattern)
        except Unreadable as error:
            raise self._refusal(f"`firmware` {error}", None) from None
        for path, text in found.items():
            if isinstance(text, Unreadable) and not may_be_binary(path):
                raise self._refusal(f"{path} {text}, so it cannot be searched", Location(path))
        layers = {
            path: File(path, text)
            for path, text in found.items()
            if isinstance(text, str) and not ("\0" in text and may_be_binary(path))
        }
        self._read |= layers
        return list(layers.values())

    def _refusal(self, message: str, location: Location | None) -> InputError:
        at = location or self.firmware.paths[0].location
        return InputError(Problem(message, at, _IGNORE, "binding-unresolved"))


def _is_set_in(layer: File, names: Iterable[str]) -> bool:
    """Whether one of the names may have a value there, so that the file is worth cutting into items."""
    shapes = (rf"{re.escape(name)}(?:\(\w|[ \t]*=|(?<=define {re.escape(name)}))" for name in names)
    return any(re.search(shape, layer.text) for shape in shapes)


def name_pattern(names: Iterable[str]) -> str:
    """Finds these names, in which `*` is a wildcard, also behind `-D` and as Kconfig writes them."""
    bare = (re.escape(name.removeprefix("CONFIG_").lstrip("*")).replace(r"\*", r"[\w-]*") for name in names)
    return rf"(?:{'|'.join(bare)})\b"


def definitions(files: Files, names: Sequence[str]) -> Iterator[Placed]:
    """Every macro, build flag and config line with one of these names."""
    pattern = name_pattern(names)
    for source in (source_of(layer) for layer in files.holding(pattern) if may_define(layer, pattern)):
        for item in source.items:
            if item.kind != DEFINE or item.operator in _UNSETS:
                continue
            # Zephyr's sysbuild puts the name of an image before a symbol.
            name = item.name[item.name.find("_CONFIG_") + 1 :] if item.name[:1].islower() else item.name
            if any(fnmatchcase(name, wanted) for wanted in names) and not files.ignores(
                source.file.path, name
            ):
                yield Placed(item._replace(name=name), source)

"""Finds the files in which a name could lead to a setting. Only those are worth cutting into items."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice

from rfcheck.source.facts import source_of
from rfcheck.source.literals import any_of, lines_with
from rfcheck.source.patterns import data, suspect
from rfcheck.source.statements import MAX_CHARACTERS, SIGNATURE, Placed, Source
from rfcheck.tree.base import Area, Tree
from rfcheck.tree.text import File

_WORD = re.compile(r"\w+", re.ASCII)
_NAMES_PER_SEARCH = 300
_NEAR = 1200
"""How many characters from a suspect name a use may stand, and still be looked at."""
# Far from any suspect name, a value can only be handed on. That is followed within these limits.
_MOST_FAR_NAMES, _MOST_FAR_FILES, _MOST_FAR_CHARACTERS = 60, 4, 300_000


class Uses:
    def __init__(self, tree: Tree, area: Area) -> None:
        self._tree, self._area = tree, area

    def sources(self, values: set[str], functions: set[str]) -> dict[str, list[Source]]:
        """Where each value is used, and each function or struct is defined."""
        names = values | functions
        layers: dict[str, dict[File, None]] = defaultdict(dict)
        for layer in self._holding(names, data()["stems"].text):
            for name in names & _near_suspects(layer):
                is_wanted = name in values or _stands(name, _defined, layer)
                layers[name] |= {layer: None} if is_wanted else {}
        constants = {name for name in values if name.isupper() or re.match("k[A-Z]", name)}
        found = list(self._holding({*_longest(constants), *_longest(functions)}))
        for name, layer in (*_far(constants, found, _used), *_far(functions, found, _forwards)):
            layers[name][layer] = None
        return {name: list(map(source_of, own)) for name, own in layers.items()}

    def setting(self, names: set[str]) -> Iterator[Placed]:
        """Every item that sets or calls one of these names."""
        spellings = {one for name in names for one in (name, f"D{name}", name.removeprefix("CONFIG_"))}
        for layer in self._holding(spellings):
            source = source_of(layer)
            yield from (Placed(i, source) for i in source.items if i.name in names and i.kind != SIGNATURE)

    def _holding(self, names: set[str], *also: str) -> Iterator[File]:
        ordered = sorted(names)
        for start in range(0, len(ordered), _NAMES_PER_SEARCH):
            yield from self._search(any_of(ordered[start : start + _NAMES_PER_SEARCH], whole=True), *also)

    def _search(self, *patterns: str) -> Iterator[File]:
        for path, text in self._tree.search(self._area, *patterns).items():
            if isinstance(text, str) and len(text) <= MAX_CHARACTERS:
                yield File(path, text)


def _longest(names: set[str]) -> list[str]:
    return sorted(names, key=lambda name: (-len(name), name))[:_MOST_FAR_NAMES]


def _far(names: set[str], found: list[File], shape: Callable[[str], str]) -> Iterator[tuple[str, File]]:
    """The uses of names that few files use, the longest names first."""
    budget = _MOST_FAR_CHARACTERS
    for name in _longest(names):
        holding = (layer for layer in found if _stands(name, shape, layer))
        layers = list(islice(holding, _MOST_FAR_FILES + 1))
        size = sum(len(layer.text) for layer in layers)
        if len(layers) <= _MOST_FAR_FILES and size <= budget:
            budget -= size
            yield from ((name, layer) for layer in layers)


def _stands(name: str, shape: Callable[[str], str], layer: File) -> bool:
    return any(re.search(shape(name), line) for line in lines_with(name, layer.text))


def _used(names: str) -> str:
    """As an argument, or in the value of something else."""
    return rf"(?:[(,=?:{{+*-]|return|default|define[ \t]+\w+)[ \t]*(?:{names})\b"


def _defined(names: str) -> str:
    return rf"(?:(?:\w[ \t*&]+|::|^)(?:{names})[ \t]*\(|(?:struct |\}} ?)(?:{names})\b)"


def _forwards(names: str) -> str:
    """The head of a function that takes a number."""
    number = r"\b(?:u?int\d*(?:_t)?|[iu]\d+|float|byte|char|short)\b"
    return rf"\b(?:{names})[ \t]*\([^;()\n]*{number}[^;()\n]*\)(?![ \t]*;)|(?:def|define) +(?:{names})\("


@lru_cache(maxsize=1024)
def _near_suspects(layer: File) -> set[str]:
    """The words that stand near a name for a power."""
    text, words, done = layer.text, set[str](), 0
    stems = re.compile(data()["stems"].text.removeprefix("(?i)"))
    for stem in stems.finditer(text.encode("ascii", "replace").decode().lower()):
        if stem.start() + _NEAR // 2 < done:
            continue
        start = stem.start()
        while start > max(0, stem.start() - 100) and (text[start - 1].isalnum() or text[start - 1] == "_"):
            start -= 1
        name = _WORD.match(text, start)
        if name and (suspect("settings", name[0]) or suspect("vague", name[0]) or stem.lastindex):
            words.update(_WORD.findall(text, max(done - 100, start - _NEAR, 0), done := start + _NEAR))
    return words

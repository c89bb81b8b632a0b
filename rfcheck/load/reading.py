"""A device's reading of a tree: for each binding, what it consulted and the value that it came to.

A value follows from what was consulted. So a tree that gives the same answers gives the same value:
`diff` need not judge the device, and a later run need not work the value out again.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import copy
from functools import cache
from typing import Any, NamedTuple, TypeVar

from rfcheck.errors import InputError
from rfcheck.load.firmware import problems_with
from rfcheck.model.firmware import Firmware
from rfcheck.parse.document import Node
from rfcheck.source.cache import cache_of, digest
from rfcheck.source.index import Question, TreeIndex, answer, essence
from rfcheck.tree.base import Area, Tree, Unreadable, beside, fixed_folder, is_pack_path, path_from
from rfcheck.tree.text import File, decode

T = TypeVar("T")
_AND = "\0"
_LATEST, _BEFORE = "latest reading", "reading before"
"""Two are kept for each declaration, since a diff loads it on both sides."""


class Sought(NamedTuple):
    """What one binding consulted, or the declaration apart from its bindings."""

    contents: dict[str, str]
    """A digest of each file that was read, by its path and any sections that it was cut down to."""
    globs: dict[str, str]
    """A digest of the matches of each."""
    foreign: list[str]
    """The paths that lead into another repository, whose changes git does not tell."""
    asked: int = 0
    """A bit for each of the reading's questions that it put to the index."""
    value: str = ""
    """What the binding came to, as JSON. It is dropped once a line that it points at may have moved."""

    def reads_the_same_in(self, tree: Tree, content: Callable[[str], str]) -> bool:
        """Whether the files and globs that it names are as they were."""
        is_same = all(content(key) == known for key, known in self.contents.items())
        return is_same and all(_matches(tree, pattern) == known for pattern, known in self.globs.items())


class Consulted(NamedTuple):
    """All that a declaration rests on."""

    own: Sought
    bindings: dict[str, Sought]
    answers: list[tuple[Question, dict[str, str]]]
    """Each question to the index, with the essence of every file's answer."""
    blob_ids: dict[str, str]
    """Every file of `firmware`, as it was when the questions were asked."""
    may_fail_unseen: bool = False
    """Whether a value cannot be computed, and the device is not known to pass with what stands in for it."""

    @property
    def paths(self) -> list[str]:
        """The files that were read by their names, and the paths that lead into another repository."""
        parts = (self.own, *self.bindings.values())
        keys = {key for part in parts for key in (*part.contents, *part.foreign)}
        return sorted({key.partition(_AND)[0] for key in keys})

    def carried_to(self, tree: Tree, firmware: Firmware | None) -> "Consulted | None":
        """The same reading, of another tree. None if that tree gives some other answer."""
        found = self.what_holds_in(tree, firmware)
        return found if found and len(found.bindings) == len(self.bindings) else None

    def what_holds_in(self, tree: Tree, firmware: Firmware | None) -> "Consulted | None":
        """The reading less the bindings to which a tree answers otherwise. None if nothing holds there."""
        content = cache(lambda key: _content(tree, *key.split(_AND)))
        if not self.own.reads_the_same_in(tree, content):
            return None
        blob_ids, changed = self.blob_ids, {}
        if firmware and blob_ids:
            index = TreeIndex.of(tree, firmware)
            try:
                if index.blob_ids.keys() != blob_ids.keys() and problems_with(firmware, tree):
                    return None
                paths, blob_ids = index.changed_since(blob_ids), index.blob_ids
                changed = {path: index.source(path) if path in blob_ids else None for path in paths}
            except InputError:
                return None
        differing = sum(
            1 << number
            for number, (question, known) in enumerate(self.answers)
            if any(
                essence(answer(question, source) if source else ()) != known.get(path, "")
                for path, source in changed.items()
            )
        )
        if self.own.asked & differing:
            return None
        names = [json.dumps(path)[1:-1] for path in changed]
        bindings = {
            key: part._replace(value="") if any(name in part.value for name in names) else part
            for key, part in self.bindings.items()
            if not part.asked & differing and part.reads_the_same_in(tree, content)
        }
        return self._replace(bindings=bindings, blob_ids=blob_ids)


class Reading(Tree):
    """A tree that notes what it is asked for while one declaration is loaded."""

    def __init__(self, tree: Tree, *, uses_cache: bool = True) -> None:
        self.root, self.git_folder, self._tree = tree.root, tree.git_folder, tree
        self._uses_cache = uses_cache
        self._own = self._noted = Sought({}, {}, [])
        self._bindings: dict[str, Sought] = {}
        self._index: TreeIndex | None = None
        self._shared: TreeIndex | None = None
        self._numbers: dict[Question, int] = {}
        self._answers: list[tuple[Question, dict[str, str]]] = []
        self._kept: dict[str, tuple[Sought, Consulted]] = {}
        self._taken_over: set[tuple[Question, int]] = set()
        self._inherited: set[int] = set()
        self._contents: dict[tuple[str, ...], str] = {}
        self.is_new = False
        """Whether some value was worked out, and not taken from the cache."""

    def read(self, path: str, *, skim: bool = False) -> bytes:
        self._note(path)
        return self._tree.read(path, skim=skim)

    def file(self, path: str, sections: tuple[str, ...] = ()) -> File:
        self._note(path, *sections)
        return self._tree.file(path, sections)

    def _note(self, *key: str) -> None:
        if key not in self._contents:
            self._contents[key] = _content(self._tree, *key)
        self._noted.contents[_AND.join(key)] = self._contents[key]

    def glob(self, pattern: str) -> list[str]:
        self.is_foreign(fixed_folder(pattern) or ".")
        self._noted.globs[pattern] = _matches(self._tree, pattern)
        return self._tree.glob(pattern)

    def files(self, area: Area) -> dict[str, str]:
        return self._tree.files(area)

    def is_foreign(self, path: str) -> bool:
        if found := self._tree.is_foreign(path):
            self._noted.foreign.append(path)
        return found

    def index_of(self, firmware: Firmware, declaration: str) -> TreeIndex:
        """The index of the device's sources. From here on, a value that still holds comes from the cache."""
        index = self._index = TreeIndex.of(self._tree, firmware)
        for slot in (_LATEST, _BEFORE) if self._uses_cache else ():
            earlier = recall(self._tree, declaration, slot)
            if not earlier or earlier.own.contents.get(declaration) != _content(self._tree, declaration):
                continue
            if slot == _LATEST and earlier.blob_ids:
                with suppress(InputError):
                    index.start_from(earlier.blob_ids, dict(earlier.answers))
            if found := earlier.what_holds_in(self._tree, firmware):
                self._kept |= {key: (part, found) for key, part in found.bindings.items() if part.value}
                if self._kept.keys() >= earlier.bindings.keys():
                    break
        return index

    def shared(self) -> tuple[Tree, TreeIndex] | None:
        """The tree and the index for something that many values use, and that remembers what it was told.

        Whenever these are asked, the whole declaration rests on the answer.
        """
        if self._index is None:
            return None
        tree, self._shared = copy(self), self._index.twin()
        tree._noted = self._own
        return tree, self._shared

    def value(self, key: str, work_out: Callable[[], T]) -> T:
        """What a binding comes to. `key` tells it from the others of its declaration."""
        found: T
        self._own = self._noted = self._own._replace(asked=self._own.asked | self._take_asked(self._index))
        if kept := self._recalled(key):
            self._bindings[key] = kept
            found = _revived(json.loads(kept.value))
            return found
        self.is_new, self._noted = True, Sought({}, {}, [])
        try:
            found = work_out()
        finally:
            self._bindings[key], self._noted = (
                self._noted._replace(asked=self._take_asked(self._index)),
                self._own,
            )
        if self._index:
            self._bindings[key] = self._bindings[key]._replace(value=json.dumps(_plain(found)))
        return found

    def _recalled(self, key: str) -> Sought | None:
        """What an earlier run consulted for a key, with its questions numbered as they are here."""
        if key not in self._kept:
            return None
        kept, earlier = self._kept[key]
        if id(earlier) not in self._inherited:
            # The value may also rest on what a build looked up for it, and that is not looked up again.
            self._inherited.add(id(earlier))
            self._own.contents.update(earlier.own.contents)
            self._own.globs.update(earlier.own.globs)
            self._own.foreign.extend(path for path in earlier.own.foreign if path not in self._own.foreign)
            asked = self._own.asked | self._renumbered(earlier.own.asked, earlier)
            self._own = self._noted = self._own._replace(asked=asked)
        return kept._replace(asked=self._renumbered(kept.asked, earlier))

    def _renumbered(self, bits: int, earlier: Consulted) -> int:
        asked = 0
        for is_asked, (question, known) in zip(f"{bits:b}"[::-1], earlier.answers, strict=False):
            if is_asked == "1":
                if (question, id(earlier)) not in self._taken_over:
                    self._taken_over.add((question, id(earlier)))
                    self._add(question, known)
                    self._tree.count_as_read(path for path, found in known.items() if found)
                asked |= 1 << self._numbers[question]
        return asked

    def _take_asked(self, index: TreeIndex | None) -> int:
        asked = 0
        for question in index.take_asked() if index else ():
            self._add(question, {})
            asked |= 1 << self._numbers[question]
        return asked

    def _add(self, question: Question, answers: dict[str, str]) -> None:
        """A build asks only its own files, so what is known of a question may grow."""
        if question not in self._numbers:
            self._numbers[question] = len(self._answers)
            self._answers.append((question, {}))
        known = self._answers[self._numbers[question]][1]
        known |= {path: found or known.get(path, "") for path, found in answers.items()}

    def consulted(self, *, did_load: bool = True) -> Consulted:
        """All that was consulted so far. For a device that did not load, only the files that it names."""
        asked = self._own.asked | self._take_asked(self._index) | self._take_asked(self._shared)
        blob_ids = self._index.blob_ids if self._index and did_load else {}
        if self._index:
            for question in self._numbers:
                self._add(question, self._index.essences(question))
        return Consulted(self._own._replace(asked=asked), dict(self._bindings), list(self._answers), blob_ids)


def read_named_files(root: Node, tree: Tree) -> None:
    """Asks for the packs, layers and tables that a declaration names, even if it is not valid."""
    from rfcheck.bindings.layers import alternatives

    declaration = root.location.path
    variants = (root, *root.fields_of("variants").values())
    radios = [radio for one in variants for radio in one.fields_of("radios").values()]
    named = filter(None, (radio.get(key) for radio in radios for key in ("table", "module")))
    paths = [node.text_of("from", node.text) for node in named]
    for path in [*filter(is_pack_path, (text for one in variants for text in one.texts_of("rules"))), *paths]:
        with suppress(Unreadable):
            tree.read(beside(declaration, path))
    for entry in _layers(root):
        with suppress(InputError):
            alternatives(entry, tree)


def _layers(node: Node) -> Iterator[Node]:
    """The entries of every `from`."""
    yield from node.items_of("from")
    for child in node.value if isinstance(node.value, list) else node.fields.values():
        yield from _layers(child)


def recall(tree: Tree, declaration: str, slot: str = _LATEST) -> Consulted | None:
    """What the declaration consulted when it was last loaded, from whichever tree."""
    kept = cache_of(tree).get(_key(tree, declaration, slot))
    if kept is None:
        return None
    own, bindings, answers, *rest = json.loads(kept)
    asked = [(Question(*_revived(question)), known) for question, known in answers]
    return Consulted(_sought(*own), {key: _sought(*part) for key, part in bindings.items()}, asked, *rest)


def _sought(contents: Any, globs: Any, foreign: Any, asked: str, value: str) -> Sought:
    return Sought(contents, globs, foreign, int(asked, 16), value)


def _stored(part: Sought) -> tuple[object, ...]:
    """Python refuses to write a very large number in decimal."""
    return (*part[:3], f"{part.asked:x}", part.value)


def remember(tree: Tree, declaration: str, consulted: Consulted, *, is_new: bool = False) -> None:
    """A reading that `is_new`, and not carried over from the latest one, makes that the one before."""
    kept, key = cache_of(tree), _key(tree, declaration, _LATEST)
    bindings = {name: _stored(part) for name, part in consulted.bindings.items()}
    entries = {
        key: json.dumps((_stored(consulted.own), bindings, *consulted[2:]), separators=(",", ":")).encode()
    }
    if is_new and (latest := kept.get(key)):
        entries[_key(tree, declaration, _BEFORE)] = latest
    kept.put(entries)


def _key(tree: Tree, declaration: str, slot: str) -> str:
    """Paths are from the working folder, so each has readings of its own."""
    return f"{slot} {(path_from(tree.root, '.'), declaration)!a}"


def _content(tree: Tree, path: str, *sections: str) -> str:
    """A digest of a file's text, so that line ends do not count. The bytes of a workbook all count."""
    try:
        data = tree.read(path)
    except Unreadable as error:
        return f"unreadable: {error}"
    text = File(path, decode(data)).only(sections).text
    return digest(text + data.hex() if "\ufffd" in text or "\0" in text else text)


def _matches(tree: Tree, pattern: str) -> str:
    try:
        return digest(repr(tree.glob(pattern)))
    except Unreadable as error:
        return f"unreadable: {error}"


def _plain(value: object) -> object:
    """A value as JSON holds it. A named tuple or a set becomes a map from the name of its type."""
    if not isinstance(value, tuple | frozenset):
        return value
    parts = [_plain(part) for part in (sorted(value) if isinstance(value, frozenset) else value)]
    return parts if type(value) is tuple else {type(value).__name__: parts}


def _revived(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_revived, value))
    if not isinstance(value, dict):
        return value
    from rfcheck.bindings.spec import Quantity
    from rfcheck.errors import Location
    from rfcheck.model.build import Pin, Transmitting
    from rfcheck.model.device import Binding, Known, Layer, Seen, Value

    [(name, parts)] = value.items()
    types = {
        one.__name__: one
        for one in (Value, Binding, Seen, Known, Layer, Location, Quantity, Pin, Transmitting)
    }
    return frozenset(_revived(parts)) if name == "frozenset" else types[name](*_revived(parts))

"""Which files a device rests on, found without validating or judging it."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from typing import TypeVar

from rfcheck.errors import InputError
from rfcheck.parse.document import Node, parse, read_document
from rfcheck.settings.claims import Claims
from rfcheck.source.firmware import read_firmware
from rfcheck.source.languages import is_schematic
from rfcheck.tree.base import Area, Found, Tree, Unreadable, beside, fixed_folder, is_pack_path
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot
from rfcheck.tree.text import decode

T = TypeVar("T")
Changed = Callable[[], Collection[str]]
"""Gives the files that a change may have touched."""
# Only the readers know which other files these bring in: PlatformIO's configs, scripts and forced headers,
# ESPHome's packages, the `build.yaml` of ZMK and the defaults that ESP-IDF wants beside those of a chip.
_LOADING = ("extra_configs", "extra_scripts", "-include", "-imacros", "!include")
_PATH_LOADS_MORE = r"(?:^|/)(?:config/[^/]*\.conf|sdkconfig\.defaults\.esp\w+)$"


class Inputs(Tree):
    """A tree that remembers what it was asked for, so that another can be asked the same."""

    def __init__(self, tree: Tree) -> None:
        self.root = tree.root
        self.files: dict[str, str | None] = {}
        """The text of each; None if it could not be read, or is a folder in another repository."""
        self._questions: dict[object, Callable[[Tree], object]] = {}
        self._tree = tree

    def read(self, path: str) -> bytes:
        self.files[path] = None
        data = self._tree.read(path)
        self.files[path] = _content(data)
        return data

    def glob(self, pattern: str) -> list[str]:
        self._questions[pattern] = lambda tree: tree.glob(pattern)
        self.looks_into(fixed_folder(pattern) or ".")
        return self._tree.glob(pattern)

    def is_foreign(self, path: str) -> bool:
        return self._tree.is_foreign(path)

    def looks_into(self, path: str) -> None:
        """Git tells of no change in another repository, so whatever lies there is an input as a whole."""
        if self.is_foreign(path):
            self.files.setdefault(path, None)

    def walk(self, area: Area) -> Iterator[str]:
        self._questions["listing", area] = lambda tree: tree.listing(area)
        return self._tree.walk(area)

    def has_files(self, area: Area) -> bool:
        self._questions["has files", area] = lambda tree: tree.has_files(area)
        return self._tree.has_files(area)

    def search(self, area: Area, *patterns: str) -> Found:
        self._questions[patterns, area] = lambda tree: {
            path: str(text) for path, text in tree.search(area, *patterns).items()
        }
        return self._tree.search(area, *patterns)

    def same_in(self, other: Tree) -> bool:
        def content(tree: Tree, path: str) -> object:
            return _outcome(lambda path: _content(tree.read(path)), path)

        return all(
            (content(self._tree, path) if text is None else text) == content(other, path)
            for path, text in self.files.items()
        ) and all(_outcome(ask, self._tree) == _outcome(ask, other) for ask in self._questions.values())


def claims_of(tree: DiskTree | Snapshot) -> Claims:
    """A declaration that does not parse claims nothing. It is reported when it is judged."""
    roots = {}
    for path in tree.declarations():
        with suppress(InputError):
            roots[path] = read_document(tree, path)
    return Claims(roots)


def inputs_of(tree: Tree, path: str, claims: Claims | None = None, changed: Changed = tuple) -> Inputs | None:
    """None if they cannot be told, as when the declaration does not parse.

    What a device finds in its `firmware` counts only if one of the `changed` files lies there.
    """
    inputs = Inputs(tree)
    try:
        text = inputs.own_text(path)
        root = (claims and claims.roots.get(path)) or parse(text, path)
        for entry in root.items_of("rules"):
            if is_pack_path(entry.text):
                inputs.looks_into(pack := beside(path, entry.text))
                _outcome(inputs.own_text, pack)
        for folder in read_firmware(root["firmware"]).paths if root.get("firmware") else ():
            inputs.looks_into(folder.pattern)
        for entry in _layers(root):
            from rfcheck.bindings.layers import alternatives

            with suppress(InputError):
                alternatives(entry, inputs)
        for radio in root.fields_of("radios").values():
            if table := radio.get("table"):
                _outcome(inputs.read, beside(path, table.text_of("from", table.text)))
        if _loads_more(inputs, path, changed) or (claims and claims.searches(path, changed)):
            from rfcheck.load.catalogue import Catalogue
            from rfcheck.load.declaration import load_device

            load_device(inputs, path, Catalogue(inputs))
    except (InputError, Unreadable):
        return None
    return inputs


def _loads_more(inputs: Inputs, declaration: str, changed: Changed) -> bool:
    files = {path: text for path, text in inputs.files.items() if text is not None and path != declaration}
    if any(map(is_schematic, files)) and any(map(is_schematic, changed())):
        return True
    return any(re.search(_PATH_LOADS_MORE, path) or _names_files(text) for path, text in files.items())


def _names_files(text: str) -> bool:
    text = text.lower()
    return any(word in text for word in _LOADING) or ("[env" in text and bool(re.search(r"[\s\"'=]@", text)))


def _layers(node: Node) -> Iterator[Node]:
    """The entries of every `from`."""
    yield from node.items_of("from")
    for child in node.value if isinstance(node.value, list) else node.fields.values():
        yield from _layers(child)


def _content(data: bytes) -> str:
    """The text, so that line ends do not count. What decoding would lose, as of a workbook, is kept."""
    text = decode(data)
    return text + data.hex() if "\ufffd" in text or "\0" in text else text


def _outcome(ask: Callable[[T], object], given: T) -> object:
    try:
        return ask(given)
    except Unreadable as error:
        return error.args

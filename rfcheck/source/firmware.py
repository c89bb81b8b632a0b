"""The `firmware` key of a declaration: which files are the product's."""

import posixpath
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cache, lru_cache

from rfcheck.model.firmware import Acceptance, Firmware, Selector
from rfcheck.parse.document import Node
from rfcheck.source.languages import is_searched
from rfcheck.tree.base import Area, beside, glob_beside, is_glob, is_within
from rfcheck.tree.globs import matches


def read_firmware(node: Node) -> Firmware:
    """The key as it is written, valid or not: a diff reads it before any schema is loaded."""
    file = node.location.path

    def selector(entry: Node) -> Selector:
        text = entry.text_of("path", entry.text)
        return Selector(
            text, glob_beside(file, text), entry.location, *map(entry.text_of, ("setting", "reason"))
        )

    given = node.items_of("paths") if node.fields else node.items
    paths = [Selector(entry.text, beside(file, entry.text), entry.location) for entry in given]
    return Firmware(
        paths=tuple(paths or [Selector(".", posixpath.dirname(file) or ".", node.key_location)]),
        ignore=tuple(map(selector, node.items_of("ignore"))),
        watch=tuple(map(selector, node.items_of("watch"))),
    )


def read_accepted(root: Node) -> Iterator[Acceptance]:
    for entry in root.items_of("accepted"):
        yield Acceptance(entry.text_of("fingerprint"), entry.text_of("reason"), entry.location)


def holds(firmware: Firmware, path: str) -> bool:
    """Whether a file lies under `paths`."""
    return any(is_within(path, folder.pattern) for folder in firmware.paths)


def covers(selector: Selector, path: str) -> bool:
    pattern = selector.pattern
    if not is_glob(pattern):
        return is_within(path, pattern)
    if not all(part in path for part in _plain_parts(pattern)):
        return False
    # `**` stands for folders below, and never for the way up.
    return path.count("../") == pattern.count("../") and matches(f"{pattern}/**", path)


@lru_cache(maxsize=1024)
def _plain_parts(pattern: str) -> list[str]:
    return [part for part in pattern.split("/") if not is_glob(part)]


def selects(selectors: Iterable[Selector], path: str, names: Iterable[str] = ()) -> Selector | None:
    """The first entry that covers the whole file, or one of these names in it."""
    for entry in selectors:
        if covers(entry, path) and (
            not entry.setting or any(is_named(name, entry.setting) for name in names)
        ):
            return entry
    return None


def ignored(firmware: Firmware, path: str, names: Iterable[str] = ()) -> Selector | None:
    """The entry of `ignore` that covers a file, or one of these names in it.

    An entry that takes in the whole of one of the `paths`, as `boards/**` may, leaves that one alone.
    """
    for entry in firmware.ignore:
        if selects([entry], path, names):
            own = (folder.pattern for folder in firmware.paths if is_within(path, folder.pattern))
            if entry.setting or not any(_takes_in(entry, folder) for folder in own):
                return entry
    return None


@lru_cache(maxsize=1024)
def _takes_in(entry: Selector, folder: str) -> bool:
    return covers(entry, posixpath.normpath(f"{folder}/\0"))


def is_named(name: str, pattern: str) -> bool:
    return fnmatchcase(name.removeprefix("CONFIG_"), pattern.removeprefix("CONFIG_"))


@lru_cache(maxsize=64)
def area_of(firmware: Firmware) -> Area:
    """The files under `paths` that a build may read, less those that are ignored whole."""

    @cache
    def enters(path: str) -> bool:
        return ignored(firmware, path) is None

    folders = tuple(folder.pattern for folder in firmware.paths)
    return Area(folders, enters, lambda path: is_searched(path) and enters(path))

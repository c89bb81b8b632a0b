"""Decides which folders of a repository are a product's sources, and which only lie beside them."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.source.languages import language_of
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.globs import matches

_BOARDS = ("variant.h", "*_defconfig", "kconfig.shield", "kconfig.board", "board.cmake", "mpconfigboard.h")
_PROJECTS = ("platformio.ini", "prj.conf", "sdkconfig", "sdkconfig.defaults")
_PROGRAMS = (*_PROJECTS, "*.ino", "*.slcp", "*.syscfg", "*.ioc", "main.c", "main.cpp", "main.py", "main.rs")
_KINDS = (*_BOARDS, *_PROGRAMS, "firmware.patch")
_BUILD_FILES = (
    "cmakelists.txt",
    "*.cmake",
    "makefile",
    "*.mk",
    "platformio.ini",
    "cargo.toml",
    "*.slcp",
    "*.yaml",
)
_SHARED = re.compile(r"(?i)(^|/)(common|shared|libs?|components|modules|base)(/|$)")
NOT_SHIPPED = "not shipped"
_ASIDE = {
    "an example": r"examples?|samples?|demos?",
    NOT_SHIPPED: r"tests?|unit_?tests?|docs?",
    "another project's code": r"third[-_]?party|3rd[-_]?party|vendor(ed)?|externals?|managed_components|\.pio"
    r"|\.esphome|(\w+[-_])?sdk([-_]v?\d[\w.]*)?|esp-idf|cmsis|stm32\w+_hal_driver",
}
_MOST_APART = 3
"""The most folders of one kind that are listed one by one. More are written as a glob."""


class Ignore(NamedTuple):
    path: str
    reason: str
    setting: str = ""


class Layout(NamedTuple):
    """The folders of a product. Paths are from the repository's root, which is the empty path."""

    paths: list[str]
    home: str
    """The folder of the project whose sources are built."""
    siblings: list[Ignore]
    """The other boards and programs, which a `build` leaves out by itself."""
    ignore: list[Ignore]
    boards: int
    """The number of boards in the product's own folder."""


class Survey:
    def __init__(self, tree: Tree, files: dict[str, str], submodules: Sequence[str]) -> None:
        """`files` gives the tree's path for each path from the root. `submodules` are not looked into."""
        self._tree, self._files, self._submodules = tree, files, submodules
        self._names: dict[str, list[str]] = {}
        for path in filter(language_of, files):
            self._names.setdefault(posixpath.dirname(path), []).append(posixpath.basename(path))

    def layout(self, folder: str) -> Layout:
        root = self._project_of(folder)
        shared = [
            path for path in self._referred_to(root) if not _is_in(path, root) and not _is_in(root, path)
        ]
        paths = list(dict.fromkeys([folder, root, *shared]))
        ignore = list(self._aside(paths))
        aside = [entry.path for entry in ignore]
        foreign = (
            path for path in self._submodules if _is_foreign(path, paths) and not _is_near(path, aside)
        )
        ignore += [Ignore(path, "a submodule") for path in foreign]
        inside = (other for other in self._names if _is_in(other, folder) and self._kinds(other, _BOARDS))
        return Layout(paths, root, list(self._siblings(folder, paths)), ignore, sum(1 for _ in inside))

    def _kinds(self, folder: str, kinds: Sequence[str]) -> set[str]:
        names = [name.lower() for name in self._names.get(folder, ())]
        return {kind for kind in kinds if any(fnmatchcase(name, kind) for name in names)}

    def _project_of(self, folder: str) -> str:
        """The folder of the project whose sources are built. For a board, that is the project above it."""
        above = [other for other in _folders_above(folder) if self._kinds(other, _PROJECTS)]
        own = self._kinds(folder, _KINDS)
        has_sources = any(_is_in(other, posixpath.join(folder, "src")) for other in self._names)
        if own.isdisjoint(_BOARDS) and (has_sources or own - {"platformio.ini"}):
            return folder
        if above:
            return above[0]
        parts = folder.split("/")
        family = next((n for n, part in enumerate(parts) if part in ("boards", "variants")), None)
        return folder if family is None else "/".join(parts[:family])

    def _referred_to(self, root: str) -> Iterator[str]:
        """The folders that the project's build files reach with `..`, shared ones, and boards."""
        for name in self._names.get(root, ()):
            text = self._text(posixpath.join(root, name), _BUILD_FILES)
            for way in re.findall(r"(?:\.\./)+[\w.-]+(?:/[\w.-]+)*", text):
                path = posixpath.normpath(posixpath.join(root, way))
                path = posixpath.dirname(path) if path in self._files else path
                if any(_is_in(other, path) for other in self._names) and _is_own(path):
                    yield path
        for above in _folders_above(root):
            for shared in (posixpath.join(above, name) for name in ("common", "shared")):
                if any(_is_in(other, shared) for other in self._names):
                    yield shared
        for above in _folders_above(root) if self._kinds(root, ["prj.conf"]) else ():
            boards = posixpath.join(above, "boards")
            if any(_is_in(other, boards) and self._kinds(other, _BOARDS) for other in self._names):
                yield boards

    def _text(self, path: str, kinds: Sequence[str]) -> str:
        with suppress(Unreadable):
            if any(fnmatchcase(posixpath.basename(path).lower(), kind) for kind in kinds):
                return self._tree.text(self._files[path])
        return ""

    def _siblings(self, folder: str, paths: list[str]) -> Iterator[Ignore]:
        """The entries that ignore other boards or programs of the same kind as this one."""
        inner = [other for other in self._names if _is_in(other, folder)]
        marked = min((other for other in inner if self._kinds(other, _KINDS)), key=len, default=folder)
        kinds, below = sorted(self._kinds(marked, _KINDS)), marked[len(folder) :]
        groups: dict[tuple[str, int], list[str]] = {}
        for other in (other for other in self._names if other.endswith(below) and self._kinds(other, kinds)):
            other = other.removesuffix(below)
            is_apart = not any(_is_in(path, other) for path in paths) and not _is_in(other, folder)
            if is_apart and not _SHARED.search(other) and not any(_is_in(other, p) for p in paths[2:]):
                groups.setdefault((other.partition("/")[0], other.count("/")), []).append(other)
        for group in groups.values() if folder else ():
            columns = zip(*(other.split("/") for other in group), strict=True)
            pattern = "/".join(column[0] if len(set(column)) == 1 else "*" for column in columns)
            hit = {_cut(other, pattern) for other in self._names if matches(f"{pattern}/**", other)}
            strangers = hit.difference(group, paths)
            is_fair = len(strangers) <= len(group) // 4 and not any(map(_SHARED.search, strangers))
            is_inside = pattern.count("/") > folder.count("/") and matches(_cut(pattern, folder), folder)
            if len(group) > _MOST_APART and is_fair and not is_inside:
                yield Ignore(f"{pattern}/*", "other products")
            else:
                yield from (Ignore(other, "another product") for other in sorted(group)[:100])

    def _aside(self, paths: list[str]) -> Iterator[Ignore]:
        """Entries that ignore tests, others' code and examples, unless they are built or are all there is."""
        programs = [other for other in self._names if self._kinds(other, _PROGRAMS) and _is_own(other)]
        built = "".join(
            self._text(path, ["platformio.ini"])
            for path in self._files
            if _is_own(path) and _is_near(path, paths)
        )
        for reason, pattern in _ASIDE.items():
            tops = {
                match[1]
                for other in self._names
                if (match := re.match(rf"(?i)((?:.*?/)??(?:{pattern}))(/|$)", other))
            }
            for name in sorted({posixpath.basename(top) for top in tops}):
                same = sorted(top for top in tops if posixpath.basename(top) == name)
                if reason == "an example" and (not programs or re.search(rf"\+<[./]*{name}/", built)):
                    continue
                same = [top for top in same if not any(_is_in(path, top) for path in paths)]
                is_inside = len(paths) == 1 and all(_is_in(top, paths[0]) for top in same)
                if len(same) > _MOST_APART and is_inside and name not in paths[0].split("/"):
                    same = [posixpath.join(paths[0], "**", name)]
                yield from (Ignore(top, reason) for top in same[:50])


def _is_in(path: str, folder: str) -> bool:
    return not folder or path == folder or path.startswith(f"{folder}/")


def _is_near(path: str, paths: Sequence[str]) -> bool:
    return any(_is_in(path, folder) for folder in paths)


def _is_own(path: str) -> bool:
    return not re.search(rf"(?i)(^|/)({'|'.join(_ASIDE.values())})(/|$)", path)


def _is_foreign(submodule: str, paths: Sequence[str]) -> bool:
    is_shared = re.search(r"(?i)common|shared", posixpath.basename(submodule))
    return not is_shared and not any(_is_in(path, submodule) for path in paths)


def _cut(path: str, pattern: str) -> str:
    return "/".join(path.split("/")[: pattern.count("/") + 1])


def _folders_above(folder: str) -> list[str]:
    """The folders above a folder, the nearest first."""
    parts = folder.split("/") if folder else []
    return ["/".join(parts[:count]) for count in range(len(parts) - 1, -1, -1)]

"""What every build system answers, and the few things that they share."""

import os
import posixpath
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from itertools import chain

from rfcheck.errors import InputError, Location, first_of, invalid, quoted, suggest
from rfcheck.model.build import Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Match, Sign, TreeIndex
from rfcheck.tree.base import Tree, Unreadable, beside, is_within
from rfcheck.tree.text import File

OF_THE_TEST_RUNNER = ("sample.yaml", "testcase.yaml", "tests.yaml")
BOOTLOADERS = ("bootloader", "mcuboot", "b0", "b0n")
_SCRIPTS = (
    r"\.(?:ya?ml|(?:ba|z)?sh|mk|py|bat|cmd|ps1|toml|nix)$|makefile|dockerfile|(?:^|/)(?!kconfig)[^./]+$"
)
_MOST_LISTED = 30
_CONFIG = re.compile(
    r"(?i)(?:^|/)(?:sdkconfig[^/]*|[^/]*(?:\.conf|_defconfig|\.overlay|\.dtsi?)|kconfig[^/]*)$"
)


class System(ABC):
    """One build system, over the sources of one declaration."""

    name: str
    noun: str
    """What its users call a build."""

    def __init__(self, tree: Tree, index: TreeIndex, declaration: str) -> None:
        self.tree, self.index, self.declaration = tree, index, declaration

    @cached_property
    def home(self) -> str | None:
        """The folder of the declaration's project."""
        return folder_of(self.declaration)

    @cached_property
    @abstractmethod
    def targets(self) -> list[Target]:
        """The builds that the sources list."""

    @abstractmethod
    def build(self, name: str, keys: Node) -> Build:
        """One build. `keys` is what the declaration says of it, which may be only the name."""

    @abstractmethod
    def projects(self) -> set[str]:
        """The folders that hold a project of this system."""

    def name_of(self, keys: Node) -> str:
        return keys.text

    def is_named(self, target: Target, name: str) -> bool:
        """Whether a declaration that gives this name means a listed build."""
        return target.name == name

    def check_name(self, name: str, at: Location) -> None:
        if not any(self.is_named(target, name) for target in self.targets):
            raise self.no_such(name, at, [target.name for target in self.targets])

    def no_such(self, name: str, at: Location, names: list[str]) -> InputError:
        fix = f"no {self.noun} was found, so check that `firmware` holds the project"
        if names:
            listed = first_of([*map(quoted, names)], _MOST_LISTED)
            guess = suggest(name, names)
            fix = f"{guess + ' Or ' if guess.endswith('?') else ''}use one of: {listed}"
        return invalid(f"there is no {self.noun} {quoted(name)}", at, fix)

    def files_named(self, name: str) -> list[str]:
        return sorted(path for same in self.index.paths(name).values() for path in same)

    def home_among(self, files: Iterable[str]) -> str | None:
        """The project's folder, among those of some files: the topmost around the declaration, if any."""
        folders = sorted(
            {folder_of(path) for path in files}, key=lambda one: (len(os.path.abspath(one)), one)
        )
        around = (folder for folder in folders if is_within(self.declaration, folder))
        named = (folder for folder in self.index.area.folders if folder in folders)
        return next(chain(around, named, folders), None)

    def in_scripts(self, sign: Sign) -> list[Match]:
        """The matches of a sign in the scripts and workflows that may start a build."""
        found = self.index.matches(sign, kinds=_SCRIPTS, in_code=True)
        return [one for one in found if posixpath.basename(one.source.path) not in OF_THE_TEST_RUNNER]

    def cmake_text(self, home: str, sign: Sign) -> str:
        """A project's own CMake files, and any that they may include and that hold a sign."""
        own = (
            self.file(joined(home, name))
            for name in ("CMakeLists.txt", "sysbuild.cmake", "CMakePresets.json")
        )
        files = {file.path: file.text for file in own if file}
        names = set(re.findall(r"[\w-]+", " ".join(files.values())))
        for file in self.index.files(sign, kinds=r"\.cmake$"):
            if is_within(file.path, home) or posixpath.basename(file.path).removesuffix(".cmake") in names:
                files[file.path] = file.text
        return "\n".join(files.values())

    def listed_files(self, keys: Node, key: str) -> list[str]:
        """The files that a declaration names under a key of its build."""
        for entry in keys.items_of(key):
            if not self.file(beside(entry.location.path, entry.text)):
                fix = "check the path; it is relative to this file"
                raise invalid(f"{quoted(entry.text)} cannot be read", entry.location, fix)
        return [beside(entry.location.path, entry.text) for entry in keys.items_of(key)]

    def file(self, path: str) -> File | None:
        try:
            return File(path, self.tree.text(path))
        except Unreadable:
            return None


def folder_of(path: str) -> str:
    return posixpath.dirname(path) or "."


def joined(folder: str, path: str) -> str:
    return posixpath.normpath(posixpath.join(folder, path.replace("\\", "/")))


def is_config(path: str) -> bool:
    """Whether a file is Kconfig's or devicetree's."""
    return _CONFIG.search(path) is not None


def image_of(path: str) -> str:
    """The further image of a Zephyr build that a file is for. Empty for the application's own."""
    found = re.search(r"(?:^|/)(?:sysbuild|child_image)/([^/.]+)", path)
    return found[1] if found else ""

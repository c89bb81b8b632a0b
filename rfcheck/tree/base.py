"""The interface of every tree. Paths are relative to the working folder and use `/`."""

import os
import posixpath
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from rfcheck.tree.text import File, decode

MAX_FILE_BYTES = 8 << 20
MAX_SKIMMED_BYTES = 100 << 20
_PLAIN = re.compile(r"\w[\w.-]*(?<!\.)(?:/\w[\w.-]*(?<!\.))*")
"""A path that is already canonical on every system, as most are."""
_DECLARATION = re.compile(r"\.rf\.(ya?ml|json)$", re.IGNORECASE)


class Unreadable(Exception):
    """A file cannot be read. The text continues a sentence that starts with its path."""

    fix: str | None = None
    """Advice for the user, where the tree knows better than its caller."""


class Missing(Unreadable):
    def __init__(self, reason: str = "does not exist") -> None:
        super().__init__(reason)


class Outside(Unreadable):
    """A path leads to a place where rfcheck opens no file."""

    def __init__(self, reason: str, fix: str) -> None:
        super().__init__(reason)
        self.fix = fix


class Area(NamedTuple):
    """The part of a tree that is searched."""

    folders: tuple[str, ...]
    """The folders to search. A file may stand in place of a folder."""
    enters: Callable[[str], bool]
    """Whether a submodule or a linked folder is searched."""
    wants: Callable[[str], bool]
    """Whether a file is searched."""
    needs_all: bool = True
    """Whether it is an error that a sparse checkout leaves out a file that is wanted."""


class Tree(ABC):
    root: str
    """The absolute path of the repository or, outside git, of the working folder."""
    git_folder: str | None = None
    """The folder of git's own files for this checkout."""

    @abstractmethod
    def read(self, path: str, *, skim: bool = False) -> bytes:
        """The bytes of a file inside the root or its west workspace, or `Unreadable`.

        A file that is only skimmed for its words may be larger, and does not count as an input of the run.
        """

    @abstractmethod
    def glob(self, pattern: str) -> list[str]:
        """The files that match, sorted, those that git ignores included. See `globs.matches`."""

    @abstractmethod
    def files(self, area: Area) -> dict[str, str]:
        """The files in the folders of an area, wanted or not, less those that git ignores.

        Each comes with its blob id, which is empty if git does not know what the file holds.
        """

    def listing(self, area: Area) -> list[str]:
        return sorted(filter(area.wants, self.files(area)))

    def count_as_read(self, paths: Iterable[str]) -> None:
        """Notes files as inputs of the run, though what they say was taken from the cache."""
        return

    def is_foreign(self, path: str) -> bool:
        """Whether a path leads out of the repository, or into another one of its west workspace."""
        return False

    def text(self, path: str) -> str:
        return decode(self.read(path))

    def file(self, path: str, sections: tuple[str, ...] = ()) -> File:
        """A file with its text. With `sections`, only those of a YAML file are read."""
        return File(path, self.text(path)).only(sections)

    def own_text(self, path: str) -> str:
        """The text of a declaration or a pack. One outside the repository could loosen the gate unseen."""
        if self.is_foreign(path) and not is_below(os.path.realpath(path), self.root):
            fix = "keep declarations and packs in the repository or a submodule, where a change is seen"
            raise Outside("lies outside the repository", fix)
        return self.text(path)


def size_limit(*, skim: bool) -> int:
    return MAX_SKIMMED_BYTES if skim else MAX_FILE_BYTES


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise Unreadable(f"is larger than {limit >> 20} MB")


def blob_id_of(data: bytes, like: str = "") -> str:
    """The id that git gives these bytes. `like` is another id, whose length tells which hash is in use."""
    import hashlib

    digest = hashlib.sha256() if len(like) == 64 else hashlib.sha1(usedforsecurity=False)
    digest.update(b"blob %d\0" % len(data))
    digest.update(data)
    return digest.hexdigest()


def check_content(data: bytes) -> bytes:
    """Refuses a placeholder, which would read as a file that sets nothing."""
    if data.startswith((b"\0GITCRYPT", b"version https://git-lfs")):
        raise Unreadable("holds only what git-crypt or Git LFS stores, and not its content")
    return data


def is_declaration(path: str) -> bool:
    return _DECLARATION.search(path) is not None


def is_pack_path(entry: str) -> bool:
    """Whether an entry under `rules` names a user's file, and not a built-in pack."""
    return "/" in entry or "\\" in entry or entry.lower().endswith((".yaml", ".yml", ".json"))


def is_glob(path: str) -> bool:
    return any(character in path for character in "*?[")


def is_below(path: str, folder: str) -> bool:
    """Whether an absolute path is the folder or lies in it."""
    path, folder = os.path.normcase(path), os.path.normcase(folder)
    return (path + os.sep).startswith(folder.rstrip(os.sep) + os.sep)


def is_within(path: str, folder: str) -> bool:
    """Whether a canonical path is the folder or lies in it."""
    if folder == "." or folder.rpartition("/")[2] == "..":
        return not f"{path}/".startswith("../" * (folder.count("..") + 1))
    return path == folder or path.startswith(f"{folder}/")


def canonical(path: str) -> str:
    """The one spelling of a path that trees use."""
    return path if _PLAIN.fullmatch(path) else path_from(os.curdir, path)


def path_from(folder: str, path: str) -> str:
    """The way from a folder to a path. To another Windows drive there is none, so that stays absolute."""
    try:
        return os.path.relpath(path, folder).replace(os.sep, "/")
    except ValueError:
        if not os.path.splitdrive(path)[0]:
            raise
    real = os.path.realpath(path)  # The drive may be another name for this one.
    with suppress(ValueError):
        real = os.path.relpath(real, folder)
    return real.replace(os.sep, "/")


def settle_working_folder() -> None:
    """Go to the working folder by its real name, which is the one that git gives paths from.

    Windows keeps the name by which it was entered: a `subst` or mapped drive, a junction or a short name.
    From there `..` leads elsewhere than git means, and no path leads to the root on another drive.
    """
    if (real := os.path.realpath(os.getcwd())) != os.getcwd():
        os.chdir(real)


def beside(file: str, relative: str) -> str:
    """The path that `relative` means when it is written in `file`. Windows separators are accepted."""
    return canonical(posixpath.join(posixpath.dirname(file), relative.replace("\\", "/")) or ".")


def glob_beside(file: str, relative: str) -> str:
    """The pattern that `relative` means in `file`. Wildcard characters in that file's folder stay literal."""
    return beside(re.sub(r"([*?[])", r"[\1]", file), relative)


def fixed_folder(pattern: str) -> str:
    """The folders of a glob before its first wildcard."""
    return "/".join(takewhile(lambda part: not is_glob(part), pattern.split("/")[:-1]))

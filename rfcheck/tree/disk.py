"""The files on disk."""

import os
import stat
from collections.abc import Iterator, Sequence
from functools import cached_property

from rfcheck.tree import git
from rfcheck.tree.base import (
    Folder,
    Missing,
    Tree,
    Unreadable,
    canonical,
    check_size,
    expand,
    is_below,
    is_declaration,
)


class DiskTree(Tree):
    def __init__(self) -> None:
        top = git.top_level()
        self.in_git = top is not None
        self.root = os.path.realpath(top or ".")
        self.opened: set[str] = set()
        """The real path of every file read, so that no output overwrites an input."""
        self._named: set[str] = set()
        self._real_folders: dict[str, str] = {}

    def allow(self, path: str) -> str:
        """Admit a file that the user named on the command line, wherever it lies."""
        path = canonical(path)
        self._named.add(path)
        return path

    def read(self, path: str) -> bytes:
        try:
            real = self._real(path)
            if path not in self._named and not self._holds(real):
                raise Unreadable(f"lies outside the {'repository' if self.in_git else 'working folder'}")
            status = os.stat(real)
            if not stat.S_ISREG(status.st_mode):
                raise Unreadable("is a folder" if stat.S_ISDIR(status.st_mode) else "is not a regular file")
            check_size(status.st_size)
            self.opened.add(real)
            with open(real, "rb", buffering=0) as file:
                return file.read()
        except (FileNotFoundError, NotADirectoryError, ValueError):
            self._refuse_absent_submodule(path)
            raise Missing from None
        except OSError as error:
            raise Unreadable(f"cannot be read: {error.strerror}") from None

    def glob(self, pattern: str) -> list[str]:
        return sorted(expand(pattern, self._folder, os.path.lexists))

    @cached_property
    def visible(self) -> dict[str, bool]:
        """Each file that git tracks (true) or does not ignore (false). Outside git, every file."""
        return git.visible_files() if self.in_git else dict.fromkeys(_walk("."), False)

    def declarations(self, paths: Sequence[str] = ()) -> list[str]:
        """The declarations that command-line paths stand for; without any, all in the repository."""
        if not paths:
            return sorted(path for path in self.visible if is_declaration(path) and os.path.lexists(path))
        found: list[str] = []
        for path in paths:
            # A path that leads to nothing stays in the list, and is reported when it is read.
            found += (self._below(path) if os.path.isdir(path) else []) or [self.allow(path or ".")]
        return list(dict.fromkeys(found))

    def _below(self, folder: str) -> list[str]:
        real = os.path.realpath(folder)
        inside = [path for path in self.declarations() if is_below(os.path.abspath(path), real)]
        if inside and self._holds(real):
            return inside
        # Named outright, yet unseen by git: an ignored folder, a submodule or another project.
        return [self.allow(path) for path in sorted(_walk(folder)) if is_declaration(path)]

    def _real(self, path: str) -> str:
        folder, name = os.path.split(path)
        if name in ("", ".", "..") or os.path.islink(path):
            return os.path.realpath(path)
        if folder not in self._real_folders:
            self._real_folders[folder] = os.path.realpath(folder)
        return os.path.join(self._real_folders[folder], name)

    def _holds(self, real: str) -> bool:
        # `.git` is left out because its config can hold a token.
        return is_below(real, self.root) and ".git" not in real[len(self.root) :].lower().split(os.sep)

    def _folder(self, path: str) -> Folder | None:
        real = os.path.realpath(path)
        if os.path.basename(real) == ".git":
            return real, ()
        if not os.path.isdir(path):
            self._refuse_absent_submodule(path)
            return None
        if not self._holds(real):
            raise Unreadable(f"reaches outside the repository, through {canonical(path)}")
        try:
            names = os.listdir(path)
        except OSError as error:
            raise Unreadable(f"cannot be searched in {canonical(path)}: {error.strerror}") from None
        if not names:
            self._refuse_absent_submodule(f"{path}/*")
        return real, names

    def _refuse_absent_submodule(self, path: str) -> None:
        """Such a submodule is an empty folder, in which a glob would silently match nothing."""
        while not os.path.lexists(path):
            path = os.path.dirname(path) or "."
        if os.path.isdir(path) and self.visible.get(canonical(path)) and not os.listdir(path):
            raise Unreadable(f"needs the submodule {canonical(path)}, which is not checked out")


def _walk(folder: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name not in (".git", ".venv", "node_modules")]
        yield from (canonical(os.path.join(parent, name)) for name in names)

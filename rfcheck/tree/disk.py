"""The files on disk."""

import os
import posixpath
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from glob import escape

from rfcheck.tree import git
from rfcheck.tree.base import (
    Area,
    Missing,
    Tree,
    Unreadable,
    canonical,
    check_content,
    check_size,
    fixed_folder,
    is_below,
    is_declaration,
    path_from,
    settle_working_folder,
    size_limit,
)
from rfcheck.tree.entries import Staged
from rfcheck.tree.globs import Folder, expand, fixed_ending, matches
from rfcheck.tree.listing import Lister, checkout_of
from rfcheck.tree.west import Workspace, refuse_unfetched

_NEVER_WALKED = (".git", ".venv", "node_modules")


class DiskTree(Tree):
    def __init__(self) -> None:
        settle_working_folder()
        top, self.git_folder = git.whereabouts() or (None, None)
        self.in_git = top is not None
        self.root = os.path.realpath(top or ".")
        self.opened: set[str] = set()
        """The real path of every file read, so that no output overwrites an input."""
        self.absent_submodules: set[str] = set()
        """The submodules that a search came upon, and that are not checked out."""
        self._workspace = Workspace(self.root)
        self._named: set[str] = set()
        self._real_folders: dict[str, str] = {}
        self._present: dict[str, list[str]] = {}
        self._here = path_from(self.root, os.curdir)
        self._untracked: git.Asked | None = None
        self._edited: git.Asked | None = None

    @contextmanager
    def surveyed(self) -> Iterator[None]:
        """Has git look for new and for edited files at once: that is most of a large tree's time."""
        self._untracked = self._untracked or git.untracked()
        self._edited = self._edited or git.differences(git.INDEX)
        try:
            yield
        finally:
            _ = self._untracked.streams, self._edited.streams

    def relative(self, name: str) -> str:
        """The path of a file, from git's name for it."""
        if self._here == ".":
            return name
        way_up, here = "", self._here
        while here and not f"{name}/".startswith(f"{here}/"):
            way_up, here = f"{way_up}../", here.rpartition("/")[0]
        return (way_up + name[len(here) :].lstrip("/")).rstrip("/") or "."

    def link_target(self, path: str) -> str | None:
        """The target of a link, as it is written. None for any other file."""
        return os.readlink(path) if os.path.islink(path) else None

    def tracks(self, path: str) -> bool:
        return self.staged.tag(posixpath.normpath(posixpath.join(self._here, path))) is not None

    def knows(self, path: str) -> bool:
        """Whether git tracks a file, or would add it."""
        return self.tracks(path) or path in self.untracked

    def allow(self, path: str) -> str:
        """Admit a file that the user named on the command line, wherever it lies."""
        # Through the real folder, so that it is the path that git knows and `..` leads where it should.
        folder, name = os.path.split(path)
        path = self.spelling(canonical(os.path.join(os.path.realpath(folder), name)))
        self._named.add(path)
        return path

    def read(self, path: str, *, skim: bool = False) -> bytes:
        try:
            real = self._real(path)
            if path not in self._named:
                self._admit(real)
            status = os.stat(real)
            if (known := self.spelling(path)) != path:
                raise Unreadable(f"is spelled {known} in git, which tells upper case from lower")
            if not stat.S_ISREG(status.st_mode):
                raise Unreadable("is a folder" if stat.S_ISDIR(status.st_mode) else "is not a regular file")
            check_size(status.st_size, size_limit(skim=skim))
            if not skim:
                self.opened.add(real)
            with open(real, "rb", buffering=0) as file:
                data = file.read()
        except (FileNotFoundError, NotADirectoryError, ValueError):
            self._refuse_absent_folder(os.path.dirname(path))
            raise Missing from None
        except OSError as error:
            raise Unreadable(f"cannot be read: {error.strerror}") from None
        if _is_flattened_link(real, data):
            raise Unreadable("is a link that git checked out as a plain file (core.symlinks is off)")
        return check_content(data)

    def count_as_read(self, paths: Iterable[str]) -> None:
        self.opened.update(map(self._real, paths))

    def glob(self, pattern: str) -> list[str]:
        """The files that match. One that is not checked out is an error, or it would silently be missed."""
        self.refuse_outside(pattern)
        self._refuse_absent_folder(fixed_folder(pattern))
        whole = os.path.normpath(os.path.join(escape(os.getcwd()), pattern)).replace(os.sep, "/")
        ending = fixed_ending(pattern)
        for path in sorted(path for path in self.left_out if path.endswith(ending)):
            if matches(whole, os.path.abspath(path).replace(os.sep, "/")):
                raise Unreadable(f"matches {path}, which the sparse checkout leaves out")
        if not (found := self.present(pattern)):
            refuse_unfetched(self.root, pattern)
        return found

    def refuse_outside(self, pattern: str) -> None:
        """Refuses a glob in a repository that is not there, since it would silently match nothing."""
        if self.is_foreign(folder := fixed_folder(pattern) or "."):
            self._admit(os.path.realpath(folder))

    def is_foreign(self, path: str) -> bool:
        if path in self._named or "\0" in path:
            return False
        real = self._real(path)
        return not is_below(real, self.root) or self._sibling(real) is not None

    def spelling(self, path: str) -> str:
        """Git's spelling of a path. It differs only on a disk that ignores case, as on Windows and macOS."""
        if not self._ignores_case or self.knows(path):
            return path
        return self._by_lower_case.get(path.lower(), path)

    @cached_property
    def _ignores_case(self) -> bool:
        return self.in_git and os.path.exists(os.path.join(self.root, ".GIT"))

    @cached_property
    def _by_lower_case(self) -> dict[str, str]:
        return {path.lower(): path for path in self.visible}

    def present(self, pattern: str) -> list[str]:
        if pattern not in self._present:
            self._present[pattern] = sorted(expand(pattern, self._folder, os.path.lexists))
        return list(self._present[pattern])

    def files(self, area: Area) -> dict[str, str]:
        return self.lister.files(area)

    @cached_property
    def lister(self) -> Lister:
        path_of = str if self._here == "." else self.relative  # It runs for every file.
        checkout = checkout_of(self.staged, self.edited if self.in_git else (), self.untracked, path_of)
        return Lister(checkout, self.root, self.absent_submodules, self._home)

    @cached_property
    def staged(self) -> Staged:
        return Staged(git.staged() if self.in_git else b"")

    @cached_property
    def untracked(self) -> set[str]:
        """The files that git neither tracks nor ignores. Outside git, every file."""
        return set((self._untracked or git.untracked()).records() if self.in_git else _walk("."))

    @cached_property
    def edited(self) -> set[str]:
        """Git's names for the files that it sees to differ from the index."""
        return set((self._edited or git.differences(git.INDEX)).records())

    @cached_property
    def visible(self) -> dict[str, bool]:
        """Each file that git tracks or does not ignore, and whether it tracks it."""
        tracked = dict.fromkeys(map(self.relative, self.staged.names()), True)
        return dict.fromkeys(sorted(self.untracked), False) | tracked

    @cached_property
    def left_out(self) -> set[str]:
        """The files that a sparse checkout tracks and does not write."""
        skipped = (self.relative(name) for name, tag in self.staged.unwatched.items() if tag in git.SKIPPED)
        return {path for path in skipped if not os.path.lexists(path)}

    def declarations(self, paths: Sequence[str] = ()) -> list[str]:
        """The declarations that command-line paths stand for; without any, all in the repository."""
        if not paths:
            known = {*map(self.relative, self.staged.like_declarations), *self.untracked}
            return sorted(path for path in known if is_declaration(path) and os.path.lexists(path))
        found: list[str] = []
        for path in paths:
            # A path that leads to nothing stays in the list, and is reported when it is read.
            found += (self._below(path) if os.path.isdir(path) else []) or [self.allow(path or ".")]
        return list(dict.fromkeys(found))

    def _below(self, folder: str) -> list[str]:
        real = os.path.realpath(folder)
        inside = [path for path in self.declarations() if is_below(os.path.abspath(path), real)]
        if inside and _holds(self.root, real):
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

    def _sibling(self, real: str) -> str | None:
        """The other repository of the workspace that holds a path. West may keep it inside this one."""
        sibling = folder = self._workspace.repository_of(real)
        while folder and is_below(folder, self.root):
            if self.tracks(canonical(folder)):  # A submodule has a history.
                return None
            folder = self._workspace.repository_of(os.path.dirname(folder))
        return sibling

    def _home(self, folder: str) -> str | None:
        """The sibling that a folder is searched in, or None for this repository."""
        if not self.is_foreign(folder):
            return None
        self._admit(real := os.path.realpath(folder))
        sibling = self._sibling(real)
        return sibling and canonical(sibling)

    def _may_open(self, real: str) -> bool:
        return _holds(self.root, real) or _holds(self._sibling(real) or self.root, real)

    def _admit(self, real: str) -> None:
        if not self._may_open(real):
            place = "repository" if self.in_git else "working folder"
            raise self._workspace.refusal(real, f"lies outside the {place}")

    def _folder(self, path: str, ending: str) -> Folder | None:
        real = self._real(path)
        self._real_folders[path] = real
        if os.path.basename(real) == ".git":
            return real, ()
        if not os.path.isdir(path):
            return None
        if not self._may_open(real):
            raise Unreadable(f"reaches outside the repository, through {canonical(path)}")
        try:
            with os.scandir(path) as entries:
                names = [
                    e.name for e in entries if not e.is_file(follow_symlinks=False) or e.name.endswith(ending)
                ]
        except OSError as error:
            raise Unreadable(f"cannot be searched in {canonical(path)}: {error.strerror}") from None
        if self.tracks(path):
            self._refuse_absent_folder(path)
        return real, names

    def _refuse_absent_folder(self, folder: str) -> None:
        """Refuses a path through an empty submodule or a broken link. To git, each of those is one file."""
        while os.path.basename(folder) not in ("", ".", ".."):
            if os.path.lexists(folder) and not os.path.isdir(folder):
                raise Unreadable(f"needs the folder {canonical(folder)}, which is a file or a broken link")
            is_submodule = self.tracks(canonical(folder)) and not os.path.islink(folder)
            if is_submodule and not os.path.exists(f"{folder}/.git"):
                raise Unreadable(f"needs the submodule {canonical(folder)}, which is not checked out")
            folder = os.path.dirname(folder)


def _holds(repository: str, real: str) -> bool:
    # `.git` is left out because its config can hold a token.
    return is_below(real, repository) and ".git" not in real[len(repository) :].lower().split(os.sep)


def _is_flattened_link(path: str, data: bytes) -> bool:
    one_name = 0 < len(data) < 1000 and b"\n" not in data and b"\0" not in data
    return one_name and os.path.isfile(os.path.join(os.path.dirname(path), data.decode(errors="replace")))


def _walk(folder: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        real = os.path.realpath(parent)
        inner = (os.path.join(real, name) for name in folders if name not in _NEVER_WALKED)
        # `os.walk` stops at a link, but would follow a Windows junction.
        folders[:] = [os.path.basename(path) for path in inner if os.path.realpath(path) == path]
        yield from (canonical(os.path.join(parent, name)) for name in names)

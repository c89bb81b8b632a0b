"""The files of a commit, or of the index."""

import os
import posixpath
from bisect import bisect_left
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, cached_property
from typing import NamedTuple

from rfcheck.tree import git
from rfcheck.tree.base import (
    MAX_FILE_BYTES,
    Area,
    Missing,
    Tree,
    Unreadable,
    blob_id_of,
    canonical,
    check_content,
    check_size,
    fixed_folder,
    is_below,
    is_declaration,
    is_within,
    path_from,
    size_limit,
)
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.entries import Entries
from rfcheck.tree.globs import Folder, expand
from rfcheck.tree.listing import through_links
from rfcheck.tree.west import refuse_unfetched

_MOST_LINKS = 40


class Changes(NamedTuple):
    paths: set[str]
    """Every file that differs, and perhaps some that do not."""
    unseen: list[str]
    """Submodules that moved, and whose commits are not here to be compared."""


class _Beyond(Unreadable):
    """A path leaves the repository. `path` is where it leads."""

    def __init__(self, path: str) -> None:
        super().__init__("lies outside the repository")
        self.path = path


class Snapshot(Tree):
    """The tree of a commit or of the index. A file that has no history here is read from the disk.

    That is one that git ignores, such as a build's `.config`, or one in another repository of the workspace.
    """

    def __init__(self, disk: DiskTree, revision: str | None) -> None:
        """`revision` is a commit's id, `git.INDEX`, or None for the time before the first commit."""
        self.root, self.git_folder = disk.root, disk.git_folder
        self.disk, self._revision, self._relative = disk, revision, disk.relative
        self._inner: dict[str, git.Entry | None] = {}
        """The files of each submodule that was entered, and None in place of its own entry."""
        self._by_ending: dict[str, list[str]] = {}
        self._blobs = git.Blobs()
        self._changed_on_disk = cache(lambda enters: self.changes_to(disk, enters).paths)

    def close(self) -> None:
        self._blobs.close()

    @cached_property
    def entries(self) -> Entries:
        return Entries(self.disk.staged, self._revision)

    @property
    def left_out(self) -> set[str]:
        """The files that are left out: none, since unlike a sparse checkout a snapshot is whole."""
        return set()

    def declarations(self) -> list[str]:
        return sorted(
            self._relative(name) for name in self.entries.like_declarations() if is_declaration(name)
        )

    def read(self, path: str, *, skim: bool = False) -> bytes:
        try:
            name = self._resolve(path)
        except _Beyond as beyond:
            return self.disk.read(beyond.path, skim=skim)
        entry = self._file(name)
        if entry is None:
            if self.is_unversioned(path):
                return self.disk.read(path, skim=skim)
            if os.path.lexists(path := self._relative(name)) and path in self.disk.untracked:
                raise Missing("is not added to git")
            raise Missing
        data = self._from_disk(name, entry, skim=skim) or self._blob(entry, size_limit(skim=skim))
        # `git add -N` puts an empty file in the index, and none in the commit.
        if not data and self._revision == git.INDEX and name in self._meant_to_be_added:
            raise Missing("is not added to git")
        return check_content(data)

    def _from_disk(self, name: str, entry: git.Entry, *, skim: bool) -> bytes | None:
        """The file on disk, if it is this version. It holds what git's filters make, which a build reads."""
        if self.disk.staged.tag(name) == git.WATCHED and name not in self.entries.unlike_index:
            with suppress(Unreadable):
                data = self.disk.read(self._relative(name), skim=skim)
                if blob_id_of(data, entry.object_id) == entry.object_id or name not in self.disk.edited:
                    return data
        return None

    def count_as_read(self, paths: Iterable[str]) -> None:
        self.disk.count_as_read(paths)

    def glob(self, pattern: str) -> list[str]:
        if self.is_foreign(fixed_folder(pattern) or "."):
            self.disk.refuse_outside(pattern)
        held = expand(pattern, self._folder, lambda path: self.entry(path) is not None)
        if not (found := held.union(filter(self.is_unversioned, self.disk.present(pattern)))):
            refuse_unfetched(self.root, pattern)
        return sorted(found)

    def is_foreign(self, path: str) -> bool:
        try:
            name = self._resolve(path)
        except Unreadable as error:
            return isinstance(error, _Beyond)
        return self._file(name) is None and self.disk.is_foreign(path)

    def files(self, area: Area) -> dict[str, str]:
        """Lists the disk, and then corrects the few files that differ from it."""
        differing = self._changed_on_disk(area.enters)
        links = [path for path in sorted(differing) if self.link_target(path) or os.path.islink(path)]
        if links:  # The disk's own links must not be followed in place of these.
            folders = through_links(area.folders, filter(area.enters, links), self._target_of)
            enters = area.enters
            area = area._replace(
                folders=tuple(folders), enters=lambda path: path not in links and enters(path)
            )
        found, folders = self.disk.files(area), self.disk.lister.folders(area)
        for path in sorted(differing):
            found.pop(path, None)
            is_wanted = path not in links and any(is_within(path, folder) for folder in folders)
            if is_wanted and (entry := self.entry(path)):
                found[path] = entry.object_id
        return found

    def link_target(self, path: str) -> str | None:
        """The target of a link, as it is written. None for any other file."""
        special = self.entries.special
        entry = special.get(path_from(self.root, path)) if special else None
        return os.fsdecode(self._blob(entry)) if entry and entry.mode == git.LINK else None

    def _target_of(self, path: str) -> str | None:
        try:
            return self._relative(self._resolve(path))
        except Unreadable:
            return None

    def changes_to(self, later: "DiskTree | Snapshot", enters: Callable[[str], bool]) -> "Changes":
        """The files that may differ in a later tree. `enters` tells which submodules to look into."""
        if isinstance(later, Snapshot):
            paths, pinned = (
                set(map(self._relative, self.entries.unlike(later.entries))),
                later.entries.submodules,
            )
        else:
            names = {*self.entries.unlike_index, *later.edited, *later.staged.unwatched}
            paths = later.untracked.union(map(self._relative, names)) - later.left_out
            pinned = Entries(later.staged, git.INDEX).submodules
        changes, ours = Changes(paths, []), self.entries.submodules
        for name in ours | pinned:
            folder = self._relative(name)
            paths.discard(folder)
            commits = ours.get(name), pinned.get(name)
            if name in pinned and enters(folder):
                _submodule_changes(changes, folder, *commits, enters, on_disk=not isinstance(later, Snapshot))
        return changes

    def entry(self, path: str) -> git.Entry | None:
        try:
            return self._file(self._resolve(path))
        except Unreadable:
            return None

    def is_unversioned(self, path: str) -> bool:
        """Whether the path leaves the repository, or leads to a file that git neither holds nor would add."""
        try:
            name = self._resolve(path)
        except Unreadable as error:
            return isinstance(error, _Beyond)
        if self._file(name) or not os.path.lexists(path):
            return False
        if self.disk.spelling(path) != path:  # The disk refuses it, and says why.
            return True
        return not (self.disk.knows(path) or self.disk.knows(canonical(os.path.realpath(path))))

    @cached_property
    def _meant_to_be_added(self) -> set[str]:
        return set(git.differences(git.INDEX, only_added=True).records())

    def _file(self, name: str) -> git.Entry | None:
        return self._inner[name] if name in self._inner else self.entries.get(name)

    def _blob(self, entry: git.Entry, limit: int = MAX_FILE_BYTES) -> bytes:
        data = self._blobs.read(entry, limit)
        if data is None:
            raise Unreadable("is not in this clone")
        check_size(len(data), limit)
        return data

    def _resolve(self, path: str) -> str:
        """The path from the root, with the snapshot's own links followed and its submodules entered."""
        waiting = self._steps(path)
        name, links = "", 0
        while waiting:
            name = posixpath.normpath(posixpath.join(name, waiting.pop()))
            entry = self._inner.get(name, self.entries.special.get(name))
            if links > _MOST_LINKS:
                raise Unreadable("is a link that leads in a circle")
            if name == "..":
                beyond = os.path.normpath(os.path.join(self.root, name, *reversed(waiting)))
                if "\0" in beyond or not is_below(real := os.path.realpath(beyond), self.root):
                    raise _Beyond(canonical(beyond))
                # A link out there leads back, to a file that has a history.
                waiting, name, links = self._steps(real), "", links + 1
            elif entry and entry.mode == git.SUBMODULE:
                self._enter(name, entry.object_id)
            elif entry and entry.mode == git.LINK:
                target = os.path.join(self.root, posixpath.dirname(name), os.fsdecode(self._blob(entry)))
                waiting += self._steps(target)
                name, links = "", links + 1
        return name

    def _steps(self, path: str) -> list[str]:
        """The names on the way from the root, last first."""
        way = path_from(self.root, path)
        if os.path.isabs(way):
            raise _Beyond(way)
        return way.split("/")[::-1]

    def _enter(self, name: str, commit: str) -> None:
        folder = os.path.join(self.root, name)
        if not (os.path.exists(os.path.join(folder, ".git")) and git.commit_id(commit, folder)):
            raise Unreadable(f"needs commit {commit[:12]} of the submodule {name}, which is not here")
        self._inner[name] = None
        self._inner |= {f"{name}/{path}": entry for path, entry in git.entries(commit, folder).items()}
        self._by_ending.clear()

    def _leads(self, ending: str) -> list[str]:
        """The files whose names end so, and the links and submodules that may lead to more, sorted."""
        if ending not in self._by_ending:
            inner = (n for n, e in self._inner.items() if e and (n.endswith(ending) or e.mode in git.SPECIAL))
            self._by_ending[ending] = sorted({*self.entries.ending(ending), *self.entries.special, *inner})
        return self._by_ending[ending]

    def _folder(self, path: str, ending: str) -> Folder | None:
        try:
            name = self._resolve(path)
        except _Beyond as beyond:
            if beyond.path != canonical(path) and not os.path.lexists(path):
                raise  # The disk lacks this link, so it cannot stand in.
            return None
        if self._file(name):
            return None
        prefix, paths = "" if name == "." else f"{name}/", self._leads(ending)
        # "0" is the character after "/".
        inside = paths[bisect_left(paths, prefix) : bisect_left(paths, f"{name}0")] if prefix else paths
        return name, {file[len(prefix) :].partition("/")[0] for file in inside}


def _submodule_changes(
    changes: Changes,
    folder: str,
    old: str | None,
    new: str | None,
    enters: Callable[[str], bool],
    *,
    on_disk: bool,
) -> None:
    if old == new and not on_disk:
        return
    needed = filter(None, [old] if on_disk else [old, new])
    if not (os.path.exists(f"{folder}/.git") and all(git.commit_id(commit, folder) for commit in needed)):
        if old != new:
            changes.unseen.append(folder)
        return
    before: dict[str, git.Entry] = {}
    after: dict[str, git.Entry] = {}
    if not on_disk or os.path.exists(f"{folder}/.gitmodules"):
        later = git.commit_id("HEAD", folder) if on_disk else new
        before, after = (git.entries(commit, folder) if commit else {} for commit in (old, later))
    for name, entry in after.items():
        if entry.mode == git.SUBMODULE and enters(inner := f"{folder}/{name}"):
            was = before[name].object_id if name in before and before[name].mode == git.SUBMODULE else None
            _submodule_changes(changes, inner, was, entry.object_id, enters, on_disk=on_disk)
    if on_disk:
        states = git.file_states(folder)
        names = {name for name, tag in states.items() if tag != git.WATCHED or not old}
        names.update(git.differences(old, folder).records() if old else ())
    else:
        names = {name for name, entry in before.items() ^ after.items() if entry.mode != git.SUBMODULE}
    changes.paths.update(f"{folder}/{name}" for name in names)

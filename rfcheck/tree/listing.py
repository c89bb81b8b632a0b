"""The files on disk that lie in an area, through links, submodules and the repositories of a workspace."""

import os
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from rfcheck.tree import git
from rfcheck.tree.base import Area, Unreadable, canonical, is_below, is_within
from rfcheck.tree.entries import Staged


class Checkout(NamedTuple):
    """The files that git tracks, or would add, in one repository."""

    files: dict[str, str]
    """The blob id of each file. It is empty where git does not vouch for what is on disk."""
    special: dict[str, str]
    """The links and submodules, each with its mode."""
    left_out: set[str]
    """The files that a sparse checkout does not write."""


def checkout_of(
    staged: Staged, edited: Iterable[str], untracked: Iterable[str], path_of: Callable[[str], str]
) -> Checkout:
    """The state of a checkout. `path_of` makes a path of git's name for a file; `untracked` holds paths."""
    files = dict(zip(map(path_of, staged.names()), staged.blob_ids(), strict=True))
    for path in [*map(path_of, [*edited, *staged.unwatched]), *untracked]:
        if os.path.lexists(path):
            files[path] = ""
        else:
            files.pop(path, None)
    special = {path_of(name): entry.mode for name, entry in staged.special.items()}
    for path in special:
        files.pop(path, None)
    skipped = (path_of(name) for name, tag in staged.unwatched.items() if tag in git.SKIPPED)
    return Checkout(files, special, {path for path in skipped if not os.path.lexists(path)})


class Lister:
    def __init__(
        self, main: Checkout, root: str, absent: set[str], home_of: Callable[[str], str | None]
    ) -> None:
        """`home_of` gives the other repository of the workspace that holds a folder, if one does.

        Each submodule that is met and is not checked out is added to `absent`.
        """
        self._root, self._absent, self._home_of = root, absent, home_of
        self._checkouts: dict[str | None, Checkout] = {None: main}
        self._parts: dict[object, list[tuple[list[str], Checkout]]] = {}

    def folders(self, area: Area) -> list[str]:
        """The folders of the area, and those that its links lead to."""
        return [folder for folders, _ in self._parts_of(area) for folder in folders]

    def files(self, area: Area) -> dict[str, str]:
        parts = [part for _, part in self._parts_of(area)]
        for path in sorted(path for part in parts for path in part.left_out):
            if area.needs_all and area.wants(path):
                raise Unreadable(f"holds {path}, which the sparse checkout leaves out")
        found: dict[str, str] = {}
        for part in parts:
            found |= part.files
        return found

    def _parts_of(self, area: Area) -> list[tuple[list[str], Checkout]]:
        """For each repository, the folders of the area that lie in it, and what they hold."""
        key = area.folders, area.enters
        if key not in self._parts:
            homes: dict[str | None, list[str]] = {None: []}
            for folder in area.folders:
                home = self._home_of(folder)
                homes.setdefault(home, []).append(canonical(os.path.realpath(folder)) if home else folder)
            self._parts[key] = [part for home in homes for part in self._split(area, home, homes[home])]
        return self._parts[key]

    def _split(
        self, area: Area, home: str | None, folders: list[str]
    ) -> Iterator[tuple[list[str], Checkout]]:
        checkout = self._checkout(home)
        top = os.path.abspath(home) if home and self._home_of(home) else self._root

        def target_of(path: str) -> str | None:
            real = os.path.realpath(path)
            return canonical(real) if os.path.exists(real) and is_below(real, top) else None

        links = [path for path, mode in checkout.special.items() if mode == git.LINK]
        folders = through_links(folders, filter(area.enters, links), target_of)
        submodules = [path for path, mode in checkout.special.items() if mode == git.SUBMODULE]
        own = [folder for folder in folders if not any(is_within(folder, path) for path in submodules)]
        yield own, self._inside(checkout, own)
        for path in submodules:
            named = [folder for folder in folders if is_within(folder, path)]
            is_met = any(is_within(path, folder) for folder in own) and area.enters(path)
            if (is_met or named) and os.path.exists(f"{path}/.git"):
                yield from self._split(area, path, [path] if is_met else named)
            elif named and (not home or top != self._root):
                raise Unreadable(f"needs the submodule {path}, which is not checked out")
            elif is_met:
                self._absent.add(path)

    def _inside(self, checkout: Checkout, folders: list[str]) -> Checkout:
        if any(is_below(self._root, os.path.abspath(folder)) for folder in folders):
            return checkout

        def is_inside(path: str) -> bool:
            return any(is_within(path, folder) for folder in folders)

        files = {path: blob_id for path, blob_id in checkout.files.items() if is_inside(path)}
        return checkout._replace(files=files, left_out=set(filter(is_inside, checkout.left_out)))

    def _checkout(self, home: str | None) -> Checkout:
        if home not in self._checkouts:
            edited, untracked = git.differences(git.INDEX, home), git.untracked(home)
            path_of = f"{home}/".__add__
            self._checkouts[home] = checkout_of(
                Staged(git.staged(home)), edited.records(), map(path_of, untracked.records()), path_of
            )
        return self._checkouts[home]


def through_links(
    folders: Iterable[str], links: Iterable[str], target_of: Callable[[str], str | None]
) -> list[str]:
    """The folders, and what the links in them or on the way to them lead to."""
    reached, links = list(folders), list(links)
    for folder in reached:  # The list grows.
        for link in links:
            if is_within(link, folder) or is_within(folder, link):
                target = target_of(link if is_within(link, folder) else folder)
                if target and not any(is_within(target, other) for other in reached):
                    reached.append(target)
    return reached

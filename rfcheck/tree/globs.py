"""Matches paths against globs, in the same way on the disk and in a commit."""

import re
from collections.abc import Callable, Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cache

from rfcheck.tree.base import canonical, fixed_folder

Folder = tuple[str, Iterable[str]]
"""A folder's path with links resolved, and the names in it."""


def matches(pattern: str, path: str) -> bool:
    """Whether a path fits a glob. `*`, `?` and `[a-z]` stay within one name; `**` is any folders."""
    names = path.split("/")
    reached = {0}
    for part in pattern.split("/"):
        if part == "**":
            reached = set(range(min(reached), len(names) + 1))
        else:
            reached = {n + 1 for n in reached if n < len(names) and fnmatchcase(names[n], part)}
        if not reached:
            return False
    return len(names) in reached


def expand(
    pattern: str, list_folder: Callable[[str, str], Folder | None], exists: Callable[[str], bool]
) -> set[str]:
    """The files that fit a glob.

    `list_folder` gives None for a path that is no folder. It is told how the name of a match ends, and
    may leave out what neither ends so nor leads to a file that does.
    """
    ending = fixed_ending(pattern)
    folder_at = cache(lambda path: list_folder(path, ending))

    def search(path: str, parts: list[str], above: tuple[str, ...]) -> Iterator[str]:
        folder = folder_at(path)
        if folder is None:
            if parts in ([], ["**"]) and exists(path):
                yield canonical(path)
            return
        real, names = folder
        if not parts or real in above:  # The second is a link back to a folder that is being searched.
            return
        if parts[0] == "**":
            yield from search(path, parts[1:], ())
        for name in names:
            if parts[0] == "**":
                yield from search(f"{path}/{name}", parts, (*above, real))
            elif fnmatchcase(name, parts[0]):
                yield from search(f"{path}/{name}", parts[1:], ())

    start = fixed_folder(pattern)
    return set(search(start or ".", pattern.removeprefix(start).lstrip("/").split("/"), ()))


def fixed_ending(pattern: str) -> str:
    """The last name of a glob, after its last wildcard."""
    return re.split(r"[]*?/]", pattern)[-1]

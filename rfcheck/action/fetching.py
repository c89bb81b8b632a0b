"""Brings in the history that a comparison needs. A runner's checkout is one commit deep by default."""

import os
from collections.abc import Iterator

from rfcheck.errors import InputError, Problem, quoted
from rfcheck.tree import git
from rfcheck.tree.base import canonical

_WHOLE_HISTORY = "give actions/checkout `fetch-depth: 0`, or name a commit in the input `base`"
_DEEPER = (50, 1000, None)


class OutOfReach(InputError):
    """A base commit should exist, but it cannot be found or fetched."""

    def __init__(self, why: str, fix: str = _WHOLE_HISTORY) -> None:
        super().__init__(Problem(why, fix=fix))


def commit(revision: str) -> str:
    return git.commit_id(revision) or _fetched(revision)


def branch(name: str) -> str:
    """The commit of a branch on `origin`. A shallow clone's own copy may be left from an earlier job."""
    held = git.commit_id(f"refs/remotes/origin/{name}")
    if held and not git.is_shallow():
        return held
    try:
        return _fetched(f"refs/heads/{name}")
    except OutOfReach:
        if held := held or git.commit_id(f"refs/heads/{name}"):
            return held
        raise


def fork_point(head: str, other: str) -> str | None:
    """The merge base of two commits. None if they are unrelated."""
    for more in _DEEPER:
        if not git.is_shallow() or git.meet_in_clone(head, other):
            break
        try:
            git.deepen([head, other], more)
        except git.FetchFailed as error:
            if found := git.merge_base(head, other):
                return found
            raise OutOfReach(f"the history of {head[:12]} cannot be fetched; git says: {error}") from None
    return git.merge_base(head, other)


def fetch_submodules(root: str, base: str, *, is_submodule: bool = False) -> Iterator[tuple[str, str]]:
    """Fetches the base's commit of each checked-out submodule. Yields each failure, with git's message."""
    for name, entry in git.entries(base, root if is_submodule else None).items():
        folder = os.path.join(root, name)
        if entry.mode == git.SUBMODULE and os.path.exists(os.path.join(folder, ".git")):
            try:
                earlier = git.commit_id(entry.object_id, folder) or git.fetch(entry.object_id, folder)
            except git.FetchFailed as error:
                yield canonical(folder), str(error)
            else:
                yield from fetch_submodules(folder, earlier, is_submodule=True)


def _fetched(revision: str) -> str:
    try:
        return git.fetch(revision)
    except git.FetchFailed as error:
        raise OutOfReach(
            f"{quoted(revision)} is not in the clone, and cannot be fetched; git says: {error}"
        ) from None

"""Which two versions of the repository are compared."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import NamedTuple

from rfcheck.errors import invalid, quoted
from rfcheck.tree import git
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot


class Sides(NamedTuple):
    base: str | None
    """The id of the commit compared with. None before the first commit."""
    before: Snapshot
    after: DiskTree | Snapshot
    judge_all: bool = False
    """Whether devices that did not change must be judged too."""


@contextmanager
def against(disk: DiskTree, ref: str) -> Iterator[Sides]:
    """The files on disk against a commit."""
    base = _commit(disk, ref)
    with closing(Snapshot(disk, base)) as before:
        yield Sides(base, before, disk)


@contextmanager
def as_hooked(disk: DiskTree, ref: str | None) -> Iterator[Sides]:
    """Like `against`, but in a hook the later side is what is being committed or pushed."""
    from_ref, to_ref = os.environ.get("PRE_COMMIT_FROM_REF"), os.environ.get("PRE_COMMIT_TO_REF")
    # Git names the index to the hooks of a commit, and to nothing else.
    later = git.INDEX if os.environ.get("GIT_INDEX_FILE") else None
    if from_ref and ref is None:
        later, start = _commit(disk, to_ref) if to_ref else None, _commit(disk, from_ref)
        base = start and (git.merge_base(start, later or "HEAD") or start)
    elif (pushed := os.environ.get("PRE_COMMIT_LOCAL_BRANCH")) and ref is None:
        later, base = _commit(disk, pushed), None  # A push of a whole history has no from-ref.
    else:
        base = _commit(disk, "HEAD" if ref is None else ref)
    with ExitStack() as stack:
        before = stack.enter_context(closing(Snapshot(disk, base)))
        after = stack.enter_context(closing(Snapshot(disk, later))) if later else disk
        # pre-commit does not tell a hook of `--all-files`, so any run that is about no change counts as one.
        idle = after.entries == before.entries if isinstance(after, Snapshot) else not from_ref
        yield Sides(base, before, after, judge_all=idle and "PRE_COMMIT" in os.environ)


def _commit(disk: DiskTree, ref: str) -> str | None:
    if not disk.in_git:
        fix = "run it in a git repository, or use `rfcheck check` without a base"
        raise invalid("there is no git repository here to compare with", fix=fix)
    commit = git.commit_id(ref)
    if commit is None and ref != "HEAD":
        fix = "check the name; in a shallow clone, fetch it first with `git fetch origin NAME`"
        raise invalid(f"git knows no commit {quoted(ref)}", fix=fix)
    return commit

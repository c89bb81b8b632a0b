"""Chooses the two versions of the repository that are compared."""

import os
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from typing import NamedTuple

from rfcheck.errors import invalid, quoted
from rfcheck.run import history
from rfcheck.tree import git
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot

RANGE = re.compile(r"(?!:)(.*?)(\.\.\.?)(.*)")
"""A range, `A..B` or `A...B`. No ref's name holds two dots, but a search such as `:/text` may."""


class Sides(NamedTuple):
    base: str | None
    """The id of the commit compared with. None before the first commit."""
    before: Snapshot
    after: DiskTree | Snapshot
    judge_all: bool = False
    """Whether devices that did not change must be judged too."""
    is_first_push: bool = False
    """Whether a whole history is pushed. Then every device is judged, and no setting counts as added."""
    later: str | None = None
    """The id of the commit that is judged, `git.INDEX`, or None for the files on disk."""


@contextmanager
def between(disk: DiskTree, base: str | None, later: str | None) -> Iterator[Sides]:
    """The sides for two commit ids. `later` may be `git.INDEX`, or None for the files on disk."""
    with ExitStack() as stack:
        if later is None:
            stack.enter_context(disk.surveyed())
        before = stack.enter_context(closing(Snapshot(disk, base)))
        after = stack.enter_context(closing(Snapshot(disk, later))) if later else disk
        yield Sides(base, before, after, later=later)


def against(disk: DiskTree, ref: str) -> AbstractContextManager[Sides]:
    """The files on disk against a commit or, for `REF...`, against where HEAD left it."""
    base = _ends(disk, ref)[0] if ref.endswith("...") else _commit(disk, ref)
    return between(disk, base, None)


@contextmanager
def as_hooked(disk: DiskTree, ref: str | None) -> Iterator[Sides]:
    """The sides as `against` gives them, but in a hook the later one is what is committed or pushed."""
    from_ref, to_ref = os.environ.get("PRE_COMMIT_FROM_REF"), os.environ.get("PRE_COMMIT_TO_REF")
    # Git names the index to the hooks of a commit, and to nothing else.
    later = git.INDEX if os.environ.get("GIT_INDEX_FILE") else None
    if ref is not None:
        base, later = _ends(disk, ref) if RANGE.fullmatch(ref) else (_commit(disk, ref), later)
    elif from_ref:
        later, start = _commit(disk, to_ref) if to_ref else None, _commit(disk, from_ref)
        if later and (target := os.environ.get("PRE_COMMIT_REMOTE_BRANCH")):
            base = history.base_of_push(target, start, later)
        else:
            base = start and (git.merge_base(start, later or "HEAD") or start)
    elif pushed := os.environ.get("PRE_COMMIT_LOCAL_BRANCH"):
        later, base = _commit(disk, pushed), None  # A push of a whole history has no from-ref.
    else:
        head = _commit(disk, "HEAD")
        base = (later and history.base_of_merge()) or head
    with between(disk, base, later) as sides:
        # pre-commit does not tell a hook of `--all-files`, so any run that is about no change counts as one.
        after = sides.after
        idle = "PRE_COMMIT" in os.environ and not (
            after.entries.unlike(sides.before.entries) if isinstance(after, Snapshot) else from_ref
        )
        is_first_push = base is None and later not in (None, git.INDEX)
        yield sides._replace(judge_all=idle, is_first_push=is_first_push)


def require_git(disk: DiskTree) -> None:
    if not disk.in_git:
        fix = "run it in a repository that git can read, or use `rfcheck check` without a base"
        raise invalid(f"there is no git repository here to compare with ({git.refusal()})", fix=fix)


def _ends(disk: DiskTree, text: str) -> tuple[str, str]:
    """The two commits of a range. As in git, a missing end is HEAD, and `...` starts at the merge base."""
    first, dots, last = RANGE.findall(text)[0] if RANGE.fullmatch(text) else (text, "", "")
    start, end = _commit(disk, first or "HEAD"), _commit(disk, last or "HEAD")
    if not (start and end):
        raise invalid(f"{quoted(text)} needs HEAD, and there is no commit yet", fix="commit first")
    base = git.merge_base(start, end) if dots == "..." else start
    if base is None:
        fix = "in a shallow clone, run `git fetch --unshallow`; or compare them as they are, with two dots"
        raise invalid(f"the two ends of {quoted(text)} share no commit", fix=fix)
    return base, end


def _commit(disk: DiskTree, ref: str) -> str | None:
    require_git(disk)
    commit = git.commit_id(ref)
    if commit is None and ref != "HEAD":
        fix = "check the name; in a shallow clone, fetch it first with `git fetch origin NAME`"
        raise invalid(f"git knows no commit {quoted(ref)}", fix=fix)
    return commit

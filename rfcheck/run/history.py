"""Finds where a branch's own work starts, so that it is not blamed for what the default branch did."""

import os
from contextlib import suppress

from rfcheck.tree import git

_USUAL_DEFAULTS = ("main", "master")


def own_start(old: str | None, new: str, fork: str | None) -> str | None:
    """The base of a push from `old` to `new`. `fork` is where `new` left the default branch.

    That is `old`, unless the push rewrites the branch or brings in more of the default one.
    """
    if old and (fork is None or (git.is_ancestor(old, new) and git.is_ancestor(fork, old))):
        return old
    return fork


def base_of_push(target: str, old: str | None, new: str) -> str | None:
    """The base of a push, in a hook. `target` is the remote's ref, and `old` its commit, maybe unfetched."""
    defaults, held = _remote_defaults(), old and git.commit_id(old)
    if target in _local_names(defaults):
        return old and (held or git.commit_id(f"{target.removeprefix('refs/heads/')}@{{upstream}}"))
    return own_start(held or git.newest_published(new), new, git.merge_base(new, *defaults))


def base_of_merge() -> str | None:
    """The commit being merged, if it comes from the default branch or from this branch's upstream.

    Any other branch's work is new here, and is compared with HEAD like any commit.
    """
    merged = _being_merged()
    if len(merged) != 1:
        return None
    defaults = default_branches()
    sources = ["@{upstream}", *([] if git.current_branch() in defaults else defaults)]
    return merged[0] if any(git.is_ancestor(merged[0], source) for source in sources) else None


def default_branches() -> list[str]:
    """The refs of each remote's default branch, and of the local branches with the same names."""
    remote = _remote_defaults()
    return [*remote, *_local_names(remote)]


def _being_merged() -> list[str]:
    """The commits being merged. A clean merge names them in variables, and writes MERGE_HEAD only later."""
    names = [name.removeprefix("GITHEAD_").lower() for name in os.environ if name.startswith("GITHEAD_")]
    if not names:
        with suppress(OSError), open(git.own_path("MERGE_HEAD"), encoding="ascii", errors="replace") as file:
            names = file.read().split()
    return [commit for commit in map(git.commit_id, names) if commit]


def _remote_defaults() -> dict[str, str]:
    """The ref of each remote's default branch, with the branch's name."""
    found = git.refs(*(f"refs/remotes/*/{name}" for name in ("HEAD", *_USUAL_DEFAULTS)))
    defaults = {}
    for remote in dict.fromkeys(ref.removesuffix(ref.rpartition("/")[2]) for ref in found):
        usual = (remote + name for name in _USUAL_DEFAULTS if remote + name in found)
        if ref := found.get(f"{remote}HEAD") or next(usual, None):
            defaults[ref] = ref.removeprefix(remote)
    return defaults


def _local_names(defaults: dict[str, str]) -> list[str]:
    return [f"refs/heads/{name}" for name in defaults.values() or _USUAL_DEFAULTS]

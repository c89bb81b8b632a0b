"""The place, the state and the settings of a clone."""

import os
from collections.abc import Collection

from rfcheck.tree.git.history import commit_id
from rfcheck.tree.git.process import answer, records_of, refuse_old_git, run, said


def refusal() -> str:
    """The reason why git sees no repository here."""
    try:
        return said(run("rev-parse", "--show-toplevel").stderr)
    except OSError:
        return "git is not installed"


def top_level() -> str | None:
    """The root of the repository that holds the working folder."""
    return answer("rev-parse", "--show-toplevel") or None


def whereabouts() -> tuple[str, str] | None:
    """The root of the repository that holds the working folder, and the folder of git's own files."""
    lines = (answer("rev-parse", "--show-toplevel", "--absolute-git-dir") or "").split("\n")
    if len(lines) > 2:  # A line break in a folder's name hides where the first answer ends.
        lines = [top_level() or "", answer("rev-parse", "--absolute-git-dir") or ""]
    if not (len(lines) == 2 and all(lines)):
        return None
    refuse_old_git()
    return lines[0], lines[1]


def own_path(name: str) -> str:
    """The path of one of git's own files, such as `MERGE_HEAD` or a hook."""
    return answer("rev-parse", "--git-path", name) or ""


def hook_folders() -> tuple[str, str] | None:
    """The folder of the hooks, and the git folder that all work trees share."""
    hooks, shared = own_path("hooks"), answer("rev-parse", "--git-common-dir")
    return (os.path.realpath(hooks), os.path.realpath(shared)) if hooks and shared else None


def configure(key: str, value: str) -> bool:
    """Set a key for this clone alone."""
    return answer("config", "--local", "--replace-all", key, value) is not None


def published(clone: str) -> tuple[str, str] | None:
    """The address of another clone's `origin`, and the newest commit of its HEAD that is there too."""
    if not os.path.exists(os.path.join(clone, ".git")):
        return None
    url = answer("config", "remote.origin.url", submodule=clone)
    commit = answer("merge-base", "HEAD", "refs/remotes/origin/HEAD", submodule=clone)
    return (url, commit) if url and commit else None


def head_state(ignore: Collection[str] = ()) -> tuple[str | None, bool]:
    """The commit that is checked out, and whether any file but those in `ignore` differs from it."""
    top, commit = top_level(), commit_id("HEAD")
    if top is None or commit is None:
        return None, False
    records = records_of("--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "-uall")
    changed = {os.path.realpath(os.path.join(top, record[3:])) for record in records}
    return commit, bool(changed.difference(map(os.path.realpath, ignore)))

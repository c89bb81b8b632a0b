"""Commits and branches: how they are related, and how one is brought from `origin`."""

import subprocess
from collections.abc import Sequence

from rfcheck.tree.git.process import answer, run, said


def commit_id(revision: str, submodule: str | None = None) -> str | None:
    if revision.startswith("-"):  # Before git 2.30, `rev-parse` cannot be told where its options end.
        return None
    return answer("rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}", submodule=submodule)


def has_object(name: str) -> bool:
    return answer("cat-file", "-e", name) is not None


def merge_base(first: str, *others: str) -> str | None:
    """The newest commit that the first shares with any of the others."""
    return answer("merge-base", "--end-of-options", first, *others) if others else None


def is_ancestor(earlier: str, later: str, submodule: str | None = None) -> bool:
    return answer("merge-base", "--is-ancestor", earlier, later, submodule=submodule) is not None


def parents(commit: str) -> list[str]:
    """The parents of a commit, read from the commit itself, which names them even in a shallow clone."""
    header = (answer("cat-file", "commit", commit) or "").partition("\n\n")[0]
    return [line.split()[1] for line in header.split("\n") if line.startswith("parent ")]


def newest_published(commit: str) -> str | None:
    """The first commit down the line of first parents that some remote is known to have."""
    own = answer("rev-list", "--first-parent", commit, "--not", "--remotes", "--")
    if own is None:
        return None
    return commit_id(f"{own.split()[-1]}^") if own else commit


def edits(commit: str, path: str, most: int) -> list[str]:
    """The newest commits that changed a file, down the line of first parents."""
    command = ("--literal-pathspecs", "rev-list", "--first-parent", f"--max-count={most}", commit)
    return (answer(*command, "--", path) or "").split()


def current_branch() -> str | None:
    """The full name of the current branch, as in `refs/heads/main`."""
    return answer("symbolic-ref", "--quiet", "HEAD")


def refs(*patterns: str) -> dict[str, str]:
    """The full name of each ref that fits, with that of the ref it points to, if it is symbolic."""
    lines = (answer("for-each-ref", "--format=%(refname) %(symref)", *patterns) or "").split("\n")
    return {name: target for name, _, target in (line.partition(" ") for line in lines if line)}


def is_shallow(submodule: str | None = None) -> bool:
    return answer("rev-parse", "--is-shallow-repository", submodule=submodule) == "true"


def meet_in_clone(first: str, second: str) -> bool:
    """Whether the clone has the whole history of two commits, down to where they meet."""
    return answer("rev-list", "--max-parents=0", f"{first}...{second}", "--") == ""


_FETCH_SECONDS = 120
_NO_PROMPT = {"GIT_TERMINAL_PROMPT": "0"}


class FetchFailed(Exception):
    """A fetch failed. The text is what git said."""


def fetch(revision: str, submodule: str | None = None) -> str:
    """Bring one commit from `origin`, and give its id. A whole clone does not become shallow."""
    _fetch(["--depth=1"] if is_shallow(submodule) else [], [revision], submodule)
    if commit := commit_id("FETCH_HEAD", submodule):
        return commit
    raise FetchFailed("it is not a commit")


def deepen(commits: Sequence[str], by: int | None) -> None:
    """Fetches `by` more ancestors of the commits into a shallow clone, or with None all of them."""
    _fetch([f"--deepen={by}" if by else "--unshallow"], commits)


def _fetch(options: Sequence[str], revisions: Sequence[str], submodule: str | None = None) -> None:
    if any(":" in revision for revision in revisions):  # It would name a local branch to overwrite.
        raise FetchFailed("it is not the name of a commit")
    command = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", *options]
    command += ["--end-of-options", "origin", *revisions]
    try:
        done = run(*command, submodule=submodule, variables=_NO_PROMPT, seconds=_FETCH_SECONDS)
    except subprocess.TimeoutExpired:
        raise FetchFailed(f"the fetch did not end within {_FETCH_SECONDS} seconds") from None
    except OSError as error:
        raise FetchFailed(f"git cannot be run: {error.strerror}") from None
    if done.returncode:
        raise FetchFailed(said(done.stderr))


def day_of(commit: str) -> str:
    return answer("log", "-1", "--no-show-signature", "--date=short", "--format=%cd", commit, "--") or ""

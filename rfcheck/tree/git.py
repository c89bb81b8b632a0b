"""Every call to git.

Git always runs in the folder where rfcheck started, with the environment it was given: a hook's
`GIT_DIR` and `GIT_INDEX_FILE` may be relative to that folder, and `commit -a` depends on them.
"""

import os
import subprocess
from collections.abc import Collection

from rfcheck.errors import invalid


def _run(*arguments: str, stdin: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(["git", *arguments], input=stdin, capture_output=True, check=False)


def _answer(*arguments: str) -> str | None:
    """One line of output, or None when git says no or is not installed."""
    try:
        done = _run(*arguments)
    except OSError:
        return None
    return os.fsdecode(done.stdout).removesuffix("\n") if done.returncode == 0 else None


def _output(*arguments: str, stdin: bytes = b"") -> bytes:
    done = _run(*arguments, stdin=stdin)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip()
        raise invalid(f"git failed: {reason}", fix="mend the repository, then run rfcheck again")
    return done.stdout


def _records(*arguments: str) -> list[str]:
    return os.fsdecode(_output(*arguments)).split("\0")[:-1]


def top_level() -> str | None:
    """The root of the repository that holds the working folder."""
    return _answer("rev-parse", "--show-toplevel") or None


def visible_files() -> dict[str, bool]:
    """Each file that git tracks (true) or does not ignore (false), relative to the working folder."""
    records = _records("ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard", "--", ":/")
    return {record[2:]: record[0] != "?" for record in records}


def commit_id(revision: str) -> str | None:
    return _answer("rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")


def head_state(ignore: Collection[str] = ()) -> tuple[str | None, bool]:
    """The commit that is checked out, and whether any file but those in `ignore` differs from it."""
    top, commit = top_level(), commit_id("HEAD")
    if top is None or commit is None:
        return None, False
    records = _records("--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "-uall")
    changed = {os.path.realpath(os.path.join(top, record[3:])) for record in records}
    return commit, bool(changed.difference(map(os.path.realpath, ignore)))

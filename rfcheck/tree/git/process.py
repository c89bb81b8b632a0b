"""Starts git. No other module does.

Git always runs in the folder where rfcheck started, and keeps the variables that name the repository:
a hook's `GIT_DIR` and `GIT_INDEX_FILE` may be relative to that folder, and `commit -a` depends on them.
"""

import os
import re
import subprocess
from collections.abc import Mapping
from functools import cached_property

from rfcheck.errors import invalid

OLDEST = (2, 24)
"""The first git that knows `--end-of-options`."""
_OF_THIS_REPOSITORY = re.compile(
    r"GIT_(DIR|(IMPLICIT_)?WORK_TREE|COMMON_DIR|PREFIX|(INDEX|SHALLOW|GRAFT)_FILE|\w*OBJECT_DIR\w+|QUARANTINE_PATH)"
)
_FOR_OTHER_PROGRAMS = re.compile(
    r"GIT_(\w+_PATHSPECS|TRACE\w*|REDIRECT_\w+|FLUSH|CONFIG|DIFF_OPTS|EXTERNAL_DIFF)"
)
"""An editor may set these for its own calls. They change what an argument means, or what git prints."""


def _environment(submodule: str | None) -> dict[str, str]:
    """The environment for git. That for a submodule lacks the variables that name this repository."""
    return {
        name: value
        for name, value in os.environ.items()
        if not (_FOR_OTHER_PROGRAMS.fullmatch(name) or (submodule and _OF_THIS_REPOSITORY.fullmatch(name)))
    }


def refuse_old_git() -> None:
    """An older git takes some options for files, and its "no" would pass for an answer."""
    found = re.search(r"(\d+)\.(\d+)", answer("--version") or "")
    if found and tuple(map(int, found.groups())) < OLDEST:
        raise invalid(f"git {found[0]} is too old", fix=f"install git {OLDEST[0]}.{OLDEST[1]} or later")


def run(
    *arguments: str,
    submodule: str | None = None,
    variables: Mapping[str, str] | None = None,
    seconds: int | None = None,
) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(
        ["git", *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        cwd=submodule,
        env={**_environment(submodule), **(variables or {})},
        timeout=seconds,
        check=False,
    )


def answer(*arguments: str, submodule: str | None = None) -> str | None:
    """One line of output, or None when git says no or is not installed."""
    try:
        done = run(*arguments, submodule=submodule)
    except OSError:
        return None
    return os.fsdecode(done.stdout).removesuffix("\n") if done.returncode == 0 else None


class Asked:
    """A question that git works on while rfcheck does something else."""

    def __init__(self, *arguments: str, submodule: str | None = None) -> None:
        self._process = subprocess.Popen(
            ["git", *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=submodule,
            env=_environment(submodule),
        )

    def output(self) -> bytes:
        output, errors = self.streams
        if self._process.returncode:
            raise invalid(f"git failed: {said(errors)}", fix="mend the repository, then run rfcheck again")
        return output

    def records(self) -> list[str]:
        return os.fsdecode(self.output()).split("\0")[:-1]

    @cached_property
    def streams(self) -> tuple[bytes, bytes]:
        """Git's standard output and error. This waits until git has ended."""
        return self._process.communicate()


def records_of(*arguments: str, submodule: str | None = None) -> list[str]:
    return Asked(*arguments, submodule=submodule).records()


def converse(*arguments: str, submodule: str | None = None) -> subprocess.Popen[bytes]:
    """A git process that answers for as long as it is written to."""
    return subprocess.Popen(
        ["git", *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        cwd=submodule,
        env=_environment(submodule),
    )


def said(stderr: bytes) -> str:
    """Git's error message on one line, without the token that a remote's address may hold."""
    return re.sub(r"(?<=://)[^/\s]*@", "", " ".join(stderr.decode(errors="replace").split()))

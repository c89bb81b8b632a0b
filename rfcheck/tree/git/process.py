"""Starts git. No other module does.

Git always runs in the folder where rfcheck started, with the environment it was given: a hook's
`GIT_DIR` and `GIT_INDEX_FILE` may be relative to that folder, and `commit -a` depends on them.
"""

import os
import re
import subprocess
from collections.abc import Mapping
from functools import cached_property

from rfcheck.errors import invalid

_OF_THIS_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY")


def _environment(submodule: str | None) -> dict[str, str] | None:
    """The environment for git in a submodule, without the variables that name this repository."""
    return {k: v for k, v in os.environ.items() if k not in _OF_THIS_REPOSITORY} if submodule else None


def run(
    *arguments: str,
    submodule: str | None = None,
    variables: Mapping[str, str] | None = None,
    seconds: int | None = None,
) -> subprocess.CompletedProcess[bytes]:
    environment = _environment(submodule)
    return subprocess.run(
        ["git", *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        cwd=submodule,
        env={**(environment or os.environ), **variables} if variables else environment,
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

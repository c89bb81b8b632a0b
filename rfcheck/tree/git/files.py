"""The files of the index, the disk and a commit, and their contents."""

import os
import subprocess
from collections.abc import Iterable
from typing import NamedTuple

from rfcheck.tree.git.process import Asked, answer, converse, records_of

INDEX = ":index"
"""The name that stands for the staged files, in place of a commit."""
SPECIAL = LINK, SUBMODULE = "120000", "160000"
WATCHED, SKIPPED = "H", "Ss"
"""Tags of a file. Git may not look for changes in one that has another, such as assume-unchanged."""


class Entry(NamedTuple):
    mode: str
    object_id: str
    submodule: str | None
    """The folder of the submodule that holds the object."""


def staged(submodule: str | None = None) -> bytes:
    """The list of staged files, as `entries.Staged` reads it."""
    return Asked("ls-files", "-z", "-v", "--stage", "--full-name", "--", ":/", submodule=submodule).output()


def untracked(submodule: str | None = None) -> Asked:
    """The files that git neither tracks nor ignores, relative to the working folder."""
    return Asked("ls-files", "-z", "--others", "--exclude-standard", "--", ":/", submodule=submodule)


def unlike_index(commit: str) -> dict[str, Entry | None]:
    """A commit's entry for each file in which it differs from the index, by the path from the root."""
    options = ("--cached", "--raw", "-z", "--no-abbrev", "--no-renames", "--ignore-submodules=none")
    records = records_of("diff-index", *options, commit, "--")
    return {
        name: Entry(facts[1:7], facts.split()[2], None) if facts[1:7] != "000000" else None
        for facts, name in zip(records[::2], records[1::2], strict=True)
    }


def file_states(submodule: str | None = None) -> dict[str, str]:
    """Each file that git tracks or does not ignore, relative to the working folder, with its tag."""
    options = ("-z", "-v", "--cached", "--others", "--exclude-standard")
    records = records_of("ls-files", *options, "--", ":/", submodule=submodule)
    return {record[2:]: record[0] for record in records}


def object_id(path: str) -> str | None:
    """The id that a file on disk would have in a commit."""
    return answer("hash-object", "--", path)


def entries(revision: str, submodule: str | None = None) -> dict[str, Entry]:
    """Every file of a commit, by its path from the root."""
    records = records_of("ls-tree", "-rz", "--full-tree", revision, submodule=submodule)
    pairs = (record.split("\t", 1) for record in records)
    return {path: Entry(facts[:6], facts.split()[2], submodule) for facts, path in pairs}


def differences(revision: str, submodule: str | None = None, *, only_added: bool = False) -> Asked:
    """The files of a commit or of `INDEX` that are not the same on disk, by their path from the root."""
    options = ["--name-only", "-z", "--no-renames", "--no-ext-diff", "--ignore-submodules=all"]
    options += ["--diff-filter=A"] if only_added else []
    against = [] if revision == INDEX else [revision]
    return Asked("-c", "diff.relative=false", "diff", *options, *against, "--", submodule=submodule)


class Blobs:
    """Reads any number of files through one git process per repository."""

    def __init__(self) -> None:
        self._processes: dict[str | None, subprocess.Popen[bytes]] = {}

    def read(self, entry: Entry, most_bytes: int) -> bytes | None:
        """The bytes of a file, cut off just past `most_bytes`. None if git does not have them."""
        if entry.submodule not in self._processes:
            self._processes[entry.submodule] = converse("cat-file", "--batch", submodule=entry.submodule)
        process = self._processes[entry.submodule]
        assert process.stdin and process.stdout
        process.stdin.write(f"{entry.object_id}\n".encode())
        process.stdin.flush()
        header = process.stdout.readline().split()
        size = int(header[2]) if len(header) == 3 else None
        data = b"" if size is None else process.stdout.read(min(size, most_bytes) + 1)
        if size is None or size > most_bytes or len(data) <= size:
            self.close()
            return data if len(data) > most_bytes else None
        return data[:size]

    def close(self) -> None:
        while self._processes:
            with self._processes.popitem()[1] as process:
                process.kill()


def ignored(paths: Iterable[str]) -> set[str]:
    """Those of some files that git would ignore, were they there."""
    process = converse("check-ignore", "--no-index", "--stdin", "-z")
    found = process.communicate(b"".join(os.fsencode(path) + b"\0" for path in paths))[0]
    return set(map(os.fsdecode, found.split(b"\0")))

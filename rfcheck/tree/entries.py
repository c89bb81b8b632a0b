"""The files that git holds, by the path from the root. A large repository has too many to decode all."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from operator import itemgetter

from rfcheck.tree import git


class Staged:
    """Git's sorted list of staged files, of which only the records that are asked for are decoded."""

    def __init__(self, listed: bytes) -> None:
        """`listed` holds records like `H 100644 <id> 0<tab><name>`."""
        self._listed, self._records = listed, listed.split(b"\0")[:-1]
        self._name = itemgetter(slice(listed.find(b"\t") + 1, None))

    def tag(self, name: str) -> str | None:
        record = self._record(name)
        return chr(record[0]) if record else None

    def entry(self, name: str) -> git.Entry | None:
        record = self._record(name)
        return git.Entry(record[2:8].decode(), record.split(b" ", 3)[2].decode(), None) if record else None

    def names(self) -> list[str]:
        return list(map(self._name, self._decoded))

    def blob_ids(self) -> Iterator[str]:
        """The id of what is staged for each of the `names`."""
        return map(itemgetter(slice(len("H 100644 "), self._listed.find(b"\t") - len(" 0"))), self._decoded)

    @cached_property
    def _decoded(self) -> list[str]:
        return os.fsdecode(self._listed).split("\0")[:-1]

    def ending(self, ending: str) -> list[str]:
        """The names with this ending, and perhaps others."""
        return (
            self._names_with(re.escape(ending.encode()) + b"\0")
            if ending.isascii() and ending
            else self.names()
        )

    @cached_property
    def like_declarations(self) -> list[str]:
        return self._names_with(rb"\.[rR][fF]\.[^\0]*\0")

    @cached_property
    def unwatched(self) -> dict[str, str]:
        """The files in which git may not look for changes, each with its tag."""
        return {name: record[0] for name, record in self._unusual.items() if record[0] != git.WATCHED}

    @cached_property
    def special(self) -> dict[str, git.Entry]:
        """The links and submodules."""
        names = (name for name, record in self._unusual.items() if record[2:8] in git.SPECIAL)
        return {name: entry for name in names if (entry := self.entry(name))}

    @cached_property
    def _unusual(self) -> dict[str, str]:
        records = re.findall(rb"\0(?!H 100)([^\0]+)", b"\0" + self._listed)
        return {os.fsdecode(self._name(record)): record[:8].decode() for record in records}

    def _names_with(self, pattern: bytes) -> list[str]:
        """The names whose records match a pattern, which must reach the zero byte that ends a record."""
        listed = self._listed
        ends = (match.end() - 1 for match in re.finditer(pattern, listed))
        return [os.fsdecode(self._name(listed[listed.rfind(b"\0", 0, end) + 1 : end])) for end in ends]

    def _record(self, name: str) -> bytes | None:
        """The record of a file. In a conflict, it is that of the last side."""
        try:
            key = os.fsencode(name)
        except UnicodeError:
            return None
        place = bisect_right(self._records, key, key=self._name) - 1
        return self._records[place] if place >= 0 and self._name(self._records[place]) == key else None


class Entries:
    """The files of a commit or of the index, as the index and what differs from it."""

    def __init__(self, staged: Staged, revision: str | None) -> None:
        self._staged = staged
        self.unlike_index: dict[str, git.Entry | None] = {}
        """The entry of each file that differs from the index. None if only the index has the file."""
        if revision is None:
            self.unlike_index = dict.fromkeys(staged.ending(""))
        elif revision != git.INDEX:
            self.unlike_index = git.unlike_index(revision)

    def get(self, name: str) -> git.Entry | None:
        return self.unlike_index[name] if name in self.unlike_index else self._staged.entry(name)

    def unlike(self, other: "Entries") -> set[str]:
        names = self.unlike_index.keys() | other.unlike_index.keys()
        return {name for name in names if self.get(name) != other.get(name)}

    def ending(self, ending: str) -> list[str]:
        return [name for name in self._beside(self._staged.ending(ending)) if name.endswith(ending)]

    def like_declarations(self) -> list[str]:
        """All the declarations, and perhaps other files."""
        return self._beside(self._staged.like_declarations)

    @cached_property
    def special(self) -> dict[str, git.Entry]:
        entries = {**self._staged.special, **self.unlike_index}
        return {name: entry for name, entry in entries.items() if entry and entry.mode in git.SPECIAL}

    @cached_property
    def submodules(self) -> dict[str, str]:
        """The commit of each submodule."""
        return {name: entry.object_id for name, entry in self.special.items() if entry.mode == git.SUBMODULE}

    def _beside(self, staged: list[str]) -> list[str]:
        """The files among `staged` that are the same here, and every file that differs from the index."""
        same = [name for name in dict.fromkeys(staged) if name not in self.unlike_index]
        return same + [name for name, entry in self.unlike_index.items() if entry]

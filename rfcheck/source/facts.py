"""What one file says. Each fact follows from its text and language, and is worked out when asked for."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property, lru_cache

from rfcheck.errors import Location
from rfcheck.source import lexer
from rfcheck.source.cache import NO_CACHE, Cache, digest
from rfcheck.source.directives import Directive, dead_parts, directives_in, without
from rfcheck.source.languages import LINE_BY_LINE, PREPROCESSED, language_in, language_of, scripts_in
from rfcheck.source.statements import SIGNATURE, Statement, Tangled
from rfcheck.tree.text import File

MAX_CHARACTERS = 1 << 20
"""A larger file is not cut into statements."""
_WORTH_KEEPING = 3000
"""The fewest characters for which statements are cached. A shorter file is cut sooner than looked up."""
_INI_SECTION, _INI_COMMENT = re.compile(r"(?m)^\[[\w:. -]+\]"), re.compile(r"(?<=[ \t]);.*")
_PATCHED_FILE = re.compile(r"^\+\+\+ (\S+).*", re.MULTILINE)


class Offset(int):
    """A position in a text. Its `repr` hides the number, so a fact that has only moved reads the same."""

    def __repr__(self) -> str:
        return "Offset"


class Source:
    """A file with its facts. Every offset in them is one of the file's text."""

    def __init__(self, file: File, language: str = "", cache: Cache = NO_CACHE) -> None:
        self.file, self.path, self.text, self._cache = file, file.path, file.text, cache
        self.language = language or language_in(file.path, file.text)
        self._offsets: dict[str, list[int]] = {}

    def __repr__(self) -> str:
        return f"Source({self.path!r}, {self.language!r})"

    def locate(self, start: int, end: int) -> Location:
        return self.file.locate(start, end)

    @cached_property
    def code(self) -> str:
        """The text with spaces in place of comments, and of what stands under `#if 0`."""
        if self.language == "prose":
            return lexer.blanked(self.text)
        if self.language == "patch":
            return self._patched_code()
        code = lexer.without_comments(self._lexed_text, self._spans)
        if self.language == "lines" and _INI_SECTION.search(code):
            return _INI_COMMENT.sub(lambda match: lexer.blanked(match[0]), code)
        return without(code, dead_parts(self.directives, len(code)))

    @cached_property
    def directives(self) -> list[Directive]:
        if self.language not in PREPROCESSED:
            return []
        # A line break inside a comment does not end a directive.
        return list(directives_in(lexer.without_comments(self.text, self._spans, keep_lines=False)))

    @cached_property
    def bare_code(self) -> str:
        """The code without its directives."""
        return without(self.code, ((one.start, one.end) for one in self.directives))

    def directive_before(self, offset: int) -> Directive | None:
        number = bisect_right(self.directives, offset, key=lambda directive: directive.start)
        return self.directives[number - 1] if number else None

    def string_at(self, offset: int) -> str:
        """The string that an offset lies in, with its quotes. Empty outside one."""
        number = bisect_right(self._spans, offset, key=lambda span: span.start)
        start, end, kind = self._spans[number - 1] if number else (0, 0, "")
        return self.text[start:end] if offset < end and kind != "comment" else ""

    def offsets(self, name: str) -> list[int]:
        """Where a name stands in the code as a whole word, in strings too."""
        if name not in self._offsets:
            word = re.escape(name)  # It comes first, so that `re` can skip to it.
            matches = re.finditer(rf"{word}(?<![\w$]{word})(?![\w$])", self.code) if name in self.text else ()
            self._offsets[name] = [match.start() for match in matches]
        return self._offsets[name]

    @property
    def statements(self) -> list[Statement]:
        """The statements, in the order of the text. There are none if the file `is_uncut`."""
        return self._statements or []

    @property
    def is_uncut(self) -> bool:
        """Whether the file is too large or too tangled to be cut into statements."""
        return self._statements is None

    def named(self, name: str) -> list[Statement]:
        return self._by_name.get(name, []) if name.removeprefix("CONFIG_") in self.text else []

    def using(self, name: str) -> list[Statement]:
        """The statements that have a name in their value."""
        return self._by_use.get(name, [])

    @cached_property
    def _by_name(self) -> dict[str, list[Statement]]:
        found: dict[str, list[Statement]] = {}
        for statement in self.statements:
            found.setdefault(statement.name, []).append(statement)
        return found

    @cached_property
    def _by_use(self) -> dict[str, list[Statement]]:
        found: dict[str, list[Statement]] = {}
        for one in self.statements:
            if one.kind != SIGNATURE:
                for name in {name for token in set(one.tokens) for name in one.names_in(token)}:
                    found.setdefault(name, []).append(one)
        return found

    @cached_property
    def _lexed_text(self) -> str:
        if self.language != "html":
            return self.text
        scripts = list(scripts_in(self.text))
        edges = [0, *(edge for script in scripts for edge in script), len(self.text)]
        return without(self.text, zip(edges[::2], edges[1::2], strict=True))

    @cached_property
    def _spans(self) -> list[lexer.Span]:
        is_lexed = self.language not in ("patch", "prose")
        return list(lexer.spans(self._lexed_text, self.language)) if is_lexed else []

    @cached_property
    def _statements(self) -> list[Statement] | None:
        if len(self.text) > MAX_CHARACTERS:
            return None
        if len(self.text) < _WORTH_KEEPING:
            return self.cut()
        key = f"statements {self.language} {digest(self.text)}"
        if kept := self._cache.get(key):
            return [
                Statement(self, kind, name, tuple(map(tuple, arguments)), start, end, tuple(owners), *rest)
                for kind, name, arguments, start, end, owners, *rest in json.loads(kept)
            ]
        if (found := self.cut()) is not None:
            self._cache.put({key: json.dumps([one[1:] for one in found], separators=(",", ":")).encode()})
        return found

    def cut(self) -> list[Statement] | None:
        """The statements, whatever the size of the file. None if it is tangled."""
        if self.language == "patch":
            return list(self._patched_statements())
        if self.language in LINE_BY_LINE:
            from rfcheck.source.lines import statements_in
        else:
            from rfcheck.source.brackets import statements_in
        try:
            return sorted(statements_in(self), key=lambda statement: statement.start)
        except Tangled:
            return None

    @cached_property
    def _patched_files(self) -> list[tuple[int, "Source", "Source"]]:
        """The source files in a patch: where the part of each starts, and its text after and before."""
        heads, found = list(_PATCHED_FILE.finditer(self.text)), []
        for head, following in zip(heads, [*heads[1:], None], strict=False):
            if language_of(head[1]) not in ("", "patch"):
                part = self.text[head.start() : following.start() if following else None]
                after, before = (Source(File(head[1], _side_of_patch(part, sign))) for sign in "+-")
                found.append((head.start(), after, before))
        return found

    def _patched_code(self) -> str:
        parts, done = list[str](), 0
        for start, after, before in self._patched_files:
            lines = zip(after.code.split("\n"), before.code.split("\n"), strict=True)
            parts += lexer.blanked(self.text[done:start]), "\n".join(a if a.strip() else b for a, b in lines)
            done = start + len(after.text)
        return "".join(parts) + lexer.blanked(self.text[done:])

    def _patched_statements(self) -> Iterator[Statement]:
        """The statements on the lines that a patch adds or removes."""
        for shift, *sides in self._patched_files:
            for sign, side in zip("+-", sides, strict=True):
                for one in side.cut() or ():
                    start, end = one.start + shift, one.end + shift
                    if (
                        one.kind == SIGNATURE
                        or f"\n{sign}" in self.text[self.text.rfind("\n", 0, start) : end]
                    ):
                        operator = one.operator if sign == "+" else "removes"
                        yield one._replace(source=self, start=start, end=end, operator=operator)


def _side_of_patch(part: str, sign: str) -> str:
    """The patched file as it is after (`+`) or before (`-`), with every offset kept."""
    heading = f"{sign * 3} "
    return "\n".join(
        f" {line[1:]}" if line[:1] in (sign, " ") and not line.startswith(heading) else " " * len(line)
        for line in part.split("\n")
    )


@lru_cache(maxsize=1024)
def source_of(file: File, language: str = "") -> Source:
    """The facts of a file that a declaration names, which makes it source. `language` overrules its name."""
    language = language or language_in(file.path, file.text)
    return Source(file, "lines" if language == "prose" else language)

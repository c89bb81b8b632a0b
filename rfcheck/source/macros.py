"""What one file does to a macro or a config symbol: it defines it, only reads it, or is not understood."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.errors import Location, quoted
from rfcheck.source.excerpts import locate_span
from rfcheck.source.facts import Offset, Source
from rfcheck.source.languages import LINE_BY_LINE, PREPROCESSED
from rfcheck.source.lexer import TOKEN, Tokens
from rfcheck.source.patterns import fits
from rfcheck.source.statements import CALL, DEFINE, ENTRY, Statement

_GIVES_NO_VALUE = ("-U", "#undef", "range", "removes")
_GIVEN = re.compile(
    r"""(?:[ \t]*=(?!=)[ \t]*|&quot;: ?&quot;)((?:\([^()\n]*\)|(?!&quot;)[^\s;,"'<>()\[\]{}\\])+)"""
)
"""`NAME=value`, or JSON in an attribute of an IDE's XML."""
_DEFINED = re.compile(r"""[ \t]+((?:(?!//|/\*)[^\n"'\\])*)""")
_ONE_OF_MANY = 300
"""The characters on each side of a name that are taken for its line."""


class Macro(NamedTuple):
    """A `#define`, a build flag or a config line, or else a mention that may be one of these."""

    name: str
    source: Source
    start: Offset
    end: Offset
    body: str | None
    """The value as it is written. None for a mention that is not understood."""
    parameters: Tokens | None = None
    form: str = ""
    """The way it is given, such as `#define`, `-D` or `default`. Data that has the name is `guessed`."""
    guard: str = ""
    """The innermost condition that it stands under."""

    @property
    def is_certain(self) -> bool:
        return self.body is not None and self.form != "guessed"

    @property
    def problem(self) -> str:
        """What is wrong with a mention that has no body."""
        return f"this mention of {quoted(self.name)} is not understood, and may give it a value"

    @property
    def location(self) -> Location:
        if self.source.code[self.start].isspace():  # In a long string, or in what looks like a comment.
            return self.source.locate(self.start, self.start + len(self.name))
        return locate_span(self.source, self.start, self.end)


def macros_in(source: Source, pattern: str) -> Iterator[Macro]:
    """Everything in a file that gives a value to a name that fits the pattern, or may give one."""
    if source.language in PREPROCESSED:
        yield from _in_c(source, pattern)
        return
    places = list(_occurrences(source, pattern))
    if source.language in ("kconfig", "patch"):  # All that can set a name in these is a statement.
        places = []
    elif not places:
        return
    defining = [one for one in source.statements if _is_named(one, pattern) and one.kind in (DEFINE, ENTRY)]
    for statement in defining:
        if statement.operator not in _GIVES_NO_VALUE:
            yield _of_statement(statement)
    for name, start in places:
        is_told = any(one.start <= start < one.end and _bare_name(one) == name for one in defining)
        if not is_told and (macro := _at(source, name, start)):
            yield macro


def _in_c(source: Source, pattern: str) -> Iterator[Macro]:
    """The macros of a C file. Only a directive can define one, and every other mention expands it."""
    # Most files only use a name, and need not be lexed.
    start = re.escape(re.split(r"[*?[]", pattern)[0])
    if not re.search(rf"define\d*[ \t]*(?:{start}|\\|/\*)", source.text):
        return
    for one in source.directives:
        if one.word == "define" and fnmatchcase(one.name, pattern):
            span = Offset(one.start), Offset(one.body + len(one.text))
            yield Macro(one.name, source, *span, one.text.strip(), one.parameters, "#define", one.guard)
    if "cmakedefine" in source.text:
        for match in re.finditer(r"#[ \t]*cmakedefine\d*[ \t]+(\w+)", source.code):
            if fnmatchcase(match[1], pattern):
                yield Macro(match[1], source, Offset(match.start()), Offset(match.end()), None)


def _occurrences(source: Source, pattern: str) -> Iterator[tuple[str, int]]:
    name = re.escape(pattern).replace(r"\*", r"\w*")
    text = source.code if source.language == "html" else source.text
    for match in re.finditer(rf"(?:(?<![\w$])|(?<=[-/]D)|(?<=[a-z\d]_)(?=CONFIG_))({name})(?!\w)", text):
        yield match[1], match.start(1)


def _bare_name(statement: Statement) -> str:
    """Zephyr's sysbuild puts the name of an image before a symbol."""
    name = statement.name
    return name[name.find("_CONFIG_") + 1 :] if name[:1].islower() else name


def _is_named(statement: Statement, pattern: str) -> bool:
    return fnmatchcase(_bare_name(statement), pattern)


def _of_statement(statement: Statement) -> Macro:
    body = " ".join(statement.tokens) or ("1" if statement.operator == "-D" else "")
    form = "guessed" if statement.kind == ENTRY else statement.operator
    span = Offset(statement.start), Offset(statement.end)
    if statement.operator == "#define()":
        return Macro(statement.name, statement.source, *span, None, form=form)
    return Macro(_bare_name(statement), statement.source, *span, body, None, form, statement.guard)


def _at(source: Source, name: str, start: int) -> Macro | None:
    """A mention that is no statement of its own. None if it is a comment, prose, or only reads the name."""
    text, end, string = source.text, start + len(name), source.string_at(start)
    before = text[max(0, start - _ONE_OF_MANY) : start].rpartition("\n")[2]
    after = text[end : end + _ONE_OF_MANY].partition("\n")[0]
    is_comment = source.code[start].isspace() and not string

    def macro(given: re.Match[str] | None, form: str) -> Macro:
        body = " ".join(TOKEN.findall(given[1])) if given else None
        return Macro(name, source, Offset(start), Offset(given.end() if given else end), body, form=form)

    if re.search(r"#define[ \t]+$", before) and not re.search(r"(?:#|//).*#define", before):
        return macro(_DEFINED.match(text, end), "#define")  # A script may write a header.
    if is_comment or fits("reading", f"{before}\0{after}"):
        return None
    if source.language not in LINE_BY_LINE and not string:
        ends_a_line_of_arguments = not before.strip() and after.rstrip().endswith(",")
        is_keyword = before.rstrip().endswith(("(", ",")) or ends_a_line_of_arguments
        given = _GIVEN.match(text, end) if is_keyword else None
        return macro(given, "guessed") if given else None  # Any other name is one of the script's own.
    if given := _GIVEN.match(text, end):
        return macro(given, "guessed")
    if _is_sentence(string) and not before.endswith("-D"):
        return None
    is_argument = any(one.kind == CALL and one.start < start < one.end for one in source.statements)
    return None if is_argument and source.language == "yaml" and not string else macro(None, "guessed")


def _is_sentence(string: str) -> bool:
    return len(re.findall(r"(?<!\S)[a-z]{2,}(?!\S)", string)) >= 2 and "define " not in string

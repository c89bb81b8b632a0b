"""The `#if` lines of a C file: which of them a place stands under, and whether one is true."""

import operator
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from rfcheck.source.directives import Directive
from rfcheck.source.facts import Source
from rfcheck.source.lexer import TOKEN, Tokens, is_name

_INCLUDED = re.compile(r'\s*(?:"([^"\n]+)"|<([^>\n]+)>)')
_INTEGER = re.compile(r"(0[xX][0-9a-fA-F]{1,8}|0[bB][01]{1,32}|0[0-7]{0,11}|[1-9][0-9]{0,9})([uUlL]*)")
_MOST_TOKENS, _MOST_NESTING = 2000, 30
_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {sign: level for level, signs in enumerate(_LEVELS, 1) for sign in signs.split()}
_OPERATIONS: dict[str, Callable[[int, int], int]] = {
    "|": operator.or_,
    "^": operator.xor,
    "&": operator.and_,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
}
_OF_POSITIVES: dict[str, Callable[[int, int], int]] = {
    "<<": operator.lshift,
    ">>": operator.rshift,
    "/": operator.floordiv,
    "%": operator.mod,
}
_UNKNOWN = "@"

Branch = tuple[tuple[int, bool], ...]
"""The steps that a place stands under, each with the outcome that leads there."""


class Step(NamedTuple):
    """A conditional directive or an `#include`."""

    word: str
    tokens: Tokens = ()
    """The condition, with `#ifdef A` written as `defined A`."""
    header: str = ""
    """The name that is included, in lower case. Empty if a macro gives it."""
    is_quoted: bool = False


class Outline(NamedTuple):
    """The steps of a file. A *position* is the number of steps before a place, so step n lies at n."""

    steps: tuple[Step, ...]
    branches: tuple[Branch, ...]
    """The branch of each position."""
    has_pragma_once: bool
    guard: str
    """The macro of the file's include guard. While that is defined, including the file does nothing."""


EMPTY = Outline((), ((),), False, "")


def outline_of(source: Source) -> Outline:
    return _outlined(source)[0]


def position_in(source: Source, offset: int) -> int:
    return bisect_right(_outlined(source)[1], offset)


def swayed_by(source: Source, names: set[str]) -> tuple[set[str], set[str]]:
    """The macros of a file whose definition rests on some names, and the headers whose inclusion does."""
    outline = outline_of(source)
    tests = {at for at, step in enumerate(outline.steps) if not names.isdisjoint(step.tokens)}
    is_under = [any(step in tests for step, _ in branch) for branch in outline.branches]
    macros = {
        one.name
        for one in source.directives
        if one.name and (is_under[position_in(source, one.start)] or not names.isdisjoint(one.tokens))
    }
    return macros, {step.header for at, step in enumerate(outline.steps) if step.header and is_under[at]}


@lru_cache(maxsize=8192)
def _outlined(source: Source) -> tuple[Outline, list[int]]:
    """The outline of a file, and where each step ends."""
    steps, ends, branches = list[Step](), list[int](), list[Branch]([()])
    depths: list[int] = []  # For each open `#if`, the length of the branch around it.
    has_pragma = False
    for directive in source.directives:
        word, branch = directive.word, branches[-1]
        if word == "include":
            named = _INCLUDED.match(directive.text)
            header = (named[1] or named[2]).replace("\\", "/").lower() if named else ""
            steps.append(Step(word, (), header, bool(named and named[1])))
        elif word.startswith("if") or (depths and word.startswith(("el", "endif"))):
            if word.startswith("if"):
                depths.append(len(branch))
            elif word == "endif":
                branch = branch[: depths.pop()]
            elif branch:
                branch = (*branch[:-1], (branch[-1][0], False))
            if word not in ("else", "endif"):
                branch = (*branch, (len(steps), True))
            steps.append(Step(word, _condition(word, directive.tokens)))
        else:
            has_pragma |= word == "pragma" and directive.tokens == ("once",) and not steps
            continue
        ends.append(directive.end)
        branches.append(branch)
    is_wrapped = len(steps) > 1 and all(branch[:1] == ((0, True),) for branch in branches[1:-1])
    guard = _guard(source, steps[0], before=ends[1]) if is_wrapped else ""
    return Outline(tuple(steps), tuple(branches), has_pragma, guard), ends


def _condition(word: str, tokens: Tokens) -> Tokens:
    if word.endswith("ndef"):
        return ("!", "defined", *tokens[:1])
    return ("defined", *tokens[:1]) if word.endswith("def") else tokens


def _guard(source: Source, first: Step, before: int) -> str:
    """The name that the first step tests, if it is defined before the next step can skip or delay that."""
    name = tested_as_undefined(first)
    defined = (one.name for one in source.directives[:3] if one.word == "define" and one.end < before)
    return name if name in defined else ""


def tested_as_undefined(step: Step) -> str:
    """The name whose absence a step tests, if that is all it does."""
    tokens = [token for token in step.tokens if token not in ("(", ")")]
    return tokens[2] if len(tokens) == 3 and tokens[:2] == ["!", "defined"] else ""


def _including(source: Source, name: str) -> list[Step | None]:
    """How a file may include one of this name. None stands for a way that is not followed, such as a macro.

    Nothing is lexed, so a line in a long comment counts too.
    """
    found: list[Step | None] = []
    text = source.text.lower().replace("\\\n", "")
    for match in re.finditer(
        rf'{re.escape(name)}(?<![\w.-]{re.escape(name)})(?:[>"]|[ \t]*(?:\)|$))', text, re.MULTILINE
    ):
        line = text[text.rfind("\n", 0, match.start()) + 1 : match.end()]
        line = "" if re.match(r"\s*//", line) else line
        if included := re.search(r'#\s*include\b.*?(["<])([^"<>]+)[>"]$', line):
            found.append(Step("include", (), included[2].replace("\\", "/"), included[1] == '"'))
        elif re.search(r"#\s*(?:define|include_next|include\s+\w)", line) and name in line:
            found.append(None)
    return found


def _undoing(source: Source, name: str) -> list[int]:
    if not re.search(rf"(?:undef\s|pop_macro)[^\n]*?(?:\\\n.*)?\b{re.escape(name)}\b", source.text):
        return []
    pairs = zip_longest(source.directives, source.directives[1:])
    return [
        position_in(source, one.start)
        for one, following in pairs
        if _undoes(one, name) and not (following and (following.word, following.name) == ("define", name))
    ]


def _undoes(directive: Directive, name: str) -> bool:
    if directive.word == "pragma":
        return directive.tokens[:3] == ("pop_macro", "(", f'"{name}"')
    return (directive.word, directive.name) == ("undef", name)


ANSWERS: dict[str, Callable[[Source, str], Sequence[object]]] = {
    "outline": lambda source, _: [outline_of(source)],
    "including": _including,
    "undoing": _undoing,
}
"""What a file says to each question that the index has about its directives."""


class Meaning(NamedTuple):
    """What is known of a macro at one place."""

    is_defined: bool | None
    body: str | None
    """What replaces it in a condition, where a name that is not defined is 0. None if that is not known."""


def truth_of(
    tokens: Tokens, meaning: Callable[[str], Meaning], bodies: Callable[[str], Iterable[str]]
) -> bool | None:
    """Whether a condition holds. None if that cannot be told. `bodies` gives each definition of a name."""
    try:
        expanded = _expanded(tokens, meaning, ())
        parser = _Parser([_UNKNOWN if is_name(token) else token for token in expanded])
        value = parser.choice()
    except (_NotUnderstood, IndexError):
        return None
    if value is None or parser.rest or _may_regroup(filter(is_name, expanded), bodies):
        return None
    return bool(value)


def _may_regroup(names: Iterable[str], bodies: Callable[[str], Iterable[str]]) -> bool:
    """Whether a macro may not act as one number: `0 && ANY` is true if ANY stands for `0 || 1`."""
    waiting = list(dict.fromkeys(names))
    for name in waiting:  # The list grows.
        for token in (token for body in bodies(name) for token in _outside_brackets(body)):
            if token in ("||", "?"):
                return True
            if is_name(token) and token not in waiting:
                waiting.append(token)
    return False


def _outside_brackets(body: str) -> Iterator[str]:
    depth = 0
    for token in TOKEN.findall(body):
        depth += {"(": 1, ")": -1}.get(token, 0)
        if depth <= 0:
            yield token


class _NotUnderstood(Exception):
    pass


def _expanded(tokens: Tokens, meaning: Callable[[str], Meaning], hidden: Tokens) -> list[str]:
    """The tokens with each macro replaced. A name that is left stands for a number that is not known."""
    found, rest = list[str](), list(reversed(tokens))
    while rest:
        token = rest.pop()
        if token == "defined":
            name = rest.pop()
            if name == "(":
                name, _ = rest.pop(), rest.pop()
            is_defined = meaning(name).is_defined
            found.append(_UNKNOWN if is_defined is None else str(int(is_defined)))
        elif not is_name(token):
            found.append(token)
        elif rest[-1:] == ["("]:  # A macro with parameters, or `__has_include`.
            _skip_brackets(rest)
            found.append(token)
        else:
            # `true` is 1 in C++, and may be 0 in C.
            body = None if token in (*hidden, "true") else meaning(token).body
            if body is None:
                found.append(token)
            else:
                found += _expanded(tuple(TOKEN.findall(body.replace("\\", " "))), meaning, (*hidden, token))
        if len(found) > _MOST_TOKENS or len(hidden) > _MOST_NESTING:
            raise _NotUnderstood
    return found


def _skip_brackets(rest: list[str]) -> None:
    depth = 0
    while depth := depth + {"(": 1, ")": -1}.get(rest.pop(), 0):
        pass


class _Parser:
    """Works out whole numbers, with None for one that is not known."""

    def __init__(self, tokens: list[str]) -> None:
        self.rest = tokens[::-1]
        # Beside an unsigned number, C takes a negative one for a large one.
        self._has_unsigned = any(token[0].isdigit() and "u" in token.lower() for token in tokens)
        self._depth = 0

    def choice(self) -> int | None:
        test = self._binary(1)
        if self.rest[-1:] != ["?"]:
            return test
        self.rest.pop()
        first = self._nested(self.choice)
        self._take(":")
        second = self._nested(self.choice)
        if test is None:
            return first if first == second else None
        return first if test else second

    def _binary(self, least: int) -> int | None:
        left = self._unary()
        while self.rest and _PRECEDENCE.get(self.rest[-1], 0) >= least:
            sign = self.rest.pop()
            left = self._checked(_combined(sign, left, self._binary(_PRECEDENCE[sign] + 1)))
        return left

    def _unary(self) -> int | None:
        token = self.rest.pop()
        if token == "(":
            value = self._nested(self.choice)
            self._take(")")
            return value
        if token in ("!", "-", "+", "~"):
            value = self._nested(self._unary)
            if value is None:
                return None
            return self._checked({"!": int(not value), "-": -value, "+": value, "~": ~value}[token])
        if number := _INTEGER.fullmatch(token):
            digits = number[1]
            return int(digits, 8 if digits.isdecimal() and digits[0] == "0" else 0)
        if token == _UNKNOWN or token[0] == "'" or token[0].isdigit():
            return None
        raise _NotUnderstood

    def _nested(self, parse: Callable[[], int | None]) -> int | None:
        self._depth += 1
        if self._depth > _MOST_NESTING:
            raise _NotUnderstood
        value = parse()
        self._depth -= 1
        return value

    def _checked(self, value: int | None) -> int | None:
        is_unsafe = value is None or abs(value) >= 1 << 62 or (value < 0 and self._has_unsigned)
        return None if is_unsafe else value

    def _take(self, token: str) -> None:
        if self.rest.pop() != token:
            raise _NotUnderstood


def _combined(sign: str, left: int | None, right: int | None) -> int | None:
    if sign == "&&" and 0 in (left, right):
        return 0
    if sign == "||" and (left or right):
        return 1
    if left is None or right is None:
        return None
    if sign in ("&&", "||"):
        return int(sign == "&&")
    if sign in _OF_POSITIVES:
        is_plain = left >= 0 and (right > 0 if sign in ("/", "%") else 0 <= right < 32)
        return _OF_POSITIVES[sign](left, right) if is_plain else None
    return int(_OPERATIONS[sign](left, right))

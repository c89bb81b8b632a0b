"""The directives of C and devicetree."""

import re
from bisect import bisect_right
from typing import NamedTuple

from rfcheck.source.statements import DEFINE, SIGNATURE, TOKEN, Statement, blanked

_DIRECTIVE = re.compile(
    r"^[ \t]*(#[ \t]*(define|undef|include|error|warning|pragma|(?:el)?if(?:n?def)?|else|endif)(?![\w-])"
    r"((?:.*\\[ \t]*\n)*+.*))",
    re.MULTILINE,
)
_DEFINITION = re.compile(r"[\s\\]*(\w+)(?:\(([^()]*)\))?")
_INCLUDE_GUARD = re.compile(r"(?i)ifndef \w*_(h|hpp|included?)_*")


class Macro(NamedTuple):
    name: str
    body: slice
    has_parameters: bool


class Directives(NamedTuple):
    code: str
    """Without what stands under `#if 0`."""
    statements: str
    """Without the directives too."""
    items: list[Statement]
    macros: list[Macro]
    starts: list[int]
    guards: list[str]
    """The innermost `#if` from each of `starts` on."""

    def guard_at(self, offset: int) -> str:
        return self.guards[bisect_right(self.starts, offset) - 1]


def directives(code: str) -> Directives:
    found = Directives("", "", [], [], [0], [""])
    live, bare, done = [], [], 0
    conditions = [""]
    dead_at = 0  # The depth of the `#if 0` that is open.
    for match in _DIRECTIVE.finditer(code):
        word, between = match[2], code[done : match.start()]
        live += [blanked(between + match[0])] if dead_at else [between, match[0]]
        bare += [blanked(between) if dead_at else between, blanked(match[0])]
        done = match.end()
        if word in ("define", "undef") and not dead_at:
            _definition(match, conditions[-1], found)
        elif word.startswith(("if", "el", "endif")):
            test = " ".join([word, *TOKEN.findall(match[3].replace("\\", " "))])
            if word.startswith("if"):
                conditions.append(conditions[-1] if _INCLUDE_GUARD.fullmatch(test) else test)
            elif len(conditions) > 1:
                dead_at = 0 if dead_at == len(conditions) else dead_at
                closed = conditions.pop()
                conditions += [] if word == "endif" else [f"not {closed}" if word == "else" else test]
            if test in ("if 0", "elif 0") and not dead_at:
                dead_at = len(conditions)
            found.starts.append(done)
            found.guards.append(conditions[-1])
    return found._replace(code="".join(live) + code[done:], statements="".join(bare) + code[done:])


def _definition(match: re.Match[str], guard: str, found: Directives) -> None:
    head = _DEFINITION.match(match.string, match.start(3), match.end())
    if not head:
        return
    name, body = head[1], slice(head.end(), match.start() + len(match[0].rstrip()))
    tokens = tuple(token for token in TOKEN.findall(match.string[body]) if token != "\\")
    item = Statement(DEFINE, name, (tokens,), match.start(1), body.stop, guard=guard, operator=f"#{match[2]}")
    if head[2] is not None:
        parameters = tuple((parameter.strip(" \t\n\\"),) for parameter in head[2].split(","))
        found.items.append(item._replace(kind=SIGNATURE, arguments=parameters))
    if head[2] is None or ";" not in tokens:
        found.items.append(item if head[2] is None else item._replace(operator="#define()"))
    if len(tokens) > 2 and ("(" in tokens[1:] or "=" in tokens):
        found.macros.append(Macro(name, body, head[2] is not None))

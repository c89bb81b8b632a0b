"""What the C preprocessor would see, with every branch kept."""

import re
from collections import ChainMap
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from rfcheck.bindings.setting import unresolved
from rfcheck.tree.text import File

_PIECE = re.compile(r""""(?:[^"\\\n]++|\\.)*+"?|'(?:\\.|[^'\\\n])'|(//[^\n]*|/\*.*?(?:\*/|\Z))""", re.DOTALL)
_DIRECTIVE = re.compile(
    r"^[ \t]*(#[ \t]*(define|undef|include|error|pragma|(?:el)?if(?:n?def)?|else|endif)(?![\w-])(.*))",
    re.MULTILINE,
)
_DEFINITION = re.compile(r"\s*(\w+)(\(?)(.*)")
_IF_UNDEFINED = re.compile(r"\s*!\s*defined[\s(]+(\w+)[\s)]*")
_DEFINED = re.compile(r"\s*defined[\s(]+(\w+)[\s)]*")
_MAX_NESTING = 100

# How sure it is that a name has a value once the file has been read.
UNDONE, MAYBE, DEFINED, SET_HERE = range(4)


class Definition(NamedTuple):
    name: str
    body: str
    """For a macro with parameters, it starts with them."""
    layer: File
    start: int
    end: int


class Source(NamedTuple):
    code: str
    """The text with comments and directives blanked out. Offsets are those of the file."""
    definitions: dict[str, list[Definition]]
    certainty: dict[str, int]
    conditional: list[range]
    """The parts that are under an `#if`."""
    guard: str
    """The name of its include guard."""


def without_comments(text: str, *, keep_lines: bool = False) -> str:
    """Comments become spaces, so that every offset stays what it was."""
    blank = re.compile(".", re.NOFLAG if keep_lines else re.DOTALL)
    return _PIECE.sub(lambda match: blank.sub(" ", match[0]) if match[1] else match[0], text)


@dataclass
class _Conditional:
    start: int
    untaken: dict[str, int] | None
    """What holds when no branch is taken; None once there is an `#else`."""
    branches: list[dict[str, int]] = field(default_factory=list)
    refused: bool = False
    """Whether the open branch holds an `#error`."""
    settled: bool = False
    """Whether the file itself makes the first condition true."""


def scan_all(layers: Sequence[File]) -> list[Source]:
    """A file whose include guard an earlier one defines may be skipped whole."""
    sources: list[Source] = []
    for n, layer in enumerate(layers):
        source = scan(layer)
        earlier = [scan(other) for other in layers[:n] if other != layer]
        if source.guard and any(source.guard in (one.guard, *one.definitions) for one in earlier):
            certainty = {name: min(level, MAYBE) for name, level in source.certainty.items()}
            source = source._replace(certainty=certainty, conditional=[range(len(layer.text))])
        sources.append(source)
    return sources


@lru_cache(maxsize=512)
def scan(layer: File) -> Source:
    text = without_comments(re.sub(r"\\[ \t]*\n", lambda match: " " * len(match[0]), layer.text))
    directives = list(_DIRECTIVE.finditer(text))
    code = _DIRECTIVE.sub(lambda match: " " * len(match[0]), text)
    guard = directives[1][3].split()[0] if _is_guard(directives) else ""
    source = Source(code, {}, {}, [], guard)
    known = ChainMap(source.certainty)
    inside: list[_Conditional] = []
    for match in directives[2:] if guard else directives:
        word, rest = match[2], match[3]
        if word == "define" and (parts := _DEFINITION.match(rest)):
            body = (parts[2] and "(parameters") + parts[3].strip()
            definition = Definition(parts[1], body, layer, match.start(1), match.end())
            source.definitions.setdefault(parts[1], []).append(definition)
            known[parts[1]] = SET_HERE
        elif word == "undef":
            known[rest.strip()] = UNDONE
        elif word.startswith("if"):
            if len(inside) >= _MAX_NESTING:
                message = f"`#if` nests deeper than {_MAX_NESTING} levels"
                raise unresolved(message, layer.locate(match.start(1), match.end()), "close it with `#endif`")
            tested = _undefined(word, rest)
            untaken = {tested: max(DEFINED, known.get(tested, MAYBE))} if tested else {}
            settled = any(known.get(name, MAYBE) >= DEFINED for name in _any_defined(word, rest))
            inside.append(_Conditional(match.start(), untaken, settled=settled))
            known = known.new_child()
        elif inside and word == "error":
            inside[-1].refused = True
        elif inside and word.startswith(("el", "endif")):
            known = _end_branch(inside[-1], known, word)
            if word == "endif":
                source.conditional.append(range(inside.pop().start, match.end()))
    source.conditional.extend(range(conditional.start, len(text)) for conditional in inside)
    return source


def _undefined(word: str, rest: str) -> str:
    """The name whose absence the condition tests, if that is all it does."""
    if word == "ifndef":
        return rest.strip()
    match = _IF_UNDEFINED.fullmatch(rest) if word == "if" and len(rest) < 200 else None
    return match[1] if match else ""


def _any_defined(word: str, rest: str) -> list[str]:
    """The names of which any one, if it is defined, makes the condition true."""
    if word == "ifdef":
        return [rest.strip()]
    matches = [_DEFINED.fullmatch(part) for part in rest[:1000].split("||")]
    return [match[1] for match in matches if match] if word == "if" and all(matches) else []


def _is_guard(directives: list[re.Match[str]]) -> bool:
    """Whether the file starts with an include guard, which makes nothing conditional."""
    if len(directives) < 3 or directives[1][2] != "define":
        return False
    name, body = _undefined(directives[0][2], directives[0][3]), directives[1][3].split()
    return body == [name] or (body == [name, "1"] and name.rstrip("_").upper().endswith("_H"))


def _end_branch(conditional: _Conditional, known: ChainMap[str, int], word: str) -> ChainMap[str, int]:
    conditional.settled &= bool(conditional.branches) or not conditional.refused
    if not conditional.refused:
        conditional.branches.append(dict(known.maps[0]))
    conditional.refused, outer = False, known.parents
    if word != "endif":
        carried = dict(conditional.untaken or {})
        if word == "else":
            conditional.untaken = None
        return outer.new_child(carried)
    paths = conditional.branches + ([] if conditional.untaken is None else [conditional.untaken])
    paths = paths[:1] if conditional.settled else paths
    for name in {name for path in paths for name in path}:
        before = outer.get(name, MAYBE)
        outer[name] = min(path.get(name, before) for path in paths)
    return outer

"""`#define` in C and C++. Every `#if` branch counts, since the build's conditions are not known."""

import re
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from rfcheck.bindings.readers.code import decoded, evaluator_for
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, unresolved, wildcard
from rfcheck.errors import Location
from rfcheck.source.directives import Directive
from rfcheck.source.expressions import Token, code_of
from rfcheck.source.facts import Source, source_of
from rfcheck.source.index import Index, Sign
from rfcheck.source.macros import Macro, macros_in
from rfcheck.tree.text import File
from rfcheck.values.evaluate import Evaluator
from rfcheck.values.outcomes import unknown

_IF_UNDEFINED = re.compile(r"! defined (?:\( )*(\w+)(?: \))*")
_IF_DEFINED = re.compile(r"defined (?:\( )*(\w+)(?: \))*")
_MAX_NESTING = 100

# How sure it is that a name has a value once a file has been read.
UNDONE, MAYBE, DEFINED, SET_HERE = range(4)


class Header(NamedTuple):
    """What the preprocessor would make of a file, with every branch kept."""

    source: Source
    macros: dict[str, list[Macro]]
    certainty: dict[str, int]
    conditional: list[range]
    """The parts that are under an `#if`."""
    guard: str
    """The name of its include guard."""


def read(layers: Sequence[File], query: Query) -> Reading:
    headers, wanted = headers_of(layers), wildcard(query.names)
    names = dict.fromkeys(name for one in headers for name in (*one.macros, *one.certainty) if wanted(name))
    standing = {name: at_most(_standing(name, headers), query) for name in names}
    evaluator = evaluator_for(query.keys, Index(layers, "c"), lambda token: _standing(token.text, headers))
    found: Reading = []
    for name, macros in standing.items():
        found += at_most((one for macro in macros for one in _at_its_line(macro, evaluator, query)), query)
        found += _gaps(name, headers)
    return at_most(found, query)


def settings_of(macros: Iterable[Macro], index: Index, query: Query) -> Iterator[Setting]:
    """The values of macros and build flags, which may name anything else in the sources."""
    evaluator = evaluator_for(query.keys, index)
    for macro in macros:
        yield from _settings(macro, evaluator, query)


def undone(index: Index, query: Query) -> Iterator[Gap]:
    """The `#undef` lines in all the sources that may leave a name without a value."""
    for name in query.names:
        sign = Sign.of_names([name])
        for file in index.files(sign._replace(regex=rf"undef[ \t]+\w*{sign.regex}"), "", ("c",)):
            header = _header(file)
            gaps = (_gaps(own, [header]) for own in filter(wildcard((name,)), header.certainty))
            yield from (gap for some in gaps for gap in some if gap.undoes)


def _settings(macro: Macro, evaluator: Evaluator, query: Query) -> Iterator[Setting]:
    if query.is_switch and macro.body == "":
        yield Setting(macro.name, "y", macro.location)
    else:
        yield from decoded(evaluator.defined(macro), macro.name, macro.location, query)


def _at_its_line(macro: Macro, evaluator: Evaluator, query: Query) -> Iterator[Setting]:
    """Among layers, a setting lies at the line that a later layer would replace."""
    return (moved_to(macro.location, one) for one in _settings(macro, evaluator, query))


def moved_to(place: Location, setting: Setting) -> Setting:
    others = (one for one in (setting.location, *setting.via) if one != place)
    return setting._replace(location=place, via=tuple(others))


def _gaps(name: str, headers: Sequence[Header]) -> Iterator[Gap]:
    levels = [level for one in headers if (level := one.certainty.get(name, MAYBE)) != MAYBE]
    at = next((macro.location for macro in _standing(name, headers)), None)
    if levels[-1:] == [UNDONE]:
        yield Gap(name, f"an `#undef` may remove {name}", at, needs_default=False, undoes=True)
    elif not levels and at:
        yield Gap(name, f"only some `#if` branches define {name}", at, needs_default=False)


def macros_at(headers: Sequence[Header], number: int, offset: int) -> Callable[[Token], list[Macro]]:
    """The macros in force at one place in a layer. A name that only a later layer has is taken from there."""

    def definitions(token: Token) -> list[Macro]:
        found = _standing(token.text, headers[: number + 1])
        if any(one.start > offset for one in headers[number].macros.get(token.text, [])):
            found = [*_standing(token.text, headers[:number]), *found]
        return list(dict.fromkeys(found or _standing(token.text, headers)))

    return definitions


def _standing(name: str, headers: Sequence[Header]) -> list[Macro]:
    """The definitions of a name that count. A layer replaces earlier ones if all its branches define it."""
    standing: list[Macro] = []
    for header in headers:
        own = header.macros.get(name, [])
        standing = own if header.certainty.get(name) == SET_HERE else standing + own
    return standing


def headers_of(layers: Sequence[File]) -> list[Header]:
    """A file whose include guard an earlier one defines may be skipped whole."""
    headers: list[Header] = []
    for number, layer in enumerate(layers):
        header = _header(layer)
        earlier = [_header(other) for other in layers[:number] if other != layer]
        if header.guard and any(header.guard in (one.guard, *one.macros) for one in earlier):
            certainty = {name: min(level, MAYBE) for name, level in header.certainty.items()}
            header = header._replace(certainty=certainty, conditional=[range(len(layer.text))])
        headers.append(header)
    return headers


@dataclass
class _Conditional:
    start: int
    untaken: dict[str, int] | None
    """What holds when no branch is taken; None once there is an `#else`."""
    branches: list[dict[str, int]] = field(default_factory=list)
    refused: bool = False
    """Whether no build takes the open branch, as with `#if 0` or an `#error`."""
    settled: bool = False
    """Whether the file itself makes the first condition true."""


@lru_cache(maxsize=512)
def _header(layer: File) -> Header:
    source = source_of(layer, "c")
    guard = _include_guard(source.directives)
    header = Header(source, {}, {}, [], guard)
    for macro in macros_in(source, "*"):
        header.macros.setdefault(macro.name, []).append(macro)
    known = ChainMap(header.certainty)
    inside: list[_Conditional] = []
    for directive in source.directives[2:] if guard else source.directives:
        word = directive.word
        if directive.name:
            known[directive.name] = SET_HERE if word == "define" else UNDONE
        elif word.startswith("if"):
            if len(inside) >= _MAX_NESTING:
                message = f"`#if` nests deeper than {_MAX_NESTING} levels"
                raise unresolved(
                    message, layer.locate(directive.start, directive.end), "close it with `#endif`"
                )
            tested = _tested_as_undefined(directive)
            untaken = {tested: max(DEFINED, known.get(tested, MAYBE))} if tested else {}
            settled = any(known.get(name, MAYBE) >= DEFINED for name in _tested_as_defined(directive))
            inside.append(_Conditional(directive.start, untaken, settled=settled))
            known = known.new_child()
        elif inside and word.startswith(("el", "endif")):
            known = _end_branch(inside[-1], known, word)
            if word == "endif":
                header.conditional.append(range(inside.pop().start, directive.end))
        if inside and (word == "error" or directive.is_never_taken):
            inside[-1].refused = True
    header.conditional.extend(range(conditional.start, len(layer.text)) for conditional in inside)
    return header


def _tested_as_undefined(directive: Directive) -> str:
    """The name whose absence a condition tests, if that is all it does."""
    test = " ".join(directive.tokens)
    if directive.word == "ifndef":
        return test
    match = _IF_UNDEFINED.fullmatch(test) if directive.word == "if" else None
    return match[1] if match else ""


def _tested_as_defined(directive: Directive) -> list[str]:
    """The names of which any one, if it is defined, makes a condition true."""
    test = " ".join(directive.tokens)
    if directive.word == "ifdef":
        return [test]
    matches = [_IF_DEFINED.fullmatch(part) for part in test.split(" || ")]
    return [match[1] for match in matches if match] if directive.word == "if" and all(matches) else []


def _include_guard(directives: list[Directive]) -> str:
    """The name of the guard that a file starts with, which makes nothing conditional."""
    if len(directives) < 3 or directives[1].word != "define":
        return ""
    name, body = _tested_as_undefined(directives[0]), directives[1].tokens
    is_plain = not body or (body == ("1",) and name.rstrip("_").upper().endswith("_H"))
    return name if directives[1].name == name and is_plain else ""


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


def evaluated(
    text: str, like: Token, symbol: str, query: Query, macros: Callable[[Token], list[Macro]]
) -> Iterator[Setting]:
    """The values of a C expression in another kind of file, such as a build flag. They lie at `like`."""
    outcomes = (
        evaluator_for(query.keys, Index(()), macros).value(code_of(text, like))
        if text
        else unknown("it is empty")
    )
    return (
        moved_to(like.location, one)._replace(symbol=symbol)
        for one in decoded(outcomes, like.macro, like.location, query)
    )

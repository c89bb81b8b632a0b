"""The places where a rule's name is called or given a value."""

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from rfcheck.errors import Location, quoted
from rfcheck.source.facts import language_in, source_of
from rfcheck.source.sources import Files
from rfcheck.source.statements import ASSIGN, CALL, ENTRY
from rfcheck.tree.text import File
from rfcheck.values import roles
from rfcheck.values.functions import is_mention, parameters
from rfcheck.values.index import MOST_USES
from rfcheck.values.initialisers import in_order
from rfcheck.values.rule import Rule
from rfcheck.values.search import files_for, objects_of
from rfcheck.values.units import Spot, expression, has_grammar, occurrences, piece, unit_of
from rfcheck.values.writes import is_passed_by_reference

_BROKEN = "the code there does not parse"
_PROTOTYPE = re.compile(r"\s*\(\s*(?:const\s+)?(?:\w+\s+|\w+_t[\s*]+)\w+\s*[,)]")


class Site(NamedTuple):
    name: str
    location: Location
    value: Spot | None
    """None if the argument is left out, or with a `problem`."""
    problem: str = ""
    before: tuple[str, ...] = ()
    """The names among the arguments that decide which one is meant."""


def sites(rule: Rule, files: Files) -> Iterator[Site]:
    languages = rule.keys.texts_of("languages")
    for name in rule.names:
        for layer in files_for(rule, name, files):
            if files.ignores(layer.path, name) or (languages and language_in(layer) not in languages):
                continue
            found = occurrences(unit_of(layer), name) if has_grammar(layer) else _elsewhere(layer, name)
            spots = list(islice(filter(_belonging(rule, files), found), MOST_USES + 1))
            if len(spots) > MOST_USES:
                yield Site(name, spots[0].location, None, "this file uses it too often to be read")
                continue
            for spot in spots:
                yield from _called(rule, spot) if rule.reader == "call" else _assigned(spot, files)


def _elsewhere(layer: File, name: str) -> Iterator[Spot]:
    """In JavaScript, a patch or a YAML lambda, a plain statement reads as it would in C."""
    source = source_of(layer)
    for item in source.items:
        is_code = item.kind in (CALL, ASSIGN) or (item.kind == ENTRY and language_in(layer) == "patch")
        if item.name == name and is_code and item.operator != "removes":
            body = piece(source, item.start, source.code[item.start : item.end])
            yield from list(occurrences(body.unit, name, expression(body) or body))[:1]


def _belonging(rule: Rule, files: Files) -> Callable[[Spot], bool]:
    """Tells whether the object before a name is of the rule's library, or at least of no other."""

    def pattern(one: Rule) -> str:
        return "|".join([one.objects, *objects_of(one, files)])

    own = pattern(rule) if rule.objects else ".*"
    others = "|".join(map(pattern, rule.rivals())) if rule.is_unsure else ""

    def belongs(name: Spot) -> bool:
        receiver = roles.receiver_of(name) if rule.objects or others else ""
        return bool(re.fullmatch(own, receiver, re.DOTALL)) and not (
            others and re.fullmatch(others, receiver)
        )

    return belongs


def _called(rule: Rule, name: Spot) -> Iterator[Site]:
    if call := roles.sound_call_of(name):
        yield from _argument(rule, name, call)
    elif isinstance(rule.argument, str):
        yield from _without_keyword(rule.argument, name)
    elif not (is_mention(name) or _is_declared(name)):
        is_broken = name.is_broken or roles.call_of(name)
        problem = _BROKEN if is_broken else f"{quoted(name.text)} is used other than in a call"
        yield Site(name.text, name.location, None, problem)


def _argument(rule: Rule, name: Spot, call: Spot) -> Iterator[Site]:
    value, given = roles.argument_of(call, rule.argument), roles.arguments_of(call)
    site, is_placed = Site(name.text, name.location, value), isinstance(rule.argument, int)
    if isinstance(rule.argument, int) and name.unit.language == "c":
        earlier = given[: max(rule.argument, 0)]
        site = site._replace(before=tuple(one.text for one in earlier if one.type == "identifier"))
    if value is None and is_placed and any(one.type.startswith(("keyword", "dictionary")) for one in given):
        yield site._replace(problem="its arguments are given by keyword")
    elif value or rule.keys.get("omitted"):
        yield site
    elif is_placed and not (rule.objects or rule.is_unsure):
        yield site._replace(problem="this call leaves the argument out")


def _without_keyword(keyword: str, name: Spot) -> Iterator[Site]:
    """A use that is no call. A name such as `config` is common, so it counts only near the keyword."""
    site = Site(name.text, name.location, None)
    if name.is_broken or roles.call_of(name):
        if keyword in name.parent.parent.text:
            yield site._replace(problem=_BROKEN)
    elif function := roles.function_named(name):
        # Its callers may give that parameter by position, or leave it to its default.
        for parameter in parameters(function):
            uses = islice(occurrences(name.unit, keyword, parameter), 1)
            yield from (
                site._replace(value=use) for use in uses if roles.role_of(use).kind == roles.PARAMETER
            )
    elif roles.whole_name(name).parent.type in ("assignment", "argument_list"):
        keywords = (use for use in occurrences(name.unit, keyword) if use.parent.type == "keyword_argument")
        if any(roles.callee_of(use.parent.parent.parent) != name.text for use in keywords):
            yield site._replace(problem=f"{quoted(name.text)} is used other than in a call")


def _is_declared(name: Spot) -> bool:
    """A prototype that is written as the argument of a macro, as Nordic's `SVCALL` has it."""
    after = name.unit.source.code[name.key[2] : name.key[2] + 100]
    return name.unit.language == "c" and _PROTOTYPE.match(after) is not None


def _assigned(name: Spot, files: Files) -> Iterator[Site]:
    role, site = roles.role_of(name), Site(name.text, name.location, None)
    language, parent = name.unit.language, role.whole.parent.type
    if role.kind == roles.ALTERED or (language == "c" and is_passed_by_reference(role.whole, files)):
        yield site._replace(problem=f"{quoted(name.text)} is changed in a way that is not followed")
    elif role.value:
        yield site._replace(value=role.value)
    if (language, parent) in (("c", "field_declaration"), ("python", "assignment")):
        yield from (Site(name.text, value.location, value) for value in in_order(role.whole, files))

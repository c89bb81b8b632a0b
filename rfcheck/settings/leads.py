"""Where a value goes in one step. A step gives the next lead, or a clause that says which setting it is."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.errors import quoted
from rfcheck.settings.suspects import carrying, names_power
from rfcheck.source.patterns import fits
from rfcheck.source.statements import (
    ASSIGN,
    CALL,
    DEFINE,
    ENTRY,
    LIMIT,
    RETURN,
    SIGNATURE,
    Source,
    Statement,
    is_name,
    names_in,
)
from rfcheck.tree.text import File


class Lead(NamedTuple):
    """A name that carries a value on."""

    kind: str
    """`value`, `field` or, for the argument of a function, `argument`."""
    name: str
    position: int = 0
    home: File | None = None
    """The file to which it is confined. For a field, the file in which it is set."""
    scope: str = ""
    """The function to which it is confined. For a field, its object."""
    arguments: int = 0
    """How many the call has, which tells it from other functions of the same name."""


def leads_of(item: Statement, source: Source, positions: Iterable[int]) -> Iterator[Lead]:
    """Where the value of an item goes. `positions` are the arguments of a call that count."""
    if re.match(r"[\w.>-]+\[[A-Za-z_][^]]*\]\s*=", source.code[item.start : item.start + 100]) and item.scope:
        return  # One of many things in a map.
    if item.kind == CALL:
        yield from (
            Lead("argument", item.name, position, arguments=len(item.arguments)) for position in positions
        )
    elif item.kind == ENTRY or (item.kind == ASSIGN and item.owners):
        owner = item.owners[-1] if item.owners else ""
        yield Lead("field", item.name, 0, source.file, "" if owner in ("self", "this") else owner)
    elif item.kind == ASSIGN and item.scope and _is_local(item, source):
        yield Lead("value", item.name, 0, source.file, item.scope)
    elif item.kind != RETURN and len(item.name) < 4 and not item.operator:
        yield Lead("value", item.name, 0, source.file)
    elif item.kind in (DEFINE, ASSIGN, RETURN):
        yield Lead("value", item.name)


def _is_local(item: Statement, source: Source) -> bool:
    """Whether the function declares the name, or nothing outside a function does."""
    if source.file.path.endswith(".py"):
        return not re.search(rf"\bglobal\b.*\b{re.escape(item.name)}\b", source.code)
    same = [other for other in source.named.get(item.name, ()) if other.scope == item.scope]
    declared = (
        re.search(r"(?<!else)(?<=[\w*&])[ \t*&]+\Z", source.code[max(0, o.start - 30) : o.start])
        for o in same
    )
    is_parameter = any(
        (item.name,) in s.arguments for s in source.named.get(item.scope, ()) if s.kind == SIGNATURE
    )
    return is_parameter or any(declared)


def may_carry(lead: Lead) -> bool:
    if not re.fullmatch(r"\w+", lead.name, re.ASCII):
        return False
    return not fits("quiet" if lead.kind == "argument" else "bystanders", lead.name)


def parameter_steps(lead: Lead, source: Source) -> Iterator[Lead | str]:
    for item in source.named.get(lead.name, ()):
        if item.kind == SIGNATURE and max(lead.arguments, lead.position + 1) <= len(item.arguments):
            (name,) = item.arguments[lead.position]
            if why := names_power(name, source, scope=item.name):
                yield f"{quoted(lead.name)} takes it as {quoted(name)}, which {why}"
            yield Lead("value", name, 0, source.file, item.name)


def use_steps(lead: Lead, source: Source) -> Iterator[Lead | str]:
    for item in source.using(lead.name):
        if lead.kind == "value" and lead.scope and item.scope != lead.scope:
            continue
        positions = [n for n, argument in enumerate(item.arguments) if _carries(lead, argument, item, source)]
        if not positions:
            continue
        if item.kind != LIMIT and not set(carrying(item, source)).isdisjoint(positions):
            yield f"it feeds {quoted(item.name)} in {source.file.path}"
        # A variable that is computed from many things would lead everywhere.
        elif (item.kind == DEFINE and len(item.tokens) < 30) or all(
            len(item.arguments[n]) <= 7 for n in positions
        ):
            # A local variable that is stored in some object is mostly data on its way elsewhere.
            onward = leads_of(item, source, positions)
            yield from (
                after
                for after in onward
                if not (
                    lead.kind == "value"
                    and lead.scope
                    and not _is_parameter(lead, source)
                    and after.kind == "field"
                )
            )


def _is_parameter(lead: Lead, source: Source) -> bool:
    heads = (item for item in source.named.get(lead.scope, ()) if item.kind == SIGNATURE)
    return any((lead.name,) in head.arguments for head in heads)


def _carries(lead: Lead, argument: Sequence[str], item: Statement, source: Source) -> bool:
    """Whether the name gives this argument its value, and is not merely an object or an address in it."""
    for n, token in enumerate(argument):
        if lead.name not in token or lead.name not in names_in(token, item):
            continue
        before, after = argument[n - 1] if n else "", argument[n + 1] if n + 1 < len(argument) else ""
        if after in (".", "->", "::") or (before == "&" and n == 1):
            continue
        is_member = before in (".", "->") or (before == "[" and token[0] in "\"'")
        owner = argument[n - 2] if is_member and n > 1 else ""
        if lead.kind == "field":
            at_home = lead.home is not None and lead.home.path == source.file.path
            if (is_member and (at_home or owner == lead.scope)) or (not lead.scope and at_home):
                return True
            # A key of a config file, or a constant of a class or an enum.
            if token[0] in "\"'" or (lead.name.isupper() and (is_member or before == "::")):
                return True
        elif "$" in token or (is_name(token) and (not is_member or lead.name.isupper() or after == "(")):
            return True
    return False

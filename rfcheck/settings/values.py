"""What the tokens of an item's value look like."""

import re

from rfcheck.source.patterns import fits, keywords, suspect
from rfcheck.source.statements import (
    ASSIGN,
    ENTRY,
    RETURN,
    Statement,
    Tokens,
    is_name,
    is_number,
)

_SWITCHES = frozenset(("y", "n", "true", "false", "True", "False", "on", "off", "max", "high", "low", "auto"))
MOST_TOKENS = 400
"""Of a long table, only so many are looked at for their words."""


def has_figure(tokens: Tokens) -> bool:
    """Whether it holds a number or a constant, and so is more than a value handed on."""
    return any(map(is_figure, tokens[:MOST_TOKENS]))


def is_figure(token: str) -> bool:
    if is_number(token) or token in _SWITCHES:
        return True
    is_fixed = len(token) > 2 and (token.isupper() or re.match("k[A-Z]", token))
    return not fits("bystanders", token) if is_fixed else bool(suspect("levels", token))


def is_copy(item: Statement) -> bool:
    """Whether it only hands on a power that is set somewhere else."""
    if item.kind not in (ASSIGN, ENTRY, RETURN) or has_figure(item.tokens):
        return False
    return any(keywords().search(token) or fits("readers", token) for token in item.tokens)


def own_tokens(item: Statement) -> Tokens:
    """Its tokens, less the arguments of calls among them, which are items of their own."""
    kept: list[str] = []
    depth, previous = 0, ""
    for token in item.tokens[:MOST_TOKENS]:
        if token == "(" and (depth or is_name(previous)):
            depth += 1
        elif depth:
            depth -= token == ")"
        else:
            kept.append(token)
        previous = token
    return tuple(kept)


def is_constant(name: str) -> bool:
    return name[:1].isupper() or name[:1] == "k"


def is_string(token: str) -> bool:
    return token[:1] in ("'", '"')


def is_prose(token: str) -> bool:
    return is_string(token) and " " in token and not is_number(token)


def is_amount(token: str) -> bool:
    """0 and 1 mostly stand for off and on, or for nothing yet."""
    return is_number(token) and token.strip("\"'").rstrip("uUlLf") not in ("0", "1", "0.0", "0x00")

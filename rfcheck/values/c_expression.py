"""Constant expressions in C: numbers, macros, casts and arithmetic."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, pairwise
from typing import Any, NamedTuple

from rfcheck.errors import Location

MAX_VARIANTS = 256
MAX_TOKENS = 200
MAX_EXPANSIONS = 2000

Macros = Callable[[str], Sequence[tuple[str, Location]]]
"""Every body that a name may have, each with its line."""

_TOKEN = re.compile(r'"[^"]*"|[\w.]+|<<|>>|--|\+\+|&&|\|\||\S')
_INTEGER = re.compile(r"(?i)(0x[0-9a-f]{1,16}|0b[01]{1,64}|(0[0-7]{1,22})|0|[1-9][0-9]{0,18})[ul]{0,3}")
_REAL = re.compile(r"(?i)([0-9]{1,20}\.[0-9]{0,20}|\.[0-9]{1,20})[fl]?")
_SIZED = re.compile(r"(?i)(?=[a-z])(u?)(?:int|[si])?(8|16|32|64)(?:_t)?")
_TYPE_WORDS = {"signed", "unsigned", "char", "short", "int", "long", "const", "float", "double"}


def divide(left: Any, right: Any) -> Any:
    return left / right if float in (type(left), type(right)) else math.trunc(left / right)


_LEVELS: list[dict[str, Callable[[Any, Any], Any]]] = [
    {"|": operator.or_},
    {"^": operator.xor},
    {"&": operator.and_},
    {"<<": lambda left, right: left << min(right, 64), ">>": operator.rshift},
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": divide, "%": lambda left, right: int(math.fmod(left | 0, right | 0))},
]
_SIGNS: dict[str, Callable[[Any], Any]] = {"-": operator.neg, "+": operator.pos, "~": operator.invert}


class Variant(NamedTuple):
    """One thing that an expression may come to."""

    text: str
    number: float | None
    via: tuple[Location, ...]


class _TooLarge(Exception):
    pass


def variants(expression: str, macros: Macros) -> list[Variant]:
    """Every value that the expression can have. Past the limits it has one, with no number."""
    budget = iter(range(MAX_EXPANSIONS))

    def expand(text: str, above: tuple[str, ...]) -> list[tuple[list[str], tuple[Location, ...]]]:
        found: list[tuple[list[str], tuple[Location, ...]]] = [([], ())]
        for match in islice(_TOKEN.finditer(text), MAX_TOKENS + 1):
            bodies = [] if match[0] in above else macros(match[0])
            if bodies and (len(above) > 20 or len(bodies) > MAX_VARIANTS or next(budget, None) is None):
                raise _TooLarge
            options = [
                (tokens, (at, *via))
                for body, at in bodies
                for tokens, via in expand(body, (*above, match[0]))
            ] or [([match[0]], ())]
            if len(found) * len(options) > MAX_VARIANTS:
                raise _TooLarge
            found = [(head + tail, before + after) for head, before in found for tail, after in options]
            if any(len(tokens) > MAX_TOKENS for tokens, _ in found):
                raise _TooLarge
        return found

    try:
        return [Variant(_bare(tokens), _value(tokens), via) for tokens, via in expand(expression, ())]
    except _TooLarge:
        return [Variant(expression, None, ())]


def _bare(tokens: list[str]) -> str:
    """The tokens as text, without the brackets or quotes around a single one."""
    inner = [token for token in tokens if token not in ("(", ")")]
    return inner[0].strip('"') if len(inner) == 1 else "".join(_spaced(tokens))


def _spaced(tokens: list[str]) -> Iterator[str]:
    for before, token in pairwise(["(", *tokens]):
        yield f" {token}" if before[-1].isalnum() and token[0].isalnum() else token


def _value(tokens: list[str]) -> float | None:
    stack = ["", *reversed(tokens)]
    try:
        number = _binary(stack, 0)
        return float(number) if stack == [""] and abs(number) < 1e18 else None
    except (ArithmeticError, ValueError, TypeError, IndexError, RecursionError):
        return None


def _binary(stack: list[str], level: int) -> Any:
    if level == len(_LEVELS):
        return _unary(stack)
    left = _binary(stack, level + 1)
    while stack[-1] in _LEVELS[level]:
        left = _LEVELS[level][stack.pop()](left, _binary(stack, level + 1))
    return left


def _unary(stack: list[str]) -> Any:
    token = stack.pop()
    if token in _SIGNS:
        return _SIGNS[token](_unary(stack))
    if token != "(":
        return literal(token)
    words = []
    while stack[-1] in _TYPE_WORDS or _SIZED.fullmatch(stack[-1]) or stack[-1].endswith("_t"):
        words.append(stack.pop())
    inner = None if words else _binary(stack, 0)
    if stack.pop() != ")":
        raise ValueError
    return cast(words, _unary(stack)) if words else inner


def literal(token: str) -> Any:
    if match := _INTEGER.fullmatch(token):
        return int(match[1], 8 if match[2] else 0)
    if match := _REAL.fullmatch(token):
        return float(match[1])
    raise ValueError


def cast(words: list[str], number: Any) -> Any:
    if "float" in words or "double" in words:
        return float(number)
    if sized := _SIZED.fullmatch(words[-1]):
        bits, signed = int(sized[2]), not sized[1]
    elif _TYPE_WORDS.issuperset(words):
        # A plain `char` is unsigned on ARM and RISC-V, and that reads higher.
        bits = 8 if "char" in words else 16 if "short" in words else 32
        signed = "signed" in words or not ("unsigned" in words or "char" in words)
    else:
        return number
    offset = 1 << (bits - 1) if signed else 0
    return (int(number) + offset) % (1 << bits) - offset

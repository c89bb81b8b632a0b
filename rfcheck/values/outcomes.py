"""What an expression may come to, and arithmetic on that."""

import math
import operator
import re
from collections.abc import Callable, Iterable
from itertools import product
from typing import Any, NamedTuple

from rfcheck.errors import Location
from rfcheck.values.c_expression import cast, divide

_MOST = 200
_LARGEST = 2**31
"""From here on, a result depends on the width of its type."""
_LOOSE = ("binary_expression", "conditional_expression")
_NUMBER_TYPE = re.compile(
    r"(?:(?:const|signed|unsigned|char|short|int|long|float|double|byte|bool|size_t|[iu]size"
    r"|u?int\d+(?:_t)?|[iusf]\d+)\b ?)+"
)
_SAME_AS = {"byte": "uint8_t", "size_t": "uint32_t", "usize": "uint32_t", "f32": "float", "f64": "float"}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": divide,
    "//": operator.floordiv,
    "|": operator.or_,
    "&": operator.and_,
    "^": operator.xor,
    "<<": lambda left, right: left << min(right, 64),
    ">>": operator.rshift,
}


class Outcome(NamedTuple):
    """A number, a name that stands for a power, or else a problem."""

    number: float | None = None
    name: str = ""
    places: tuple[Location, ...] = ()
    """The line that holds the number, then those that it came through."""
    problem: str = ""
    is_bound: bool = False
    """Whether the value is only known to be no greater."""
    is_loose: bool = False
    """Whether it is the text of a macro without brackets, which an operator beside it would tear apart."""
    is_unsigned: bool = False
    """Whether C calculates with it modulo a power of two."""


Outcomes = list[Outcome]


def unknown(problem: str) -> Outcomes:
    return [Outcome(problem=problem)]


def merged(parts: Iterable[Outcomes]) -> Outcomes:
    """Each value once for each line that holds it, and one problem at most."""
    kept: dict[object, Outcome] = {}
    for part in parts:
        for one in part:
            kept.setdefault(bool(one.problem) or one._replace(places=one.places[:1]), one)
        if len(kept) > _MOST:
            return unknown("it can have too many values")
    return list(kept.values())


def through(outcomes: Outcomes, place: Location) -> Outcomes:
    return [one._replace(places=tuple(dict.fromkeys((*one.places, place)))) for one in outcomes]


def loosened(outcomes: Outcomes, kind: str) -> Outcomes:
    """As the body or argument of a macro, which is an expression of this kind."""
    return [one._replace(is_loose=True) for one in outcomes] if kind in _LOOSE else outcomes


def bracketed(outcomes: Outcomes) -> Outcomes:
    return [one._replace(is_loose=False) for one in outcomes]


def either(parts: list[Outcomes]) -> Outcomes:
    """The arms of a conditional, which C brings to one type."""
    outcomes = merged(parts)
    if any(isinstance(one.number, float) for one in outcomes):
        return converted(outcomes, "float")
    if any(one.is_unsigned for one in outcomes):
        return converted(outcomes, "unsigned")
    return outcomes


def combined(symbol: str, left: Outcomes, right: Outcomes, language: str) -> Outcomes:
    def one(first: Outcome, second: Outcome) -> Outcome:
        places = tuple(dict.fromkeys((*first.places, *second.places)))
        if first.problem or second.problem:
            return first if first.problem else second
        if first.name and symbol == "<<" and second.number == 0:  # A register's field at bit 0.
            return first
        keeps_bound = symbol in ("+", "-") or (symbol in ("*", "/") and (second.number or 0) > 0)
        is_plain = not (first.is_loose or second.is_loose or second.is_bound) and (
            keeps_bound or not first.is_bound
        )
        try:
            calculate = operator.truediv if (symbol, language) == ("/", "python") else _OPERATORS[symbol]
            number = calculate(first.number, second.number)
            is_unsigned = first.is_unsigned or second.is_unsigned
            wraps = is_unsigned and (first.is_bound or min(number, first.number or 0, second.number or 0) < 0)
            if is_plain and not wraps and math.isfinite(number) and abs(number) < _LARGEST:
                return Outcome(number, places=places, is_bound=first.is_bound, is_unsigned=is_unsigned)
        except (KeyError, TypeError, ValueError, ArithmeticError):
            pass
        return Outcome(problem=f"what `{symbol}` makes of it is not certain")

    if len(left) * len(right) > 10 * _MOST:
        return unknown("it can have too many values")
    return merged([one(*pair)] for pair in product(left, right))


def least(parts: list[Outcomes]) -> Outcomes:
    """For `min(...)`: one argument that is known is enough to bound it."""
    known = [part for part in parts if part and all(one.number is not None for one in part)]
    if not known:
        return unknown("nothing known bounds it")
    numbers = [one for part in known for one in part]
    is_unsigned = any(one.is_unsigned for one in numbers)
    if is_unsigned and any((one.number or 0) < 0 or one.is_bound for one in numbers):
        return unknown("it may wrap around")
    best = min(
        (max(part, key=lambda one: one.number or 0) for part in known), key=lambda one: one.number or 0
    )
    is_exact = all(part in known and len(part) == 1 and not part[0].is_bound for part in parts)
    is_real = any(isinstance(one.number, float) for one in numbers)
    return converted([best._replace(is_bound=not is_exact, is_unsigned=is_unsigned)], "float" * is_real)


def is_number_type(type_name: str) -> bool:
    return _NUMBER_TYPE.fullmatch(type_name) is not None


def converted(outcomes: Outcomes, type_name: str) -> Outcomes:
    """As a cast leaves them. A type that is not a plain number's changes nothing."""
    words = [_SAME_AS.get(word, word) for word in type_name.split() if word not in ("const", "volatile")]
    return [_converted(one, words) for one in outcomes] if words else outcomes


def _converted(one: Outcome, words: list[str]) -> Outcome:
    if one.number is None:
        return one
    if words == ["bool"]:
        return one._replace(number=int(one.is_bound or one.number != 0))
    number, minus_one = cast(words, one.number), cast(words, -1)
    wraps = abs(number - one.number) >= 1
    if one.is_bound and (wraps or minus_one > 0):
        return Outcome(problem="it may wrap around")
    if wraps and isinstance(one.number, float):
        return Outcome(problem="it does not fit its type")
    is_typed = is_number_type(" ".join(words))
    return one._replace(number=number, is_unsigned=minus_one >= _LARGEST if is_typed else one.is_unsigned)

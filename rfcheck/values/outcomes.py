"""What an expression may come to, and arithmetic on that as C, Rust and Python do it."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

from rfcheck.errors import Location, quoted
from rfcheck.units import figure

MAX_VALUES = 2000
_LARGEST = 2**31
"""The number from which a result depends on the width of its type."""
_NUMBER_TYPE = re.compile(
    r"(?:(?:const|signed|unsigned|char|short|int|long|float|double|byte|bool|size_t|[iu]size"
    r"|u?int(?:_fast|_least)?\d+(?:_t)?|[iusf]\d+)\b ?)+"
)
_SAME_AS = {"byte": "uint8_t", "size_t": "uint32_t", "usize": "uint32_t", "f32": "float", "f64": "float"}
_BITS = {"char": 8, "short": 16}
_SIZED = re.compile(r"(?i)(?=[a-z])(u?)(?:int(?:_least)?|[si])?(8|16|32|64)(?:_t)?")
_INTEGER = re.compile(r"(?i)(0x[0-9a-f]{1,16}|0b[01]{1,64}|(0[0-7]{1,22})|0|[1-9][0-9]{0,18})[ul]{0,3}")
_REAL = re.compile(r"(?i)([0-9]{1,20}\.[0-9]{0,20}|\.[0-9]{1,20})[fl]?")
_SPELLED = re.compile(
    r"(?i)(?:^|_|(?<=power)|(?<=pwr))(?:(minus|neg|m|n)|plus|pos|p)?_?(\d\d?|zero)(?:[_p](\d\d?)(?=d))?_?dbm"
)
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda left, right: left / right if float in (type(left), type(right)) else math.trunc(left / right),
    "%": lambda left, right: int(math.fmod(operator.index(left), operator.index(right))),
    "|": operator.or_,
    "&": operator.and_,
    "^": operator.xor,
    "<<": lambda left, right: left << min(right, 64),
    ">>": operator.rshift,
}
_IN_PYTHON = _OPERATORS | {"/": operator.truediv, "//": operator.floordiv, "%": operator.mod}


class Outcome(NamedTuple):
    """A number, a name or text that may stand for a power, or else a problem."""

    number: float | None = None
    name: str = ""
    places: tuple[Location, ...] = ()
    """The line that holds the number, then those that it came through."""
    problem: str = ""
    mention: Location | None = None
    """The mention that is not understood, if that is the problem."""
    is_bound: bool = False
    """Whether the value is only known to be no greater."""
    is_unsigned: bool = False
    """Whether C calculates with it modulo a power of two."""


Outcomes = list[Outcome]


def unknown(problem: str, mention: Location | None = None) -> Outcomes:
    return [Outcome(problem=problem, mention=mention)]


def merged(parts: Iterable[Outcomes]) -> Outcomes:
    """The outcomes of all the parts: each value once for each way that it comes, and one problem at most."""
    kept: dict[object, Outcome] = {}
    for part in parts:
        for one in part:
            kept.setdefault(bool(one.problem) or one, one)
        if len(kept) > MAX_VALUES:
            return unknown(f"it can have more than {MAX_VALUES} values")
    return list(kept.values())


def through(outcomes: Outcomes, *places: Location) -> Outcomes:
    return [one._replace(places=tuple(dict.fromkeys((*one.places, *places)))) for one in outcomes]


def literal(text: str, language: str) -> Outcomes:
    """The value of a number as it is written, with any sign before it."""
    text = re.sub(r"[_' ]", "", text)
    digits = text.lstrip("+-")
    if language != "c":
        digits = re.sub(r"[iu](?:8|16|32|64|size)$", "", digits)
        digits = re.sub(r"^(\d+)f(?:32|64)$", r"\1.0", re.sub(r"^(\d+\.\d+)f(?:32|64)$", r"\1", digits))
        digits = re.sub(r"^0+(?=\d)", "", digits).replace("0o", "0")
    if match := _INTEGER.fullmatch(digits):
        whole = int(match[1], 8 if match[2] else 0)
        found = [Outcome(whole, is_unsigned=language == "c" and ("u" in digits.lower() or whole >= _LARGEST))]
    elif match := _REAL.fullmatch(digits):
        found = [Outcome(float(match[1]))]
    else:
        return unknown(f"{quoted(text, 30)} is not a plain number")
    return signed("-", found, language) if text.startswith("-") else found


def spelled(name: str) -> str:
    """The power in a name such as `Plus4dBm` or `WIFI_POWER_19_5dBm`. Of several, the greatest."""
    powers = []
    for minus, whole, fraction in _SPELLED.findall(name):
        size = float(f"{whole.lower().replace('zero', '0')}.{fraction or 0}")
        powers.append(-size if minus else size)
        if fraction not in ("", "0", "5", "25", "50", "75"):  # In `PA_1_17DBM`, the 17 is no fraction.
            powers.append(float(fraction))
    return f"{figure(max(powers) + 0.0, 6)} dBm" if powers else ""


def either(parts: list[Outcomes], language: str) -> Outcomes:
    """The arms of a conditional, which C brings to one type."""
    outcomes = merged(parts)
    if language != "c":
        return outcomes
    # An arm with several values may have several types too, so each value also stays as it is.
    common = "float" if any(isinstance(one.number, float) for one in outcomes) else ""
    common = common or ("unsigned" if any(one.is_unsigned for one in outcomes) else "")
    is_single = all(len(part) == 1 for part in parts)
    return converted(outcomes, common) if is_single else merged([outcomes, converted(outcomes, common)])


def signed(symbol: str, outcomes: Outcomes, language: str) -> Outcomes:
    """An operator with one operand."""
    if symbol in ("+", "-"):
        return combined("*", outcomes, [Outcome(-1 if symbol == "-" else 1)], language)
    if symbol == "~":
        return combined("-", [Outcome(-1)], outcomes, language)
    return unknown(f"the operator `{symbol}` is not supported")


def combined(symbol: str, left: Outcomes, right: Outcomes, language: str) -> Outcomes:
    calculate = (_IN_PYTHON if language == "python" else _OPERATORS).get(symbol)
    if calculate is None:
        return unknown(f"the operator `{symbol}` is not supported")
    if len(left) * len(right) > 10 * MAX_VALUES:
        return unknown(f"it can have more than {MAX_VALUES} values")
    return merged([_calculated(symbol, calculate, *pair)] for pair in product(left, right))


def _calculated(
    symbol: str, calculate: Callable[[Any, Any], Any], first: Outcome, second: Outcome
) -> Outcome:
    if first.problem or second.problem:
        return first if first.problem else second
    if first.name and symbol == "<<" and second.number == 0:  # A register's field at bit 0.
        return first
    if first.number is None or second.number is None:
        name = first.name if first.number is None else second.name
        return Outcome(problem=f"the number of {quoted(name)} is not in the sources")
    keeps_bound = symbol in ("+", "-") or (symbol in ("*", "/") and second.number > 0)
    if second.is_bound or (first.is_bound and not keeps_bound):
        return Outcome(problem=f"only an upper limit is known of an operand of `{symbol}`")
    try:
        number = calculate(first.number, second.number)
    except (TypeError, ValueError, ArithmeticError):
        return Outcome(problem=f"`{symbol}` has no result for these numbers")
    is_unsigned = (first.is_unsigned or second.is_unsigned) and not isinstance(number, float)
    wraps = is_unsigned and (first.is_bound or min(number, first.number, second.number) < 0)
    if wraps or not abs(number) < _LARGEST:
        return Outcome(problem=f"the result of `{symbol}` may wrap around")
    places = tuple(dict.fromkeys((*first.places, *second.places)))
    return Outcome(number, places=places, is_bound=first.is_bound, is_unsigned=is_unsigned)


def least(parts: list[Outcomes], language: str) -> Outcomes:
    """The outcome of `min(...)`, which one known argument is enough to bound."""
    known = [part for part in parts if part and all(one.number is not None for one in part)]
    if not known:
        return next((part for part in parts if part and part[0].problem), unknown("nothing known bounds it"))
    numbers = [one for part in known for one in part]
    best = min((max(part, key=_number) for part in known), key=_number)
    is_exact = all(part in known and len(part) == 1 and not part[0].is_bound for part in parts)
    # In C, an unsigned operand turns a negative one into a great number, and one that is not known may be so.
    is_unsigned = any(one.is_unsigned for one in numbers)
    may_be_negative = any(_number(one) < 0 or one.is_bound for one in numbers)
    may_meet_unsigned = language == "c" and len(known) < len(parts) and _number(best) < 0
    if (is_unsigned and may_be_negative) or may_meet_unsigned:
        return unknown("it may wrap around")
    if any(isinstance(one.number, float) for one in numbers) and language == "c":
        best = best._replace(number=float(_number(best)))
    return [best._replace(is_bound=not is_exact, is_unsigned=is_unsigned)]


def _number(outcome: Outcome) -> float:
    return outcome.number or 0


def is_number_type(type_name: str) -> bool:
    return _NUMBER_TYPE.fullmatch(type_name.removeprefix("std::")) is not None


def converted(outcomes: Outcomes, type_name: str) -> Outcomes:
    """The outcomes as a cast leaves them. A type that is not a plain number's changes nothing."""
    words = [word for word in type_name.replace("std::", "").split() if word not in ("const", "volatile")]
    if not is_number_type(" ".join(words)):
        return outcomes
    words = [_SAME_AS.get(word, word) for word in words]
    # A plain `char` has a sign on some chips, and none on others.
    kinds = [["signed", "char"], ["unsigned", "char"]] if words == ["char"] else [words]
    return merged(list(_converted(one, kinds)) for one in outcomes)


def _converted(one: Outcome, kinds: list[list[str]]) -> Iterator[Outcome]:
    for words in kinds:
        if one.number is None:
            yield one
        elif words == ["bool"]:
            yield one._replace(number=int(one.is_bound or one.number != 0), is_unsigned=False)
        elif "float" in words or "double" in words:
            yield one._replace(number=float(one.number), is_unsigned=False)
        else:
            number, minus_one = _wrapped(words, one.number), _wrapped(words, -1)
            wraps = abs(number - one.number) >= 1
            if (one.is_bound and (wraps or minus_one > 0)) or (wraps and isinstance(one.number, float)):
                yield Outcome(problem=f"it may not fit the type {quoted(' '.join(words))}")
            else:
                yield one._replace(number=number, is_unsigned=minus_one >= _LARGEST)


def _wrapped(words: list[str], number: float) -> int:
    if sized := _SIZED.fullmatch(words[-1]):
        bits, has_sign = int(sized[2]), not sized[1]
    else:
        bits = min(_BITS.get(word, 32) for word in words)
        has_sign = "unsigned" not in words and not words[-1].startswith("u")
    offset = 1 << (bits - 1) if has_sign else 0
    return (int(number) + offset) % (1 << bits) - offset

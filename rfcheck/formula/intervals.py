"""The least and the greatest value of a compiled formula while one of its inputs moves."""

import ast
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from itertools import pairwise

from rfcheck.formula.functions import FUNCTIONS
from rfcheck.model.pack import OutOfTable, Table

Span = tuple[float, float]
"""The least and the greatest value. That of a condition is (0, 0), (1, 1), or (0, 1) if it may be either."""
ANY: Span = (-math.inf, math.inf)

_ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


@cache
def _parsed(code: str) -> ast.expr:
    return ast.parse(code, mode="eval").body


def span_of(code: str, inputs: Mapping[str, Span], tables: Mapping[str, Table]) -> Span:
    """The span of the code's values. It may be too wide, but never too narrow.

    Where the formula has no value at all, this raises the same error as the formula.
    """

    def span(tree: ast.expr) -> Span:
        match tree:
            case ast.Constant(value=int() | float() as number):
                return number, number
            case ast.Subscript(slice=ast.Constant(value=str() as name)) | ast.Name(id=name):
                return (math.pi, math.pi) if name == "pi" else inputs[name]
            case ast.Call(ast.Name(id=name)) if name in tables:
                return _table(tables[name], inputs)
            case ast.Call(ast.Name(id=name), arguments):
                return _call(name, [span(argument) for argument in arguments])
            case ast.BinOp(left, ast.Pow(), right):
                return _power(span(left), span(right))
            case ast.BinOp(left, sign, right):
                a, b = span(left), span(right)
                has_pole = isinstance(sign, ast.Div) and b[0] <= 0 <= b[1] and b[0] < b[1]
                return ANY if has_pole else _corners(_ARITHMETIC[type(sign)], a, b)
            case ast.UnaryOp(sign, operand):
                low, high = span(operand)
                if isinstance(sign, ast.Not):
                    return 1 - high, 1 - low
                return (-high, -low) if isinstance(sign, ast.USub) else (low, high)
            case ast.BoolOp(word, values):
                return _joined(map(span, values), decisive=isinstance(word, ast.Or))
            case ast.Compare(left, signs, others):
                pairs = zip(signs, pairwise(map(span, (left, *others))), strict=True)
                return _joined((_compared(sign, *pair) for sign, pair in pairs), decisive=False)
            case ast.IfExp(test, body, otherwise):
                surely, maybe = span(test)
                if surely or not maybe:
                    return span(body if surely else otherwise)
        return ANY

    return span(_parsed(code))


def _corners(function: Callable[[float, float], float], a: Span, b: Span) -> Span:
    values = [function(x, y) for x in a for y in b]
    return ANY if any(map(math.isnan, values)) else (min(values), max(values))


def _power(base: Span, exponent: Span) -> Span:
    try:
        if base[0] > 0 or (base[0] == base[1] and exponent[0] == exponent[1]):
            return _corners(math.pow, base, exponent)
        if exponent[0] == exponent[1] and base[1] < 0:
            return _corners(math.pow, base, exponent)
        if exponent[0] == exponent[1] > 0 and (base[0] == 0 or exponent[0] % 1 == 0):
            low, high = _corners(math.pow, base, exponent)
            return min(low, 0), max(high, 0)
    except OverflowError:
        pass
    return ANY


def _call(name: str, arguments: list[Span]) -> Span:
    if name in ("finite", "pow"):
        return arguments[0] if name == "finite" else _power(*arguments)
    function, (lows, highs) = FUNCTIONS[name][0], zip(*arguments, strict=True)
    if name.startswith("round") and (lows[1:] != highs[1:] or math.isinf(highs[0] - lows[0])):
        return ANY
    high = function(*highs)  # Each of them rises with its arguments.
    try:
        return function(*lows), high
    except ValueError:
        return ANY


def _compared(sign: ast.cmpop, a: Span, b: Span) -> Span:
    if isinstance(sign, ast.Gt | ast.GtE):
        a, b = b, a
    if isinstance(sign, ast.Lt | ast.Gt):
        return a[1] < b[0], a[0] < b[1]
    if isinstance(sign, ast.LtE | ast.GtE):
        return a[1] <= b[0], a[0] <= b[1]
    surely, maybe = a[0] == a[1] == b[0] == b[1], a[0] <= b[1] and b[0] <= a[1]
    return (surely, maybe) if isinstance(sign, ast.Eq) else (not maybe, not surely)


def _joined(conditions: Iterable[Span], *, decisive: bool) -> Span:
    """The span of an `or` (if `decisive` is True) or an `and`. Like them, it stops as early as it can."""
    is_open = False
    try:
        for surely, maybe in conditions:
            if surely == maybe == decisive:
                return decisive, decisive
            is_open = is_open or surely != maybe
    except (ArithmeticError, ValueError, OutOfTable):
        if not is_open:  # Otherwise some values never reach the one that has none.
            raise
    return (0, 1) if is_open else (not decisive, not decisive)


def _table(table: Table, inputs: Mapping[str, Span]) -> Span:
    low, high = inputs["f_mhz"]
    if grid := table.grid:
        rows = [low, high, *(f_mhz for f_mhz in grid.frequencies_mhz if low < f_mhz < high)]
        if low <= grid.extends_to_mhz < high:
            return ANY
        values = [grid.at(f_mhz, inputs["d_mm"][0]) for f_mhz in rows]
        return min(values), max(values)
    ranges = [row for row in table.ranges if row.from_mhz <= high and low <= row.to_mhz]
    if not ranges:
        raise OutOfTable
    if len(ranges) > 1 or low < ranges[0].from_mhz or high > ranges[0].to_mhz:
        return ANY
    return span_of(ranges[0].value.text, inputs, {})

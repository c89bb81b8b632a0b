"""A formula in mathematical notation, made from the text that is compiled, so the two cannot differ."""

import ast
from collections.abc import Callable
from typing import NamedTuple

from rfcheck.model.pack import Symbol
from rfcheck.model.working import Math, joined, row, shaped
from rfcheck.units import figure, unit_name

Meaning = Callable[[str], Symbol | float]
"""A function that gives the symbol or the number to write for a name."""

FUNCTIONS = {
    "round_half_up": Symbol("round↑", "rounds to a whole number, or to so many decimals; a tie goes up"),
    "round_half_down": Symbol("round↓", "rounds to a whole number, or to so many decimals; a tie goes down"),
}
DIGITS = 6
_ALL_DIGITS = 15
_OR, _AND, _RELATION, _NEGATIVE, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(9)
_RELATIONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
}
_MINUS = "\N{MINUS SIGN}"


class _Set(NamedTuple):
    math: Math
    binds: int = _ATOM

    def within(self, least: int) -> Math:
        """The expression, in brackets if it binds more loosely than its place needs."""
        return self.math if self.binds >= least else shaped("brackets", self.math)

    def grouped(self, least: int) -> Math:
        """The expression for a place that the layout sets apart, such as a denominator."""
        return self.math if self.binds >= least else shaped("grouped", self.math)

    def factor(self) -> Math:
        return shaped("grouped", self.math) if self.binds == _FRACTION else self.within(_PRODUCT)


def typeset(tree: ast.expr, meaning: Meaning) -> Math:
    return _set(tree, meaning).math


def symbol_of(symbol: Symbol) -> Math:
    """A symbol as mathematics. A single letter is italic, and what follows an underscore is a subscript."""
    base, _, script = symbol.text.partition("_")
    letters = Math("italic" if len(base) == 1 and base.isalpha() else "upright", base)
    return shaped("lowered", letters, script) if script else letters


def number_of(number: float) -> Math:
    return _number(number, DIGITS).math


def _number(number: float, digits: int) -> _Set:
    mantissa, _, exponent = figure(number, digits).replace("-", _MINUS).partition("e")
    if not exponent:
        return _Set(Math("upright", mantissa), _NEGATIVE if number < 0 else _ATOM)
    power = str(int(exponent.replace(_MINUS, "-"))).replace("-", _MINUS)
    return _Set(row(f"{mantissa} × ", shaped("raised", "10", shaped("grouped", power))), _NEGATIVE)


def _set(tree: ast.expr, meaning: Meaning) -> _Set:
    match tree:
        case ast.Name(id="pi"):
            return _Set(Math("upright", "π"))
        case ast.Name(id="true" | "false" as word):
            return _Set(Math("upright", word))
        case ast.Name(id=name):
            meant = meaning(name)
            if not isinstance(meant, Symbol):
                return _number(meant, DIGITS)
            return _Set(symbol_of(meant), _POWER if " " in meant.text else _ATOM)
        case ast.Constant(value=int() | float() as number):
            return _number(number, _ALL_DIGITS)
        case ast.BinOp(left, sign, right):
            return _arithmetic(_set(left, meaning), sign, _set(right, meaning))
        case ast.UnaryOp(ast.Not(), operand):
            return _Set(row("not ", _set(operand, meaning).within(_POWER)), _RELATION)
        case ast.UnaryOp(ast.USub(), operand):
            return _Set(row(_MINUS, _set(operand, meaning).within(_PRODUCT)), _NEGATIVE)
        case ast.UnaryOp(_, operand):
            return _set(operand, meaning)
        case ast.BoolOp(joiner, values):
            between, binds = (" and ", _AND) if isinstance(joiner, ast.And) else (" or ", _OR)
            return _Set(joined(between, [_set(one, meaning).within(_RELATION) for one in values]), binds)
        case ast.Compare():
            return _relation(tree, meaning)
        case ast.IfExp():
            return _Set(shaped("cases", *_cases(tree, meaning)))
        case ast.Call(ast.Name(id=name), arguments):
            return _call(name, [_set(one, meaning) for one in arguments])
    raise ValueError(f"the formula language has no {type(tree).__name__}")


def _arithmetic(left: _Set, sign: ast.operator, right: _Set) -> _Set:
    match sign:
        case ast.Pow():
            return _Set(shaped("raised", left.within(_ATOM), right.grouped(_ATOM)), _POWER)
        case ast.Div():
            above = left.grouped(_POWER if left.binds == _FRACTION else _PRODUCT)
            return _Set(shaped("fraction", above, right.grouped(_POWER)), _FRACTION)
        case ast.Mult() if left.math.text.isdigit() and right.math.text == "π":
            return _Set(row(left.math, right.math), _PRODUCT)
        case ast.Mult():
            return _Set(row(left.factor(), " × ", right.factor()), _PRODUCT)
    between = " + " if isinstance(sign, ast.Add) else f" {_MINUS} "
    return _Set(row(left.within(_NEGATIVE), between, right.within(_PRODUCT)), _SUM)


def _relation(tree: ast.Compare, meaning: Meaning) -> _Set:
    """A comparison as mathematics. A number takes the unit of the one symbol that it is compared with."""
    sides = [tree.left, *tree.comparators]
    others = [side for side in sides if not isinstance(side, ast.Constant)]
    sole = others[0] if len(others) == 1 else None
    meant = meaning(sole.id) if isinstance(sole, ast.Name) and sole.id != "pi" else None
    unit = f"\u00a0{unit_name(meant.unit)}" if isinstance(meant, Symbol) and meant.unit else ""
    signs = ["", *(f" {_RELATIONS[type(sign)]} " for sign in tree.ops)]
    parts = (
        row(sign, _set(side, meaning).math, "" if side is sole else unit)
        for sign, side in zip(signs, sides, strict=True)
    )
    return _Set(row(*parts), _RELATION)


def _cases(tree: ast.expr, meaning: Meaning) -> list[Math]:
    if not isinstance(tree, ast.IfExp):
        return [row(typeset(tree, meaning), " otherwise")]
    first = row(typeset(tree.body, meaning), " if ", typeset(tree.test, meaning))
    return [first, *_cases(tree.orelse, meaning)]


def _call(name: str, arguments: list[_Set]) -> _Set:
    if name == "sqrt":
        [inside] = arguments
        radicand = shaped("grouped", inside.math) if inside.math.kind == "row" else inside.grouped(_ATOM)
        return _Set(shaped("root", radicand), _POWER)
    head = name
    if name == "log10":
        head = "log₁₀"
    elif name in FUNCTIONS:
        head = FUNCTIONS[name].text
    return _Set(row(head, shaped("brackets", joined(", ", [one.math for one in arguments]))))

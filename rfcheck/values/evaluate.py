"""An expression to every value that it can have."""

import re
from collections.abc import Callable

from rfcheck.errors import quoted
from rfcheck.source.excerpts import locate
from rfcheck.source.sources import Files
from rfcheck.source.statements import Placed
from rfcheck.values import roles
from rfcheck.values.c_expression import literal
from rfcheck.values.index import TooMuch
from rfcheck.values.names import Names
from rfcheck.values.outcomes import (
    Outcome,
    Outcomes,
    bracketed,
    combined,
    either,
    is_number_type,
    least,
    loosened,
    merged,
    through,
    unknown,
)
from rfcheck.values.units import Spot, expression, piece

_DEEPEST, _MOST_STEPS = 40, 20_000
_NUMBERS = ("number_literal", "integer_literal", "float_literal", "integer", "float")
_NAMES = ("identifier", "qualified_identifier", "scoped_identifier")
_LISTS = ("initializer_list", "argument_list", "array_expression", "list", "tuple", "expression_list")
_INNER = (
    "parenthesized_expression",
    "expression_statement",
    "else_clause",
    "return_expression",
    "return_statement",
)
_WRAPPERS = ("const", "Some")
"""MicroPython's and Rust's, which leave a number as it is."""


class Evaluator:
    def __init__(self, files: Files, is_level: Callable[[str], bool], constants: dict[str, float]) -> None:
        """`is_level` tells the names that stand for a power, and are not followed."""
        self._is_level, self._constants = is_level, constants
        self.names = Names(files, self.value, self.defined)
        self._open: set[object] = set()
        self._known: dict[object, Outcomes] = {}
        self._steps = 0

    def value(self, spot: Spot | None) -> Outcomes:
        if spot is None or spot.node.has_error:
            return unknown("the code there does not parse")
        key = (spot.key, spot.unit.shift, spot.unit.place)
        if key not in self._known:
            self._steps += 1
            if key in self._open:
                return unknown(f"{quoted(spot.text, 30)} depends on itself")
            if len(self._open) > _DEEPEST or self._steps > _MOST_STEPS:
                return unknown("it comes through too many steps")
            self._open.add(key)
            try:
                self._known[key] = self._value(spot) or unknown("nothing gives it a value")
            except TooMuch:
                self._known[key] = unknown(
                    f"{quoted(spot.text, 30)} is used in too many places to be followed"
                )
            self._open.remove(key)
        return self._known[key]

    def defined(self, placed: Placed) -> Outcomes:
        """The value of a macro, a build flag or a config line."""
        item = placed.item
        text = " ".join(item.tokens) or ("1" if item.operator == "-D" else "")
        place = locate(placed)
        spot = expression(piece(placed.source, item.start, text.strip('"'), item.name, place=place))
        if spot is None or spot.type == "comma_expression":
            return unknown(f"{quoted(item.name)} is not a number")
        return through(loosened(self.value(spot), spot.type), place)

    def _value(self, spot: Spot) -> Outcomes:
        kind, parts = spot.type, spot.children
        if kind in _NUMBERS:
            return _number(spot)
        if kind in _NAMES or kind in roles.MEMBERS:
            return self._named(spot)
        if kind in _INNER and parts:
            return bracketed(self.value(parts[-1]))
        if kind in _LISTS or kind in ("boolean_operator", "match_block", "dictionary"):
            return merged(map(self.value, parts))
        if kind in ("pair", "match_arm", "initializer_pair"):
            return self.value(spot.field("value"))
        if kind in ("subscript_expression", "subscript", "index_expression"):
            return self.value(parts[0])
        if kind in ("conditional_expression", "if_expression"):
            in_order = [parts[0], parts[-1]] if spot.unit.language == "python" else parts[-2:]
            return either(list(map(self.value, in_order)))
        if kind in ("block", "match_expression", "unsafe_block", "assignment", "comma_expression") and parts:
            return self.value(parts[-1])
        if kind in ("cast_expression", "type_cast_expression"):
            return self._cast(spot)
        if kind in roles.CALLS:
            return self._call(spot)
        return self._operation(spot)

    def _cast(self, spot: Spot) -> Outcomes:
        named, operand = spot.field("type"), spot.field("value")
        type_name, outcomes = named.text if named else "", self.value(operand)
        is_signed = operand is not None and operand.text.startswith(("+", "-"))
        if is_signed and spot.unit.language == "c" and not _is_type(type_name):
            return unknown(f"{quoted(spot.text, 30)} may be a cast or a sum")
        if any(one.is_loose for one in outcomes):
            return unknown(f"{quoted(spot.text, 30)} casts only a part of a macro")
        return self.names.cast(outcomes, type_name)

    def _operation(self, spot: Spot) -> Outcomes:
        parts, language, symbol = spot.children, spot.unit.language, spot.field("operator")
        if spot.type in ("unary_expression", "unary_operator") and spot.text[0] in "+-":
            return combined("*", self.value(parts[0]), [Outcome(-1 if spot.text[0] == "-" else 1)], language)
        if spot.type not in ("binary_expression", "binary_operator") or symbol is None:
            return unknown(f"{quoted(spot.text, 30)} is not a constant")
        left, right = parts[0], parts[-1]
        type_name = left.text.strip("() ") if left.type == "parenthesized_expression" else ""
        if not (_is_type(type_name) and symbol.text in "+-"):
            return combined(symbol.text, self.value(left), self.value(right), language)
        if right.type == "binary_expression":  # `(int8_t) -4` parses as a difference.
            return unknown(f"{quoted(spot.text, 30)} may be a cast or a sum")
        return self.names.cast(combined(symbol.text, [Outcome(0)], self.value(right), language), type_name)

    def _named(self, spot: Spot) -> Outcomes:
        name = roles.last_name(spot)
        if name.text in self._constants:
            return [Outcome(self._constants[name.text])]
        if self._is_level(name.text):
            return [Outcome(name=name.text, places=(spot.location,))]
        if name.is_broken:
            return unknown("the code there does not parse")
        is_member = spot.type in roles.MEMBERS
        outcomes = self.names.member(name) if is_member else self.names.variable(name)
        if outcomes is None:  # It may be a constant of the SDK that spells its power.
            return [Outcome(name=name.text, places=(spot.location,))]
        return through(outcomes, spot.location)

    def _call(self, call: Spot) -> Outcomes:
        callee, given = call.field("function") or call, roles.arguments_of(call)
        name = roles.callee_of(call)
        is_method = callee.type == "field_expression" and call.unit.language == "rust"
        operands = [callee.children[0], *given] if is_method else given
        if name.lower() in ("min", "max", "constrain", "clamp") and len(operands) > 1:
            return self._limited(name.lower(), operands)
        if name == "into" and is_method:
            return self.value(operands[0])
        if len(given) == 1 and callee.type not in roles.MEMBERS:
            target = callee.field("arguments")
            if name == "static_cast" and target:
                return self.names.cast(self.value(given[0]), target.text.strip("<> "))
            if name in _WRAPPERS:
                return self.value(given[0])
            if is_number_type(name) or (_is_type(name) and callee.type == "parenthesized_expression"):
                return self.names.cast(self.value(given[0]), name)
        return through(self.names.result(callee), call.location)

    def _limited(self, name: str, operands: list[Spot]) -> Outcomes:
        if any(one.type == "keyword_argument" for one in operands):
            return unknown(f"{quoted(name + '()')} gives it at run time")
        if name == "min":
            outcomes = least(list(map(self.value, operands)))
            # In C, an unsigned operand would turn a negative one into a great number.
            is_negative = any(one.is_bound and (one.number or 0) < 0 for one in outcomes)
            return (
                unknown("it may wrap around")
                if is_negative and operands[0].unit.language == "c"
                else outcomes
            )
        if name == "max":
            return either(list(map(self.value, operands)))
        # Both ends count, since libraries differ in their order.
        return least([merged(map(self.value, operands[-2:])), []])


def _is_type(text: str) -> bool:
    return is_number_type(text) or (text.isidentifier() and text.endswith("_t"))


def _number(spot: Spot) -> Outcomes:
    text = re.sub(r"[_' ]", "", spot.text)
    digits = text.lstrip("+-")
    if spot.unit.language != "c":
        digits = re.sub(r"[iu](?:8|16|32|64|size)$", "", digits)
        digits = re.sub(r"^(\d+)f(?:32|64)$", r"\1.0", re.sub(r"^(\d+\.\d+)f(?:32|64)$", r"\1", digits))
        digits = re.sub(r"^0+(?=\d)", "", digits).replace("0o", "0")
    is_unsigned = spot.unit.language == "c" and "u" in digits.lower()
    try:
        number = literal(digits)
    except ValueError:
        number = None
    if number is None or (text[0] == "-" and (is_unsigned or number >= 2**31)):
        return unknown(f"{quoted(spot.text, 30)} is not a plain number")
    return [Outcome(-number if text[0] == "-" else number, places=(spot.location,), is_unsigned=is_unsigned)]

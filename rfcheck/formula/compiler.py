"""The formula language: arithmetic over named numbers.

Python's parser reads the text, but only the nodes handled here get through, and they are rebuilt
from scratch. There are no attributes, subscripts, strings or loops, and every number is a float,
so the work is bounded by the size of the formula.
"""

import ast
import math
import warnings
from collections.abc import Callable, Collection, Iterable
from functools import partial
from itertools import combinations, pairwise
from typing import Any

from rfcheck.errors import InputError, Location, invalid, quoted, suggest
from rfcheck.formula.compiled import Compiled, may_turn, steps
from rfcheck.formula.functions import FUNCTIONS, finite
from rfcheck.formula.switch import Switch
from rfcheck.model.pack import (
    EXPOSURE_FLAGS,
    LAB_FLAGS,
    TERM_INPUTS,
    Figures,
    Formula,
    Inputs,
    Table,
    arithmetic_fault,
)
from rfcheck.model.service import BAND_FLAGS
from rfcheck.parse.document import Node

MAX_CHARACTERS = 500
MAX_DEPTH = 40
MAX_NODES = 1000
"""The greatest size of one formula, with its definitions expanded."""
MAX_PACK_NODES = 20_000
"""The greatest size of all the formulas and tables of a pack together."""
MAX_SWITCHES = 20
MAX_NUMBER = 1e100
_FLAGS = (*EXPOSURE_FLAGS, *LAB_FLAGS, *BAND_FLAGS)


_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.USub: "-",
    ast.UAdd: "+",
}
_COMPARISONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


class Compiler:
    """Compiles the formulas of one pack, which share its definitions and tables."""

    def __init__(self, definitions: dict[str, Node], inputs: Collection[str]) -> None:
        self._definitions = definitions
        self._parts = {
            # An input whose name the pack has taken starts with an underscore.
            name: Compiled(f"v[{name!r}]", name.removeprefix("_") in _FLAGS, names=frozenset([name]))
            for name in inputs
        }
        self._parts["pi"] = Compiled(repr(math.pi))
        self._parts |= {"true": Compiled("True", True), "false": Compiled("False", True)}
        self._inputs = inputs
        self._open: list[str] = []
        self._nodes = 0
        self._compiled: dict[str, Compiled] = {}
        self._functions: dict[str, Callable[[Inputs], float]] = {}
        self._switches: dict[str, Switch] = {}
        self._tables: dict[str, Table] = {}
        self._globals: dict[str, Any] = {name: entry[0] for name, entry in FUNCTIONS.items()}
        self._globals |= {"__builtins__": {}, "pow": math.pow, "finite": finite}
        for name, node in definitions.items():
            self._claim(name, node.key_location)

    def _claim(self, name: str, location: Location) -> None:
        if name in self._parts or name in FUNCTIONS:
            raise invalid(f"the name {quoted(name)} is taken", location, "choose another")

    def add_table(self, table: Table, location: Location) -> None:
        self._claim(table.name, location)
        if table.name in self._definitions:
            raise invalid(f"{quoted(table.name)} is both a table and a definition", location, "rename one")
        call = f"table{len(self._globals)}"
        self._globals[call], self._tables[call] = table.reader(), table
        if grid := table.grid:
            names, steps_mm = {"f_mhz", "d_mm"}, grid.distances_mm
            steps_mhz = {*grid.frequencies_mhz, grid.extends_to_mhz}
        else:
            names, steps_mm = {"f_mhz"}, ()
            steps_mhz = {f for row in table.ranges for f in (row.from_mhz, row.to_mhz, *row.value.steps_mhz)}
        characters = sum(len(row.value.text) for row in table.ranges)
        self._count(characters // 2, location)
        self._parts[table.name] = Compiled(
            f"{call}(v)",
            size=1 + len(table.ranges) + characters // 10,
            names=frozenset(names),
            steps_mhz=frozenset(steps_mhz),
            steps_mm=frozenset(steps_mm),
            provenances=frozenset([table.provenance]),
        )

    def _count(self, nodes: int, location: Location) -> None:
        self._nodes += nodes
        if self._nodes > MAX_PACK_NODES:
            message = "the pack's formulas are too large in all, with their definitions expanded"
            raise invalid(message, location, "simplify them, or split the pack")

    def compile(self, node: Node, inputs: Collection[str], *, condition: bool | None = False) -> Formula:
        """A formula over the given inputs. `condition` says whether it must be true-or-false."""
        part = self._parse(node, 0)
        self._count(part.size, node.location)
        if condition is not None and part.is_condition != condition:
            wanted, like = ("true or false", "d_mm >= 10") if condition else ("a number", "2 * power_mw")
            raise invalid(f"{quoted(node.text)} must be {wanted}", node.location, f"write it like `{like}`")
        if missing := part.names.difference(inputs):
            fix = "use only: " + ", ".join(inputs)
            raise invalid(f"`{min(missing)}` has no value here", node.location, fix)
        # A staircase that goes one way is worst at an end. A table's own rows may round, but not switch.
        turns = len(self._inputs) > 1 and may_turn(part.code, "f_mhz")
        roundings = part.roundings if turns else frozenset()
        switches = tuple(
            self._switch(node, code, rounds=code in roundings) for code in sorted(part.switches | roundings)
        )
        text = " ".join(node.text.split())
        self._compiled[text] = part
        function = self._function(part.code)
        constant = None if part.names else function({})
        return Formula(
            text,
            node.location,
            function,
            part.steps_mhz,
            part.steps_mm,
            switches,
            constant,
            not part.names.isdisjoint(TERM_INPUTS),
            part.names,
        )

    def figures(self, applies: Iterable[Formula], results: Iterable[Formula | None]) -> Figures:
        """One function that joins formulas which were compiled here. That saves most of a rule's time."""
        condition = " and ".join(self._compiled[formula.text].code for formula in applies) or "True"
        codes = (self._compiled[formula.text].code if formula else "None" for formula in results)
        joined: Figures = eval(f"lambda v: ({', '.join(codes)}) if {condition} else None", self._globals)
        return joined

    def fragment(self, text: str, location: Location) -> Formula:
        """A piece of a formula that is already compiled, so it does not add to the size of the pack."""
        self._nodes = 0
        return self.compile(Node(text, location, text), self._inputs, condition=None)

    def provenances(self, formulas: Iterable[Formula]) -> set[str]:
        """The provenances of the tables that the formulas read."""
        return {mark for formula in formulas for mark in self._compiled[formula.text].provenances}

    def _function(self, code: str) -> Callable[[Inputs], float]:
        if code not in self._functions:
            self._functions[code] = eval(f"lambda v: {code}", self._globals)
        return self._functions[code]

    def _switch(self, source: Node, code: str, *, rounds: bool = False) -> Switch:
        if code not in self._switches:
            self._switches[code] = Switch(code, self._function(code), rounds, self._tables, source.location)
        return self._switches[code]

    def _parse(self, node: Node, depth: int) -> Compiled:
        if len(node.text) > MAX_CHARACTERS:
            message = f"the formula is longer than {MAX_CHARACTERS} characters"
            raise invalid(message, node.location, "move parts of it under `define`")
        if "#" in node.text:  # The lines are joined, so it would silence all that follow it.
            raise invalid("a formula cannot hold a comment", node.location, "move it above the key")
        try:
            with warnings.catch_warnings(action="ignore"):
                tree = ast.parse(" ".join(node.text.split()), mode="eval")
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise invalid(
                f"{quoted(node.text)} is not a formula", node.location, "check its brackets and signs"
            ) from None
        return self._part(tree.body, node, depth)

    def _name(self, name: str, source: Node, depth: int) -> Compiled:
        if name not in self._parts:
            if name not in self._definitions:
                fix = suggest(name, [*self._parts, *self._definitions])
                raise invalid(f"unknown name {quoted(name)}", source.location, fix)
            if name in self._open:
                cycle = " → ".join([*self._open[self._open.index(name) :], name])
                raise invalid(
                    f"definitions depend on each other: {cycle}", source.location, "break the cycle"
                )
            if len(self._open) >= 8:
                raise _too_large(source)
            self._open.append(name)
            self._parts[name] = self._parse(self._definitions[name], depth)
            self._open.pop()
        return self._parts[name]

    def _part(self, tree: ast.expr, source: Node, depth: int) -> Compiled:
        if depth > MAX_DEPTH:
            raise _too_large(source)
        self._count(1, source.location)

        def operands(*trees: ast.expr, conditions: bool = False) -> list[Compiled]:
            parts = [self._part(child, source, depth + 1) for child in trees]
            if any(part.is_condition != conditions for part in parts):
                message = f"{quoted(source.text)} mixes numbers and conditions"
                raise invalid(message, source.location, "choose between numbers like `2.5 if limb else 1`")
            return parts

        switch = partial(self._switch, source)
        match tree:
            case ast.Name(id=name):
                return self._name(name, source, depth)
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                if number > MAX_NUMBER:
                    raise invalid(
                        f"{quoted(source.text)} holds too large a number", source.location, "mend it"
                    )
                return Compiled(repr(float(number)))
            case ast.BinOp(left, ast.Pow(), right):
                a, b = parts = operands(left, right)
                return self._join(f"pow({a.code}, {b.code})", parts, source)
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                a, b = parts = operands(left, right)
                divisor = f"finite({b.code})" if isinstance(sign, ast.Div) and b.size > 1 else b.code
                return self._join(f"({a.code} {_SIGNS[type(sign)]} {divisor})", parts, source)
            case ast.UnaryOp(ast.Not(), operand):
                parts = operands(operand, conditions=True)
                return self._join(f"(not {parts[0].code})", parts, source, condition=True)
            case ast.UnaryOp(sign, operand) if type(sign) in _SIGNS:
                parts = operands(operand)
                return self._join(f"({_SIGNS[type(sign)]}{parts[0].code})", parts, source)
            case ast.BoolOp(word, values):
                parts = operands(*values, conditions=True)
                code = (" and " if isinstance(word, ast.And) else " or ").join(part.code for part in parts)
                return self._join(f"({code})", parts, source, condition=True)
            case ast.Compare(left, signs, others) if all(type(sign) in _COMPARISONS for sign in signs):
                parts = operands(left, *others)
                rest = (
                    f" {_COMPARISONS[type(s)]} {_guarded(p)}" for s, p in zip(signs, parts[1:], strict=True)
                )
                code = f"({_guarded(parts[0])}{''.join(rest)})"
                return self._join(code, parts + steps(pairwise(parts), switch), source, condition=True)
            case ast.IfExp(test, body, otherwise):
                (when,), (a, b) = operands(test, conditions=True), operands(body, otherwise)
                return self._join(f"({a.code} if {when.code} else {b.code})", [when, a, b], source)
            case ast.Call(ast.Name(id=name), arguments, []):
                if name not in FUNCTIONS:
                    raise invalid(
                        f"unknown function {quoted(name)}", source.location, suggest(name, FUNCTIONS)
                    )
                _, least, most = FUNCTIONS[name]
                if not least <= len(arguments) <= most:
                    message = f"`{name}` cannot take {len(arguments)} arguments"
                    raise invalid(message, source.location, f"give it {least}")
                parts = operands(*arguments)
                bends = steps(combinations(parts, 2), switch) if name in ("min", "max") else []
                code = f"{name}({', '.join(map(_guarded, parts))})"
                if name.startswith("round") and any("f_mhz" in part.names for part in parts):
                    bends = [Compiled("", size=0, roundings=frozenset([code]))]
                return self._join(code, parts + bends, source)
        names = ", ".join(FUNCTIONS)
        fix = f"use numbers, names, + - * / **, comparisons, and, or, not, `a if c else b` and {names}"
        raise invalid(
            f"{quoted(source.text)} holds something that formulas do not allow", source.location, fix
        )

    def _join(self, code: str, parts: list[Compiled], source: Node, *, condition: bool = False) -> Compiled:
        names = frozenset[str]().union(*(part.names for part in parts))
        if not names:  # Computed now, so that a fault shows even in a rule that no device reaches.
            try:
                return Compiled(repr(eval(f"finite({code})", self._globals)), condition)
            except (ArithmeticError, ValueError) as error:
                message = f"{quoted(source.text)} cannot be computed: {arithmetic_fault(error)}"
                raise invalid(message, source.location, "mend the formula") from None
        joined = Compiled(
            code,
            condition,
            1 + sum(part.size for part in parts),
            1 + max(part.height for part in parts),
            names,
            frozenset[float]().union(*(part.steps_mhz for part in parts)),
            frozenset[float]().union(*(part.steps_mm for part in parts)),
            frozenset[str]().union(*(part.switches for part in parts)),
            frozenset[str]().union(*(part.provenances for part in parts)),
            frozenset[str]().union(*(part.roundings for part in parts)),
        )
        if joined.size > MAX_NODES or joined.height > MAX_DEPTH or len(joined.switches) > MAX_SWITCHES:
            raise _too_large(source)
        return joined


def _guarded(part: Compiled) -> str:
    return f"finite({part.code})" if part.size > 1 else part.code


def _too_large(source: Node) -> InputError:
    message = f"{quoted(source.text)} is too large, with its definitions expanded"
    return invalid(message, source.location, "simplify it, or use a table")

"""A pack's rules and their working as equations, with the pack's symbols."""

import ast
from collections.abc import Iterable, Iterator, Sequence

from rfcheck.engine.rule import term_formula
from rfcheck.engine.working import formula_steps, term_steps
from rfcheck.errors import InputError
from rfcheck.formula.notation import FUNCTIONS, number_of, symbol_of, typeset
from rfcheck.formula.settle import names_in, settled
from rfcheck.formula.symbols import INPUTS, symbols_of
from rfcheck.model.device import Exposure
from rfcheck.model.dossier import Legend, Limits, Statement
from rfcheck.model.pack import Formula, Inputs, OutOfTable, Pack, Rule, Symbol, Table
from rfcheck.model.result import Check, Term
from rfcheck.model.working import Equation, Math, Step, joined, row, shown
from rfcheck.units import unit_name

_WORDS = {
    "EIRP": "EIRP_peak",
    "peak": "P_peak",
    "eirp": "EIRP_stated",
    "erp": "ERP_stated",
    "dBµV/m": "E_dBµV/m",
    "log10(metres)": "log₁₀(distance in m)",
    "-": "\N{MINUS SIGN}",
}
"""The symbols for the words in the steps from a declared figure to a power."""


class Equations:
    """Writes one pack's equations, without what the conditions rule out. It records the symbols it uses."""

    def __init__(self, pack: Pack, exposures: Iterable[Exposure]) -> None:
        self._pack, self._symbols = pack, symbols_of(pack)
        self._conditions = [exposure.inputs for exposure in exposures]
        self._used: dict[str, None] = {}

    def statement(self, rule: Rule) -> Statement:
        needs = (need for need in self._pack.needs if need.quantity == rule.quantity)
        decisive = self._side("rounded", rule.rounded) if rule.rounded else self._side("value", rule.value)
        return Statement(
            applies=[self._written(self._tree(formula)) for formula in rule.applies],
            holds=[self._written(self._tree(proviso.when)) for proviso in rule.holds],
            needs=[(need.needs, self._written(self._tree(need.when))) for need in needs],
            criterion=row(decisive, " ≤ ", self._side("limit", rule.limit)),
        )

    def reads(self, rule: Rule) -> list[str]:
        formulas = filter(None, (rule.value, rule.rounded, rule.limit))
        return list(dict.fromkeys(name for formula in formulas for name in self._reached(formula)))

    def working(self, check: Check) -> list[Equation]:
        """The equations behind a check. Each definition and table comes before its first use."""
        rule, given, lines = check.rule, check.given, []
        conditions = [*rule.applies, *(proviso.when for proviso in rule.holds)]
        conditions += [need.when for need in self._pack.needs if need.quantity == rule.quantity]
        results = [("value", rule.value), ("rounded", rule.rounded), ("limit", rule.limit)]
        shown_too = [
            (f"{e.title} {word}".strip(), formula, e.unit)
            for e in rule.equivalents
            for word, formula in (("", e.value), ("limit", e.limit))
        ]
        for name, formula, unit in [
            *(("", formula, "") for formula in conditions),
            *((name, formula, rule.unit) for name, formula in results if formula),
            *shown_too,
        ]:
            for used in self._reached(formula):
                lines += [line._replace(is_definition=True) for line in self._defined(used, given)]
            if name and not isinstance(self._tree(formula), ast.Name):
                lines.append(self._equation(row(name), formula, given, unit))
        return list(dict.fromkeys(lines))

    def term(self, term: Term) -> Math | None:
        steps, check = term_steps(self._pack, term), term.check
        if check is None or not steps:
            return None
        formula = term_formula(check.rule, term.beside_exemptions)
        if term.other_sum:
            formula = check.rule.other_terms[term.other_sum]
        if formula is None or steps[-1].source:
            return row(steps[-1].source)
        tree = settled(self._pack, formula, [check.inputs])
        if ast.unparse(tree) == "ratio":
            return row("value / limit")
        return joined(" = ", list(dict.fromkeys([self._written(tree), self._numbers(tree, check.inputs)])))

    def limits(self) -> list[Limits]:
        """The tables that the equations written so far have used."""
        return [
            Limits(table, self._symbol(name), [self._written(self._tree(r.value)) for r in table.ranges])
            for name, table in self._pack.tables.items()
            if name in self._used
        ]

    def legend(self) -> list[Legend]:
        known = self._symbols | FUNCTIONS
        symbols = (known[name] for name in self._used if name in known)
        return [Legend(symbol_of(one), one.meaning, one.unit) for one in symbols if one.meaning or one.unit]

    def _tree(self, formula: Formula) -> ast.expr:
        return settled(self._pack, formula, self._conditions)

    def _symbol(self, name: str) -> Math:
        return self._written(ast.Name(name))

    def _written(self, tree: ast.expr) -> Math:
        self._used |= dict.fromkeys(names_in(tree))
        return typeset(tree, self._symbols.__getitem__)

    def _side(self, word: str, formula: Formula) -> Math:
        tree = self._tree(formula)
        return self._written(tree) if isinstance(tree, ast.Name) else row(word)

    def _reached(self, formula: Formula) -> Iterator[str]:
        for name in names_in(self._tree(formula)):
            if name in self._pack.definitions:
                yield from self._reached(self._pack.definitions[name])
            yield name

    def _value(self, text: str, given: Inputs) -> float | None:
        try:
            return self._pack.compile(text)(given)
        except (KeyError, OutOfTable, InputError):
            return None  # It lies in a branch that this radio does not take.

    def _numbers(self, tree: ast.expr, given: Inputs) -> Math:
        def meaning(name: str) -> Symbol | float:
            value = self._value(name, given)
            return self._symbols[name] if value is None or isinstance(value, bool) else value

        return typeset(tree, meaning)

    def _equation(self, left: Math, formula: Formula, given: Inputs, unit: str) -> Equation:
        general, result = self._written(self._tree(formula)), self._value(formula.text, given)
        if isinstance(result, bool):
            return Equation(row(left, " means ", general), f"{shown(result)} here")
        if result is None:
            return Equation(row(left, " = ", general))
        return _chain(
            [left, general, self._numbers(settled(self._pack, formula, [given]), given)], result, unit
        )

    def _defined(self, name: str, given: Inputs) -> list[Equation]:
        if formula := self._pack.definitions.get(name):
            return [self._equation(self._symbol(name), formula, given, self._symbols[name].unit)]
        table = self._pack.tables.get(name)
        return self._looked_up(table, given) if table and self._value(name, given) is not None else []

    def _looked_up(self, table: Table, given: Inputs) -> list[Equation]:
        left = self._symbol(table.name)
        *steps, last, _ = formula_steps(self._pack, "", self._pack.compile(table.name), given)
        if table.grid:
            self._used |= dict.fromkeys(("f_mhz", "d_mm"))
            return [*map(equation_of, steps), equation_of(last, left)]
        equation = self._equation(left, table.range_at(given).value, given, table.unit)
        return [equation._replace(remark=last.source)]


def equation_of(step: Step, left: Math | None = None) -> Equation:
    """The equation for a step of the engine's own arithmetic, which is not a formula of a pack."""
    sides = [left or (symbol_of(INPUTS[step.name]) if step.name in INPUTS else _words(step.name))]
    if step.formula:
        sides.append(_words(step.formula))
    if step.numbers:
        tree = ast.parse(step.numbers.replace("×", "*").replace("^", "**"), mode="eval")
        sides.append(typeset(tree.body, Symbol))
    return _chain(sides, step.result, step.unit)._replace(remark=step.source)


def _words(text: str) -> Math:
    return joined(
        " ", [symbol_of(Symbol(_WORDS[word])) if word in _WORDS else row(word) for word in text.split()]
    )


def _chain(sides: Sequence[Math], result: float, unit: str) -> Equation:
    last = number_of(result)
    distinct = [side for side in dict.fromkeys(sides) if side != last]
    return Equation(joined(" = ", [*distinct, row(last, f"\u00a0{unit_name(unit)}" if unit else "")]))

"""The arithmetic behind a pack's figures, step by step, so that it can be redone on a calculator."""

import ast
from functools import lru_cache
from typing import NamedTuple

from rfcheck.engine.rule import UNKNOWN, term_formula
from rfcheck.errors import InputError
from rfcheck.model.pack import EXPOSURE_FLAGS, LAB_FLAGS, Formula, Grid, Inputs, OutOfTable, Pack, Table
from rfcheck.model.result import Check, Term
from rfcheck.model.service import BAND_FLAGS
from rfcheck.model.working import Step, pretty, shown
from rfcheck.units import length, unit_name


def formula_steps(pack: Pack, name: str, formula: Formula, inputs: Inputs, unit: str = "") -> list[Step]:
    """The steps to a formula's value: first each definition and table that it reaches, then itself."""
    taken = tuple((test, _outcome(pack, test, inputs)) for test in _tests_in(formula.text))
    shape, steps = _shape(formula.text, taken), list[Step]()
    for used in shape.names:
        try:
            if used in pack.definitions:
                steps += formula_steps(pack, used, pack.definitions[used], inputs)
            elif used in pack.tables:
                steps += _table_steps(pack, pack.tables[used], inputs)
        except (OutOfTable, InputError, UNKNOWN):
            continue  # Behind an `and` or `or` that was settled without it.
    texts = {used: _value(pack, used, inputs) or used for used in shape.names}
    numbers = shape.blanks.format_map({key: f"({t})" if t.startswith("-") else t for key, t in texts.items()})
    steps.append(Step(name, shape.text, numbers, formula(inputs), unit_name(unit)))
    return list(dict.fromkeys(steps))


def unmet_condition(pack: Pack, conditions: tuple[Formula, ...], inputs: Inputs) -> str:
    """Why a rule does not apply: its first false condition, with the numbers that make it false."""
    for condition in conditions:
        try:
            if not condition(inputs):
                names = _shape(condition.text, ()).names
                facts = [f"{name} is {text}" for name in names if (text := _value(pack, name, inputs))]
                return f"it needs {pretty(condition.text)}" + (f", and {', '.join(facts)}" if facts else "")
        except OutOfTable:
            break
        except UNKNOWN:
            return "it needs the gain, which is unknown"
    return "its table has no row for the frequency"


def _value(pack: Pack, name: str, inputs: Inputs) -> str:
    """A name's value as text. Empty for a function, a constant, or a name that has no value here."""
    if name in inputs and name not in pack.taken:
        return shown(
            bool(inputs[name]) if name in (*EXPOSURE_FLAGS, *LAB_FLAGS, *BAND_FLAGS) else inputs[name]
        )
    try:
        return shown(pack.compile(name)(inputs)) if name in pack.definitions or name in pack.tables else ""
    except (OutOfTable, InputError, UNKNOWN):
        return ""


def _outcome(pack: Pack, test: str, inputs: Inputs) -> bool | None:
    try:
        return bool(pack.compile(test)(inputs))
    except (OutOfTable, InputError, UNKNOWN):
        return None


@lru_cache(maxsize=1024)
def _tests_in(text: str) -> list[str]:
    return [ast.unparse(node.test) for node in ast.walk(ast.parse(text)) if isinstance(node, ast.IfExp)]


class _Shape(NamedTuple):
    text: str
    names: list[str]
    blanks: str
    """The text with each name in braces."""


@lru_cache(maxsize=1024)
def _shape(text: str, taken: tuple[tuple[str, bool | None], ...]) -> _Shape:
    tree = _Branches(dict(taken)).visit(ast.parse(text, mode="eval"))
    plain, nodes = ast.unparse(tree), [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    names = list(dict.fromkeys(node.id for node in nodes))
    for node in nodes:
        node.id = f"{{{node.id}}}"
    return _Shape(pretty(plain), names, pretty(ast.unparse(tree)))


class _Branches(ast.NodeTransformer):
    """Keeps only the branch of each `a if c else b` that is taken."""

    def __init__(self, taken: dict[str, bool | None]) -> None:
        self.taken = taken

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        taken = self.taken.get(ast.unparse(node.test))
        branch: ast.AST = node if taken is None else self.visit(node.body if taken else node.orelse)
        return branch


def _table_steps(pack: Pack, table: Table, inputs: Inputs) -> list[Step]:
    if table.grid:
        return _grid_steps(table, table.grid, inputs["f_mhz"], inputs["d_mm"])
    row = table.range_at(inputs)
    step = formula_steps(pack, table.name, row.value, inputs, table.unit)[-1]
    return [step._replace(source=f"{table.citation}; {shown(row.from_mhz)} to {shown(row.to_mhz)} MHz")]


def _grid_steps(table: Table, grid: Grid, f_mhz: float, d_mm: float) -> list[Step]:
    first, second, along = grid.rows_around(f_mhz)
    near, far, out = grid.columns_around(d_mm)
    unit, columns, steps = unit_name(table.unit), grid.distances_mm, []
    rows = [first, second]
    if along in (0, 1):
        rows = [second] if along == 1 else [first]
    for row in rows:
        at_mhz, cells = grid.frequencies_mhz[row], grid.cells[row]
        numbers = _blend(d_mm, columns[near], columns[far], cells[near], cells[far]) if out else ""
        where = (
            f"{length(columns[near])} and {length(columns[far])} columns"
            if out
            else f"{length(columns[near])} column"
        )
        name = f"row {shown(at_mhz)} MHz"
        steps.append(Step(name, "", numbers, grid.at(at_mhz, d_mm), unit, f"{table.citation}; {where}"))
    ends = grid.frequencies_mhz[first], grid.frequencies_mhz[second]
    numbers = _blend(f_mhz, *ends, steps[0].result, steps[1].result) if len(steps) == 2 else ""
    return [*steps, Step(table.name, "", numbers, grid.at(f_mhz, d_mm), unit)]


def _blend(x: float, x0: float, x1: float, y0: float, y1: float) -> str:
    along = f"({shown(x)} - {shown(x0)}) / ({shown(x1)} - {shown(x0)})"
    return f"{shown(y0)} + ({shown(y1)} - {shown(y0)}) × {along}"


def check_steps(pack: Pack, check: Check) -> list[Step]:
    """The steps to a check's value and limit."""
    rule = check.rule
    formulas = {"value": rule.value, "rounded": rule.rounded, "limit": rule.limit}
    steps = (formula_steps(pack, name, f, check.given, rule.unit) for name, f in formulas.items() if f)
    return list(dict.fromkeys(step for part in steps for step in part))


def term_steps(pack: Pack, term: Term) -> list[Step]:
    """The steps to a radio's term in a sum, from the value and limit of its check."""
    check = term.check
    formula = check and term_formula(check.rule, term.beside_exemptions)
    if check and term.other_sum:
        formula = check.rule.other_terms[term.other_sum]
    if not check or not formula:
        return []
    ratio = Step("ratio", "value / limit", f"{shown(check.value)} / {shown(check.limit)}", check.ratio)
    steps = [ratio, *formula_steps(pack, "term", formula, check.inputs)]
    if term.share > steps[-1].result:
        steps.append(Step("term", "", "", term.share, source="the rule fails, so its whole ratio counts"))
    return steps

"""One rule at one set of inputs."""

import math

from rfcheck.errors import invalid, quoted
from rfcheck.model.device import LabResult
from rfcheck.model.pack import REQUIREMENT, Formula, Inputs, OutOfTable, Rule
from rfcheck.model.result import Check
from rfcheck.units import from_db

UNKNOWN = KeyError
"""The error that a formula raises when it reads an input that is missing because the gain is unknown."""


def apply(rule: Rule, inputs: Inputs, lab: LabResult | None = None) -> Check | None:
    """The rule's check, or None if it does not apply or needs what is unknown."""
    try:
        figures = rule.figures(inputs)
        if figures is None:
            return None
        lapsed = _lapse(rule, inputs) if rule.holds else ""
    except (OutOfTable, UNKNOWN):
        return None
    except (ArithmeticError, ValueError):
        raise _fault(rule, inputs) from None
    value, limit, rounded = figures
    decisive = value if rounded is None else rounded
    if not (1e-100 < limit < math.inf and 0 <= value < 1e100 and 0 <= decisive < 1e100):
        if rule.kind == REQUIREMENT and all(abs(figure) < 1e100 for figure in (value, limit, decisive)):
            load = _signed_load(decisive, limit)
            return Check(rule, inputs.get("f_mhz"), value, limit, rounded, load, load, inputs)
        raise _fault(rule, inputs)
    load = decisive / limit
    rank = load + 1e-6 * value / limit
    return Check(rule, inputs.get("f_mhz"), value, limit, rounded, load, rank, inputs, lab, lapsed)


def _signed_load(value: float, limit: float) -> float:
    """A load for figures that have no ratio, such as 2 dBi against 0 dBi. They are taken for decibels."""
    return max(value, 0) / limit if limit > 1e-100 else from_db(min(value - limit, 1000))


def _lapse(rule: Rule, inputs: Inputs) -> str:
    try:
        return next((proviso.otherwise for proviso in rule.holds if not proviso.when(inputs)), "")
    except UNKNOWN:
        return "the gain is unknown, so it cannot be compared with the test"


def is_undecided(rule: Rule, inputs: Inputs) -> bool:
    """Whether the rule may apply, and cannot be worked out without the gain."""
    try:
        rule.figures(inputs)
    except UNKNOWN:
        return True
    except (OutOfTable, ArithmeticError, ValueError):
        pass  # `apply` reports a fault.
    return False


def _fault(rule: Rule, inputs: Inputs) -> Exception:
    """The error that names the formula at fault. Most faulty formulas raise their own when tried here."""
    for condition in rule.applies:
        condition(inputs)
    value, limit = rule.value(inputs), rule.limit(inputs)
    decisive = rule.rounded(inputs) if rule.rounded else value
    if not limit > 1e-100:
        return _senseless(rule.limit, limit, "above 0")
    return _senseless(rule.rounded or rule.value, min(value, decisive), "from 0 to 1e100")


def term_formula(rule: Rule, beside_exemptions: bool) -> Formula | None:
    if beside_exemptions and rule.term and rule.term_beside_exemptions:
        return rule.term_beside_exemptions
    return rule.term


def term(check: Check, beside_exemptions: bool) -> float | None:
    """The term that a check adds to a sum. A failed check gets no discount, so it fails the sum too."""
    formula, when = term_formula(check.rule, beside_exemptions), check.rule.term_when
    try:
        if formula is None or (when is not None and not when.at(check.given)):
            return None
        share = check.value / check.limit if formula.text == "ratio" else formula.at(check.inputs)
    except OutOfTable:
        return None
    except UNKNOWN:
        return math.inf
    if share < 0:
        raise _senseless(formula, share, "0 or more")
    return share if check.load <= 1 or check.passes else max(share, check.load)


def other_term(check: Check, name: str) -> float:
    """The term that a check adds to one of the pack's other sums."""
    formula = check.rule.other_terms.get(name)
    try:
        share = formula(check.inputs) if formula else 0.0
    except OutOfTable:
        return 0.0
    except UNKNOWN:
        return math.inf
    if formula and share < 0:
        raise _senseless(formula, share, "0 or more")
    return share


def is_true(condition: Formula, inputs: Inputs, *, if_unknown: bool = True) -> bool:
    """Whether a condition is true. It is false where it reads a table that has no row.

    If it needs an unknown gain it is true by default, so that a demand or a doubt still stands.
    """
    try:
        return bool(condition.at(inputs))
    except OutOfTable:
        return False
    except UNKNOWN:
        return if_unknown


def _senseless(formula: Formula, number: float, wanted: str) -> Exception:
    message = f"{quoted(formula.text)} gives {number:g}, and must be {wanted}"
    return invalid(message, formula.location, "mend the formula, or narrow the rule's `applies`")

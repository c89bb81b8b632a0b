"""One rule at one set of inputs."""

from rfcheck.errors import invalid, quoted
from rfcheck.model.device import LabResult
from rfcheck.model.pack import Formula, Inputs, Note, OutOfTable, Rule
from rfcheck.model.result import Check


def apply(rule: Rule, inputs: Inputs, lab: LabResult | None = None) -> Check | None:
    """The rule's check, or None if it does not apply."""
    try:
        for condition in rule.applies:
            if not condition(inputs):
                return None
        value, limit = rule.value(inputs), rule.limit(inputs)
        rounded = rule.rounded(inputs) if rule.rounded else None
        lapsed = next((p.otherwise for p in rule.holds if not p.when(inputs)), "") if rule.holds else ""
    except OutOfTable:
        return None
    decisive = value if rounded is None else rounded
    if not limit > 1e-100:
        raise _senseless(rule.limit, limit, "above 0")
    if not (0 <= value < 1e100 and 0 <= decisive < 1e100):
        raise _senseless(rule.rounded or rule.value, min(value, decisive), "from 0 to 1e100")
    return Check(rule, inputs.get("f_mhz"), value, limit, rounded, decisive / limit, inputs, lab, lapsed)


def term_formula(rule: Rule, beside_exemptions: bool) -> Formula | None:
    return (beside_exemptions and rule.term and rule.term_beside_exemptions) or rule.term


def term(check: Check, beside_exemptions: bool) -> float | None:
    """What the check adds to a sum. A failed one earns no discount, so it fails the sum too."""
    formula, when = term_formula(check.rule, beside_exemptions), check.rule.term_when
    try:
        if formula is None or (when and not when(check.given)):
            return None
        share = formula(check.inputs)
    except OutOfTable:
        return None
    if share < 0:
        raise _senseless(formula, share, "0 or more")
    return share if check.passes else max(share, check.load)


def notes_on(check: Check, notes: tuple[Note, ...]) -> list[Note]:
    """The notes whose condition the check meets."""
    inputs = check.inputs if notes else {}
    met = []
    for note in notes:
        try:
            if note.when is None or note.when(inputs):
                met.append(note)
        except OutOfTable:
            continue
    return met


def _senseless(formula: Formula, number: float, wanted: str) -> Exception:
    message = f"{quoted(formula.text)} gives {number:g}, and must be {wanted}"
    return invalid(message, formula.location, "mend the formula, or narrow the rule's `applies`")

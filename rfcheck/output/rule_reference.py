"""A pack as Markdown that also reads well in a terminal. The rule reference is made of these."""

from collections.abc import Iterator

from rfcheck.model.pack import REQUIREMENT, Example, Filing, Need, Note, Pack, Remark, Rule, Table
from rfcheck.model.service import BAND_LIMIT
from rfcheck.model.working import pretty
from rfcheck.units import figure, unit_name


def describe(pack: Pack, rule_id: str | None = None) -> list[str]:
    """The lines of a pack's description: paragraphs, list items, table rows and blank lines."""
    lines = [f"## {pack.id}: {pack.title}", "", f"Source: {pack.citation}.", ""]
    for note in pack.basis + pack.notes:
        lines += [note, ""]
    for rule in (*pack.rules, *pack.group_rules):
        if rule_id in (None, rule.id):
            lines += [*_rule(rule, together=rule in pack.group_rules), ""]
    if rule_id in (None, "sum") and pack.judges_exposure:
        mark = f" ({pack.sum.provenance})" if pack.sum.provenance else ""
        lines += [f"### sum: {pack.sum.title}", "", f"{pack.sum.citation}{mark}.", ""]
        lines += ["- Passes when the smallest terms of the radios add up to 1 or less."]
        lines += [*map(_example, pack.sum.examples), ""]
        for name, other in pack.other_sums.items():
            lines += [f"### sum `{name}`: {other.title}", "", f"{other.citation} ({other.provenance}).", ""]
            lines += ["- The greatest terms that the radios give to it must add up to 1 or less as well.", ""]
    if pack.needs and rule_id in (None, "measured"):
        lines += ["### Lab results that need another", "", *map(_need, pack.needs), ""]
    if pack.remarks and rule_id is None:
        lines += ["### Remarks", "", *map(_note, pack.remarks), ""]
    if pack.filings and rule_id is None:
        lines += ["### When a certified product changes", "", *map(_filing, pack.filings), ""]
    if pack.definitions:
        lines += ["### Definitions", ""]
        lines += [*(f"- `{name} = {pretty(formula.text)}`" for name, formula in pack.definitions.items()), ""]
    for table in pack.tables.values():
        lines += [*_table(table), ""]
    return lines


def _filing(filing: Filing) -> str:
    changes = ", ".join(f"`{name}`" for name in filing.changes)
    changes += ", of a module" if filing.needs_module else ""
    changes += f", from {filing.from_mm:g} mm" if filing.from_mm else ""
    return f"- {changes}: {filing.text}. {filing.citation} ({filing.provenance})."


def _rule(rule: Rule, *, together: bool) -> Iterator[str]:
    kind = rule.kind.capitalize().replace("-", " ")
    if together:
        kind += " for radios that transmit together"
    yield from (f"### {rule.id}: {rule.title}", "", f"{kind}. {rule.citation} ({rule.provenance}).", "")
    if rule.mass:
        yield f"- Averaged over `{pretty(rule.mass.text)}` g."
    if rule.applies:
        yield "- Applies when " + " and ".join(f"`{pretty(formula.text)}`" for formula in rule.applies)
    if rule.holds:
        yield "- Holds while " + " and ".join(f"`{pretty(proviso.when.text)}`" for proviso in rule.holds)
    unit = f" in {unit_name(rule.unit)}" if rule.unit else ""
    formulas = {
        f"Value{unit}": rule.value,
        "Rounded, which decides": rule.rounded,
        f"Limit{unit}": rule.limit,
        "Term in a sum": rule.term,
        "Gives that term when": rule.term_when,
        "Term beside exemptions": rule.term_beside_exemptions,
        **{f"Term in the sum `{name}`": formula for name, formula in rule.other_terms.items()},
    }
    yield from (f"- {name}: `{pretty(formula.text)}`" for name, formula in formulas.items() if formula)
    if rule.term is None and not together and rule.kind not in (BAND_LIMIT, REQUIREMENT):
        yield "- Gives no term in a sum"
    yield from map(_note, (*rule.notes, *rule.term_notes))
    yield from map(_example, rule.examples)


def _need(need: Need) -> str:
    return f"- `{need.quantity}` needs `{need.needs}` when `{pretty(need.when.text)}`: {need.otherwise}."


def _note(note: Note | Remark) -> str:
    when = f", when `{pretty(note.when.text)}`" if note.when else ""
    return f"- Note{when}: {note.text}" + (f" ({note.provenance})" if note.provenance else "")


def _example(example: Example) -> str:
    given = " with ".join(
        ", ".join(f"{k} {figure(v, 8)}" for k, v in inputs.items()) for inputs in example.given
    )
    expected = ", ".join(f"{name} {text}" for name, text in example.expect.items())
    return f"- Example: {given} gives {expected} ({example.source})"


def _table(table: Table) -> Iterator[str]:
    yield from (f"### Table `{table.name}`: {table.title}", "")
    yield f"{table.citation} ({table.provenance}). In {unit_name(table.unit)}."
    if grid := table.grid:
        between = "interpolated" if grid.interpolates_distance else "read at the smaller one"
        top = figure(grid.extends_to_mhz, 8)
        yield f"Interpolated in frequency, up to {top} MHz; between distances, {between}."
        rows = [["MHz \\ mm", *(figure(mm, 8) for mm in grid.distances_mm)]]
        rows += [
            [figure(n, 8) for n in (f, *row)] for f, row in zip(grid.frequencies_mhz, grid.cells, strict=True)
        ]
    else:
        rows = [["MHz", "Value"]]
        for row in table.ranges:
            span = (
                f"{figure(row.from_mhz, 8)} to {'' if row.includes_end else 'below '}{figure(row.to_mhz, 8)}"
            )
            rows.append([span, pretty(row.value.text)])
    widths = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    yield ""
    yield from ("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows)

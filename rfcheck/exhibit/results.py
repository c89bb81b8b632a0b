"""One pack's results: its verdicts, a table for each method, and the sums."""

from collections.abc import Iterable, Iterator

from rfcheck.exhibit import cells, limits
from rfcheck.exhibit.blocks import Alert, Block, Heading, Items, Number, Paragraph, introduced, table
from rfcheck.exhibit.cells import marked
from rfcheck.exhibit.summary import subject
from rfcheck.exhibit.typeset import Typeset, displayed
from rfcheck.exhibit.worst import by_method, worst_modes
from rfcheck.findings.wording import lapses
from rfcheck.model.device import Device
from rfcheck.model.dossier import Addend, Chapter, Judged, Method, Row, Total
from rfcheck.model.pack import Note, Sum
from rfcheck.model.result import Check, Result, SourceResult
from rfcheck.model.working import Equation
from rfcheck.units import figure, to_db, within

_POWERS = {
    "power_mw": "Mean power (mW)",
    "eirp_mw": "EIRP (mW)",
    "erp_mw": "ERP (mW)",
    "tested_power_mw": "Tested power (mW)",
}
_BY_FORMULA = "by the formula alone, whether or not the method applies there: it is no distance for a manual."


def under_pack(part: Chapter, device: Device, *, verdicts: bool = True) -> Iterator[Block]:
    pack, judged = part.pack, part.judged
    yield Paragraph(
        " ".join([f"Rules: {pack.citation}.", *map(cells.unticked, pack.basis + pack.notes)]), "lead-in"
    )
    shown = verdict_rows(part)
    if verdicts and len(shown) > 1:  # One alone is on the first page.
        caption = "Verdicts"
        if len(shown) < len(judged):
            caption += ", for each radio's worst mode under each method, and any that fails"
        yield from table(caption, shown)
    relied_on = {rule for one in judged for rule in one.result.relied_on}
    written: dict[int, set[Equation]] = {}
    for method in part.methods:
        above = written.setdefault(id(method.worked.result), set())
        fresh = [line for line in method.working if line not in above or not line.is_definition]
        yield from _method(
            device,
            method._replace(working=fresh),
            is_relied_on=method.rule in relied_on or bool(method.rule.quantity),
        )
        above.update(fresh)
    for words, rules in (
        ("Also met, and", part.also_met),
        ("In range, but not met throughout, and", part.unmet),
    ):
        if rules:
            names = "; ".join(
                f"{rule.title}, {cells.cited(rule.citation, rule.provenance)}" for rule in rules
            )
            yield Paragraph(f"{words} not relied on: {names}.", "aside")
    undecided = (rule.title for r, _, _ in judged if isinstance(r, SourceResult) for rule in r.undecided)
    if titles := "; ".join(dict.fromkeys(undecided)):
        yield Paragraph(f"Cannot be used where the gain is unknown: {titles}.", "aside")
    for which_sum in (pack.sum, *pack.other_sums.values()):
        if totals := [total for total in part.totals if total.summed.sum is which_sum]:
            yield from _sums(which_sum, totals, main=which_sum is pack.sum)
    remarks, results = {remark.text for remark in pack.remarks}, [one.result for one in judged]
    remarked = (f"{r.radios[0]}: {cells.noted(n)}" for r in results for n in r.notes if n.text in remarks)
    yield from introduced("Remarks", remarked)
    yield from limits.tables(part.limits)
    yield from limits.symbols(part.legend)


def verdict_rows(part: Chapter) -> list[dict[str, str]]:
    """A row for each radio's worst mode under each method, and for any result that fails."""
    worst = {id(one) for alike in by_method(part.judged) for one in worst_modes(alike)}
    return [_verdict(one) for one in part.judged if id(one) in worst or not one.result.passes]


def _verdict(one: Judged) -> dict[str, str]:
    result = one.result
    return {
        "Radio": subject(result),
        "Condition": result.exposure.name,
        "Decided by": cells.method(result)
        if len(result.radios) > 1 or len(result.relied_on) < 2
        else "; ".join(rule.title for rule in result.relied_on),
        "Share of limit": cells.share(result.share),
        "Verdict": marked(cells.outcome(result, waived=one.waived), one.unchecked),
    }


def _method(device: Device, method: Method, *, is_relied_on: bool) -> Iterator[Block]:
    rule, worked = method.rule, method.worked
    yield Heading(rule.title)
    yield limits.statement(method)
    powers = [name for name in _POWERS if name in method.reads and name != rule.value.text]
    for exposure in device.exposures:
        caption = f"In the condition {exposure.name}" if len(device.exposures) > 1 else ""
        yield from table(
            caption, (_row(row, powers) for row in method.rows if row.result.exposure is exposure)
        )
    asides = [] if is_relied_on else ["This method is given for comparison: no verdict rests on it."]
    if any(row.met_at_mm for row in method.rows):
        asides.append(f"Where the limit is met is found {_BY_FORMULA}")
    asides += [
        f"{one.title} is given for comparison, and decides nothing." for one, _, _ in worked.equivalents
    ]
    if asides:
        yield Paragraph(" ".join(asides), "aside")
    lead = marked(f"Working for {subject(worked.result)}, {worked.result.exposure.name}", worked.unchecked)
    yield from introduced(lead, map(displayed, method.working), "equations")
    yield from _notes(method.notes)


def _notes(notes: Iterable[Note]) -> list[Block]:
    lines = list(dict.fromkeys(map(cells.noted, notes)))
    return [Items(lines, "notes")] if lines else []


def _row(row: Row, powers: list[str]) -> dict[str, str]:
    result, check, unchecked = row.result, row.check, row.limit_unchecked
    unit, digits = check.rule.unit, cells.digits_to_tell(check.value, check.limit)
    names = cells.names(result.transmitter) if isinstance(result, SourceResult) else {"Radios": result.label}
    return {
        **names,
        "Report": check.lab.report if check.lab else "",
        "Worst at (MHz)": cells.amount(check.frequency_mhz, 7),
        "Distance (mm)": cells.amount(check.given.get("d_mm"), 7),
        **{_POWERS[name]: cells.amount(check.given.get(name)) for name in powers},
        cells.headed("Value", unit): marked(
            cells.amount(check.value, digits), row.unchecked and not unchecked
        ),
        "Rounded": cells.amount(check.rounded),
        cells.headed("Limit", unit): marked(cells.amount(check.limit, digits), unchecked),
        "Limit (dBm)": marked(cells.level(to_db(check.limit) if unit == "mW" else None), unchecked),
        **_equivalents(row),
        "Share of limit": cells.share(check.share),
        "Limit met at (cm)": marked(cells.amount(row.met_at_mm and row.met_at_mm / 10, 9), row.unchecked),
        "Result": _met(result, check),
    }


def _equivalents(row: Row) -> dict[str, str]:
    found, columns = {one: (value, limit) for one, value, limit in row.equivalents}, {}
    for one in row.check.rule.equivalents:
        texts: list[str] = ["", ""]
        if one in found:
            texts = [cells.amount(number, cells.digits_to_tell(*found[one], 4)) for number in found[one]]
            if not within(*found[one]):
                texts[0] = (
                    f"{texts[0]} (not the deciding figure)"
                    if row.check.passes
                    else Alert(f"{texts[0]}, over")
                )
        columns[cells.headed(one.title, one.unit)] = texts[0]
        columns[cells.headed(f"{one.title} limit", one.unit)] = texts[1]
    return columns


def _met(result: Result, check: Check) -> str:
    if check.lapsed:
        return "does not hold" if result.passes else Alert("does not hold")
    if check.passes:
        return "met"
    return "not met; passes otherwise" if result.passes else Alert("not met")


def unused_lab_results(judged: Iterable[Judged]) -> list[Block]:
    lines = (
        f"{result.label}, {result.exposure.name}, {result.pack.title}: {cells.sentence(cells.unticked(line))}"
        for result, _, _ in judged
        if isinstance(result, SourceResult)
        for line in lapses(result)
    )
    return introduced("Lab results that support no pass", lines)


def _sums(which: Sum, totals: list[Total], *, main: bool) -> Iterator[Block]:
    yield Heading(which.title)
    adds = (
        "Each radio adds the smallest term that any method gives it, in its worst mode and at its worst "
        "frequency."
        if main
        else "This sum must be met as well. Each radio that has a part in it adds its greatest term."
    )
    doubt = f"the terms marked {cells.MARK}" if any(total.unchecked for total in totals) else ""
    yield Paragraph(
        f"{cells.cited(which.citation, which.provenance, doubt)}. {adds} Terms are added unrounded, and "
        "the sum may be at most 100%.",
        "lead-in",
    )
    for total in totals:
        result, rows = total.result, [_term(addend) for addend in total.addends]
        last = dict.fromkeys(rows[0], " ") | {"Radio": "Sum", "Term": _total(total)}
        blank = {name: "" for name in rows[0] if not any(row[name] for row in rows) and name != "Term"}
        yield from table(f"{subject(result)}, {result.exposure.name}", [*rows, last | blank], "sum")
        if total.met_at_mm:
            distance = marked(f"{figure(total.met_at_mm / 10, 9)} cm", total.unchecked)
            yield Paragraph(f"The sum is 100% with every antenna at {distance}, {_BY_FORMULA}", "aside")
        if result.deciding:
            yield Paragraph(f"The sum is not needed, since this is met: {result.deciding.rule.title}.")
    yield from _notes(note for total in totals for note in total.notes)


def _total(total: Total) -> str:
    text = marked(cells.share(total.summed.total), total.unchecked) or Number("none")
    return text if total.result.passes or total.summed.passes else Alert(text)


def _term(addend: Addend) -> dict[str, str]:
    term, check = addend.term, addend.term.check
    return {
        "Radio": term.transmitter.label,
        "Method": check.rule.title if check else Alert("no rule gives a term"),
        "Worst at (MHz)": cells.amount(check.frequency_mhz, 7) if check else "",
        "Value": cells.with_unit(check.value, check) if check else "",
        "Limit": cells.with_unit(check.limit, check) if check else "",
        "Formula": Typeset(addend.working, inline=True) if addend.working else "",
        "Term": marked(cells.share(term.share if check else None), addend.unchecked),
    }

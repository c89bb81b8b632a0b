"""One pack's results, sorted by method and given their working."""

from collections.abc import Iterator, Sequence

from rfcheck.engine.certainty import check_is_unchecked, sum_is_unchecked, term_is_unchecked
from rfcheck.engine.equations import Equations
from rfcheck.errors import InputError
from rfcheck.headroom.separation import limit_met_at_mm, sum_met_at_mm
from rfcheck.model.device import Device
from rfcheck.model.dossier import Addend, Chapter, Judged, Method, Row, Total
from rfcheck.model.pack import Equivalent, OutOfTable, Pack, Rule
from rfcheck.model.result import Check, GroupResult, Result, SourceResult, Summed

Checked = list[tuple[Result, Check]]


def chapter(device: Device, pack: Pack, judged: list[Judged]) -> Chapter:
    """A pack's chapter. It works through every evaluation, as labs do, but only the exemptions relied on."""
    results = [one.result for one in judged]
    sums = [(result, one) for result in results if isinstance(result, GroupResult) for one in result.sums]
    leading = {rule for result in results for rule in result.relied_on}
    needed = leading | {term.check.rule for _, summed in sums for term in summed.terms if term.check}
    equations, by_rule = Equations(pack, device.exposures), _by_rule(pack, results)
    worked = [rule for rule in by_rule if rule in needed or rule.kind == "evaluation"]
    worked.sort(key=lambda rule: rule not in leading)
    met = {rule: all(check.passes for _, check in by_rule[rule]) for rule in by_rule if rule not in worked}
    return Chapter(
        pack=pack,
        judged=judged,
        methods=[_method(rule, by_rule[rule], equations) for rule in worked],
        also_met=[rule for rule in met if met[rule]],
        unmet=[rule for rule in met if not met[rule]],
        totals=[_total(result, summed, equations) for result, summed in sums],
        limits=equations.limits(),
        legend=equations.legend(),
    )


def _by_rule(pack: Pack, results: Sequence[Result]) -> dict[Rule, Checked]:
    """Every rule that applies to some result, in the pack's order."""
    found: dict[Rule, Checked] = {rule: [] for rule in (*pack.rules, *pack.group_rules)}
    for result in results:
        for check in (*result.checks, *(result.lapsed if isinstance(result, SourceResult) else ())):
            found[check.rule].append((result, check))
    return {rule: checked for rule, checked in found.items() if checked}


def _method(rule: Rule, checked: Checked, equations: Equations) -> Method:
    rows = [
        Row(result, check, check_is_unchecked(check), limit_met_at_mm(check), [*_equivalents(check)])
        for result, check in checked
    ]
    worked = max(rows, key=lambda row: (rule in row.result.relied_on, row.check.share))
    notes = [note for _, check in checked for note in check.notes_among(rule.notes)]
    notes += [note for result, _ in checked for note in result.notes if note in rule.notes]
    statement, working = equations.statement(rule), equations.working(worked.check)
    return Method(rule, statement, rows, equations.reads(rule), worked, working, notes)


def _equivalents(check: Check) -> Iterator[tuple[Equivalent, float, float]]:
    for one in check.rule.equivalents:
        try:
            yield one, one.value(check.given), one.limit(check.given)
        except (OutOfTable, InputError):
            continue  # It decides nothing, so its column is left empty.


def _total(result: GroupResult, summed: Summed, equations: Equations) -> Total:
    addends = [Addend(term, equations.term(term), term_is_unchecked(term)) for term in summed.terms]
    checks = (term.check for term in summed.terms if term.check)
    notes = [note for check in checks for note in check.notes_among(check.rule.term_notes)]
    return Total(result, summed, addends, sum_is_unchecked(summed), sum_met_at_mm(summed), notes)

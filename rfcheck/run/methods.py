"""One pack's results, sorted by method and given their working."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from rfcheck.engine.certainty import check_is_unchecked, is_unchecked, sum_is_unchecked, term_is_unchecked
from rfcheck.engine.equations import Equations
from rfcheck.engine.judge import Judge
from rfcheck.engine.source import Emitter
from rfcheck.errors import InputError
from rfcheck.headroom.separation import limit_met_at_mm, sum_met_at_mm
from rfcheck.model.device import Device
from rfcheck.model.dossier import Addend, Chapter, Judged, Method, Row, Total
from rfcheck.model.pack import LAB_INPUTS, Equivalent, OutOfTable, Pack, Rule
from rfcheck.model.result import Check, GroupResult, Result, SourceResult, Summed
from rfcheck.units import NOISE

Checked = list[tuple[Result, Check]]


def as_filed(results: Sequence[Result], judge: Judge, *, one_method: bool = False) -> list[Result]:
    """The results, with each radio that is in a sum passed by that sum's method, so that the two agree.

    With `one_method`, the other radios of a condition share one rule, if there is one that passes them all.
    """
    found = list(results)
    groups = [one for one in found if isinstance(one, GroupResult) and not one.deciding]
    terms = {  # Of a radio's groups, the one with the greatest sum comes last, and stays.
        (group.pack, group.exposure, term.transmitter.radio): term.check
        for group in sorted(groups, key=lambda group: group.sums[0].rank)
        for summed in group.sums
        for term in summed.terms
        if term.check and not term.other_sum
    }
    unsummed: dict[object, dict[int, SourceResult]] = {}
    for n, result in enumerate(found):
        if isinstance(result, SourceResult) and result.passes:
            if term := terms.get((result.pack, result.exposure, result.transmitter.radio)):
                found[n] = _as_in_sum(result, term, judge)
            else:
                unsummed.setdefault((result.pack, result.exposure), {})[n] = result
    if one_method:
        for alike in unsummed.values():
            for n, result in zip(alike, _by_one_rule(list(alike.values()), judge), strict=True):
                found[n] = result
    return found


def _as_in_sum(result: SourceResult, term: Check, judge: Judge) -> SourceResult:
    """A mode's pass by the rule of its radio's term or, if that would make it the worst, of its own term."""
    same = _by(term.rule, result, judge)
    if same and (same.share or 0) <= term.share + NOISE:
        return same
    own, _ = Emitter(result.pack, result.exposure, result.transmitter).term(True)
    return (own and _by(own.rule, result, judge)) or result


def _by_one_rule(results: list[SourceResult], judge: Judge) -> list[SourceResult]:
    """The passes by a single one of the rules that they rest on, if one serves all and is as certain."""
    rules = dict.fromkeys(rule for result in results for rule in result.relied_on if not rule.quantity)
    was_unchecked = any(map(is_unchecked, results))
    for rule in rules:
        passes = [one for result in results if (one := _by(rule, result, judge))]
        if len(passes) == len(results) and (was_unchecked or not any(map(is_unchecked, passes))):
            return passes
    return results


def _by(rule: Rule, result: SourceResult, judge: Judge) -> SourceResult | None:
    """The same pass by that rule alone. None if the rule does not pass the whole band."""
    if result.relied_on == (rule,):
        return result
    alone = judge.source(_only(result.pack, rule), result.exposure, result.transmitter)
    if not alone.passes:
        return None
    return alone._replace(
        pack=result.pack, checks=result.checks, lapsed=result.lapsed, undecided=result.undecided
    )


@lru_cache(maxsize=64)
def _only(pack: Pack, rule: Rule) -> Pack:
    """The pack with one rule. The rules for lab results stay together, since one may need another."""
    rules = (one for one in pack.rules if one is rule or (one.quantity and rule.quantity))
    return replace(pack, rules=tuple(rules))


def chapter(
    device: Device,
    pack: Pack,
    judged: list[Judged],
    also: Collection[Rule] = (),
    *,
    only_relied_on: bool = False,
) -> Chapter:
    """A pack's chapter. It works through every evaluation, and the exemptions relied on or in `also`."""
    results = [one.result for one in judged]
    sums = [(result, one) for result in results if isinstance(result, GroupResult) for one in result.sums]
    terms = {(term.check.rule, term.transmitter) for _, one in sums for term in one.terms if term.check}
    leading = {rule for result in results for rule in result.relied_on}
    needed = leading | {rule for rule, _ in terms} | set(also)

    def is_shown(result: Result, check: Check) -> bool:
        is_term = isinstance(result, SourceResult) and (check.rule, result.transmitter) in terms
        return not only_relied_on or check.rule in result.relied_on or is_term or bool(check.lab)

    equations, by_rule = Equations(pack, device.exposures), _by_rule(pack, results, is_shown)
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


def _by_rule(
    pack: Pack, results: Sequence[Result], is_shown: Callable[[Result, Check], bool]
) -> dict[Rule, Checked]:
    """Every rule that applies to some result, in the pack's order."""
    found: dict[Rule, Checked] = {rule: [] for rule in (*pack.rules, *pack.group_rules)}
    for result in results:
        for check in (*result.checks, *(result.lapsed if isinstance(result, SourceResult) else ())):
            if is_shown(result, check):
                found[check.rule].append((result, check))
    return {rule: checked for rule, checked in found.items() if checked}


def _method(rule: Rule, checked: Checked, equations: Equations) -> Method:
    rows = [
        Row(
            result,
            check,
            check_is_unchecked(check),
            _limit_is_unchecked(check),
            limit_met_at_mm(check),
            [*_equivalents(check)],
        )
        for result, check in checked
    ]
    worked = max(rows, key=lambda row: (rule in row.result.relied_on, row.check.share))
    notes = [note for _, check in checked for note in check.notes_among(rule.notes)]
    notes += [note for result, _ in checked for note in result.notes if note in rule.notes]
    statement, working = equations.statement(rule), equations.working(worked.check)
    return Method(rule, statement, rows, equations.reads(rule), worked, working, notes)


def _limit_is_unchecked(check: Check) -> bool:
    """Whether a doubt may concern the limit. A note that turns on the lab's test concerns the value."""
    notes = (note for note in check.notes_among(check.rule.notes) if note.provenance == "unchecked")
    return check.rule.provenance == "unchecked" or any(
        note.when is None or note.when.reads.isdisjoint(LAB_INPUTS) for note in notes
    )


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

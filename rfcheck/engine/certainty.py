"""Which figures a pack calls unchecked, and which of several passing rules assumes least."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from rfcheck.engine.judge import Judge
from rfcheck.model.pack import Note, Pack, Rule
from rfcheck.model.result import EXEMPT, Check, GroupResult, Result, SourceResult, Summed, Term


def check_is_unchecked(check: Check) -> bool:
    return _any([check.rule, *check.notes_among(check.rule.notes)])


def term_is_unchecked(term: Term) -> bool:
    check = term.check
    return check is not None and (check_is_unchecked(check) or _any(check.notes_among(check.rule.term_notes)))


def sum_is_unchecked(summed: Summed) -> bool:
    return summed.sum.provenance == "unchecked" or any(map(term_is_unchecked, summed.terms))


def is_unchecked(result: Result) -> bool:
    if isinstance(result, GroupResult) and not result.deciding:
        return any(map(sum_is_unchecked, result.sums))
    return _any([*result.relied_on, *result.notes])


def _any(parts: Iterable[Rule | Note]) -> bool:
    return any(part.provenance == "unchecked" for part in parts)


_FACTS = ({"d_mm"}, {"power_mw", "peak_power_mw"}, {"gain_dbi", "eirp_mw", "erp_mw"})
"""The facts that a rule may take on trust: the distance, the conducted power, and the antenna."""


def led(results: Sequence[Result], judge: Judge) -> list[Result]:
    """The same verdicts, with each pass given by the rule that assumes least.

    The gate names the rule with the most room, which a filing has no reason to prefer.
    """
    summed = {
        (result.pack, result.exposure, radio)
        for result in results
        if isinstance(result, GroupResult) and not result.deciding
        for radio in result.radios
    }

    @cache
    def only(pack: Pack, rule: Rule) -> Pack:
        return replace(pack, rules=(rule,))

    def lead(result: SourceResult) -> SourceResult:
        kind = "exemption" if result.verdict == EXEMPT else "evaluation"
        rules = [one.rule for one in result.checks if one.passes and one.rule.kind == kind and not one.lab]
        if (result.pack, result.exposure, result.transmitter.radio) in summed:
            rules = [rule for rule in rules if rule.term]  # The others cannot be combined.
        if not rules or tuple(rules) == result.relied_on:
            return result
        # A rule may pass where it applies, and yet reach only a part of the band.
        tried = (judge.source(only(result.pack, rule), result.exposure, result.transmitter) for rule in rules)
        best = min((one for one in tried if one.passes), key=_assumed, default=None)
        if best is None or (is_unchecked(best) and not is_unchecked(result)):
            return result
        return best._replace(
            pack=result.pack, checks=result.checks, lapsed=result.lapsed, undecided=result.undecided
        )

    return [lead(one) if isinstance(one, SourceResult) and one.passes else one for one in results]


def _assumed(result: SourceResult) -> tuple[bool, int]:
    """Whether a result is unchecked, and how many facts it rests on. A limb or a trained user adds one."""
    [rule] = result.pack.rules
    reads = {name for formula in (*rule.applies, rule.value, rule.limit) for name in formula.reads}
    claimed = ({name} for name, true in result.exposure.inputs.items() if true)
    return is_unchecked(result), sum(not reads.isdisjoint(names) for names in (*_FACTS, *claimed))

"""Works out all that `explain` shows of the devices that have been judged."""

from rfcheck.engine.power_working import power_steps
from rfcheck.engine.rule import is_undecided
from rfcheck.engine.source import source_inputs
from rfcheck.engine.working import check_steps, term_steps, unmet_condition
from rfcheck.model.pack import Pack
from rfcheck.model.report import DeviceReport, Report
from rfcheck.model.result import GroupResult, SourceResult, Term
from rfcheck.model.working import Explanation, Step, Worked, Working


def explanations(report: Report, radio: str | None = None) -> list[Explanation]:
    """An explanation for each device. With `radio`, it covers only what involves that radio."""
    return [_explanation(entry, radio) for entry in report.devices]


def _explanation(entry: DeviceReport, radio: str | None) -> Explanation:
    modes = entry.device.transmitters if entry.device else ()
    powers = {mode: power_steps(mode) for mode in modes if radio in (None, mode.radio)}
    return Explanation(
        powers=powers,
        results={
            index: _source(result) if isinstance(result, SourceResult) else _group(result)
            for index, result in enumerate(entry.results)
            if radio is None or radio in result.radios
        },
        band_limits={
            (limit.transmitter, limit.rule): check_steps(limit.pack, limit.check)
            for limit in entry.band_limits
            if limit.check and limit.transmitter in powers
        },
    )


def _source(result: SourceResult) -> Working:
    pack, applied = result.pack, {check.rule for check in result.checks}
    given = source_inputs(result.transmitter, result.exposure) | {"f_mhz": result.frequency_mhz}
    checks = (*result.checks, *(check for check in result.lapsed if not check.passes))
    unused = {
        rule: None if rule in result.undecided else unmet_condition(pack, rule.applies, given)
        for rule in pack.rules
        if not rule.quantity and (rule in result.undecided or rule not in applied)
    }
    return Working([Worked(check, check_steps(pack, check)) for check in checks], unused, [])


def _group(result: GroupResult) -> Working:
    pack, given = result.pack, result.given
    return Working(
        checks=[Worked(check, check_steps(pack, check)) for check in result.checks],
        unused={
            rule: None if is_undecided(rule, given) else unmet_condition(pack, rule.applies, given)
            for rule in pack.group_rules
            if all(check.rule is not rule for check in result.checks)
        },
        terms=[[_term(pack, term) for term in summed.terms] for summed in result.sums],
    )


def _term(pack: Pack, term: Term) -> list[Step]:
    """The working of a term. It can be worst at a frequency that no check of the radio shows."""
    return check_steps(pack, term.check) + term_steps(pack, term) if term.check else []

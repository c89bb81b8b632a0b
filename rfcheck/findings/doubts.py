"""Findings for inputs that fail nothing, and yet may not mean what the user takes them to."""

from collections.abc import Iterator, Sequence

from rfcheck.findings.wording import LAB_QUANTITIES, lapses, limit_mass_g
from rfcheck.model.device import LabResult
from rfcheck.model.report import Finding
from rfcheck.model.result import Result, SourceResult
from rfcheck.units import decibels, to_db

_FAR_ABOVE_DB = 3
"""A gap just under a factor of two, which is what a push-to-talk radio's usual 50 % gives."""
_MOST_REASONS = 6


def doubts(results: Sequence[Result]) -> Iterator[Finding]:
    sources = [result for result in results if isinstance(result, SourceResult)]
    offered: dict[tuple[str, LabResult], list[SourceResult]] = {}
    for result in sources:
        for lab in result.transmitter.measured:
            if lab.exposure == result.exposure.name:
                offered.setdefault((result.transmitter.radio, lab), []).append(result)
    for (radio, lab), own in offered.items():
        yield from _unused(radio, lab, own)
        yield from _tested_far_above(radio, lab, own)
        yield from _bounded(radio, lab)
        yield from _without_mass(radio, lab, own)
    yield from _cautions(sources)


def _unused(radio: str, lab: LabResult, results: list[SourceResult]) -> Iterator[Finding]:
    """A finding for a pass that does not use a lab result. A failure's own finding already says why not."""
    using = {result.pack for result in results if any(check.lab == lab for check in result.checks)}
    passes = [result for result in results if result.passes and result.pack not in using]
    if using and lab.mass_g:  # A result for each mass is what a lab gives.
        passes = [result for result in passes if limit_mass_g(result, lab) in (None, lab.mass_g)]
    if not passes:
        return
    lines = dict.fromkeys(f"{r.pack.id}, {r.exposure.name}: {why}" for r in passes for why in lapses(r, lab))
    yield Finding(
        id="doubtful-lab-result",
        severity="note" if using else "warning",
        title=f"{radio} passes without the {LAB_QUANTITIES[lab.quantity]} result of report {lab.report}",
        location=lab.result.location,
        details=tuple(lines)[:_MOST_REASONS],
        fix="" if using else "fix: check the entry against the report, and remove it if it no longer serves",
        subject=radio,
    )


def _without_mass(radio: str, lab: LabResult, results: list[SourceResult]) -> Iterator[Finding]:
    using = (result for result in results if any(check.lab == lab for check in result.checks))
    masses = {result.pack.id: mass for result in using if (mass := limit_mass_g(result, lab))}
    if lab.mass_g is None and len(set(masses.values())) > 1:
        yield Finding(
            id="doubtful-lab-result",
            severity="warning",
            title=f"the SAR result of report {lab.report} does not say what mass it is averaged over",
            location=lab.result.location,
            details=(", and ".join(f"{pack} needs {mass:g} g" for pack, mass in masses.items()),),
            fix=f"fix: give a result for each mass, like `{lab.result.text} (1 g)`",
            subject=radio,
        )


def _tested_far_above(radio: str, lab: LabResult, results: list[SourceResult]) -> Iterator[Finding]:
    """A warning for a tested power far above the mean.

    A burst power that is taken for a mean would hide every rise in duty cycle.
    """
    means_mw = [result.power.conducted_mw for result in results]
    if None in means_mw:
        return
    mean_dbm = to_db(max(filter(None, means_mw)))
    gap_db = to_db(lab.mean_power_mw) - mean_dbm
    if lab.duty_cycle_percent or round(gap_db, 8) <= _FAR_ABOVE_DB:
        return
    yield Finding(
        id="doubtful-lab-result",
        severity="warning",
        title=f"the tested power in report {lab.report} is {decibels(gap_db)} above the mean of {radio}",
        location=lab.power_dbm.location,
        details=(
            f"{lab.power_dbm.text} is read as the mean in the test, and the radio's is "
            f"{decibels(mean_dbm, 'dBm')}; so its power or duty cycle could rise that far unseen",
        ),
        fix="fix: add the test's `duty_cycle` to the lab result; `100 %` if it transmitted without pause",
        subject=radio,
    )


def _bounded(radio: str, lab: LabResult) -> Iterator[Finding]:
    """A warning for a test setting that is a bound on the lenient side: the test may have been milder."""
    settings = {
        "distance": (lab.distance_mm, ">≥≧⩾"),
        "power": (lab.power_dbm, "<≤≦⩽"),
        "gain": (lab.gain_dbi, "<≤≦⩽"),
        "duty cycle": (lab.duty_cycle_percent, "<≤≦⩽"),
    }
    for name, (value, signs) in settings.items():
        if value and value.text.lstrip().startswith(tuple(signs)):
            yield Finding(
                id="doubtful-lab-result",
                severity="warning",
                title=f"the tested {name} in report {lab.report} is only a bound",
                location=value.location,
                details=(f"{value.text} is taken at the bound, and the test may have been milder",),
                fix=f"fix: give the {name} that the result stands for",
                subject=radio,
            )


def _cautions(results: list[SourceResult]) -> Iterator[Finding]:
    """The packs' cautions: one for each value, however many packs, conditions and modes raise it."""
    found = {
        (result.transmitter.radio, result.transmitter.level.location, remark.text): remark
        for result in results
        for remark in result.cautions
    }
    for (radio, location, text), remark in found.items():
        fix = f"fix: {remark.fix}" if remark.fix else ""
        yield Finding("caution", remark.severity, f"{radio}: {text}", location, fix=fix, subject=radio)

"""Findings for results that fail."""

from collections.abc import Iterator, Sequence

from rfcheck.findings.advice import listed, to_pass, worded
from rfcheck.findings.blame import cause_of_failure
from rfcheck.findings.wording import (
    LAB_QUANTITIES,
    broken_requirements,
    lapses,
    limit_mass_g,
    reason,
    subject_of,
)
from rfcheck.model.device import Device
from rfcheck.model.diagnosis import Diagnosis, GiveGain, GroupFailure, LabTests, Lapses, RadioFailure
from rfcheck.model.report import Change, Finding
from rfcheck.model.result import EXCEEDS_LIMIT, Result, SourceResult

_MOST_REASONS = 6


def failures(device: Device, diagnosis: Diagnosis, changes: Sequence[Change]) -> Iterator[Finding]:
    """One finding per radio, mode or group and verdict, however many packs and conditions fail it."""
    for failure in diagnosis.radios:
        yield from _alone(failure, diagnosis.lapses, changes)
        yield from _against_requirements(failure, diagnosis.lapses, changes)
    for group in diagnosis.groups:
        yield from _together(device, group, diagnosis.lapses, changes)


def _alone(failure: RadioFailure, lapsed: Lapses, changes: Sequence[Change]) -> Iterator[Finding]:
    modes, options, subject = failure.modes, [*map(worded, failure.options)], subject_of(failure.modes)
    results = [result for result in failure.results if result.pack.judges_exposure]
    for verdict in dict.fromkeys(result.verdict for result in results):
        same = [result for result in results if result.verdict == verdict]
        if len(modes) > 1:
            same.sort(key=lambda result: -(result.share or 0))
        worst = same[0].transmitter
        details = [reason(r) if len(modes) == 1 else f"{r.mode}, {reason(r)}" for r in same]
        details = _cut(details) + [line for result in same for line in lapses(result)][:_MOST_REASONS]
        lab = _lab_option(failure.tests[verdict], same)
        unknown = next((r.transmitter.wanted_gain for r in same if r.undecided or r.lapsed), None)
        title, cause = "is not exempt, and needs a lab test", worst.level
        if verdict == EXCEEDS_LIMIT:
            title = "is over the exposure limit"
        elif unknown:
            title, cause = "cannot pass while its gain is unknown", unknown
        yield Finding(
            id=verdict,
            severity="error",
            title=f"{subject} {title}",
            location=cause_of_failure(changes, modes, same) or cause.location,
            details=tuple(dict.fromkeys([*details, *worst.fallbacks, *_waivers(lapsed, same)])),
            fix=to_pass([*options, f"give the gain and {lab}" if worst.wanted_gain else lab]),
            subject=subject,
        )


def _against_requirements(
    failure: RadioFailure, lapsed: Lapses, changes: Sequence[Change]
) -> Iterator[Finding]:
    results = [result for result in failure.results if result.pack.holds_requirements]
    if not results:
        return
    worst, subject = max(results, key=lambda result: result.share or 0), subject_of(failure.modes)
    mode, details = worst.transmitter, []
    for result in results:
        whose = f"{result.mode}, " if len(failure.modes) > 1 else ""
        details += [
            f"{whose}{result.pack.id}, {result.exposure.name}: {line}" for line in broken_requirements(result)
        ]
    # A requirement that reads the gain and no power is broken by the antenna.
    reads = worst.deciding.rule.value.reads if worst.deciding else {"gain_dbi"}
    cause = (mode.chains[0].greatest_gain if reads == {"gain_dbi"} else None) or mode.level
    options = [*map(worded, failure.options)]
    if worst.undecided and not any(isinstance(option, GiveGain) for option in failure.options):
        options.insert(0, "give its `gain`")
    yield Finding(
        id="breaks-requirement",
        severity="error",
        title=f"{subject} breaks a requirement"
        if worst.deciding
        else f"{subject} may break a requirement, since its gain is unknown",
        location=cause_of_failure(changes, failure.modes, results) or cause.location,
        details=(*_cut(details), *mode.fallbacks, *_waivers(lapsed, results)),
        fix=to_pass([*options, "agree an exception with the pack's owner and add it under `waivers`"]),
        subject=subject,
    )


def _together(
    device: Device, failure: GroupFailure, lapsed: Lapses, changes: Sequence[Change]
) -> Iterator[Finding]:
    results, options = failure.results, [*map(worded, failure.options)]
    for verdict in dict.fromkeys(result.verdict for result in results):
        same = [result for result in results if result.verdict == verdict]
        largest = max(
            (term for result in same for term in result.terms), key=lambda term: term.share
        ).transmitter
        names, over = listed(same[0].radios), verdict == EXCEEDS_LIMIT
        modes = device.modes_of(same[0].radios)
        unknown = largest.wanted_gain
        title = "are over the exposure limit" if over else "need a lab test"
        if unknown and any(result.total is None for result in same):
            title = f"cannot pass while the gain of {largest.radio} is unknown"
        untested = [term for result in same for term in result.terms if not (term.check and term.check.lab)]
        lab = "ask a test lab whether their results, taken together, can pass by another method"
        if untested:
            radio = max(untested, key=lambda term: term.share).transmitter.radio
            lab = f"{'give the gain and ' if unknown else ''}add a lab result for {radio} under `measured`"
        last = [lab, "keep them from transmitting at once and say so under `simultaneous`"]
        yield Finding(
            id=verdict,
            severity="error",
            title=f"{names} together {title}",
            location=cause_of_failure(changes, modes, same) or (unknown or largest.level).location,
            details=(*_cut([reason(r) for r in same]), *largest.fallbacks, *_waivers(lapsed, same)),
            fix=to_pass(options + last),
            subject=same[0].label,
        )


def _cut(lines: list[str]) -> list[str]:
    if len(lines) <= _MOST_REASONS:
        return lines
    return [*lines[: _MOST_REASONS - 1], f"and {len(lines) - _MOST_REASONS + 1} more results fail"]


def _waivers(lapsed: Lapses, results: Sequence[Result]) -> list[str]:
    return [
        f"the waiver at {waiver.location} does not hold: {why}"
        for waiver, why in lapsed.items()
        if any(waiver.pack == result.pack.id and waiver.radio in result.radios for result in results)
    ]


def _lab_option(tests: LabTests, results: Sequence[SourceResult]) -> str:
    """The advice to add a lab result. It names the measurements that every failing pack would accept."""
    if any((one.deciding and one.deciding.lab) or (one.lapsed and not tests.needs) for one in results):
        return "have the product tested again"
    for result in results:
        labs = [lab for lab in result.transmitter.measured if lab.exposure == result.exposure.name]
        mass_g = next((limit_mass_g(result, lab) for lab in labs if lab.mass_g), None)
        if mass_g and not any(lab.quantity == "sar" and lab.mass_g in (None, mass_g) for lab in labs):
            return f"add the lab's SAR result for {mass_g:g} g under `measured`"
    if tests.quantities is None:
        return "ask a test lab, since these rules take no lab result here"
    keys = [key for key in LAB_QUANTITIES if key in tests.quantities]
    pairs = {(need.quantity, need.needs) for need in tests.needs}
    alone = [LAB_QUANTITIES[key] for key in keys if all(key != quantity for quantity, _ in pairs)]
    together = [name for key, name in LAB_QUANTITIES.items() if any(key == needs for _, needs in pairs)]
    if together and not alone:
        return f"add the lab's {listed(together)} results under `measured`"
    return f"add the lab's {listed(alone, 'or')} result under `measured`".replace("  ", " ")

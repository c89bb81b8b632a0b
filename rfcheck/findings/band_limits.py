"""Findings for radios that are over a band limit, or that reach beyond every one."""

from collections.abc import Iterator, Sequence

from rfcheck.errors import Location
from rfcheck.findings.advice import GIVE_GAIN, listed, to_pass, worded
from rfcheck.findings.blame import cause
from rfcheck.findings.wording import band_comparison, band_reason, subject_of
from rfcheck.model.band_result import BandGap
from rfcheck.model.device import Band, Transmitter
from rfcheck.model.diagnosis import Diagnosis
from rfcheck.model.report import Change, Finding
from rfcheck.model.service import KEYS

_MOST_LINES = 6
_CAUSES = {
    *("power", "eirp", "erp", "field_strength", "chains", "correlated", "tolerance", "amplifier", "loss"),
    *("gain", "antennas", "frequency", "radio", "mode", "waiver", *KEYS),
}


def over_band_limits(diagnosis: Diagnosis, changes: Sequence[Change]) -> Iterator[Finding]:
    """One finding for each radio or mode, however many limits it is over."""
    for failure in diagnosis.bands:
        batch, radio = failure.modes, failure.modes[0].radio
        results = sorted(failure.results, key=lambda result: (not result.rule.bars, -(result.share or 0)))
        worst, packs = results[0], {result.pack.id for result in results}
        mode = worst.transmitter
        subject = subject_of(batch)
        reasons = [
            f"{r.transmitter.mode}, {band_reason(r)}" if len(batch) > 1 else band_reason(r) for r in results
        ]
        lapses = [
            f"the waiver at {waiver.location} does not hold: {why}"
            for waiver, why in diagnosis.lapses.items()
            if waiver.pack in packs and waiver.radio == radio
        ]
        assumed = dict.fromkeys(line for result in results for line in result.assumptions)
        title, at_fault = "is over the power limit of its band", mode.level.location
        if worst.rule.bars:
            title, at_fault = "transmits in a band that is closed to it", mode.frequency.location
        elif not worst.check and mode.unknown_gain:
            title = "may be over the power limit of its band, since its gain is unknown"
            at_fault = mode.unknown_gain.location
        options = [*map(worded, failure.options)]
        if worst.rule.bars:
            options = ["change `frequency` to leave that band out", *options]
        yield Finding(
            id="exceeds-band-limit",
            severity="error",
            title=f"{subject} {title}",
            location=_cause(changes, batch, packs) or at_fault,
            details=(*_cut(reasons), *assumed, *mode.fallbacks, *lapses),
            fix=to_pass(options or [_last_resort(batch)]),
            subject=subject,
        )


def _cause(changes: Sequence[Change], modes: Sequence[Transmitter], packs: set[str]) -> Location | None:
    bearing = [
        change
        for change in changes
        if change.field.rpartition(" ")[2] in _CAUSES
        or (change.field == "rules" and change.after in packs)
        or change.field.removeprefix("pack ") in packs
    ]
    return cause(bearing, modes, fields={change.field for change in bearing})


def _last_resort(modes: Sequence[Transmitter]) -> str:
    if any(mode.unknown_gain for mode in modes):
        return f"{GIVE_GAIN}, and lower the power"
    return "keep the radio out of that band"


def without_band_limits(gaps: Sequence[BandGap]) -> Iterator[Finding]:
    """One finding for each radio that uses frequencies without a band limit."""
    for radio in dict.fromkeys(gap.transmitter.radio for gap in gaps):
        own = [gap for gap in gaps if gap.transmitter.radio == radio]
        packs_by_bands: dict[tuple[Band, ...], dict[str, None]] = {}
        for gap in own:
            packs_by_bands.setdefault(gap.bands, {})[gap.pack.id] = None
        lines = [
            f"{listed([*packs])} {'have' if len(packs) > 1 else 'has'} none for {listed([*map(str, bands)])}"
            for bands, packs in packs_by_bands.items()
        ]
        hints: dict[str, str] = {}
        for gap in own:
            # Of services that share a rule, the one that it is named after says most.
            for service, result in sorted(gap.other_services, key=lambda one: one[0] != one[1].rule.id):
                if result.check:
                    hint = f"with `service: {service}`, {band_comparison(result)} ({gap.pack.id})"
                    hints.setdefault(result.rule.id, hint)
        is_expected, remedy = all(gap.is_expected for gap in own), ""
        if any(gap.needs_radiated for gap in own):
            remedy = "give the lab's `field_strength` in place of `power`, "
        elif hints:
            remedy = "state its `service`, "
        elif not is_expected:
            remedy = "state `service: licensed` if it works under a licence, "
        yield Finding(
            id="no-band-limit",
            severity="note" if is_expected else "warning",
            title=f"{radio} uses frequencies for which no band limit is judged",
            location=own[0].transmitter.frequency.location,
            details=(*_cut(lines), *_cut(list(hints.values()))),
            fix=f"fix: narrow `frequency` to what the product uses, {remedy}"
            "or ask a test lab whether it may transmit there, and at what power",
            subject=radio,
        )


def _cut(lines: list[str]) -> list[str]:
    if len(lines) <= _MOST_LINES:
        return lines
    return [*lines[: _MOST_LINES - 1], f"and {len(lines) - _MOST_LINES + 1} more"]

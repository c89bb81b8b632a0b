"""Findings against what the declaration itself promises: its grant, tolerance, margin and waivers."""

import math
from collections.abc import Iterator, Sequence

from rfcheck.findings.advice import GIVE_GAIN, to_pass, worded
from rfcheck.findings.blame import cause
from rfcheck.model.device import Device, Waiver
from rfcheck.model.diagnosis import UNKNOWN, Breach, GrantFailure, Lapses, LowMargin, MeasuredPower, Option
from rfcheck.model.report import Change, Finding
from rfcheck.units import NOISE, decibels

_NAMES = {
    "power": "conducted power, with tolerance and amplifier,",
    "gain": "antenna gain",
    "frequency": "frequency",
    "duty_cycle": "duty cycle",
    "distance": "distance",
}
_CAUSES = {"power": ("power", "eirp", "erp", "field_strength", "chains", "tolerance", "amplifier")}


def outside_grant(
    device: Device, failures: Sequence[GrantFailure], changes: Sequence[Change]
) -> Iterator[Finding]:
    for breach, options in failures:
        transmitter = breach.transmitter
        field, verb = breach.field, "may be" if breach.actual == UNKNOWN else "is"
        fields = (*_CAUSES.get(field, [field]), f"certified.{field}")
        filings = dict.fromkeys(pack.grant[field] for pack in device.packs if field in pack.grant)
        yield Finding(
            id="exceeds-certified",
            severity="error",
            title=f"{transmitter.label} {verb} outside its certified {field.replace('_', ' ')}",
            location=cause(changes, [transmitter], fields=fields) or breach.location,
            details=(
                f"the {_NAMES[field]} is {breach.actual}, and the grant covers {breach.granted} "
                f"({breach.granted_at})",
                *transmitter.fallbacks,
                " ".join(filings or ["This likely needs a new or amended filing."])
                + " The certification body decides.",
            ),
            fix=to_pass(_ways_back(breach, options)),
            subject=transmitter.label,
        )


def _ways_back(breach: Breach, options: Sequence[Option]) -> list[str]:
    if breach.actual == UNKNOWN:
        return [f"{GIVE_GAIN}, so that the grant can be checked"]
    back = worded(options[0]) if options else f"bring the {_NAMES[breach.field]} back to {breach.granted}"
    return [back, "update `certified` once the grant covers it"]


def outside_tolerance(powers: Sequence[MeasuredPower]) -> Iterator[Finding]:
    for transmitter, measured, least, greatest in powers:
        if measured.number > greatest + NOISE:
            gap_db = math.ceil((measured.number - greatest - NOISE) * 100) / 100
            severity, side, bound = "error", "above", f"at most {decibels(greatest, 'dBm')}"
            fix = to_pass([f"raise the tolerance by {decibels(gap_db)}", "have the power measured again"])
        elif measured.number < least - NOISE:
            severity, side, bound = "warning", "below", f"at least {decibels(least, 'dBm')}"
            fix = "fix: correct the power or its tolerance, or have the power measured again"
        else:
            continue
        yield Finding(
            id="outside-tolerance",
            severity=severity,
            title=f"the measured power of {transmitter.label} is {side} its tune-up range",
            location=measured.location,
            details=(
                f"the lab measured {measured.text}; the power at {transmitter.level.location} allows {bound}",
            ),
            fix=fix,
            subject=transmitter.label,
        )


def low_margins(device: Device, margins: Sequence[LowMargin], changes: Sequence[Change]) -> Iterator[Finding]:
    for radio, margin, left in margins:
        modes = device.modes(radio)
        strongest = max((mode.level for mode in modes), key=lambda level: level.number)
        yield Finding(
            id="low-margin",
            severity="warning",
            title=f"{radio} has {decibels(left.value or 0)} of power headroom, less than the margin",
            location=cause(changes, modes, [e.name for e in device.exposures]) or strongest.location,
            details=(f"the margin is {margin.text} ({margin.location}); {left.set_by} sets the headroom",),
            fix=f"fix: lower the power by {decibels(margin.number - (left.value or 0))}, or the margin",
            subject=radio,
        )


def waivers(device: Device, covered: dict[Waiver, list[str]], lapses: Lapses) -> Iterator[Finding]:
    """A finding for each waiver: a warning if it covers a failure, else a note.

    `covered` gives the reason for each failure that a waiver covers.
    """
    for waiver in device.waivers:
        terms = f"until {waiver.expires}, up to {waiver.up_to_dbm.text}: {waiver.reason}"
        if waiver in covered:
            severity, title = "warning", f"{waiver.radio} fails {waiver.pack}, and a waiver covers it"
            details = (*covered[waiver][:6], f"waived {terms}")
            fix = "fix: settle the failure before the waiver expires; a waiver is not compliance"
        else:
            why = lapses.get(waiver, "there is no failure that it covers")
            severity, title = "note", f"the waiver of {waiver.pack} for {waiver.radio} has no effect"
            details, fix = (why, f"granted {terms}"), "fix: remove it or renew it"
        yield Finding("waived", severity, title, waiver.location, details, fix, subject=waiver.radio)

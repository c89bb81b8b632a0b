"""Findings against what the declaration itself promises: its tolerance, margin and waivers."""

import math
from collections.abc import Iterator, Sequence

from rfcheck.findings.advice import to_pass
from rfcheck.findings.blame import cause
from rfcheck.model.device import Device, Waiver
from rfcheck.model.diagnosis import Lapses, LowMargin, MeasuredPower
from rfcheck.model.report import Change, Finding
from rfcheck.units import NOISE, decibels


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

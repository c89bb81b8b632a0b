"""Radios that transmit together: their sums, and the verdict on them."""

import math
from collections.abc import Sequence
from operator import attrgetter

from rfcheck.engine.power import number
from rfcheck.engine.rule import apply
from rfcheck.engine.source import Emitter, notes_of
from rfcheck.model.device import Device, Exposure, Transmitter
from rfcheck.model.pack import Note, Pack
from rfcheck.model.result import (
    COMPLIANT,
    EVALUATION_REQUIRED,
    EXCEEDS_LIMIT,
    EXEMPT,
    GroupResult,
    Summed,
    Term,
)
from rfcheck.units import denoise, within

_share, _rank, _load = attrgetter("share"), attrgetter("rank"), attrgetter("load")


class Member:
    """One radio in a group. Modes never transmit together, so the worst stands for them all."""

    def __init__(self, pack: Pack, sources: Sequence[Emitter]) -> None:
        self.radio = sources[0].transmitter.radio
        self.modes: list[Transmitter] = []
        self.power_mw, self.terms_differ = 0.0, False
        self.other_terms: dict[str, Term] = {}
        """The radio's term in each of the pack's other sums that it adds to."""
        for source in sources:
            self.modes.append(source.transmitter)
            self.power_mw = max(self.power_mw, source.power_mw)
            self.terms_differ = self.terms_differ or source.terms_differ
            for name in pack.other_sums:
                check, share = source.sweep.other_term(name)
                if share > (self.other_terms[name].share if name in self.other_terms else 0):
                    self.other_terms[name] = Term(source.transmitter, check, share, False, name)
        self.term = worst_term(sources, beside_exemptions=True)
        self.evaluated_term: Term | None = None
        """The radio's term without exemptions. It is computed when a group first needs it."""


def worst_term(modes: Sequence[Emitter], *, beside_exemptions: bool) -> Term:
    worst, check, share = modes[0], None, -1.0
    for mode in modes:
        own_check, own_share = mode.term(beside_exemptions)
        if own_share > share:
            worst, check, share = mode, own_check, own_share
    return Term(worst.transmitter, check, share, False)


def group_result(
    device: Device,
    pack: Pack,
    exposure: Exposure,
    members: Sequence[Member],
    terms: tuple[Term, ...],
    *,
    brief: bool,
) -> GroupResult:
    """The verdict on a group. `terms` are the terms of the main sum."""
    sums = _sums(pack, terms, members)
    total = sums[0].rank
    powers = [member.power_mw for member in members]
    greatest_mw = max(powers)
    inputs = (
        {"greatest_power_mw": greatest_mw, "total_power_mw": denoise(sum(powers))}
        if greatest_mw < math.inf
        else {}
    )
    inputs["antenna_spacing_mm"] = number(device.antenna_spacing_mm)
    inputs |= exposure.inputs
    checks = tuple([check for rule in pack.group_rules if (check := apply(rule, inputs))])
    passing = [check for check in checks if check.passes]
    exemption = min(passing, key=_load) if passing else None
    used = [part.check for one in sums for part in one.terms if part.check]
    evaluated = {check.rule.kind for check in used} <= {"evaluation"}
    if within(total, 1):
        verdict, exemption = (EXEMPT if exemption or not evaluated else COMPLIANT), None
    elif exemption:
        verdict = EXEMPT
    elif total < math.inf and evaluated and not any(check.lab for check in used):
        verdict = EXCEEDS_LIMIT
    else:
        verdict = EVALUATION_REQUIRED
    radios = tuple([member.radio for member in members])
    if brief:
        notes: tuple[Note, ...] = ()
    elif exemption:
        notes = notes_of([exemption])
    else:
        notes = notes_of(used, in_sum=True)
    return GroupResult(pack, exposure, radios, verdict, inputs, checks, exemption, notes, sums)


def weights_of(source: Emitter, pack: Pack) -> list[float]:
    """Every figure of a mode that a group's verdict reads."""
    others = (source.sweep.other_term(name)[1] for name in pack.other_sums)
    return [source.power_mw, source.term(True)[1], source.term(False)[1], source.terms_differ, *others]


def _sums(pack: Pack, terms: tuple[Term, ...], members: Sequence[Member]) -> tuple[Summed, ...]:
    """The main sum, and each other one that several radios add to. The greatest comes first."""
    total = total_of(terms)
    sums = [Summed(pack.sum, terms, total if total < math.inf else None)]
    for name, other in pack.other_sums.items():
        terms = tuple([member.other_terms[name] for member in members if name in member.other_terms])
        if len(terms) > 1 or total_of(terms) > 1:
            total = total_of(terms)
            sums.append(Summed(other, terms, total if total < math.inf else None))
    sums.sort(key=_rank, reverse=True)
    return tuple(sums)


def total_of(terms: Sequence[Term]) -> float:
    return math.fsum(map(_share, terms))

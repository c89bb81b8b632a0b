"""One transmitter by itself: what a pack is given, and its verdict."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from rfcheck.engine.power import power_of, with_gain_given
from rfcheck.engine.rule import apply, is_true, term
from rfcheck.engine.sweep import Sweep
from rfcheck.model.device import Band, Exposure, Transmitter
from rfcheck.model.pack import Inputs, Need, Note, Pack, Remark
from rfcheck.model.result import Check, SourceResult
from rfcheck.units import denoise, from_db


def source_inputs(transmitter: Transmitter, exposure: Exposure) -> Inputs:
    """A rule's inputs. Those that need an unknown gain are left out, so that no formula can use them."""
    d_mm = exposure.distances_mm[transmitter.radio].number
    return {"d_mm": d_mm, **_power_inputs(transmitter), **exposure.inputs}


@lru_cache(maxsize=8192)
def _power_inputs(transmitter: Transmitter) -> Inputs:
    power = power_of(transmitter)
    figures = {
        "power_mw": power.conducted_mw,
        "peak_power_mw": None if power.power_dbm is None else denoise(from_db(power.power_dbm)),
        "eirp_mw": power.eirp_mw,
        "erp_mw": power.erp_mw,
        "gain_dbi": power.gain_dbi,
    }
    return {name: value for name, value in figures.items() if value is not None}


def needs_of(result: SourceResult) -> list[Need]:
    """The pack's needs for a second lab quantity that hold at the frequency that decides a result."""
    inputs = source_inputs(result.transmitter, result.exposure) | {"f_mhz": result.frequency_mhz}
    return [need for need in result.pack.needs if is_true(need.when, inputs)]


def acceptable_quantities(result: SourceResult) -> set[str]:
    """The quantities that a lab could measure, on the product as it is, to settle a result."""
    # A test settles an unknown gain too, and which tests count does not turn on the figure.
    given = source_inputs(with_gain_given(result.transmitter, 0.0), result.exposure)
    inputs = given | {
        "f_mhz": result.frequency_mhz,
        "result": 0.0,
        "tested_power_mw": given["power_mw"],
        "tested_peak_power_mw": given["peak_power_mw"],
        "tested_distance_mm": given["d_mm"],
        "tested_gain_dbi": given["gain_dbi"],
        "tested_band": True,
    }
    checks = (apply(rule, result.pack.named(inputs)) for rule in result.pack.rules if rule.quantity)
    return {check.rule.quantity or "" for check in checks if check and not check.lapsed}


class Emitter:
    """One transmitter in one condition under one pack. Each figure is worked out when first needed."""

    def __init__(self, pack: Pack, exposure: Exposure, transmitter: Transmitter) -> None:
        self.transmitter = transmitter
        self.given = source_inputs(transmitter, exposure)
        if pack.holds_requirements and transmitter.chains[0].gain_dbi is None:
            self.given.pop("gain_dbi", None)  # The 0 dBi that stands in for a gain must not meet a cap on it.
        self.power_mw = self.given.get("power_mw", math.inf)
        labs = [lab for lab in transmitter.measured if lab.exposure == exposure.name]
        self.sweep = Sweep(pack, self.given, transmitter.frequency.bands, labs)
        self.outcome = self.sweep.outcome()
        self.size = self.sweep.size()
        self._terms: dict[bool, tuple[Check | None, float]] = {}

    def term(self, beside_exemptions: bool) -> tuple[Check | None, float]:
        if beside_exemptions not in self._terms:
            self._terms[beside_exemptions] = self.sweep.term(beside_exemptions=beside_exemptions)
        return self._terms[beside_exemptions]

    @property
    def terms_differ(self) -> bool:
        for check in self.sweep.samples():
            if check.rule.term_beside_exemptions and term(check, True) != term(check, False):
                return True
        return False


def source_result(pack: Pack, exposure: Exposure, source: Emitter, *, brief: bool) -> SourceResult:
    transmitter = source.transmitter
    outcome = source.outcome
    power, undecided = power_of(transmitter), source.sweep.undecided
    verdict, deciding, f_mhz, _ = outcome
    if brief:
        return SourceResult(
            pack, exposure, transmitter, power, verdict, (), deciding, f_mhz, (), (), (), (), undecided
        )
    checks, relied_on = tuple(source.sweep.checks()), source.sweep.relied_on(outcome)
    lapsed: tuple[Check, ...] = ()
    if transmitter.measured:
        lapsed = tuple(check for check in checks if check.lapsed)
        checks = tuple(check for check in checks if not check.lapsed)
    if pack.holds_requirements:
        relied_on = list(checks)
    rules, notes = tuple(dict.fromkeys([check.rule for check in relied_on])), notes_of(relied_on)
    cautions: tuple[Remark, ...] = ()
    for remark in _remarks(pack, source):
        if remark.severity:
            cautions += (remark,)
        else:
            notes += (Note(remark.text, remark.when, remark.provenance),)
    return SourceResult(
        pack,
        exposure,
        transmitter,
        power,
        verdict,
        checks,
        deciding,
        f_mhz,
        rules,
        notes,
        lapsed,
        cautions,
        undecided,
    )


def notes_of(checks: Sequence[Check], *, in_sum: bool = False) -> tuple[Note, ...]:
    notes = {}
    for check in checks:
        for note in check.notes_among(
            check.rule.notes + check.rule.term_notes if in_sum else check.rule.notes
        ):
            notes[note.text] = note
    return tuple(notes.values())


def _remarks(pack: Pack, source: Emitter) -> list[Remark]:
    transmitter = source.transmitter
    read_at_mm = transmitter.field_distance_mm if transmitter.stated_as == "field_strength" else 0.0
    given = pack.named({**source.given, "field_distance_mm": read_at_mm})
    return remarks_on(pack, given, transmitter.frequency.bands)


def remarks_on(pack: Pack, given: Inputs, bands: Sequence[Band]) -> list[Remark]:
    """The remarks whose condition is true at a band's end, or at or between the frequencies it names."""
    found, inputs = [], dict(given)
    for remark in pack.remarks:
        when, if_unknown = remark.when, bool(remark.severity)
        for f_mhz in _frequencies(tuple(bands), when.steps_mhz):
            inputs["f_mhz"] = f_mhz
            if is_true(when, inputs, if_unknown=if_unknown):
                found.append(remark)
                break
    return found


@lru_cache(maxsize=64)
def _frequencies(bands: tuple[Band, ...], steps: frozenset[float]) -> list[float]:
    found = []
    for low, high in bands:
        ends = [low, *sorted([step for step in steps if low < step < high]), high]
        found += ends + [(start + end) / 2 for start, end in pairwise(ends)]
    return found

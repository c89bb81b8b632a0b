"""Sorts a device's failures into those that one remedy serves, and finds the remedies."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import TypeVar

from rfcheck.engine.grant import breaches
from rfcheck.engine.judge import Judge
from rfcheck.engine.power import tune_up_dbm
from rfcheck.engine.source import acceptable_quantities, needs_of
from rfcheck.engine.waivers import lapse
from rfcheck.headroom import vary
from rfcheck.headroom.advice import Adviser
from rfcheck.headroom.search import Search
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Device, Exposure, Transmitter
from rfcheck.model.diagnosis import (
    BandFailure,
    Breach,
    Diagnosis,
    GrantFailure,
    GroupFailure,
    LabTests,
    LowMargin,
    MeasuredPower,
    RadioFailure,
)
from rfcheck.model.pack import Pack
from rfcheck.model.result import GroupResult, Result, SourceResult

_MOST_MODES_APART = 4
"""When more modes of a radio fail, they count as one failure."""

R = TypeVar("R", SourceResult, BandResult)


def diagnose(
    device: Device, failed: Sequence[Result], over: Sequence[BandResult], judge: Judge, today: date
) -> Diagnosis:
    """The failures and their remedies. `failed` and `over` are the failing results that no waiver covers."""
    alone = [result for result in failed if isinstance(result, SourceResult)]
    failing = list(dict.fromkeys(result.transmitter.radio for result in alone))
    adviser = Adviser(device, Search(judge, today, names=False), failing)
    return Diagnosis(
        radios=[_radio_failure(modes, results, adviser) for modes, results in _batches(alone)],
        groups=[GroupFailure(results, adviser.for_group(results)) for results in _groups(failed, alone)],
        bands=[BandFailure(modes, own, adviser.for_band_limits(modes)) for modes, own in _batches(over)],
        grants=[GrantFailure(breach, adviser.for_breach(breach)) for breach in _breaches(device)],
        measured=[
            MeasuredPower(mode, mode.measured_power_dbm, *tune_up_dbm(mode))
            for mode in device.transmitters
            if mode.measured_power_dbm
        ],
        margins=list(_low_margins(device, Search(judge))),
        lapses={waiver: why for waiver in device.waivers if (why := lapse(device, waiver, today))},
    )


def _batches(failed: Sequence[R]) -> Iterator[tuple[list[Transmitter], list[R]]]:
    by_radio: dict[str, list[R]] = {}
    for result in failed:
        by_radio.setdefault(result.transmitter.radio, []).append(result)
    for own in by_radio.values():
        modes = list(dict.fromkeys(result.transmitter for result in own))
        if len(modes) > _MOST_MODES_APART:
            yield modes, own
        else:
            yield from (([mode], [one for one in own if one.transmitter is mode]) for mode in modes)


def _radio_failure(modes: list[Transmitter], results: list[SourceResult], adviser: Adviser) -> RadioFailure:
    options = adviser.for_modes(modes, list(dict.fromkeys(result.exposure for result in results)))
    exposed = [result for result in results if result.pack.judges_exposure]
    verdicts = dict.fromkeys(result.verdict for result in exposed)
    tests = {verdict: _lab_tests([r for r in exposed if r.verdict == verdict]) for verdict in verdicts}
    return RadioFailure(modes, results, options, tests)


def _lab_tests(results: Sequence[SourceResult]) -> LabTests:
    accepted = [acceptable_quantities(result) for result in results]
    if not all(accepted):
        return LabTests(None, set())
    return LabTests(set.intersection(*accepted), {need for result in results for need in needs_of(result)})


def _groups(failed: Sequence[Result], alone: Sequence[SourceResult]) -> list[list[GroupResult]]:
    failing = {(result.pack, result.exposure, result.transmitter.radio) for result in alone}
    found: dict[tuple[str, ...], list[GroupResult]] = {}
    for result in failed:
        if isinstance(result, GroupResult) and not _implied(result, failing):
            found.setdefault(result.radios, []).append(result)
    return list(found.values())


def _implied(result: GroupResult, failing: set[tuple[Pack, Exposure, str]]) -> bool:
    """Whether the group fails only because a member does. That member's own advice counts the sum."""
    others = [t for t in result.terms if (result.pack, result.exposure, t.transmitter.radio) not in failing]
    return len(others) < len(result.terms) and sum(term.share for term in others) < 1


def _breaches(device: Device) -> list[Breach]:
    """The device's breaches of its grants. Modes that inherit a value share one breach."""
    found: dict[object, Breach] = {}
    for mode in device.transmitters:
        for breach in breaches(device, mode):
            found.setdefault((mode.radio, breach[1:-1]), breach)
    return list(found.values())


def _low_margins(device: Device, search: Search) -> Iterator[LowMargin]:
    if not (margin := device.margin_db):
        return
    for radio in device.radios:
        modes = device.modes(radio)
        if not search.obstacle(device, [radio]) and search.obstacle(
            vary.with_power(device, modes, margin.number), [radio]
        ):
            yield LowMargin(radio, margin, search.power_db(device, modes))

"""The notes and assumptions that cannot change a verdict. Each is found by judging its alternative."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from rfcheck.engine.band_limits import BandSweep
from rfcheck.engine.judge import Judge
from rfcheck.errors import InputError
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Device, Transmitter, Value
from rfcheck.model.pack import Note, Pack
from rfcheck.model.result import Result
from rfcheck.model.service import COMMON_SERVICES, FACTS

_SERVICES_OF = {
    "bluetooth": ("digital", "hopping"),
    "wifi": ("digital", "point-to-point", "access-point", "client"),
    "802.15.4": ("digital",),
}
"""The services that a technology's signal qualifies for, from 2.4 GHz up. Any other radio may need any."""
_WIDEBAND_FROM_MHZ = 2400
_A_HAIR_NEARER = 1 - 1e-6


def moot_notes(device: Device, results: Sequence[Result | BandResult], judge: Judge) -> frozenset[Note]:
    """The notes whose `matters` rules them out. Under a pack that fails, every note may matter."""
    failing = {result.pack for result in results if not result.passes}
    noted = {(result.pack, note) for result in results for note in result.notes}

    def is_moot(pack: Pack, note: Note) -> bool:
        if pack in failing or not note.matters:
            return False
        return note.matters == "on-failure" or _passes_nearer(device, pack, judge)

    return frozenset({note for _, note in noted} - {note for pack, note in noted if not is_moot(pack, note)})


def _passes_nearer(device: Device, pack: Pack, judge: Judge) -> bool:
    def nearer(distance: Value) -> Value:
        return Value(distance.number * _A_HAIR_NEARER, distance.text, distance.location)

    exposures = tuple(
        replace(one, distances_mm={radio: nearer(value) for radio, value in one.distances_mm.items()})
        for one in device.exposures
    )
    moved = replace(device, packs=(pack,), exposures=exposures)
    try:
        return pack in device.packs and all(result.passes for result in judge.results(moved, brief=True))
    except InputError:  # A user's formula may fail there, which is no verdict on this device.
        return False


def with_moot_assumptions(device: Device, results: Sequence[BandResult]) -> Iterator[BandResult]:
    """The results, each with those of its assumptions that its mode would pass without."""
    failing = {(result.pack, result.transmitter) for result in results if not result.passes}

    @cache
    def is_moot(pack: Pack, mode: Transmitter, key: str) -> bool:
        others = _alternatives(mode, key, device.technologies.get(mode.radio, ""))
        return (pack, mode) not in failing and all(_passes_with(pack, mode, key, one) for one in others)

    for result in results:
        moot = (text for key, text in result.unstated if is_moot(result.pack, result.transmitter, key))
        yield result._replace(moot=tuple(moot))


def _alternatives(mode: Transmitter, key: str, technology: str) -> Iterable[Value]:
    if key != "service":
        return (Value(number, "", mode.location) for number in (FACTS[key].other, *FACTS[key].stricter))
    is_wideband = all(band.low_mhz >= _WIDEBAND_FROM_MHZ for band in mode.frequency.bands)
    services = _SERVICES_OF.get(technology, COMMON_SERVICES) if is_wideband else COMMON_SERVICES
    return (Value(0, service, mode.location) for service in services)


def _passes_with(pack: Pack, mode: Transmitter, key: str, value: Value) -> bool:
    try:
        sweep = BandSweep(pack, replace(mode, band_facts={**mode.band_facts, key: value}))
        results = sweep.results(brief=True)
    except InputError:
        return False
    return bool(results) and all(result.passes for result in results)

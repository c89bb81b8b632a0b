"""The greatest antenna gain that passes, for each radio in each of its bands, and each antenna there."""

from collections.abc import Iterator
from dataclasses import replace

from rfcheck.engine.band_limits import band_results
from rfcheck.engine.certainty import is_unchecked
from rfcheck.engine.judge import Judge
from rfcheck.engine.power import number, with_gain_given
from rfcheck.headroom import vary
from rfcheck.headroom.search import STEPS_PER_UNIT, Search
from rfcheck.model.device import Device, Transmitter
from rfcheck.model.dossier import GreatestGain
from rfcheck.model.report import Bound


def greatest_gains(device: Device, judge: Judge) -> Iterator[GreatestGain]:
    search = Search(judge)
    heaviest = {mode for radio in device.radios for mode in judge.heaviest_modes(device, radio)}
    for radio in device.radios:
        bands: dict[object, list[Transmitter]] = {}
        for mode in device.modes(radio):
            # Modes that declare different gains have different antennas, so one does not bound the other.
            declared_dbi = None if mode.unknown_gain else _gain_dbi(mode)
            bands.setdefault((mode.frequency.bands, declared_dbi), []).append(mode)
        beside = [mode for mode in device.transmitters if mode in heaviest and mode.radio != radio]
        for modes in (modes for modes in bands.values() if all(map(_tells_conducted_power, modes))):
            moved = [with_gain_given(mode, 0.0) for mode in modes]
            start_dbi = max(map(_gain_dbi, moved))
            moved = [_with_gain(device, mode, start_dbi) for mode in moved]
            declared_dbi = None if modes[0].unknown_gain else start_dbi
            for pack in device.packs:
                level = replace(device, packs=(pack,), band_packs=(), transmitters=(*beside, *moved))
                bound, unchecked = _greatest_dbi(search, level, moved, start_dbi), False
                if bound.value is not None:
                    there = judge.results(vary.with_gain(level, moved, bound.value - start_dbi), [radio])
                    unchecked = any(map(is_unchecked, there))
                yield GreatestGain(pack, modes, declared_dbi, bound, unchecked)
            for pack in device.band_packs:
                level = replace(device, packs=(), band_packs=(pack,), transmitters=tuple(moved))
                if marks := {limit.rule.provenance for limit in band_results(level)}:
                    bound = _greatest_dbi(search, level, moved, start_dbi)
                    yield GreatestGain(pack, modes, declared_dbi, bound, "unchecked" in marks)


def _greatest_dbi(search: Search, device: Device, modes: list[Transmitter], start_dbi: float) -> Bound:
    """The greatest gain. Rounding down never takes it below a declared gain that passes."""
    bound = search.gain_db(device, modes, start_dbi)
    if bound.value is None:
        return bound
    rounded_past = -1 / STEPS_PER_UNIT < bound.value < 0 and not search.obstacle(device, [modes[0].radio])
    return bound._replace(value=round(start_dbi + (0 if rounded_past else bound.value), 9))


def _tells_conducted_power(mode: Transmitter) -> bool:
    """Whether the conducted power is known. A radiated figure needs the one gain it was measured with."""
    chain = mode.chains[0]
    return not mode.radiated or bool(chain.gain_dbi and chain.gain_dbi.known and not chain.antennas)


def _gain_dbi(mode: Transmitter) -> float:
    """The mode's antenna gain. With several chains, it is that of the best antenna."""
    return max(number(chain.gain_dbi) for chain in mode.chains)


def _with_gain(device: Device, mode: Transmitter, dbi: float) -> Transmitter:
    alone = replace(device, transmitters=(mode,))
    return vary.with_gain(alone, [mode], dbi - _gain_dbi(mode)).transmitters[0]

"""Changes to a radio by which it slips out from under a band limit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rfcheck.engine.band_limits import BandSweep
from rfcheck.engine.power import power_of
from rfcheck.model.device import Band, Device, Transmitter, Waiver
from rfcheck.model.pack import Pack
from rfcheck.model.report import Change
from rfcheck.units import NOISE, decibels, to_db


def with_lost_limits(
    changes: Iterable[Change],
    before: Sequence[Transmitter],
    after: Sequence[Transmitter],
    packs: Sequence[Pack],
) -> Iterator[Change]:
    """The changes, with `loosens` set on each move from a band with a limit to a band without one."""
    earlier = {mode.mode: mode for mode in before}
    pairs = {mode.mode: (earlier[mode.mode], mode) for mode in after if mode.mode in earlier}
    for change in changes:
        if change.field != "frequency":
            yield change
            continue
        moved = [pairs[change.mode]] if change.mode in pairs else pairs.values()
        yield change._replace(loosens=any(_escapes(old, new, pack) for old, new in moved for pack in packs))


def _escapes(old: Transmitter, new: Transmitter, pack: Pack) -> bool:
    def has_limit(band: Band) -> bool:
        """Whether the band has a limit under the new service. A change of service is judged separately."""
        alone = replace(new, frequency=new.frequency._replace(bands=(band,)))
        return any(not result.rule.bars for result in BandSweep(pack, alone).results(brief=True))

    entered = [band for band in new.frequency.bands if band not in old.frequency.bands]
    left = [band for band in old.frequency.bands if band not in new.frequency.bands]
    limited = [band for band in entered if has_limit(band)]
    return len(limited) < len(entered) and any(
        has_limit(band) and not any(_overlap(band, other) for other in limited) for band in left
    )


def _overlap(one: Band, other: Band) -> bool:
    return one.low_mhz <= other.high_mhz and other.low_mhz <= one.high_mhz


def stretched_waivers(before: Device, after: Device) -> Iterator[Change]:
    """The waivers that cover more after a change of gain or band. A waiver bounds only conducted power."""
    packs = {pack.id: pack for pack in after.band_packs}
    earlier = {(waiver.pack, waiver.radio) for waiver in before.waivers}
    for waiver in after.waivers:
        if waiver.pack in packs and (waiver.pack, waiver.radio) in earlier:
            pack = packs[waiver.pack]
            failing = [mode for mode in after.modes(waiver.radio) if _load(mode, pack) > 1]
            was_db, is_db = (
                _excess_db(modes, pack, waiver) for modes in (before.modes(waiver.radio), failing)
            )
            if is_db > was_db + NOISE:
                texts = _terms(waiver, was_db), _terms(waiver, is_db)
                yield Change(waiver.radio, None, "waiver", *texts, waiver.location, False, loosens=True)


def _load(mode: Transmitter, pack: Pack) -> float:
    results = BandSweep(pack, mode).results(brief=True)
    return max((one.check.load if one.check else math.inf for one in results), default=0)


def _excess_db(modes: Iterable[Transmitter], pack: Pack, waiver: Waiver) -> float:
    """How far the worst mode would be over its limit at the waiver's power."""
    excesses = (
        to_db(load) + waiver.up_to_dbm.number - power_dbm
        for mode in modes
        if (power_dbm := power_of(mode).power_dbm) is not None and (load := _load(mode, pack))
    )
    return round(max([0, *excesses]), 6)


def _terms(waiver: Waiver, excess_db: float) -> str:
    return f"{waiver.pack} up to {'any amount' if excess_db == math.inf else decibels(excess_db, 'dB')} over"

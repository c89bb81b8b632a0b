"""A radio's `service` and its facts, before and after.

Only a pack knows which value is the more generous, so today's radio is judged with each of them.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace

from rfcheck.engine.band_limits import BandSweep
from rfcheck.engine.power import number, with_gain_given
from rfcheck.model.device import Transmitter, Value
from rfcheck.model.pack import Pack
from rfcheck.model.report import Change
from rfcheck.model.service import KEYS
from rfcheck.units import within

Facts = Mapping[str, Value]
_KEYS = (*KEYS, "technology")
_HIGH_GAIN_DBI = 60
"""A gain that earns any credit for gain. Such a credit is generous even while the antenna is too small."""


def stated(facts: Facts) -> Hashable:
    return tuple(_meaning(facts, key) for key in _KEYS)


def _meaning(facts: Facts, key: str) -> str | float | None:
    if key not in facts:
        return None
    return facts[key].text if key in ("service", "technology") else facts[key].number


def service_changes(
    before: Sequence[Transmitter], after: Sequence[Transmitter], packs: Sequence[Pack]
) -> list[Change]:
    """The changes to `service` and its facts.

    A change that every mode shares is listed once. A new mode is compared with the earlier ones.
    """
    if not any(mode.band_facts for mode in (*before, *after)):
        return []
    by_name = {mode.mode: mode.band_facts for mode in before}
    distinct = list({stated(facts): facts for facts in by_name.values()}.values())
    found: dict[str | None, list[Change]] = {}
    for mode in after:
        if mode.mode in by_name:
            found[mode.mode] = list(_changes(by_name[mode.mode], mode, packs))
        elif all(_eases(facts, mode.band_facts, mode, packs) for facts in distinct):
            found[mode.mode] = list(_changes(distinct[0], mode, packs))
    alike: dict[Change, list[Change]] = {}
    for name, changes in found.items():
        for change in changes:
            alike.setdefault(change._replace(harsher=None, loosens=False), []).append(
                change._replace(mode=name)
            )
    listed = []
    for shared, each in alike.items():
        harsher, loosens = any(one.harsher for one in each), any(one.loosens for one in each)
        listed += [shared._replace(harsher=harsher, loosens=loosens)] if len(each) == len(after) else each
    return listed


def _changes(old: Facts, mode: Transmitter, packs: Sequence[Pack]) -> Iterator[Change]:
    new = mode.band_facts
    keys = [key for key in _KEYS if _meaning(old, key) != _meaning(new, key)]
    if not keys:
        return
    easing = []
    if _eases(old, new, mode, packs):
        easing = [key for key in keys if _eases(_with(new, key, old), new, mode, packs)] or keys
    harsher = _eases(new, old, mode, packs)
    for key in keys:
        if key == "technology" and key not in easing:  # A band's name implies one, so respelling changes it.
            continue
        yield Change(
            radio=mode.radio,
            mode=None,
            field="service" if key == "technology" else key,
            before=old[key].text if key in old else None,
            after=new[key].text if key in new else None,
            location=new[key].location if key in new else mode.location,
            harsher=harsher,
            loosens=key in easing,
        )


def _with(facts: Facts, key: str, source: Facts) -> Facts:
    kept = {name: value for name, value in facts.items() if name != key}
    return kept | {key: source[key]} if key in source else kept


def _eases(old: Facts, new: Facts, mode: Transmitter, packs: Sequence[Pack]) -> bool:
    """Whether the mode may have more power, at some frequency, with the new facts than with the old."""
    if stated(old) == stated(new):
        return False
    known = with_gain_given(mode, 0)
    gain = Value(_HIGH_GAIN_DBI, "", mode.location)
    raised = (c._replace(gain_dbi=max(gain, c.gain_dbi, key=number), antennas=()) for c in known.chains)
    for variant in (known, replace(known, chains=tuple(raised))):
        for pack in packs:
            earlier, later = (BandSweep(pack, replace(variant, band_facts=facts)) for facts in (old, new))
            frequencies = {f_mhz for piece in (*earlier.pieces, *later.pieces) for f_mhz in piece}
            if not all(within(earlier.load_at(f_mhz), later.load_at(f_mhz)) for f_mhz in frequencies):
                return True
    return False

"""One radio, before and after."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence

from rfcheck.compare.antennas import gain_changes
from rfcheck.compare.evidence import lab_changes, lab_differs, lab_presence
from rfcheck.compare.grants import grant_changes
from rfcheck.compare.masked import setting_changes
from rfcheck.compare.service import stated
from rfcheck.compare.values import (
    DECIBELS,
    DUTY_CYCLE,
    Exists,
    Scale,
    binding_change,
    presence,
    spectrum_change,
    value_change,
)
from rfcheck.engine.power import number, power_of
from rfcheck.model.device import Chain, Transmitter
from rfcheck.model.report import Change

_LEVELS = ("power", "eirp", "erp", "field_strength")
_OWN = "(its own power)"
_LEVEL = DECIBELS._replace(absent=-math.inf)


def radio_changes(
    before: Sequence[Transmitter], after: Sequence[Transmitter], exists: Exists
) -> list[Change]:
    """The changes to one radio. A change that every mode shares is listed once, for the radio."""
    old, new = ({transmitter.mode: transmitter for transmitter in modes} for modes in (before, after))
    # When a radio is split into modes, each of them is compared with what the radio was.
    whole = old.pop(None) if None in old and None not in new and new.keys() - old.keys() else None
    earlier_alike, later_alike = _by_likeness(before), _by_likeness(after)
    found = [
        presence("mode", mode or _OWN, None, after[0].location)._replace(
            loosens=not _has_twin(one, later_alike, exists)
        )
        for mode, one in old.items()
        if mode not in new
    ]
    by_mode: dict[str | None, list[Change]] = {}
    added = []
    for mode, transmitter in new.items():
        if earlier := old.get(mode, whole):
            by_mode[mode] = list(dict.fromkeys(_transmitter(earlier, transmitter, exists)))
        else:
            is_new = not _has_twin(transmitter, earlier_alike, exists)
            change = presence("mode", None, mode or _OWN, transmitter.level.location)
            found.append(change._replace(mode=mode, harsher=is_new))
            if is_new:
                added.append(transmitter)
    listed = {change for changes in by_mode.values() for change in changes}
    found += [c for c in claims(added, before, exists) if c._replace(radio=None, mode=None) not in listed]
    counts = Counter(change for changes in by_mode.values() for change in changes)
    for mode, changes in by_mode.items():
        found += [c if counts[c] == len(by_mode) > 1 else c._replace(mode=mode) for c in changes]
    return [change._replace(radio=after[0].radio) for change in dict.fromkeys(found)]


def claims(added: Sequence[Transmitter], before: Sequence[Transmitter], exists: Exists) -> list[Change]:
    """The claims that new modes make, and that no mode `before` made. For a new radio, `before` is empty."""
    modes: dict[Change, list[Transmitter]] = {}
    trusted_calls = any(
        value.binding and value.binding.always_set for old in before for _, value in old.values
    )
    distinct: dict[Hashable, Transmitter] = {}
    for old in before:
        distinct.setdefault(_claimed(old), old)
    before = list(distinct.values())
    for new in added:
        found = [
            lab_presence(None, lab, lab.result.location)
            for lab in new.measured
            if not before or any(all(lab_differs(one, lab) for one in old.measured) for old in before)
        ]
        if not trusted_calls:
            found += [
                c for key, value in new.values for c in binding_change(key, None, value, new.location, exists)
            ]
        eased = list(_eased_limits(before[0], new)) if before else []
        for old in before[1:]:
            fields = {change.field for change in _eased_limits(old, new)} if eased else set()
            eased = [change for change in eased if change.field in fields]
        for change in dict.fromkeys(found + eased):
            modes.setdefault(change, []).append(new)
    return [
        change._replace(radio=owners[0].radio, mode=None if len(owners) > 1 else owners[0].mode)
        for change, owners in modes.items()
    ]


def _claimed(mode: Transmitter) -> Hashable:
    """The values that `claims` reads from an earlier mode. Most rows of a table share them."""
    tolerance_db = max(number(chain.tolerance_db) for chain in mode.chains)
    return mode.measured, mode.grants, number(mode.duty_cycle_percent, 100), tolerance_db


def _eased_limits(old: Transmitter, new: Transmitter) -> Iterator[Change]:
    here = new.location
    tolerances = [max((chain.tolerance_db for chain in mode.chains), key=number) for mode in (old, new)]
    changes = (
        *grant_changes(old.grants, new.grants, here),
        *value_change("duty_cycle", old.duty_cycle_percent, new.duty_cycle_percent, DUTY_CYCLE, here),
        *value_change("tolerance", tolerances[0], tolerances[1], _scale("tolerance", new), here),
    )
    return (change for change in changes if change.loosens)


def _likeness(mode: Transmitter) -> Hashable:
    """A key that twin modes share, so that each row of a table need not be compared with all the others."""
    bands = mode.frequency.bands
    ends = bands[0].low_mhz, max(band.high_mhz for band in bands)
    return ends, round(mode.level.number, 6), stated(mode.band_facts)


def _by_likeness(modes: Sequence[Transmitter]) -> dict[Hashable, list[Transmitter]]:
    found: dict[Hashable, list[Transmitter]] = {}
    for mode in modes:
        found.setdefault(_likeness(mode), []).append(mode)
    return found


def _has_twin(mode: Transmitter, others: dict[Hashable, list[Transmitter]], exists: Exists) -> bool:
    """Whether one of the others is the same mode under another name."""
    return any(
        not (any(_transmitter(mode, other, exists)) or any(_transmitter(other, mode, exists)))
        for other in others.get(_likeness(mode), ())
    )


def _transmitter(old: Transmitter, new: Transmitter, exists: Exists) -> Iterator[Change]:
    here = new.location
    yield from spectrum_change("frequency", old.frequency, new.frequency, here)
    before, after = dict(old.values), dict(new.values)
    if old.stated_as != new.stated_as:
        yield from _restated(old, new, exists)
        before, after = ({k: v for k, v in side.items() if not _is_level(k)} for side in (before, after))
    elif old.field_distance_mm != new.field_distance_mm:
        yield from _restated(old, new, exists)
        del before[old.stated_as], after[new.stated_as]
    chains = _chains(old), _chains(new)
    for key in after | before:
        if key.endswith("gain"):
            if (prefix := key.removesuffix("gain")) in chains[0] | chains[1]:
                pair = chains[0].get(prefix), chains[1].get(prefix)
                yield from gain_changes(prefix, *pair, here, exists, radiated=new.radiated)
            continue
        yield from value_change(key, before.get(key), after.get(key), _scale(key, new), here)
        yield from binding_change(key, before.get(key), after.get(key), here, exists)
        yield from setting_changes(before.get(key), after.get(key), in_db=key != "duty_cycle")
    if len(new.chains) < len(old.chains):
        yield Change(
            None, None, "chains", str(len(old.chains)), str(len(new.chains)), here, False, loosens=True
        )
    elif old.correlated != new.correlated and len(new.chains) > 1:
        texts = str(old.correlated).lower(), str(new.correlated).lower()
        yield Change(None, None, "correlated", *texts, here, new.correlated, loosens=old.correlated)
    for change in value_change(
        "measured_power", old.measured_power_dbm, new.measured_power_dbm, _LEVEL, here
    ):
        yield change._replace(loosens=not change.harsher)
    yield from grant_changes(old.grants, new.grants, here)
    yield from lab_changes(old.measured, new.measured, here)


def _chains(transmitter: Transmitter) -> dict[str, Chain]:
    """The transmitter's chains, by the prefix of their keys."""
    several = transmitter.stated_as == "chains"
    return {f"chain {n} " if several else "": chain for n, chain in enumerate(transmitter.chains, 1)}


def _is_level(key: str) -> bool:
    return key.rpartition(" ")[2] in _LEVELS


def _scale(key: str, transmitter: Transmitter) -> Scale:
    # Beside a radiated figure, loss raises the conducted power.
    scales = {
        "tolerance": DECIBELS._replace(guards=True),
        "duty_cycle": DUTY_CYCLE,
        "loss": DECIBELS._replace(harsher=1 if transmitter.radiated else -1),
    }
    return _LEVEL if _is_level(key) else scales.get(key.rpartition(" ")[2], DECIBELS)


def _restated(old: Transmitter, new: Transmitter, exists: Exists) -> Iterator[Change]:
    """The changes when the power is stated another way. Only the resulting power can be compared."""
    was_dbm, is_dbm = power_of(old).power_dbm, power_of(new).power_dbm
    delta_db = None if was_dbm is None or is_dbm is None else round(is_dbm - was_dbm, 9)
    before = old.level.text if old.stated_as == new.stated_as else f"{old.stated_as} {old.level.text}"
    yield Change(
        None,
        None,
        new.stated_as,
        before,
        new.level.text,
        new.level.location,
        delta_db=delta_db,
        weight=abs(delta_db or 0),
    )
    yield from binding_change(new.stated_as, old.level, new.level, new.location, exists)

"""Works out all that an exhibit shows of a device that has been judged."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from rfcheck.engine.certainty import is_unchecked, led
from rfcheck.engine.equations import equation_of
from rfcheck.engine.grant import breaches
from rfcheck.engine.judge import Judge, groups_in
from rfcheck.engine.power import chain_dbm, number, power_of, stated_dbm, tune_up_dbm
from rfcheck.engine.power_working import power_steps
from rfcheck.headroom.allowed_power import allowed_power, tightest
from rfcheck.headroom.greatest_gain import greatest_gains
from rfcheck.headroom.separation import promised_mm, separations
from rfcheck.model.device import Device, Transmitter
from rfcheck.model.dossier import Dossier, Judged, Powers, TuneUp, Use
from rfcheck.model.pack import Pack
from rfcheck.model.report import DeviceReport
from rfcheck.model.result import Result
from rfcheck.run.methods import as_filed, chapter
from rfcheck.units import to_db

_MOST_CURVES = 4


def dossier(entry: DeviceReport, device: Device) -> Dossier:
    judge = Judge()
    alone = led(_on_exposure(entry), judge)
    exempting = {rule for result in alone for rule in result.relied_on}
    results = as_filed(alone, judge)
    judged = _judged(entry, results)
    bounded = replace(device, band_packs=())  # No distance meets a band limit.
    exposed = replace(bounded, packs=tuple(pack for pack in device.packs if pack.judges_exposure))
    distances, cases = list(separations(bounded, judge)), tightest(exposed, results, judge)
    filed = [one for one in distances if one.pack.judges_exposure]
    return Dossier(
        entry=entry,
        device=device,
        uses=[
            Use(exposure, groups_in(device, exposure), promised_mm(exposed, exposure, filed, judge))
            for exposure in device.exposures
        ],
        powers=_all_powers(device),
        parts=[
            chapter(device, pack, [j for j in judged if j.result.pack is pack], exempting)
            for pack in exposed.packs
        ],
        separations=distances,
        gains=list(greatest_gains(device, judge)),
        allowed_power=[
            *islice(filter(None, (allowed_power(exposed, one, judge) for one in cases)), _MOST_CURVES)
        ],
        cases=len(cases),
    )


def dossier_for(entry: DeviceReport, device: Device, packs: Sequence[Pack]) -> Dossier:
    """What one regulator's exhibit shows: its packs, with only the methods relied on, and no bounds.

    The entry stays whole, so that a failure under any other pack is still seen.
    """
    judge = Judge()
    judged = _judged(entry, as_filed(led(_on_exposure(entry), judge), judge, one_method=True))
    return Dossier(
        entry=entry,
        device=device,
        uses=[Use(exposure, groups_in(device, exposure), None) for exposure in device.exposures],
        powers=_all_powers(device),
        parts=[
            chapter(device, pack, [j for j in judged if j.result.pack is pack], only_relied_on=True)
            for pack in packs
        ],
        separations=[],
        gains=[],
        allowed_power=[],
        cases=0,
    )


def _on_exposure(entry: DeviceReport) -> list[Result]:
    return [result for result in entry.results if result.pack.judges_exposure]


def _judged(entry: DeviceReport, results: Sequence[Result]) -> list[Judged]:
    """`results` stand in the order of the entry's results on exposure."""
    waived = (n in entry.waived for n, one in enumerate(entry.results) if one.pack.judges_exposure)
    return [Judged(one, is_waived, is_unchecked(one)) for one, is_waived in zip(results, waived, strict=True)]


def _all_powers(device: Device) -> list[Powers]:
    derived = _derived(device)
    return [_powers(device, mode, derive=mode in derived) for mode in device.transmitters]


def _derived(device: Device) -> set[Transmitter]:
    """The strongest mode for each way of stating power. The others follow the same steps."""
    alike: dict[object, list[Transmitter]] = {}
    for mode in device.transmitters:
        alike.setdefault((mode.stated_as, mode.correlated, not mode.unknown_gain), []).append(mode)
    return {max(modes, key=lambda mode: tune_up_dbm(mode)[1]) for modes in alike.values()}


def _powers(device: Device, mode: Transmitter, *, derive: bool) -> Powers:
    power, greatest_dbm = power_of(mode), tune_up_dbm(mode)[1]
    gain_dbi = power.gain_dbi
    if len(mode.chains) == 1:
        tune_up = [TuneUp(mode.chains[0], stated_dbm(mode, mode.chains[0]), greatest_dbm)]
    else:
        tune_up = [TuneUp(chain, stated_dbm(mode, chain), chain_dbm(mode, chain)[0]) for chain in mode.chains]
        tune_up.append(TuneUp(None, None, greatest_dbm))
        if power.eirp_mw and power.conducted_mw:
            gain_dbi = to_db(power.eirp_mw / power.conducted_mw) + number(mode.loss_db)
    derivation = [equation_of(step) for step in power_steps(mode)] if derive else []
    return Powers(
        mode, tune_up, power, gain_dbi, derivation, [(one.grant, one.field) for one in breaches(device, mode)]
    )

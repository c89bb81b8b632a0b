"""What would make a failure pass."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rfcheck.engine.band_limits import BandSweep, in_service
from rfcheck.headroom import vary
from rfcheck.headroom.search import Search
from rfcheck.model.device import Band, Device, Exposure, Transmitter
from rfcheck.model.diagnosis import (
    UNKNOWN,
    Breach,
    GiveGain,
    KeepAway,
    LowerGain,
    LowerPower,
    LowerTogether,
    Option,
    Place,
    StateService,
)
from rfcheck.model.report import Bound
from rfcheck.model.result import GroupResult
from rfcheck.model.service import SERVICES

_MOST_RADIOS_NAMED = 3


class Adviser:
    def __init__(self, device: Device, search: Search, failing: Sequence[str]) -> None:
        """`failing` names the radios that fail alone."""
        self._device = device
        self._search = search
        self._failing = failing
        self._jointly: dict[tuple[str, ...], list[Option]] = {}
        self._in_group: dict[str, list[LowerPower]] = {}

    def for_modes(self, modes: Sequence[Transmitter], exposures: Sequence[Exposure]) -> list[Option]:
        radio, device = modes[0].radio, vary.in_modes(self._device, modes)
        partners = {other for group in device.groups if radio in group for other in group}
        failing = tuple(other for other in self._failing if other in partners)
        options = [*self._power(device, modes)] or (self._together(failing) if len(failing) > 1 else [])
        if not options and partners:
            options = [
                one._replace(only_alone=True) for one in self._power(replace(device, groups=()), modes)
            ]
        return [
            *self._give_gain(device, modes),
            *options,
            *self._gain(device, modes),
            *self._distance(radio, exposures),
        ]

    def for_group(self, results: Sequence[GroupResult]) -> list[Option]:
        largest = sorted(results[0].terms, key=lambda term: -term.share)[:_MOST_RADIOS_NAMED]
        radios = [term.transmitter.radio for term in largest]
        options: list[Option] = [option for radio in radios for option in self._power_in_group(radio)]
        exposures = list(dict.fromkeys(result.exposure for result in results))
        members = self._device.modes_of(results[0].radios)
        return [
            *self._give_gain(self._device, members),
            *(options or self._together(results[0].radios)),
            *self._distance(radios[0], exposures),
        ]

    def for_band_limits(self, modes: Sequence[Transmitter]) -> list[Option]:
        """The options that pass exposure too or, if there are none, those that pass only the band limits."""
        whole = vary.in_modes(self._device, modes)
        options: list[Option] = []
        for scope in (whole, replace(whole, packs=())):
            options = options or [
                *self._give_gain(scope, modes),
                *self._power(scope, modes),
                *self._gain(scope, modes),
            ]
        if any(mode.unknown_gain or "service" in mode.band_facts for mode in modes):
            return options
        services = [name for name in SERVICES if _passes_as(name, self._device, modes)]
        return [*options, StateService(services)] if services else options

    def for_breach(self, breach: Breach) -> list[Option]:
        if breach.actual == UNKNOWN or breach.field not in ("power", "eirp", "gain", "net_gain"):
            return []
        modes = [breach.transmitter]
        device = vary.in_modes(self._device, modes)
        return self._gain(device, modes) if breach.field.endswith("gain") else [*self._power(device, modes)]

    def _give_gain(self, device: Device, modes: Sequence[Transmitter]) -> list[Option]:
        """The option to give the modes' unknown gains or, if that is not enough, their partners' too."""
        own = [mode for mode in modes if mode.wanted_gain]
        if not own:
            return []
        radios = {mode.radio for mode in modes}
        radios = radios.union(*(group for group in device.groups if radios.intersection(group)))
        every = [mode for mode in device.transmitters if mode.radio in radios and mode.unknown_gain]
        for unknown in (own, every):
            names = list(dict.fromkeys(mode.radio for mode in unknown))
            named = [] if all([mode.radio] == names for mode in modes) else names
            if any(mode.stated_as != "power" for mode in unknown):
                return [GiveGain(named, None)]
            bound = self._search.gain_db(*vary.with_gains_given(device, unknown))
            if bound.attainable:
                return [GiveGain(named, bound)]
        return []

    def _power(self, device: Device, modes: Sequence[Transmitter]) -> list[LowerPower]:
        single = len(modes) == 1 and len(modes[0].chains) == 1
        start_db = modes[0].level.number if single else 0.0
        fall_db = _fall(self._search.power_db(device, modes, start_db))
        return [LowerPower(modes, fall_db, start_db - fall_db if single else None)] if fall_db else []

    def _power_in_group(self, radio: str) -> list[LowerPower]:
        if radio not in self._in_group:
            options = self._power(self._device, self._device.modes(radio))
            self._in_group[radio] = [option._replace(in_group=True) for option in options]
        return self._in_group[radio]

    def _gain(self, device: Device, modes: Sequence[Transmitter]) -> list[Option]:
        gain = modes[0].chains[0].gain_dbi
        if len(modes) > 1 or modes[0].stated_as != "power" or gain is None or not gain.known:
            return []
        fall_db = _fall(self._search.gain_db(device, modes, gain.number))
        return [LowerGain(gain.number - fall_db)] if fall_db else []

    def _distance(self, radio: str, exposures: Sequence[Exposure]) -> list[Option]:
        places = []
        for exposure in exposures:
            own = exposure.distances_mm[radio]
            # One line gives the distance of them all, so none may fail at the new one.
            sharing = frozenset(other for other, mm in exposure.distances_mm.items() if mm is own)
            least_mm = self._search.shared_distance_mm(self._device, exposure, sharing).value
            if least_mm is None:
                return []
            where = exposure.name if len(self._device.exposures) > 1 else None
            shared = len(sharing) == len(exposure.distances_mm)
            places.append(Place(where, None if shared else radio, math.ceil(least_mm)))
        return [KeepAway(places)] if places else []

    def _together(self, radios: tuple[str, ...]) -> list[Option]:
        if radios not in self._jointly:
            modes = self._device.modes_of(radios)
            fall_db = _fall(self._search.power_db(self._device, modes))
            self._jointly[radios] = [LowerTogether(radios, fall_db)] if fall_db else []
        return self._jointly[radios]


def _fall(bound: Bound) -> float | None:
    return -bound.value if bound.value is not None and bound.value < 0 else None


def _passes_as(service: str, device: Device, modes: Sequence[Transmitter]) -> bool:
    """Whether the modes pass in that service. Slipping out from under every limit is no pass."""
    for mode in modes:
        for pack in device.band_packs:
            now, then = BandSweep(pack, mode), BandSweep(pack, in_service(mode, service))
            if not all(result.passes for result in then.results(brief=True)):
                return False
            is_barred = any(result.rule.bars for result in now.results(brief=True))
            if not ((is_barred and service == "licensed") or _covers(now.uncovered(), then.uncovered())):
                return False
    return True


def _covers(outer: Sequence[Band], inner: Sequence[Band]) -> bool:
    return all(any(low <= start and end <= high for low, high in outer) for start, end in inner)

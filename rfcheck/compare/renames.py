"""Finds the radios and conditions that only have a new name, so that they do not count as removed."""

from collections.abc import Callable, Collection
from dataclasses import replace

from rfcheck.compare.radio import radio_changes
from rfcheck.compare.values import Exists
from rfcheck.model.device import Device, Exposure
from rfcheck.model.report import Change


def follow_renames(before: Device, after: Device, exists: Exists) -> tuple[Device, list[Change]]:
    """The earlier device under today's names, and the renames."""

    earlier_figures, later_figures = _figures(before), _figures(after)

    def same_radio(old: str, new: str) -> bool:
        if earlier_figures[old] != later_figures[new]:
            return False
        # A lab result names its condition, which may have been renamed too.
        return all(c.field == "measured" for c in radio_changes(before.modes(old), after.modes(new), exists))

    radios = _pairs(before.radios, after.radios, same_radio)
    earlier = {exposure.name: _setting(exposure, radios) for exposure in before.exposures}
    later = {exposure.name: exposure for exposure in after.exposures}
    places = _pairs(earlier, later, lambda old, new: earlier[old] == _setting(later[new], {}))
    changes = [
        Change(new, None, "name", old, new, after.modes(new)[0].location, False)
        for old, new in radios.items()
    ]
    changes += [
        Change(None, None, "name", old, new, later[new].location, False, exposure=new)
        for old, new in places.items()
    ]
    return _renamed(before, radios, places) if changes else before, changes


def _figures(device: Device) -> dict[str, set[float]]:
    """A few figures of each radio. They tell most radios apart, which saves comparing every pair in full."""
    return {
        radio: {
            round(figure, 6)
            for mode in modes
            for figure in (mode.level.number, mode.frequency.bands[0].low_mhz)
        }
        for radio, modes in device.by_radio.items()
    }


def _pairs(
    before: Collection[str], after: Collection[str], same: Callable[[str, str], bool]
) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for old in (name for name in before if name not in after):
        free = (name for name in after if name not in before and name not in pairs.values())
        if (new := next((name for name in free if same(old, name)), None)) is not None:
            pairs[old] = new
    return pairs


def _setting(exposure: Exposure, radios: dict[str, str]) -> object:
    distances = {radios.get(radio, radio): value.number for radio, value in exposure.distances_mm.items()}
    return distances, exposure.body, exposure.population


def _renamed(device: Device, radios: dict[str, str], places: dict[str, str]) -> Device:
    return replace(
        device,
        exposures=tuple(
            replace(
                exposure,
                name=places.get(exposure.name, exposure.name),
                distances_mm={radios.get(radio, radio): mm for radio, mm in exposure.distances_mm.items()},
            )
            for exposure in device.exposures
        ),
        transmitters=tuple(
            replace(
                mode,
                radio=radios.get(mode.radio, mode.radio),
                measured=tuple(
                    lab._replace(exposure=places.get(lab.exposure, lab.exposure)) for lab in mode.measured
                ),
            )
            for mode in device.transmitters
        ),
        groups=tuple(tuple(radios.get(radio, radio) for radio in group) for group in device.groups),
        waivers=tuple(
            waiver._replace(radio=radios.get(waiver.radio, waiver.radio)) for waiver in device.waivers
        ),
    )

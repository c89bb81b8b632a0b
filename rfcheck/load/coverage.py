"""Which technology each radio is, and which transmitters of the firmware no radio covers."""

from collections.abc import Iterable, Sequence

from rfcheck.model.build import FRONT_END, Transmitting
from rfcheck.model.device import Device, Transmitter
from rfcheck.parse import band_names
from rfcheck.parse.document import Node


def stated_technology(radio: Node, modes: Sequence[Transmitter]) -> str:
    """The technology that a radio, its preset or the name of its band gives. Empty if none does."""
    if radio.get("technology"):
        return radio["technology"].text
    if presets := presets_of(modes):
        from rfcheck.bindings.spec import preset

        return preset(presets[0]).texts_of("technology")[0]
    bands = (
        text for one in (radio, *radio.fields_of("modes").values()) for text in one.texts_of("frequency")
    )
    return next(filter(None, map(band_names.technology, bands)), "")


def presets_of(modes: Iterable[Transmitter]) -> list[str]:
    levels = (chain.level for mode in modes for chain in mode.chains)
    return [level.binding.preset for level in levels if level.binding and level.binding.preset]


def covered(device: Device) -> frozenset[str]:
    """The technologies and presets that need not be looked for."""
    from rfcheck.bindings.spec import preset

    presets = presets_of(device.transmitters)
    found = {*device.absent, *presets, *(one for one in device.technologies.values() if one != "other")}
    found.update(other for name in presets for other in preset(name).texts_of("covers"))
    # A radiated figure holds whatever lies between the chip and the air.
    if any(one.amplifier_db for one in device.transmitters) or all(
        one.radiated for one in device.transmitters
    ):
        found.add(FRONT_END)
    return frozenset(found)


def matched(device: Device, found: Iterable[Transmitting]) -> tuple[dict[str, str], tuple[Transmitting, ...]]:
    """The technologies of the radios, and what is left uncovered, one of each kind.

    A radio whose technology nothing states covers one that its frequencies fit. So does one that is `other`.
    """
    by_kind: dict[str, Transmitting] = {}
    for one in found:
        by_kind.setdefault(one.kind, one)
    wanted = list(by_kind.values())
    unstated = [radio for radio in device.radios if _is_open(device, radio)]
    covering: dict[str, Transmitting] = {}

    def assign(one: Transmitting, tried: set[str]) -> bool:
        """Gives a transmitter a radio. Another transmitter may have to move on to a second one."""
        for radio in unstated:
            is_of_its_kind = not device.technologies[radio] or "other" in one.technologies
            if radio not in tried and is_of_its_kind and _fitting(device.modes(radio), one):
                tried.add(radio)
                if radio not in covering or assign(covering[radio], tried):
                    covering[radio] = one
                    return True
        return False

    left = tuple(one for one in wanted if not assign(one, set()))
    given = {radio: _fitting(device.modes(radio), one) for radio, one in covering.items()}
    return {radio: own or given.get(radio, "") for radio, own in device.technologies.items()}, left


def _is_open(device: Device, radio: str) -> bool:
    """Whether a radio may be any transmitter. With a preset, it is that preset's."""
    return device.technologies[radio] in ("", "other") and not presets_of(device.modes(radio))


def _fitting(modes: Sequence[Transmitter], one: Transmitting) -> str:
    """The first technology of a transmitter that some frequencies fit. Empty if none does."""
    from rfcheck.builds.radios import catalogue

    bands = [band for mode in modes for band in mode.frequency.bands]
    for technology in one.technologies:
        known = catalogue()["frequencies"]
        for text in known.texts_of(one.title) or known.texts_of(technology):
            low, high = map(float, text.split("-"))
            if any(low <= band.low_mhz and band.high_mhz <= high for band in bands):
                return technology
    return ""

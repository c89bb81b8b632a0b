"""Writes a product's present figures under `certified`. A figure that is there already stays as it is."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from rfcheck.engine.grant import burst_figures, partners
from rfcheck.load.product import Product
from rfcheck.model.device import Device, Transmitter, merged_bands
from rfcheck.parse.document import Node, parse
from rfcheck.run.editing import with_values
from rfcheck.tree.text import decode
from rfcheck.units import decibels, figure

Keys = dict[str, Any]
_UNITS = {"power": "dBm", "eirp": "dBm", "gain": "dBi", "net_gain": "dBi"}


class Frozen(NamedTuple):
    whose: str
    """The radio or mode, after its variant."""
    keys: Keys


def frozen(data: bytes, product: Product) -> tuple[bytes, list[Frozen]]:
    """The declaration with the figures added, and what they are."""
    root, done = parse(decode(data), product.path), []
    by_variant: dict[str, list[Device]] = {}
    for device in product.devices:
        by_variant.setdefault(device.variant.name, []).append(device)
    edits: list[tuple[tuple[str, ...], Keys | list[Keys]]] = []
    for variant, devices in by_variant.items():
        for radio in dict.fromkeys(radio for device in devices for radio in device.radios):
            for mode, keys in _missing(devices, radio, root["radios"].get(radio)).items():
                path = ("radios", radio, *(("modes", mode) if mode else ()), "certified")
                inherited = _at(root, path) if variant else None
                path = ("variants", variant, *path) if variant else path
                # A variant's own map would take the place of a list above it.
                is_list = inherited and isinstance(inherited.value, list) and not _at(root, path)
                edits.append((path, [*inherited.plain(), keys] if inherited and is_list else keys))
                done.append(Frozen(" ".join(filter(None, (variant and f"{variant}:", radio, mode))), keys))
    return with_values(data, product.path, edits), done


def _at(node: Node | None, path: Sequence[str]) -> Node | None:
    for key in path:
        node = node and node.get(key)
    return node


def _missing(devices: Sequence[Device], radio: str, written: Node | None) -> dict[str, Keys]:
    """The figures that no grant limits: the radio's under "", and each written mode's where it is milder."""
    uses = [(device, mode) for device in devices for mode in device.modes(radio)]
    shared = _figures(uses)
    found = {"": shared}
    for name in written.fields_of("modes") if written else ():
        own = _figures([use for use in uses if use[1].mode == name])
        found[name] = {key: value for key, value in own.items() if value != shared.get(key)}
    return {name: keys for name, keys in found.items() if keys}


def _figures(uses: Sequence[tuple[Device, Transmitter]]) -> Keys:
    """The least grant that covers some modes, less each key that is granted to them all already."""
    if not uses:
        return {}
    modes, found = [mode for _, mode in uses], dict[str, Any]()
    wanted = {
        "power": not any(mode.radiated for mode in modes),
        "eirp": any(mode.radiated for mode in modes),
        "gain": all(chain.gain_dbi for mode in modes for chain in mode.chains),
        "net_gain": any(mode.loss_db for mode in modes) and not any(mode.radiated for mode in modes),
    }
    for key, unit in _UNITS.items():
        known = [number for mode in modes if (number := burst_figures(mode)[key]) is not None]
        if wanted[key] and len(known) == len(modes):
            found[key] = decibels(math.ceil(round(max(known) * 100, 6)) / 100, unit)
    bands = merged_bands(band for mode in modes for band in mode.frequency.bands)
    found["frequency"] = _one_or_all([_band(*band) for band in bands])
    duties = [mode.duty_cycle_percent for mode in modes if mode.duty_cycle_percent]
    if len(duties) == len(modes):
        found["duty_cycle"] = f"{figure(math.ceil(max(one.number for one in duties) * 1e6) / 1e6, 9)} %"
    distances = (one.distances_mm.get(mode.radio) for device, mode in uses for one in device.exposures)
    nearest = min(filter(None, distances), key=lambda distance: distance.number)
    found["distance"] = nearest.text if nearest.text[:1].isdigit() else f"{figure(nearest.number, 9)} mm"
    services = [mode.band_facts["service"].text if "service" in mode.band_facts else "" for mode in modes]
    for key, texts in (("antenna", [mode.antenna for mode in modes]), ("service", services)):
        if all(texts):
            found[key] = _one_or_all(list(dict.fromkeys(texts)))
    if any(len(device.radios) > 1 for device, _ in uses):
        found["with"] = list(
            dict.fromkeys(one for device, mode in uses for one in partners(device, mode.radio))
        )
    return {key: value for key, value in found.items() if not all(_is_granted(key, mode) for mode in modes)}


def _is_granted(key: str, mode: Transmitter) -> bool:
    return any(key in grant.limits for grant in mode.grants)


def _band(low_mhz: float, high_mhz: float) -> str:
    """A low frequency is written in kHz, since in MHz it could be taken for a slip."""
    scale, unit = (1000, "kHz") if high_mhz < 10 else (1, "MHz")
    ends = dict.fromkeys(figure(end * scale, 12) for end in (low_mhz, high_mhz))
    return f"{'-'.join(ends)} {unit}"


def _one_or_all(texts: list[str]) -> str | list[str]:
    return texts[0] if len(texts) == 1 else texts

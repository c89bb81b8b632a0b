"""Writes a product's present figures under `certified`. A figure that is there already stays as it is."""

import math
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from rfcheck.engine.grant import burst_figures, nearest, partners
from rfcheck.errors import invalid
from rfcheck.load.grants import module_path
from rfcheck.load.product import Product
from rfcheck.model.device import Device, Transmitter, merged_bands
from rfcheck.parse.document import Node, parse
from rfcheck.run.editing import with_value
from rfcheck.tree.text import decode
from rfcheck.units import decibels, figure

Keys = dict[str, Any]
_UNITS = {"power": "dBm", "eirp": "dBm", "gain": "dBi", "net_gain": "dBi"}


class Frozen(NamedTuple):
    whose: str
    """The radio or mode, after its variant."""
    keys: Keys


def frozen(data: bytes, product: Product, only: str | None = None) -> tuple[bytes, list[Frozen]]:
    """The declaration with the figures added, and what they are. `only` names one variant."""
    devices = [device for device in product.devices if only in (None, device.variant.name)]
    root, done = parse(decode(data), product.path), []
    for radio in dict.fromkeys(radio for device in devices for radio in device.radios):
        for (variant, mode), keys in _placed(root, devices, radio, is_all=only is None).items():
            path = ("radios", radio, *(("modes", mode) if mode else ()), "certified")
            _refuse_changed_grant(root, path)
            data = _with_grant(data, product.path, path, variant, keys)
            done.append(Frozen(" ".join(filter(None, (variant and f"{variant}:", radio, mode))), keys))
    return data, done


def _placed(
    root: Node, devices: Sequence[Device], radio: str, *, is_all: bool
) -> dict[tuple[str, str], Keys]:
    """A radio's missing figures, by variant and mode. Those that all variants share go to the top."""
    by_variant: dict[str, list[Device]] = {}
    for device in (device for device in devices if device.modes(radio)):
        by_variant.setdefault(device.variant.name, []).append(device)
    written = {name: _at(root, ("variants", name, "radios", radio)) for name in by_variant}
    top = root["radios"].get(radio)
    files = {root.location.path, *(module_path(node) for node in (top, *written.values()) if node)}
    missing = {name: _missing(own, radio, files) for name, own in by_variant.items()}
    has_own = any("certified" in key for node in written.values() if node for key, _ in node.leaves())
    found: dict[tuple[str, str], Keys] = {}
    for mode, keys in next(iter(missing.values())).items() if top and is_all and not has_own else ():
        others = [one.get(mode, {}) for one in missing.values()]
        found["", mode] = {
            key: text for key, text in keys.items() if all(one.get(key) == text for one in others)
        }
    for name, modes in missing.items():
        for mode, keys in modes.items() if name else ():
            found[name, mode] = {
                key: text for key, text in keys.items() if key not in found.get(("", mode), {})
            }
    return {place: keys for place, keys in found.items() if keys}


def _with_grant(data: bytes, file: str, path: tuple[str, ...], variant: str, keys: Keys) -> bytes:
    """The file with figures that hold under every regulator. So they never join the grant of one."""
    root = parse(decode(data), file)
    own_path = ("variants", variant, *path) if variant else path
    own, inherited = _at(root, own_path), _at(root, path) if variant else None
    if own and (own.get("regulator") or not isinstance(own.value, dict)):
        return with_value(data, file, own_path, [keys])
    if not own and inherited and inherited.get("regulator"):
        data = with_value(data, file, path, [])
    return with_value(data, file, own_path, keys)


def _refuse_changed_grant(root: Node, path: tuple[str, ...]) -> None:
    """A variant's map changes the map above it. It would mean something else once that is a list."""
    top = _at(root, path)
    for own in (_at(variant, path) for variant in root.fields_of("variants").values()):
        if top and top.fields and own and own.fields and (top.get("regulator") or own.get("regulator")):
            fix = "write it as a list of whole grants, and run this again"
            raise invalid("the variant changes the grant of one regulator", own.key_location, fix)


def _at(node: Node | None, path: Sequence[str]) -> Node | None:
    for key in path:
        node = node and node.get(key)
    return node


def _missing(devices: Sequence[Device], radio: str, files: Collection[str]) -> dict[str, Keys]:
    """The figures that no grant limits: the radio's under "", and each mode's where it is milder.

    That leaves out the modes that are not written in the `files`, which are the rows of a table.
    """
    uses = [(device, mode) for device in devices for mode in device.modes(radio)]
    shared = _figures(uses)
    found = {"": shared}
    for name in dict.fromkeys(mode.mode for _, mode in uses if mode.mode and mode.location.path in files):
        own = _figures([use for use in uses if use[1].mode == name])
        found[name] = {key: value for key, value in own.items() if value != shared.get(key)}
    return found


def _figures(uses: Sequence[tuple[Device, Transmitter]]) -> Keys:
    """The least grant that covers some modes, less each key that is granted to them all already."""
    modes, found = [mode for _, mode in uses], dict[str, Any]()
    has_gain = all(chain.gain_dbi for mode in modes for chain in mode.chains)
    wanted = {
        "power": has_gain,
        "eirp": any(mode.radiated for mode in modes),
        "gain": has_gain,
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
    least = min((nearest(device, mode.radio) for device, mode in uses), key=lambda one: one.number)
    found["distance"] = least.text if least.text[:1].isdigit() else f"{figure(least.number, 9)} mm"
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
    """Whether a grant has the key, under each regulator that the radio has one for."""
    limited = {name for grant in mode.grants if key in grant.limits for name in grant.binds}
    return bool(limited) and all(name in limited for grant in mode.grants for name in grant.binds)


def _band(low_mhz: float, high_mhz: float) -> str:
    """A low frequency is written in kHz, since in MHz it could be taken for a slip."""
    scale, unit = (1000, "kHz") if high_mhz < 10 else (1, "MHz")
    ends = dict.fromkeys(figure(end * scale, 12) for end in (low_mhz, high_mhz))
    return f"{'-'.join(ends)} {unit}"


def _one_or_all(texts: list[str]) -> str | list[str]:
    return texts[0] if len(texts) == 1 else texts

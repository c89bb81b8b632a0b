"""Copies of a device with one thing moved."""

from collections.abc import Callable, Collection
from dataclasses import replace

from rfcheck.engine.power import number, with_gain_given
from rfcheck.model.device import Chain, Device, Exposure, Transmitter, Value


def with_power(device: Device, moved: Collection[Transmitter], db: float) -> Device:
    return _with_chains(device, moved, lambda _, chain: chain._replace(level=_plus(chain.level, db)))


def with_gain(device: Device, moved: Collection[Transmitter], db: float) -> Device:
    """The device with another antenna. The conducted power stays, so a radiated figure moves too."""

    def change(transmitter: Transmitter, chain: Chain) -> Chain:
        gain = Value(number(chain.gain_dbi) + db, "", chain.level.location)
        return chain._replace(
            gain_dbi=gain,
            antennas=tuple(_plus(antenna, db) for antenna in chain.antennas),
            level=_plus(chain.level, db if transmitter.radiated else 0),
        )

    return _with_chains(device, moved, change)


def with_gains_given(device: Device, modes: Collection[Transmitter]) -> tuple[Device, list[Transmitter]]:
    """The device and those modes with 0 dBi for an unknown gain, so that a rise in dB is a gain in dBi."""
    copies = {mode: with_gain_given(mode, 0.0) for mode in modes}
    transmitters = tuple(copies.get(t, t) for t in device.transmitters)
    return replace(device, transmitters=transmitters), list(copies.values())


def with_distance(device: Device, exposure: Exposure, radios: Collection[str], mm: float) -> Device:
    """The device in that one condition, with the radios at a new distance."""
    distances = {r: _at(value, mm) if r in radios else value for r, value in exposure.distances_mm.items()}
    return replace(device, exposures=(replace(exposure, distances_mm=distances),))


def in_modes(device: Device, modes: Collection[Transmitter]) -> Device:
    """The device without the other modes of those modes' radios."""
    radios = {mode.radio for mode in modes}
    return replace(
        device, transmitters=tuple(t for t in device.transmitters if t.radio not in radios or t in modes)
    )


def _plus(value: Value, db: float) -> Value:
    return _at(value, value.number + db)


def _at(value: Value, amount: float) -> Value:
    return Value(amount, value.text, value.location, value.binding)


def _with_chains(
    device: Device, moved: Collection[Transmitter], change: Callable[[Transmitter, Chain], Chain]
) -> Device:
    copies = {t: replace(t, chains=tuple([change(t, chain) for chain in t.chains])) for t in moved}
    return replace(device, transmitters=tuple([copies.get(t, t) for t in device.transmitters]))

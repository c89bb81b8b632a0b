"""Where a radio goes outside what its grant covers."""

from collections.abc import Iterator

from rfcheck.engine.power import number, power_of
from rfcheck.errors import Location
from rfcheck.model.device import Device, Grant, Transmitter, Value
from rfcheck.model.diagnosis import UNKNOWN, Breach
from rfcheck.units import NOISE, decibels, figure, length, to_db


def breaches(device: Device, transmitter: Transmitter) -> list[Breach]:
    return [
        Breach(transmitter, key, actual, grant.text_of(key), place, grant.limits[key].location, grant)
        for grant in transmitter.grants
        for key, actual, place in (*_figures(transmitter, grant), *_uses(device, transmitter, grant))
        if actual
    ]


def burst_figures(transmitter: Transmitter) -> dict[str, float | None]:
    """The decibels that a grant's keys are compared with. None where the gain is unknown."""
    power, duty = power_of(transmitter), number(transmitter.duty_cycle_percent, 100) / 100
    return {
        "power": power.power_dbm,
        "gain": power.gain_dbi,
        "eirp": None if power.eirp_mw is None else round(to_db(power.eirp_mw / duty), 9),
        "net_gain": None if power.gain_dbi is None else power.gain_dbi - number(transmitter.loss_db),
    }


def partners(device: Device, radio: str) -> list[str]:
    """The radios that one may transmit with."""
    return list(
        dict.fromkeys(one for group in device.groups if radio in group for one in group if one != radio)
    )


def nearest(device: Device, radio: str) -> Value:
    """The least distance between a radio and a person, in any condition."""
    return min((one.distances_mm[radio] for one in device.exposures if radio in one.distances_mm), key=number)


def _figures(transmitter: Transmitter, grant: Grant) -> Iterator[tuple[str, str, Location]]:
    """Each figure that the grant limits, with its text if it is over."""
    gain = transmitter.unknown_gain or max((one.greatest_gain for one in transmitter.chains), key=number)
    limits = grant.limits
    for key, actual in burst_figures(transmitter).items():
        if isinstance(limit := limits.get(key), Value):
            is_gain = key.endswith("gain")
            cause = gain if is_gain or actual is None else transmitter.level
            yield (
                key,
                _above(actual, limit.number, "dBi" if is_gain else "dBm"),
                (cause or transmitter).location,
            )
    if grant.frequency and not grant.frequency.covers(transmitter.frequency):
        yield "frequency", str(transmitter.frequency), transmitter.frequency.location
    duty, granted = transmitter.duty_cycle_percent, grant.duty_cycle_percent
    if granted and number(duty, 100) > granted.number + NOISE:
        yield "duty_cycle", f"{figure(number(duty, 100), 6)} %", (duty or transmitter).location


def _uses(device: Device, transmitter: Transmitter, grant: Grant) -> Iterator[tuple[str, str, Location]]:
    """The ways in which the radio is fitted or used that the grant does not list."""
    distance, granted = nearest(device, transmitter.radio), grant.distance_mm
    if granted and distance.number < granted.number - NOISE:
        yield "distance", length(distance.number), distance.location
    if grant.antennas and not grant.antennas.has(transmitter.antenna):
        yield "antenna", transmitter.antenna or UNKNOWN, transmitter.antenna_at or transmitter.location
    service = transmitter.band_facts.get("service")
    if grant.services and not (service and grant.services.has(service.text)):
        yield "service", service.text if service else UNKNOWN, (service or transmitter).location
    if listed := grant.partners:
        others = (one for one in partners(device, transmitter.radio) if not listed.has(one))
        strangers = [one for one in others if not listed.has(device.technologies.get(one) or one)]
        yield "with", ", ".join(strangers), device.keys.get("simultaneous", transmitter.location)


def _above(db: float | None, granted_db: float, unit: str) -> str:
    """The figure as text, or an empty string if it is known to be within the grant."""
    if db is None:
        return UNKNOWN
    if db <= granted_db + NOISE:
        return ""
    return decibels(db, unit) if db - granted_db > 0.01 else f"{figure(db, 8)} {unit}"

"""Where a radio goes outside what its grant covers."""

from rfcheck.engine.power import number, power_of
from rfcheck.errors import Location
from rfcheck.model.device import Device, Grant, Transmitter
from rfcheck.model.diagnosis import UNKNOWN, Breach
from rfcheck.units import NOISE, decibels, figure, length


def breaches(device: Device, transmitter: Transmitter) -> list[Breach]:
    if not any(transmitter.certified):
        return []
    grants = dict.fromkeys((transmitter.certified, transmitter.radio_certified))
    return list(dict.fromkeys(one for grant in grants for one in _breaches(device, transmitter, grant)))


def _breaches(device: Device, transmitter: Transmitter, grant: Grant) -> list[Breach]:
    power, found = power_of(transmitter), []

    def add(field: str, actual: str, granted: str, location: Location, granted_at: Location) -> None:
        found.append(Breach(transmitter, field, actual, granted, location, granted_at))

    if grant.power_dbm and (actual := _above(power.power_dbm, grant.power_dbm.number, "dBm")):
        cause = transmitter.level
        if actual == UNKNOWN and transmitter.unknown_gain:
            cause = transmitter.unknown_gain
        add("power", actual, grant.power_dbm.text, cause.location, grant.power_dbm.location)
    if grant.gain_dbi and (actual := _above(power.gain_dbi, grant.gain_dbi.number, "dBi")):
        gain = transmitter.unknown_gain or max((c.greatest_gain for c in transmitter.chains), key=number)
        add("gain", actual, grant.gain_dbi.text, (gain or transmitter).location, grant.gain_dbi.location)
    if grant.frequency and not grant.frequency.covers(transmitter.frequency):
        spectrum = transmitter.frequency
        add("frequency", str(spectrum), str(grant.frequency), spectrum.location, grant.frequency.location)
    duty, granted = transmitter.duty_cycle_percent, grant.duty_cycle_percent
    if granted and number(duty, 100) > granted.number + NOISE:
        actual = f"{figure(number(duty, 100), 6)} %"
        add("duty_cycle", actual, granted.text, (duty or transmitter).location, granted.location)
    distances = [d for exposure in device.exposures if (d := exposure.distances_mm.get(transmitter.radio))]
    nearest, granted = min(distances, key=number, default=None), grant.distance_mm
    if granted and nearest and nearest.number < granted.number - NOISE:
        add("distance", length(nearest.number), granted.text, nearest.location, granted.location)
    return found


def _above(db: float | None, granted_db: float, unit: str) -> str:
    """The figure as text, or an empty string if it is known to be within the grant."""
    if db is None:
        return UNKNOWN
    if db <= granted_db + NOISE:
        return ""
    return decibels(db, unit) if db - granted_db > 0.01 else f"{figure(db, 8)} {unit}"

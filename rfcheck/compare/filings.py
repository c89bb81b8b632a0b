"""How a certified product moved beyond what it was, in ways that its grants set no limit to.

Effects are compared, and not keys. So it is all one whether a mode, a condition or a module brought them.
"""

from collections.abc import Iterator, Sequence

from rfcheck.engine.grant import burst_figures, nearest, partners
from rfcheck.engine.power import number
from rfcheck.errors import Location
from rfcheck.model.device import Device, Names, Spectrum, Transmitter
from rfcheck.model.report import Departure
from rfcheck.units import NOISE, decibels, figure, length

_COVERED_BY = {
    "power": ("power", "eirp"),
    "gain": ("gain", "net_gain", "eirp"),
    "loss": ("net_gain", "eirp"),
}
"""The keys of a grant that answer for a kind of change, where that is not just the key of its name."""
Move = tuple[str, str, str, Location]
"""The kind of change, the texts before and after, and where the new value stands."""


def is_certified(devices: Sequence[Device]) -> bool:
    return any(mode.grants for device in devices for mode in device.transmitters)


def departures(before: Device, after: Device) -> Iterator[Departure]:
    for radio in after.radios:
        earlier, later = before.modes(radio), after.modes(radio)
        old_ids, new_ids = _module_ids(earlier), _module_ids(later)
        if not earlier:
            yield Departure(radio, "radio", None, radio, later[0].level.location, state=_state(later))
        elif old_ids - new_ids:
            was, now = (", ".join(sorted(ids)) or "none" for ids in (old_ids, new_ids))
            yield Departure(radio, "radio", was, now, later[0].location, state=_state(later))
        for mode in later if earlier else ():
            models = _models(mode, earlier)
            for kind, was, now, place in (*_moves(models, mode), *_uses(before, after, radio)):
                lacking = _without_limit(kind, models, mode)
                if lacking != ():
                    # A new band is reviewed with the power that it has, and not for any other.
                    state = _state([mode]) if kind == "frequency" else ""
                    yield Departure(radio, kind, was, now, place, lacking, state)


def new_variant(earlier: Sequence[Device], device: Device) -> Iterator[Departure]:
    """A variant that is new, unless it stays within an earlier one and has the same grants."""
    if not any(_has_grants_of(one, device) and not any(departures(one, device)) for one in earlier):
        variant = device.variant
        yield Departure(
            None, "variant", None, variant.label, variant.location, None, _state(device.transmitters)
        )


def _has_grants_of(model: Device, device: Device) -> bool:
    def limits(one: Device, radio: str) -> set[tuple[str, str, str]]:
        grants = (grant for mode in one.modes(radio) for grant in mode.grants)
        return {
            (regulator, key, grant.text_of(key))
            for grant in grants
            for regulator in grant.binds
            for key in grant.limits
        }

    return all(limits(model, radio) <= limits(device, radio) for radio in device.radios)


def _module_ids(modes: Sequence[Transmitter]) -> set[str]:
    return {grant.id for mode in modes for grant in mode.grants if grant.is_of_module and grant.id}


def _state(modes: Sequence[Transmitter]) -> str:
    return ascii([(str(mode.frequency), [value.text for _, value in mode.values]) for mode in modes])


def _models(mode: Transmitter, earlier: Sequence[Transmitter]) -> Sequence[Transmitter]:
    """The earlier modes that one is compared with: that of its name, or those in its band, or all."""
    same = [one for one in earlier if one.mode == mode.mode]
    return same or [one for one in earlier if one.frequency.overlaps(mode.frequency)] or earlier


def _without_limit(kind: str, models: Sequence[Transmitter], mode: Transmitter) -> tuple[str, ...] | None:
    """The regulators whose grants lack a key for a kind of change, before or after. None without a grant."""

    def limiting(modes: Sequence[Transmitter]) -> set[str]:
        grants = (grant for one in modes for grant in one.grants)
        keys = _COVERED_BY.get(kind, (kind,))
        return {name for grant in grants if not grant.limits.keys().isdisjoint(keys) for name in grant.binds}

    regulators = dict.fromkeys(name for one in models for grant in one.grants for name in grant.binds)
    limited = limiting(models) & limiting([mode])
    return tuple(name for name in regulators if name not in limited) if regulators else None


def _figures(mode: Transmitter) -> dict[str, float | None]:
    """A mode's figures, each signed so that more is harsher. None where the gain is unknown."""
    burst = burst_figures(mode)
    return {
        "power": burst["eirp"] if burst["power"] is None else burst["power"],
        "gain": burst["gain"],
        "loss": 0 if mode.radiated else -number(mode.loss_db),
        "duty_cycle": number(mode.duty_cycle_percent, 100),
    }


def _text(kind: str, value: float | None) -> str:
    if value is None:
        return "unknown"
    if kind == "duty_cycle":
        return f"{figure(value, 6)} %"
    return (
        decibels(abs(value), "dB") if kind == "loss" else decibels(value, "dBi" if kind == "gain" else "dBm")
    )


def _moves(models: Sequence[Transmitter], mode: Transmitter) -> Iterator[Move]:
    """Each way in which a mode goes beyond all of its models."""
    earlier = [_figures(one) for one in models]
    places = {"gain": mode.chains[0].gain_dbi, "loss": mode.loss_db, "duty_cycle": mode.duty_cycle_percent}
    for kind, now in _figures(mode).items():
        most = max((value for one in earlier if (value := one[kind]) is not None), default=None)
        if most is not None and (now is None or now > most + NOISE):
            yield kind, _text(kind, most), _text(kind, now), (places.get(kind) or mode.level).location
    bands = Spectrum(
        tuple(dict.fromkeys(band for one in models for band in one.frequency.bands)), mode.location
    )
    if not bands.covers(mode.frequency):
        yield "frequency", str(bands), str(mode.frequency), mode.frequency.location
    for kind, (text, place) in _names(mode).items():
        # To state one for the first time changes nothing.
        stated = Names(tuple(dict.fromkeys(_names(one)[kind][0] for one in models)), place)
        if all(stated.texts) and not stated.has(text):
            yield kind, str(stated), text or "not stated", place


def _names(mode: Transmitter) -> dict[str, tuple[str, Location]]:
    service = mode.band_facts.get("service")
    return {
        "antenna": (mode.antenna, mode.antenna_at or mode.location),
        "service": (service.text, service.location) if service else ("", mode.location),
    }


def _uses(before: Device, after: Device, radio: str) -> Iterator[Move]:
    old, new = nearest(before, radio), nearest(after, radio)
    if new.number < old.number - NOISE:
        yield "distance", length(old.number), length(new.number), new.location
    # A new radio has a warning of its own.
    was, now = partners(before, radio), [one for one in partners(after, radio) if one in before.by_radio]
    if not set(now) <= set(was):
        place = after.keys.get("simultaneous", after.keys["radios"])
        yield "with", ", ".join(was) or "none", ", ".join(now), place

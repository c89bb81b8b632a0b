"""What would pass, in words."""

from collections.abc import Sequence

from rfcheck.model.diagnosis import (
    GiveGain,
    KeepAway,
    LowerGain,
    LowerPower,
    LowerTogether,
    Option,
    Place,
    StateService,
)
from rfcheck.units import decibels, length

GIVE_GAIN = "replace `unknown` with the gain from the antenna's data sheet"


def listed(words: Sequence[str], last: str = "and", most: int = 6) -> str:
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1} more"]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def to_pass(options: Sequence[str]) -> str:
    return "to pass: " + (", ".join(options[:-1]) + ", or " if len(options) > 1 else "") + options[-1]


def worded(option: Option) -> str:
    match option:
        case GiveGain():
            return _give_gain(option)
        case LowerPower():
            if option.only_alone:
                return f"{_lower_power(option)} (enough for {option.modes[0].radio} alone, not for its group)"
            return _lower_power(option)
        case LowerTogether(radios, fall_db):
            return f"lower the power of {listed(radios)} by {decibels(fall_db)} each"
        case LowerGain(gain_dbi):
            return f"use an antenna of {decibels(gain_dbi, 'dBi')} or less"
        case KeepAway(places):
            return f"keep people {listed([*map(_place, places)], most=50)}"
        case StateService(services):
            names = listed([f"`{name}`" for name in services], "or")
            return f"state its `service`, if it is certified as {names}"


def _give_gain(option: GiveGain) -> str:
    give = f"{GIVE_GAIN} for {listed(option.radios)}" if option.radios else GIVE_GAIN
    bound = option.greatest_dbi
    if bound is None:
        return f"{give}, if the rules that need it then pass"
    most = "any" if bound.value is None else f"up to {decibels(bound.value, 'dBi')}"
    return f"{give} ({most} passes)"


def _lower_power(option: LowerPower) -> str:
    first = option.modes[0]
    figure = "power" if first.stated_as == "chains" else first.stated_as
    name = f"the {figure} of {first.radio}" if option.in_group else figure
    is_measured = any(mode.measured_power_dbm for mode in option.modes)
    again = " (and have measured_power taken again)" if is_measured else ""
    if option.level is None:
        every = "mode" if len(option.modes) > 1 else "chain"
        return f"lower {name} by {decibels(option.fall_db)} in each {every}{again}"
    unit = f"dBµV/m @ {length(first.field_distance_mm)}" if first.stated_as == "field_strength" else "dBm"
    return f"set {name} to {decibels(option.level, unit)} or less{again}"


def _place(place: Place) -> str:
    whence = "away" if place.radio is None else f"from {place.radio}"
    where = "" if place.exposure is None else f" in {place.exposure}"
    return f"{length(place.distance_mm)} {whence}{where}"

"""Which failures a waiver covers."""

from collections.abc import Collection
from datetime import date

from rfcheck.engine.judge import Judge
from rfcheck.engine.power import power_of
from rfcheck.model.device import Device, Waiver
from rfcheck.model.pack import Pack
from rfcheck.model.result import Result
from rfcheck.units import NOISE, decibels


def lapse(device: Device, waiver: Waiver, today: date) -> str:
    """The reason why the waiver is not in force, or an empty string if it is in force."""
    if today > waiver.expires:
        return f"it expired on {waiver.expires}"
    powers = [power_of(mode).power_dbm for mode in device.modes(waiver.radio)]
    if None in powers:
        return f"it covers {waiver.up_to_dbm.text}, and without the gain the conducted power is unknown"
    power_dbm = max(power for power in powers if power is not None)
    if power_dbm > waiver.up_to_dbm.number + NOISE:
        return f"it covers {waiver.up_to_dbm.text}, and the power is {decibels(power_dbm, 'dBm')}"
    return ""


def in_force(device: Device, pack: Pack, radios: Collection[str], today: date) -> list[Waiver]:
    return [
        waiver
        for waiver in device.waivers
        if waiver.pack == pack.id and waiver.radio in radios and not lapse(device, waiver, today)
    ]


def waivers_for(judge: Judge, device: Device, result: Result, today: date) -> list[Waiver]:
    """The waivers that cover a failed result. In a group, the other radios must pass without help."""
    waivers = in_force(device, result.pack, result.radios, today)
    others = tuple(radio for radio in result.radios if all(waiver.radio != radio for waiver in waivers))
    if waivers and len(others) > 1 and not judge.group(device, result.pack, result.exposure, others).passes:
        return []
    return waivers

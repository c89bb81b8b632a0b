"""One limit on the factors that multiply the work of judging a device."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from rfcheck.errors import invalid
from rfcheck.model.device import Device, LabResult, Transmitter

MAX_CASES = 60_000

_FIXES = {
    "radios": "join neighbouring bands, keep the strongest mode of each band, list in each condition only "
    "the `radios` that are on, or split the declaration by `rules`",
    "measured": "put each lab result under the mode that was tested, and keep only the worst of each band",
    "chains": "keep the strongest mode of each band, and the antenna with the greatest gain",
    "simultaneous": "leave out each group that lies within another, and all but the nearest conditions",
}


def refuse_too_many_cases(device: Device) -> None:
    cases = count_cases(device)
    if (total := sum(cases.values())) <= MAX_CASES:
        return
    most = max(cases, key=cases.__getitem__)
    modes, bands = len(device.transmitters), max(len(mode.frequency.bands) for mode in device.transmitters)
    factors = {"mode": modes, "band": bands, "condition": len(device.exposures), "pack": len(device.packs)}
    cause = {
        "radios": " × ".join(f"{count:,} {name}s" for name, count in factors.items() if count > 1),
        "measured": "lab results",
        "chains": "chains and antennas",
        "simultaneous": "groups that transmit together",
    }[most]
    message = (
        f"there are at least {total:,} cases to judge, and the limit is {MAX_CASES:,}; most come from {cause}"
    )
    raise invalid(message, device.keys.get(most, device.keys["radios"]), _FIXES[most])


def count_cases(device: Device) -> dict[str, int]:
    """The number of cases to judge, by the key of the declaration that causes them."""
    cases, packs = dict.fromkeys(_FIXES, 0), len(device.packs)
    for mode in device.transmitters:
        bands = len(mode.frequency.bands)
        conditions = [one.name for one in device.exposures if mode.radio in one.distances_mm]
        cases["radios"] += bands * (len(conditions) * packs + len(device.band_packs))
        cases["chains"] += sum(len(chain.antennas) or 1 for chain in mode.chains) - 1
        # This count is itself work, so it stops far past the limit.
        for name in conditions if mode.measured and sum(cases.values()) <= 10 * MAX_CASES else ():
            labs = [lab for lab in mode.measured if lab.exposure == name]
            cases["measured"] += ((bands + _cuts(mode, labs)) * (1 + len(labs)) - bands) * packs
    for exposure in device.exposures:
        for group in device.groups:
            if (on := len(exposure.distances_mm.keys() & group)) > 1:
                cases["simultaneous"] += on * packs
    return cases


def _cuts(mode: Transmitter, labs: Sequence[LabResult]) -> int:
    """The number of ends of tested bands that lie inside the mode's bands."""
    ends = sorted({end for lab in labs if lab.frequency for band in lab.frequency.bands for end in band})
    return sum(
        max(0, bisect_left(ends, high) - bisect_right(ends, low)) for low, high in mode.frequency.bands
    )

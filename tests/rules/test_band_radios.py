"""Random radios, from the declaration to the JSON, against a calculation in decibels.

The rows one by one are in test_band_packs.py. Here they meet every way of stating a power.
"""

import random
from math import log10

import pytest

RULES = ["fcc-2021", "fcc-bands", "eu-bands"]
BANDS = [(902, 928), (2402, 2480), (2395, 2462), (5180, 5250), (5180, 5320), (5500, 5825), (863, 870)]


def dbm(mw):
    return 10 * log10(mw)


def rows(service, power_control, gain):
    """From, to, quantity and limit in dBm, by pack."""
    cut, hops, link = max(gain - 6, 0), service == "hopping", service == "point-to-point"
    unii_1 = 30 - max(gain - 23, 0) if link else (30 if service == "access-point" else dbm(250)) - cut
    radar, less = [(5250, 5350), (5470, 5725)], 0 if power_control else 3
    return {
        "fcc-bands": [
            (902, 928, "conducted", dbm(250 if hops else 1000) - cut),
            (2400, 2483.5, "conducted", dbm(125 if hops else 1000) - (cut / 3 if link else cut)),
            (5150, 5250, "conducted", unii_1),
            *((*band, "conducted", dbm(250) - cut) for band in radar),
            *((*band, "eirp", dbm(500)) for band in radar if not power_control),
            (5725, 5850, "conducted", 30 - (0 if link else cut)),
        ],
        "eu-bands": [
            (863, 868.6, "erp", dbm(25)),
            (2400, 2483.5, "eirp", 20),
            (5150, 5250, "eirp", dbm(200)),
            (5250, 5350, "eirp", dbm(200) - less),
            (5470, 5725, "eirp", 30 - less),
            (5725, 5875, "eirp", dbm(25)),
        ],
    }


def powers(rng):
    """The keys, and the conducted power, EIRP and antenna gain that they mean."""
    level, gain = rng.randint(0, 30), rng.choice([-3, 2, 9, 25])
    tolerance, loss, amplifier = (rng.choice([0, db]) for db in (1.5, 2, 10))
    keys = {"tolerance": f"{tolerance} dB", "loss": f"{loss} dB", "duty_cycle": "10 %"}
    one = {"power": f"{level} dBm", "gain": f"{gain} dBi"}
    kind = rng.choice(["power", "antennas", "chains", "eirp", "erp"])
    if kind in ("eirp", "erp"):
        eirp = level + tolerance + (2.15 if kind == "erp" else 0)
        return keys | {kind: one["power"], "gain": one["gain"]}, eirp - gain + loss, eirp, gain
    conducted = level + tolerance + amplifier
    if kind == "chains":
        one = {"chains": [one, one], "correlated": rng.choice([False, True])}
        conducted, gain = conducted + dbm(2), gain + dbm(2) * one["correlated"]
    elif kind == "antennas":
        one["gain"] = ["-5 dBi", one["gain"]]
    return keys | one | {"amplifier": f"{amplifier} dB"}, conducted, conducted + gain - loss, gain


def radio(rng):
    """Its keys, and the decibels that it has to spare under each pack with a row for it."""
    keys, conducted, eirp, gain = powers(rng)
    values = {"conducted": conducted, "eirp": eirp, "erp": eirp - 2.15}
    (low, high), control = rng.choice(BANDS), rng.choice([False, True])
    service = rng.choice(["digital", "hopping", "point-to-point", "access-point", "client"])
    facts = {"frequency": f"{low}-{high} MHz", "service": service, "power_control": control}
    keys |= facts if rng.random() < 0.6 else {"service": "low-power", "modes": {"m": facts}}
    spare = {
        pack: [limit - values[quantity] for a, b, quantity, limit in found if a < high and low < b]
        for pack, found in rows(service, control, gain).items()
    }
    return keys, {pack: min(each) for pack, each in spare.items() if each}


def run(project, radios, command="check"):
    return project.check(radios, rules=RULES, distance="100 m", simultaneous="none", command=command)


def test_the_room_under_each_pack_is_that_of_the_calculation(project):
    rng = random.Random(1)
    radios = {f"r{n}": radio(rng) for n in range(120)}
    (entry,) = run(project, {name: keys for name, (keys, _) in radios.items()}).json["devices"]
    found = {name: {} for name in radios}
    for one in entry["band_limits"]:
        spare, packs = one["limit_dbm"] - one["value_dbm"], found[one["radio"]]
        assert one["passes"] == (spare > -1e-6)
        packs[one["pack"]] = min(spare, packs.get(one["pack"], spare))
    for name, (keys, expected) in radios.items():
        assert found[name] == pytest.approx(expected, abs=1e-6), keys


def test_headroom_is_that_room_rounded_down(project):
    rng = random.Random(2)
    radios = {f"r{n}": radio(rng) for n in range(20)}
    (entry,) = run(project, {name: keys for name, (keys, _) in radios.items()}, "headroom").json["devices"]
    assert len(entry["headroom"]) == len(radios)
    for one in entry["headroom"]:
        keys, spare = radios[one["radio"]]
        assert -1e-6 <= min(spare.values()) - one["power_db"] <= 0.1 + 1e-6, keys

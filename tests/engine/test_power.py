"""From the declared figure to conducted power and EIRP."""

import math

import pytest

from rfcheck.engine.power import power_of
from tests.judging import ble, device, results


def mw(dbm):
    return 10 ** (dbm / 10)


def radiated(**keys):
    return {"power": None, "gain": None, **keys}


def chains(correlated, *feeds, **keys):
    return radiated(chains=[{"power": p, "gain": g} for p, g in feeds], correlated=correlated, **keys)


PAIR = ("10 mW", "0 dBi"), ("40 mW", "10 dBi")
FIELD_DBM = 92.4 + 20 * math.log10(3) - 104.7


@pytest.mark.parametrize(
    ("keys", "power_dbm", "conducted_mw", "eirp_mw"),
    [
        ({"power": "10 dBm", "gain": "3 dBi"}, 10, 10, mw(13)),
        ({"gain": "0 dBd"}, 0, 1, mw(2.15)),
        ({"tolerance": "2 dB"}, 2, mw(2), mw(2)),
        ({"tolerance": "+1/-3 dB"}, 1, mw(1), mw(1)),
        ({"power": "8 ± 1.5 dBm"}, 9.5, mw(9.5), mw(9.5)),
        ({"power": "80 mW", "tolerance": "25 %"}, 20, 100, 100),
        ({"power": "80 ± 20 mW"}, 20, 100, 100),
        ({"amplifier": "20 dB", "gain": "2 dBi"}, 20, 100, mw(22)),
        ({"loss": "3 dB", "gain": "2 dBi"}, 0, 1, mw(-1)),
        ({"power": "20 dBm", "gain": "10 dBi", "duty_cycle": "25 %"}, 20, 25, 250),
        (radiated(eirp="20 dBm"), 20, 100, 100),
        (radiated(eirp="20 dBm", gain="-10 dBi"), 30, 1000, 100),
        (radiated(eirp="20 dBm", gain="3 dBi", loss="3 dB"), 20, 100, 100),
        (radiated(erp="20 dBm", gain="0 dBd"), 20, 100, mw(22.15)),
        (radiated(eirp="9 ± 1 dBm", duty_cycle="10 %"), 10, 1, 1),
        (radiated(field_strength="92.4 dBuV/m @ 3 m"), FIELD_DBM, mw(FIELD_DBM), mw(FIELD_DBM)),
        (radiated(field_strength="1 V/m @ 10 m", gain="5.3 dBi"), 30, 1000, mw(35.3)),
        (chains(False, *PAIR), 10 * math.log10(50), 50, 10 + 400),
        (chains(True, *PAIR), 10 * math.log10(50), 50, (10**0.5 + 400**0.5) ** 2),
        (chains(True, *[("25 mW", "0 dBi")] * 4, loss="10 dB", duty_cycle="50 %"), 20, 50, 20),
        (chains(False, *[("5 mW", "0 dBi")] * 2, tolerance="3 dB", amplifier="7 dB"), 20, 100, 100),
    ],
)
def test_powers(keys, power_dbm, conducted_mw, eirp_mw):
    power = power_of(device(ble(**keys)).transmitters[0])
    expected = power_dbm, conducted_mw, eirp_mw, eirp_mw / mw(2.15)
    assert (power.power_dbm, power.conducted_mw, power.eirp_mw, power.erp_mw) == pytest.approx(expected)


@pytest.mark.parametrize(("correlated", "gain_dbi"), [(False, 2), (True, 2 + 10 * math.log10(4))])
def test_correlated_chains_have_directional_gain(correlated, gain_dbi):
    radio = ble(**chains(correlated, *[("0 dBm", "2 dBi")] * 4, loss="1 dB"))
    assert power_of(device(radio).transmitters[0]).gain_dbi == pytest.approx(gain_dbi)


@pytest.mark.parametrize(
    "keys",
    [
        {"power": "20 mW"},
        {"power": "0.02 W"},
        {"power": "200 mW", "duty_cycle": "10 %"},
        {"power": "2 mW", "amplifier": "9.7 dB", "tolerance": "0.3 dB"},
        {"power": "2 mW", "gain": "10.1 dBi", "loss": "0.1 dB"},
    ],
)
def test_equal_to_the_limit_passes_however_it_is_reached(keys):
    (result,) = results(device(ble(**keys), rules=["eu-1999-519"]))
    assert (result.verdict, result.deciding.ratio) == ("exempt", pytest.approx(1))


@pytest.mark.parametrize(
    ("pack", "power", "gain", "passes"),
    [
        ("fcc-2021", "3 mW", "-10 dBi", False),
        ("ised-issue6", "3 mW", "-10 dBi", False),
        ("eu-1999-519", "21 mW", "-10 dBi", False),
        ("fcc-2021", "2.7 mW", "2.15 dBi", True),
        ("fcc-2021", "2.7 mW", "2.25 dBi", False),
        ("fcc-kdb-v06", "9 mW", "20 dBi", True),
    ],
)
def test_which_of_conducted_and_radiated_power_a_pack_compares(pack, power, gain, passes):
    assert results(device(ble(power=power, gain=gain), rules=[pack]))[0].passes == passes

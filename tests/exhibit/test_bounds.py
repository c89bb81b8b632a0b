"""What labs print beside a verdict. Each expected figure is from S = EIRP / 4πR²."""

import math
from pathlib import Path

import pytest

from tests.exhibit.page import alerts, exhibit
from tests.project import BLE

MOBILE = {"rules": ["fcc-kdb-v06"], "distance": "20 cm"}
SPHERE_CM2 = 4 * math.pi * 20**2
LTE = {
    "gain": "2 dBi",
    "modes": {
        "b13": {"frequency": "777-787 MHz", "power": "24 dBm"},
        "b13-low": {"frequency": "777-787 MHz", "power": "20 dBm"},
        "b4": {"frequency": "1710-1755 MHz", "power": "23 dBm"},
    },
}


def greatest_dbi(limit_mw_cm2, power_dbm):
    return f"{math.floor(10 * (10 * math.log10(limit_mw_cm2 * SPHERE_CM2) - power_dbm)) / 10:.1f}"


def gains(page):
    rows = page.section("Greatest antenna gain").rows()
    return [(row["Band"], row["Declared (dBi)"], row["Greatest (dBi)"]) for row in rows]


def test_the_greatest_gain_of_each_band_serves_all_its_modes(project):
    assert gains(exhibit(project, {"lte": LTE}, **MOBILE)) == [
        ("777-787 MHz", "2.00", greatest_dbi(777 / 1500, 24)),
        ("1710-1755 MHz", "2.00", greatest_dbi(1, 23)),
    ]


def test_the_greatest_gain_leaves_room_for_the_other_radios_and_the_grant(project):
    half = BLE | {"power": f"{SPHERE_CM2 / 2} mW", "certified": {"gain": "1.5 dBi"}}
    page = exhibit(project, {"lte": LTE, "wifi": half}, **MOBILE)
    assert [row[2] for row in gains(page)] == [greatest_dbi(777 / 3000, 24), greatest_dbi(0.5, 23), "1.5"]


def test_modes_with_different_antennas_in_one_band_each_have_their_greatest_gain(project):
    modes = {"whip": {"power": "30 dBm", "gain": "2 dBi"}, "dish": {"power": "15 dBm", "gain": "18 dBi"}}
    page = exhibit(project, {"wifi": {"frequency": "2412 MHz", "modes": modes}}, **MOBILE)
    section = page.section("Greatest antenna gain")
    assert [(row["Modes"], row["Declared (dBi)"], row["Greatest (dBi)"]) for row in section.rows()] == [
        ("whip", "2.00", greatest_dbi(1, 30)),
        ("dish", "18.00", greatest_dbi(1, 15)),
    ]
    assert not alerts(page)


@pytest.mark.parametrize(("gain", "status", "greatest"), [("7.01", 0, "7.01"), ("7.02", 1, "7.0")])
def test_rounding_never_puts_a_passing_gain_over_the_greatest(project, gain, status, greatest):
    # 1 W meets 1 mW/cm² at 20 cm up to 7.013 dBi.
    page = exhibit(project, {"r": BLE | {"power": "1 W", "gain": f"{gain} dBi"}}, status=status, **MOBILE)
    assert gains(page) == [("2402-2480 MHz", gain, greatest)]
    assert alerts(page.section("Greatest antenna gain")) == ([greatest] if status else [])


def test_a_gain_that_is_unknown_still_has_a_greatest(project):
    page = exhibit(project, {"ble": BLE | {"power": "20 dBm", "gain": "unknown"}}, status=1, **MOBILE)
    assert gains(page) == [("2402-2480 MHz", "unknown", greatest_dbi(1, 20))]
    assert "Cannot be used where the gain is unknown: Maximum permissible" in page.text


@pytest.mark.parametrize("gain", [{}, {"gain": "unknown"}, {"gain": ["0 dBi", "3 dBi"]}])
def test_a_radiated_figure_without_its_gain_has_no_greatest(project, gain):
    page = exhibit(project, {"ble": {"frequency": "2402 MHz", "eirp": "20 dBm", **gain}}, **MOBILE)
    assert "Greatest antenna gain" not in page.text
    assert "nan" not in page.all("body")[0].text.split()


def test_the_distance_at_which_the_limit_is_met_is_rounded_up(project):
    radios = {"a": BLE | {"power": "1 W"}, "b": BLE | {"power": "0.5 W"}}
    page = exhibit(project, radios, **MOBILE)
    # √(1000 / 4π) is 8.9206, √(500 / 4π) is 6.3078, and √(1500 / 4π) is 10.9255.
    assert [row["Limit met at (cm)"] for row in page.rows("Maximum permissible")] == ["8.93", "6.31"]
    assert "The sum is 100% with every antenna at 10.93 cm" in page.text
    assert "at least 20 cm" in page.all("blockquote")[0].text


@pytest.mark.parametrize(
    ("mhz", "watts", "field", "level"),
    [
        (900, 1, "27.39", "41.25"),  # √(30 × 1) / 0.2, against 1.375 √900.
        (
            2450,
            5,
            "61.24 (not the deciding figure)",
            "61",
        ),  # The level in V/m is a little under that in W/m², which is met.
    ],
)
def test_the_eu_gets_volts_per_metre(project, mhz, watts, field, level):
    radio = {"frequency": f"{mhz} MHz", "eirp": f"{watts} W"}
    [row] = exhibit(project, {"r": radio}, rules=["eu-1999-519"], distance="20 cm").rows("Reference level")
    assert (row["Field (V/m)"], row["Field limit (V/m)"], row["Result"]) == (field, level, "met")


def test_the_antennas_type_and_the_reports_number(project):
    radio = BLE | {"antenna": "PCB trace", "modes": {"inside": {}, "outside": {"antenna": "Whip"}}}
    page = exhibit(project, {"ble": radio}, device={"name": "Tag", "report": "RF-2041"})
    assert [row["Antenna"] for row in page.rows("Tune-up power")] == ["PCB trace", "Whip"]
    assert page.front.facts["Report number"] == "RF-2041"


def test_the_plot_of_allowed_power_says_that_it_leaves_band_limits_out(project):
    project.check({"ble": BLE}, rules=["fcc-2021", "fcc-bands"])
    project.run("report", "d.rf.yaml", "-o", "e.html")
    assert "Band limits, sums and the grant are left out" in Path("e.html").read_text()

"""The example declarations, against the figures that the labs printed."""

import math

import pytest

from tests.judging import as_printed
from tests.project import CHECKOUT, rfcheck


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(CHECKOUT)


def passing(name, command="check"):
    run = rfcheck(command, f"examples/{name}.rf.yaml", "--format", "json", "--strict")
    assert run.status == 0, run.out
    return run.json["devices"][0]


def figures(device, pack, rule, key):
    checks = (check for result in device["results"] if result["pack"] == pack for check in result["checks"])
    return [check[key] for check in checks if check["rule"] == rule]


def printed(*texts):
    return list(map(as_printed, texts))


def test_tubular_motor():
    device = passing("filings/tubular-motor")
    assert device["radios"][0]["eirp_mw"] == as_printed("0.53")
    assert figures(device, "fcc-kdb-v06", "sar-exclusion", "value") == printed("0.07")
    assert figures(device, "fcc-kdb-v06", "sar-exclusion", "limit") == [3.0]


def test_wireless_processor():
    device = passing("filings/wireless-processor")
    assert [(radio["power_dbm"], radio["eirp_mw"]) for radio in device["radios"]] == [
        (22, as_printed("327.34"))
    ] * 2
    assert figures(device, "fcc-kdb-v06", "mpe", "value") == printed("0.07") * 2
    assert figures(device, "fcc-kdb-v06", "mpe", "limit") == printed("1.00") * 2
    assert figures(device, "ised-issue5", "power-density", "value") == printed("0.65") * 2
    assert figures(device, "ised-issue5", "power-density", "limit") == printed("5.35") * 2
    assert all(len(result["radios"]) == 1 for result in device["results"])


def test_ble_portable():
    device = passing("filings/ble-portable")
    assert device["radios"][0]["power_dbm"] == -6
    assert device["radios"][0]["conducted_mw"] == as_printed("0.25")
    assert figures(device, "fcc-kdb-v06", "sar-exclusion", "value")[0] == as_printed("0.08")
    assert figures(device, "ised-issue5", "sar-table", "value")[0] == as_printed("0.51")
    # The lab prints the 2450 MHz row's 4.00 mW, which is too high for the top channel.
    interpolated = [7 - 3 * 502 / 550, 7 - 3 * 540 / 550, 4 - 2 * 30 / 1050]
    assert figures(device, "ised-issue5", "sar-table", "limit") == pytest.approx(interpolated)


def test_game_controller():
    device = passing("filings/game-controller")
    assert [radio["conducted_mw"] for radio in device["radios"]] == printed(
        "0.52", "0.64", "0.69", "0.65", "0.91", "1.03", "0.78", "0.94", "1.13"
    )
    assert figures(device, "fcc-kdb-v06", "sar-exclusion", "value") == printed(
        "0.1606", "0.1993", "0.2184", "0.2023", "0.2834", "0.3234", "0.2405", "0.2948", "0.3553"
    )


def test_colocated():
    device = passing("filings/colocated")
    eirp_dbm = [10 * math.log10(radio["eirp_mw"]) for radio in device["radios"]]
    assert eirp_dbm == pytest.approx([15, 20, 20, -7.89])
    *densities, rfid = figures(device, "fcc-kdb-v06", "mpe", "value")
    assert densities == printed("0.006", "0.0199", "0.0199")
    assert rfid == pytest.approx(0.0000321, rel=0.01)  # The lab's -7.89 dBm gives 0.0000323.
    assert figures(device, "fcc-kdb-v06", "mpe", "limit") == printed("1.0", "1.0", "1.0", "0.6")
    # The lab prints 2.68 W for both 2.4 GHz radios, and 4.52 W and 1.38 W for channels inside the bands.
    thresholds = figures(device, "ised-issue5", "eirp-threshold", "limit")
    assert thresholds == pytest.approx([2680, 2680, 4520, 1380], rel=0.01)
    # Its 4.59 % comes from rounding the first term to 0.6 %.
    (total,) = figures(device, "fcc-kdb-v06", "sum", "value")
    assert 100 * (total - densities[0] + 0.006) == pytest.approx(4.59, abs=0.01)
    assert 100 * total == as_printed("4.61")


def test_wifi_wearable():
    device = passing("lab-results/wifi-wearable", "headroom")
    assert [result["verdict"] for result in device["results"]] == ["compliant"] * 2
    assert figures(device, "fcc-2021", "measured", "value") == pytest.approx([0.9 * 10**0.05])
    (room,) = device["headroom"]
    assert (room["power_db"], room["set_by"]["power_db"]) == (0.5, "certified power")


def test_nfc_beside_bluetooth():
    device = passing("lab-results/nfc-and-bluetooth")
    assert figures(device, "fcc-2021", "sum", "value") == pytest.approx(
        [1.585 / 2.717 + 0.02 / 1.6], rel=1e-3
    )


def test_door_reader():
    device = passing("lab-results/door-reader")
    assert [result["verdict"] for result in device["results"]] == ["compliant"] * 2
    assert sorted(figures(device, "fcc-2021", "measured", "limit")) == [1.63, 614]
    assert sorted(figures(device, "ised-issue6", "measured", "limit")) == [0.73 / 0.125, 83, 90]


def test_kicad_sensor():
    (radio,) = passing("kicad-sensor/sensor")["radios"]
    assert radio["eirp_mw"] == pytest.approx(10 ** ((-8 + 1 + 10 + 0.5) / 10))


def test_lte_module():
    radios = passing("lte-module/tracker")["radios"]
    lte, gsm850, gsm1900 = 10**2.7, 10**3.55 / 8, 10**3.25 / 8
    assert [radio["eirp_mw"] for radio in radios] == pytest.approx([lte] * 5 + [gsm850, gsm1900])


def test_product_line():
    devices = rfcheck("check", "examples/product-line", "--format", "json", "--strict").json["devices"]
    eirp_dbm = {one["variant"]: [10 * math.log10(r["eirp_mw"]) for r in one["radios"]] for one in devices}
    assert eirp_dbm == {
        "node": pytest.approx([20 + 2, 20 + 1]),
        "node-pa": pytest.approx([18 + 8 + 2, 20 + 1]),
        "node-eu": pytest.approx([12 + 2 - 20]),
    }


def test_two_modules():
    radios = passing("two-modules/host")["radios"]
    assert [radio["eirp_mw"] for radio in radios] == pytest.approx([10**2.7] * 4 + [10**2.3])

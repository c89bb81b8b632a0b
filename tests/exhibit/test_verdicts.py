"""The first page and the manual's wording never claim more than the results show."""

import pytest

from tests.exhibit.page import exhibit, exhibit_of
from tests.project import BLE

LOUD = {"ble": BLE | {"power": "8 dBm"}}
WAIVER = {
    "pack": "fcc-2021",
    "radio": "ble",
    "up_to": "8 dBm",
    "reason": "test booked",
    "expires": "2999-01-01",
}


def headline(page):
    return page.front.all("strong")[0].text


def wording(page):
    return {quote.attributes["lang"]: quote.text for quote in page.all("blockquote")}


def test_a_pass_calls_itself_a_calculation_and_is_unsigned(project):
    page = exhibit(project)
    assert headline(page) == "Passes"
    assert "It is not a certification" in page.front.text
    assert [list(row.values())[1:] for row in page.section("Sign-off").rows()] == [["", "", ""]] * 2


@pytest.mark.parametrize(
    ("keys", "verdict", "reason"),
    [
        ({"power": "8 dBm"}, "evaluation required", "6.31 mW is over 2.72 mW"),
        ({"certified": {"power": "-1 dBm"}}, "exempt, but outside the grant", "the grant covers -1 dBm"),
        ({"measured_power": "1 dBm"}, "not shown: measured power is over the declared", "measured 1 dBm"),
    ],
)
def test_a_failure_is_on_the_first_page_and_gets_no_wording(project, keys, verdict, reason):
    page = exhibit(project, {"ble": BLE | keys}, status=1)
    assert headline(page).startswith("Fails")
    assert page.rows("Verdict by regulator")[0]["Verdict"] == verdict
    assert reason in page.front.text
    assert wording(page) == {}


def test_each_regulator_has_its_own_verdict(project):
    page = exhibit(project, LOUD, rules=["fcc-2021", "eu-1999-519"], status=1)
    verdicts = {row["Regulator"]: row["Verdict"] for row in page.rows("Verdict by regulator")}
    assert verdicts == {"FCC": "evaluation required", "EU": "exempt"}


def test_a_failing_sum_fails_although_each_radio_passes(project):
    radio = BLE | {"power": "2 mW"}
    page = exhibit(project, {"a": radio, "b": radio}, status=1)
    assert [row["Verdict"] for row in page.rows("Verdicts")] == ["exempt", "exempt", "evaluation required"]
    assert page.rows("Verdict by regulator")[0]["Worst case"] == "a and b together, use"
    assert page.rows("Several sources")[-1]["Term"] == "147%"  # 2 × 2 / 2.717


def test_a_radio_that_no_rule_reaches_is_listed(project):
    page = exhibit(project, {"ble": BLE | {"frequency": "60 GHz"}}, rules=["ised-issue5"], status=1)
    [row] = page.rows("Verdicts")
    assert (row["Decided by"], row["Verdict"]) == ("No rule applies", "evaluation required")


def test_a_waived_failure_is_not_compliance(project):
    page = exhibit(project, LOUD, waivers=[WAIVER])
    assert headline(page) == "Compliance is not shown: a failure is waived"
    assert page.rows("Verdict by regulator")[0]["Verdict"] == "fails, waived"
    assert "until 2999-01-01, up to 8 dBm: test booked" in page.section("Findings and waivers").text
    assert wording(page) == {}


def test_a_waiver_that_covers_nothing_is_still_shown(project):
    page = exhibit(project, waivers=[WAIVER])
    assert headline(page) == "Passes"
    assert "has no effect" in page.section("Findings and waivers").text


def test_strict_makes_a_warning_fail(project):
    assert "less than the margin" in exhibit(project, margin="6 dB").front.text
    page = exhibit(project, margin="6 dB", flags=["--strict"], status=1)
    assert headline(page).startswith("Fails")
    assert wording(page) == {}


def test_just_over_the_limit_never_reads_as_the_limit(project):
    page = exhibit(project, {"ble": BLE | {"power": "20.0001 mW"}}, rules=["eu-1999-519"], status=1)
    [row] = page.rows("Low-power exclusion")
    assert (row["Value (mW)"], row["Limit (mW)"], row["Result"]) == ("20.0001", "20", "not met")
    assert float(row["Share of limit"].rstrip("%")) > 100


def test_french_is_for_canada(project):
    assert list(wording(exhibit(project))) == ["en"]
    texts = wording(exhibit(project, rules=["ised-issue6"], distance="8 in"))
    assert "at least 20.4 cm" in texts["en"]  # 203.2 mm, rounded up.
    assert "au moins 20,4 cm" in texts["fr"]


def test_wording_takes_the_greatest_of_the_radios_distances(project):
    page = exhibit(project, {"a": BLE, "b": BLE}, distance={"a": "5 mm", "b": "30 mm"})
    assert "at least 30 mm" in wording(page)["en"]


def test_wording_does_not_promise_a_greater_distance_that_fails(project):
    # Excluded at 15 cm, where gain plays no part; from 20 cm, √(7943 mW / 4π) = 25.14 cm is needed.
    radio = BLE | {"power": "27 dBm", "gain": "12 dBi"}
    page = exhibit(project, {"ble": radio}, rules=["fcc-kdb-v06"], distance="15 cm")
    assert page.section("Separation distance").rows()[0]["Least distance"] == "25.15 cm"
    assert "at least 25.2 cm" in wording(page)["en"]


@pytest.mark.parametrize(
    ("distance", "condition", "english", "french"),
    [
        ("0 mm", {}, "in contact with the body", "au contact du corps"),
        ("0 mm", {"body": "limb"}, "not cover the head", "ni pour la tête"),
        ("5 mm", {"body": "limb"}, "5 mm from hands", "5 mm des mains"),
        ("0 mm", {"body": "implant"}, "as an implant", "comme implant"),
        ("5 mm", {"population": "occupational"}, "only for use at work", "usage professionnel"),
    ],
)
def test_wording_follows_the_condition(project, distance, condition, english, french):
    texts = wording(exhibit(project, rules=["ised-issue6"], distance=distance, exposure=condition))
    assert english in texts["en"]
    assert french in texts["fr"]


def test_wording_names_the_radios_that_must_be_off(project):
    text = """
rfcheck: 1
device: {name: Tag}
rules: [fcc-2021]
exposure:
  worn: {distance: 0 mm, radios: [ble]}
  docked: {distance: 20 cm}
radios:
  ble: {frequency: 2402 MHz, power: 0 dBm, gain: 0 dBi}
  wifi: {frequency: 2412 MHz, power: 20 dBm, gain: 0 dBi}
"""
    project.write({"d.rf.yaml": text})
    worn, docked = (quote.text for quote in exhibit_of(project).all("blockquote"))
    assert "only while these transmitters are off: wifi" in worn
    assert "are off" not in docked

"""The first page never claims more than the results show."""

import pytest

from tests.exhibit.page import exhibit, exhibit_of, wording
from tests.project import BLE, declaration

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


def test_a_pass_calls_itself_a_calculation_and_is_unsigned(project):
    page = exhibit(project)
    assert headline(page) == "Passes"
    assert "It is not a certification" in page.front.text
    assert [list(row.values())[1:] for row in page.section("sign-off").all("div")[0].rows()] == [
        ["", "", ""]
    ] * 2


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
    assert page.rows("Worst case")[0]["Worst case"] == "a and b together, use"
    assert page.rows("Several sources")[-1]["Term"] == "147%"  # 2 × 2 / 2.717


def test_a_radio_that_no_rule_reaches_is_listed(project):
    page = exhibit(project, {"ble": BLE | {"frequency": "60 GHz"}}, rules=["ised-issue5"], status=1)
    assert [row["Method"] for row in page.rows("Worst case")] == ["No rule applies"]
    assert page.rows("Verdict by regulator")[0]["Verdict"] == "evaluation required"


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


@pytest.mark.parametrize("flags", [(), ("--for", "fcc")])
@pytest.mark.parametrize(
    ("radio", "keys"),
    [
        ({"power": "8 dBm"}, {}),
        ({"power": "8 dBm", "gain": "unknown"}, {}),
        ({"power": "8 dBm"}, {"waivers": [WAIVER]}),
        ({"frequency": "LTE B12", "power": "2 mW"}, {"margin": "20 dB"}),
        ({"certified": {"power": "-1 dBm"}}, {}),
    ],
)
def test_no_console_text_is_printed(project, radio, keys, flags):
    rules = ["fcc-2021", "ised-bands"]
    project.write({"d.rf.yaml": declaration({"ble": BLE | radio}, rules=rules, **keys)})
    page = exhibit_of(project, "d.rf.yaml", "--strict", *flags, status=1)
    text = " ".join(element.text for element in page.all("p", "li"))
    for words in ("`", "fix:", "to pass:", "fcc-2021", "ised-bands", "sar-threshold", "service: "):
        assert words not in text


def test_a_citation_names_an_unchecked_factor_in_its_limit(project):
    page = exhibit(project, dict.fromkeys("ab", BLE | {"power": "2 mW"}), exposure={"body": "limb"})
    assert page.rows("SAR-based exemption")[0]["Limit (mW)"].endswith("†")
    assert "(i)(B) (reproduced, except for the note marked † below)" in page.text
    assert "(ii)(B) (checked, except for the terms marked †)" in page.text


def test_issue_6_says_why_it_cites_issue_5(project):
    page = exhibit(project, rules=["ised-issue6"], distance="20 cm")
    assert "are those of Issue 5" in page.section("Issue 6").all("p")[0].text

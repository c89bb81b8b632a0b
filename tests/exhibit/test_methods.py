"""Which method leads, and which case is the worst."""

import pytest

from tests.exhibit.page import exhibit
from tests.project import BLE


def worst_cases(page):
    return [(row["Method"], row["Worst case"]) for row in page.rows("Worst case")]


def test_shares_of_different_rules_are_not_ranked_together(project):
    # 7.7 dBm takes 29% of the exclusion's 20 mW; 15.9 dBm takes 0.77% of 10 W/m² at 20 cm.
    modes = {"weak": {"power": "7.7 dBm"}, "weaker": {"power": "5 dBm"}, "strong": {"power": "15.9 dBm"}}
    radio = {"frequency": "2412 MHz", "gain": "0 dBi", "modes": modes}
    page = exhibit(project, {"wifi": radio}, rules=["eu-1999-519"], distance="20 cm")
    assert worst_cases(page) == [
        ("Reference level, by calculated power density", "wifi (strong), use"),
        ("Low-power exclusion", "wifi (weak), use"),
    ]
    assert [row["Radio"] for row in page.rows("Verdicts")] == ["wifi (weak)", "wifi (strong)"]
    assert "distance: wifi (strong)" in page.all("figcaption")[0].text


@pytest.mark.parametrize(
    ("power", "distance", "body", "method", "also"),
    [
        ("0.5 mW", "5 mm", "head-body", "1 mW exemption", "SAR-based"),  # Needs no distance and no gain.
        ("0.5 mW", "5 mm", "limb", "1 mW exemption", "SAR-based"),
        ("100 mW", "20 cm", "head-body", "MPE-based exemption", "SAR-based"),  # Needs no conducted power.
    ],
)
def test_the_rule_that_assumes_least_leads(project, power, distance, body, method, also):
    page = exhibit(project, {"ble": BLE | {"power": power}}, distance=distance, exposure={"body": body})
    assert worst_cases(page) == [(method, "ble, use")]
    assert page.section("FCC").all("h3")[0].text == method
    assert f"Also met, and not relied on: {also}" in page.text
    assert page.rows("Verdict by regulator")[0]["Verdict"] == "exempt"


def test_a_rule_that_misses_part_of_the_band_does_not_lead(project):
    # λ/2π is 53 mm at 902 MHz, so at 30 mm the MPE-based exemption reaches only the upper band.
    radio = BLE | {"frequency": ["902 MHz", "2402 MHz"], "power": "2 mW"}
    assert worst_cases(exhibit(project, {"r": radio}, distance="30 mm")) == [
        ("SAR-based exemption", "r, use")
    ]


def test_an_exemption_that_cannot_be_combined_does_not_lead_beside_a_sum(project):
    page = exhibit(project, {"a": BLE, "b": BLE})
    assert [row["Decided by"] for row in page.rows("Verdicts")][:2] == ["SAR-based exemption"] * 2


def test_a_calculation_leads_over_a_lab_result(project):
    lab = {"exposure": "use", "power_density": "0.1 W/m2", "distance": "20 cm", "power": "20 dBm"}
    radio = BLE | {"power": "20 dBm", "measured": [lab | {"gain": "0 dBi", "report": "R"}]}
    page = exhibit(project, {"ble": radio}, rules=["eu-1999-519"], distance="20 cm")
    assert worst_cases(page) == [("Reference level, by calculated power density", "ble, use")]


HOST = {
    "cell": {"frequency": "LTE B12", "power": "25 dBm", "gain": "2 dBi"},
    "wifi": {"frequency": "2412-2462 MHz", "power": "22 dBm", "gain": "1 dBi"},
}
MPE = "Maximum permissible exposure, by calculated power density"


def test_the_method_of_the_sum_leads(project):
    # At 20 cm, 501.2 mW give 0.0997 of 0.466 mW/cm², and 199.5 mW give 0.0397 of 1 mW/cm².
    page = exhibit(project, HOST, distance="20 cm")
    assert [(row["Method"], row["Share of its limit"]) for row in page.rows("Worst case")] == [
        (MPE, "21.4%"),
        ("Several sources", "25.4%"),
    ]
    # The exemption that the radio meets alone, 305.5 of 357.9 mW, stays in the record.
    assert "85.4%" not in page.front.text
    assert page.rows("MPE-based exemption")[0]["Share of limit"] == "85.4%"
    assert "A sum can be less" not in page.text


def test_a_sum_that_weighs_its_terms_says_so_on_the_first_page(project):
    # Each takes 2 of 2.971 mW, and adds a quarter of that.
    page = exhibit(project, dict.fromkeys("ab", BLE | {"power": "2 mW"}), rules=["ised-issue6"])
    assert {row["Share of its limit"] for row in page.rows("Worst case")} == {"67.3% †", "33.7% †"}
    assert "A sum can be less than the share of one radio" in page.front.text

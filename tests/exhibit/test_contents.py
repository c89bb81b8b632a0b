"""What the exhibit shows of its inputs, its rules and its working."""

import math
import re

import pytest

from tests.exhibit.page import exhibit, exhibit_of
from tests.project import BLE, CHECKOUT

CHAINS = [{"power": "10 dBm", "gain": "3 dBi"}] * 2
OWN_PACK = """
rfcheck_pack: 1
id: acme
title: Acme's own limit
tables:
  most_mw:
    title: Most power
    citation: Acme standard, table 2
    unit: mW
    provenance: unchecked
    ranges: [{from: 1, to: 6000, value: 10}]
rules:
  - id: most
    title: Acme exemption
    citation: Acme standard
    kind: exemption
    provenance: checked
    applies: [d_mm >= 2]
    value: power_mw
    limit: most_mw
    unit: mW
"""


@pytest.mark.parametrize(
    ("correlated", "eirp_mw", "gain_dbi"), [(True, "79.81", "6.01"), (False, "39.905", "3.00")]
)
def test_mimo_chains_are_listed_and_added(project, correlated, eirp_mw, gain_dbi):
    radio = {"frequency": "5180 MHz", "chains": CHAINS, "correlated": correlated}
    page = exhibit(project, {"wifi": radio}, distance="20 cm")
    maxima = {row["Chain"]: row["Maximum (dBm)"] for row in page.rows("Tune-up power")}
    assert maxima == {"1": "10.00", "2": "10.00", "all": "13.01"}
    [row] = page.rows("Powers that")
    assert (row["EIRP (mW)"], row["Gain (dBi)"]) == (eirp_mw, gain_dbi)
    assert ("(√(10^(13 / 10)) + √(10^(13 / 10)))²" in page.text) == correlated


def test_a_lab_result_is_shown_as_reported_and_as_scaled(project):
    page = exhibit_of(project, CHECKOUT / "examples/lab-results/wifi-wearable.rf.yaml")
    [reported] = page.section("Lab results").rows()
    assert (reported["Report"], reported["Result"], reported["Power"]) == (
        "EXAMPLE-SAR-1",
        "0.9 W/kg",
        "15.5 dBm",
    )
    [scaled] = page.section("FCC").rows("Measured SAR")
    # 0.9 × 10^0.05. Scaling up is an unchecked practice.
    assert (scaled["Value (W/kg)"], scaled["Limit (W/kg)"]) == ("1.0098 †", "1.6")
    assert "2.1093 (checked, except for the note marked † below)" in page.text
    assert page.section("Grant").rows()[0]["As declared"] == "inside"


def test_a_lab_result_that_no_longer_holds_is_not_met(project):
    lab = {"exposure": "use", "sar": "0.1 W/kg", "distance": "10 mm", "power": "8 dBm", "gain": "0 dBi"}
    page = exhibit(project, {"ble": BLE | {"power": "8 dBm", "measured": [lab | {"report": "R1"}]}}, status=1)
    assert page.rows("Measured SAR")[0]["Result"] == "does not hold"
    assert "people come nearer than in the test" in page.section("Lab results").text


def test_only_the_limits_of_the_declared_conditions_are_given(project):
    text = exhibit(project, distance="20 cm").section("FCC").text
    assert "general population, S_gen, in mW/cm²: 47 CFR 1.1310, Table 1 (checked)" in text
    assert "S = EIRP / (4π × R²)" in text
    assert "occupational" not in text
    text = exhibit(project, distance="20 cm", exposure={"population": "occupational"}).section("FCC").text
    assert "Power density limit, occupational" in text


def test_unchecked_figures_are_marked_where_they_are_used(project):
    page = exhibit(project, rules=["fcc-2021", "ised-issue6"])
    assert [row["Verdict"] for row in page.rows("Verdict by regulator")] == ["exempt", "exempt †"]
    assert "†" not in page.section("FCC").text
    assert page.rows("Exemption from SAR evaluation")[0]["Limit (mW)"] == "2.9714 †"
    assert "compare with RSS-102 Issue 6, Table 11" in page.section("Assumptions").text
    assert "rests on unchecked figures" in page.section("user manual").text


def test_an_unchecked_factor_marks_a_rule_that_is_otherwise_confirmed(project):
    page = exhibit(project, {"ble": BLE | {"power": "2 mW"}}, exposure={"body": "limb"})
    assert page.rows("SAR-based exemption")[0]["Limit (mW)"] == "6.793 †"
    assert page.rows("Verdict by regulator")[0]["Verdict"] == "exempt †"


def test_a_failure_against_an_unchecked_limit_is_marked_too(project):
    page = exhibit(project, {"ble": BLE | {"power": "8 dBm"}}, rules=["ised-issue6"], status=1)
    assert "(RSS-102 Issue 6, Table 11). †" in page.front.text
    assert "(RSS-102 Issue 6, Table 11). †" in page.section("Findings and waivers").text


def test_an_own_pack_needs_no_code_and_its_unchecked_table_marks_its_rule(project):
    project.write({"acme.yaml": OWN_PACK})
    page = exhibit(project, rules=["./acme.yaml"])
    assert page.rows("Acme exemption")[0]["Limit (mW)"] == "10 †"
    assert "Acme standard, table 2 (unchecked) †" in page.section("Acme").text
    assert page.section("Separation distance").rows()[0]["Least distance"] == "2 mm †"
    assert page.section("Record").facts["Rule packs"] == "acme (own pack, acme.yaml)"


def test_a_group_that_passes_without_its_sum_says_so(project):
    nfc = {"frequency": "13.56 MHz", "power": "0.1 mW", "gain": "0 dBi"}
    page = exhibit(project, {"ble": BLE | {"power": "0.5 mW"}, "nfc": nfc})
    assert page.rows("Less than 1 mW")[0]["Value (mW)"] == "0.6"
    assert page.rows("Several sources")[1]["Method"] == "no rule gives a term"
    assert "The sum is not needed" in page.text


def test_each_input_has_its_file_and_line(project):
    rows = exhibit(project).section("Where each input").rows()
    assert {row["Input"]: row["Source"] for row in rows} == {
        "frequency 2402-2480 MHz": "d.rf.yaml:8",
        "power 0 dBm": "d.rf.yaml:9",
        "gain 0 dBi": "d.rf.yaml:10",
        "distance 5 mm": "d.rf.yaml:5",
    }


def test_a_bound_value_has_the_file_and_line_of_the_firmware(project):
    project.write({"radio.h": "// Radio settings\n#define TX_DBM 2\n"})
    page = exhibit(project, {"ble": BLE | {"power": {"from": "radio.h", "define": "TX_DBM", "unit": "dBm"}}})
    [row] = [row for row in page.section("Where each input").rows() if row["Input"] == "power 2 dBm"]
    assert row["Source"].startswith("radio.h:2, by ")
    assert page.rows("Tune-up power")[0]["Maximum (dBm)"] == "2.00"


@pytest.mark.parametrize(("header", "key"), [("\n", "default"), ("#define TX_DBM from_flash()\n", "ceiling")])
def test_a_stand_in_for_a_bound_value_is_an_assumption(project, header, key):
    project.write({"radio.h": header})
    power = {"from": "radio.h", "define": "TX_DBM", "unit": "dBm", key: "3 dBm"}
    page = exhibit(project, {"ble": BLE | {"power": power}})
    [row] = [row for row in page.section("Where each input").rows() if row["Input"] == "power 3 dBm"]
    assert key in row["Source"]
    assert key in page.section("Assumptions").text


def test_what_is_not_declared_is_an_assumption(project):
    text = exhibit(project, {"ble": {"frequency": "2402 MHz", "eirp": "0 dBm"}}).section("Assumptions").text
    for assumed in ("derived with 0 dBi", "No tolerance is declared", "taken as 100%"):
        assert assumed in text


def points(path):
    return [(float(x), float(y)) for x, y in re.findall(r"[ML]([\d.]+) ([\d.]+)", path.attributes["d"])]


def test_the_power_plot_follows_the_rule_and_marks_the_product(project):
    page = exhibit(project, {"ble": BLE | {"frequency": "2400 MHz"}})
    [plot] = page.section("Separation distance").all("svg")
    labels = {(text.attributes["text-anchor"], text.text): text.attributes for text in plot.all("text")}
    x = float(labels["middle", "5"]["x"])
    zero, ten = (float(labels["end", dbm]["y"]) for dbm in ("0", "10"))
    mark = next(path for path in plot.all("path") if path.attributes["fill"] == "#000")
    [(mark_x, top)] = points(mark)
    centre = top + 6
    assert (mark_x, centre) == pytest.approx((x, zero - 4), abs=0.2)  # A label sits 4 below its line.
    allowed = dict(max(map(points, plot.all("path")), key=len))[x]
    # The published threshold at 2400 MHz and 5 mm is 2.79 mW.
    assert 10 * (centre - allowed) / (zero - ten) == pytest.approx(10 * math.log10(2.79), abs=0.15)


def test_a_failing_bar_differs_without_colour(project):
    radios = {"quiet": BLE | {"power": "2 mW"}, "loud": BLE | {"power": "8 dBm"}}
    [plot] = exhibit(project, radios, simultaneous="none", status=1).front.all("svg")
    assert [p.attributes["fill"] for p in plot.all("path") if p.attributes["fill"] != "none"] == [
        "#bbb",
        "#000",
    ]
    assert "232%, fails" in plot.text  # 6.31 / 2.717


def test_plots_of_many_radios_are_bounded_and_keep_the_worst(project):
    radios = {f"r{n}": {"frequency": "2402 MHz", "power": f"{n + 1} dBm", "gain": "0 dBi"} for n in range(25)}
    page = exhibit(project, radios, distance="20 cm", simultaneous="none")
    bars, *curves = page.all("figure")
    assert "r24" in bars.text
    assert "Only the worst 20" in bars.text
    assert [re.search(r"distance: (r\d+)", curve.text)[1] for curve in curves] == ["r24", "r23", "r22", "r21"]
    assert len(page.rows("Verdicts")) == 25

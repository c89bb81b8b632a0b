"""Which results a device gets, and the order of the verdicts."""

import pytest

from rfcheck.engine.judge import Judge
from tests.judging import ble, device, lab, load, results
from tests.project import BLE

EU = {"rules": ["eu-1999-519"]}


def powered(mw, **keys):
    return BLE | {"power": f"{mw} mW", **keys}


@pytest.mark.parametrize(
    ("keys", "distance", "verdict"),
    [
        ({"measured": [lab(sar="1.7 W/kg")]}, "5 mm", "exceeds-limit"),
        ({"measured": [lab(sar="0.1 W/kg")]}, "5 mm", "exempt"),
        ({"power": "1 W"}, "20 cm", "exempt"),
        ({"power": "4 W"}, "20 cm", "compliant"),
        ({"power": "6 W", "measured": [lab(power_density="9 W/m2", power="6 W")]}, "20 cm", "compliant"),
        ({"power": "6 W"}, "20 cm", "exceeds-limit"),
        ({"power": "6 W"}, "199 mm", "evaluation-required"),
        ({"frequency": "50 kHz"}, "1 m", "evaluation-required"),
    ],
)
def test_verdicts_in_order_of_precedence(keys, distance, verdict):
    assert results(device(ble(**keys), distance=distance))[0].verdict == verdict


def test_a_sum_over_1_with_a_lab_result_in_it_needs_evaluation():
    tested = powered(100, measured=[lab(sar="0.9 W/kg", power="100 mW")])
    group = results(device({"a": tested, "b": tested}))[-1]
    assert (group.total, group.verdict) == (pytest.approx(1.8 / 1.6), "evaluation-required")


def test_a_sum_takes_the_worst_mode_of_each_radio_and_never_two_of_them():
    modes = {"low": {"power": "2 mW"}, "high": {"power": "12 mW"}, "usual": {}}
    group = results(device({"a": powered(10, modes=modes), "b": powered(6)}, **EU))[-1]
    assert [(term.transmitter.mode, term.share) for term in group.terms] == [("high", 0.6), (None, 0.3)]
    assert group.passes


@pytest.mark.parametrize(
    ("simultaneous", "totals"),
    [
        ("all", {"abc": 0.7}),
        ("none", {}),
        ([["c", "a"], ["b", "c"], ["a", "c"]], {"ac": 0.5, "bc": 0.6}),
    ],
)
def test_groups(simultaneous, totals):
    radios = {"a": powered(2), "b": powered(4), "c": powered(8)}
    groups = results(device(radios, simultaneous=simultaneous, **EU))[3:]
    assert {"".join(group.radios): group.total for group in groups} == pytest.approx(totals)


def test_each_condition_has_its_own_radios_distances_and_body():
    subject = load("""
        rfcheck: 1
        device: {name: Tag}
        rules: [ised-issue5]
        exposure:
          desk: {distance: {a: 10 mm, b: 20 mm}}
          held: {distance: 5 mm, body: limb, radios: [b]}
        radios:
          a: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
          b: {frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
    """)
    shares = {(result.exposure.name, result.label): result.share for result in results(subject)}
    assert shares == pytest.approx(
        {
            ("desk", "a"): 1 / 7,
            ("desk", "b"): 1 / 30,
            ("desk", "a + b"): (1 / 7 + 1 / 30) / 4,
            ("held", "b"): 1 / (4 * 2.5),
        }
    )


def test_two_editions_are_each_judged_whole():
    judged = results(device(ble(power="5 mW"), rules=["fcc-kdb-v06", "fcc-2021"]))
    assert [result.verdict for result in judged] == ["exempt", "evaluation-required"]


@pytest.mark.parametrize(
    "change",
    [
        {"distance": "5 mm"},
        {"exposure": {"body": "implant"}},
        {"rules": ["ised-issue6"]},
        {"radios": ble(power="11 mW")},
    ],
)
def test_a_judge_never_answers_from_the_memory_of_another_device(change):
    judge, usual = Judge(), {"radios": ble(power="9 mW"), "distance": "10 mm"}
    assert next(judge.results(device(**usual))).passes
    assert not next(judge.results(device(**usual | change))).passes

"""`rfcheck explain`: every figure can be redone on a calculator."""

import math
import re

import pytest

from tests.judging import ble, lab
from tests.project import BLE, declaration
from tests.rules.oracle import PACKS

CALCULATOR = {
    "sqrt": math.sqrt,
    "log10": math.log10,
    "min": min,
    "max": max,
    "pi": math.pi,
    "round_half_up": lambda x, places=0: math.floor(x * 10**places + 0.5) / 10**places,
    "round_half_down": lambda x, places=0: math.ceil(x * 10**places - 0.5) / 10**places,
}
NO_POWER = {"power": None, "gain": None}
CHAINS = [{"power": "3 dBm", "gain": "-2 dBi"}, {"power": "-1 dBm", "gain": "4 dBi"}]
DEVICES = {
    "portable": (ble(power="1 ± 2 dBm", gain="-3 dBi", loss="1 dB", duty_cycle="40 %"), "7.4 mm"),
    "sum": ({"a": BLE, "b": BLE | {"frequency": "902-928 MHz", "amplifier": "20 dB"}}, "6 cm"),
    "mobile": (ble(**NO_POWER, erp="1 W", frequency="433 MHz") | {"b": BLE}, "25 cm"),
    "field strength": (ble(**NO_POWER, field_strength="92.4 dBuV/m @ 3 m", frequency="27 MHz"), "0 mm"),
    "correlated": (ble(**NO_POWER, chains=CHAINS, correlated=True, frequency="5900 MHz"), "12 mm"),
    "uncorrelated": (ble(**NO_POWER, chains=CHAINS, correlated=False, frequency="60 GHz"), "12 mm"),
    "sar": (ble(power="21 dBm", measured=[lab(sar="1 W/kg", power="20 dBm")]) | {"b": BLE}, "5 mm"),
    "field": (ble(frequency="6.78 MHz", power="1 dBm", measured=[lab(h_field="0.05 A/m")]), "20 cm"),
}


def explain(project, radios, *arguments, **keys):
    project.write({"d.rf.yaml": declaration(radios, **keys)})
    return project.run("explain", "d.rf.yaml", *arguments)


def flowed(run):
    return " ".join(run.out.split())


def sums_in(text):
    """Each `arithmetic = result` in the text whose left side holds only numbers and functions."""
    for line in re.sub(r"\n +(?=[=×/+] )", " ", text).splitlines():
        *_, arithmetic, result = ["", *line.strip().split(" = ")]
        printed = re.match(r"-?[\d.]+(e[-+]\d+)?", result)
        names = set(re.findall(r"\b[A-Za-z]\w*", arithmetic))
        if printed and re.search(r"\d", arithmetic) and names <= CALCULATOR.keys():
            yield arithmetic, float(printed[0])


@pytest.mark.parametrize(("radios", "distance"), DEVICES.values(), ids=DEVICES)
def test_every_line_of_arithmetic_can_be_redone(project, monkeypatch, radios, distance):
    monkeypatch.setenv("COLUMNS", "500")
    sums = list(sums_in(explain(project, radios, rules=PACKS, distance=distance).out))
    assert len(sums) >= 10
    for arithmetic, printed in sums:
        redone = eval(arithmetic.replace("×", "*").replace("^", "**"), dict(CALCULATOR))
        assert redone == pytest.approx(printed, rel=1e-4), arithmetic


def test_it_gives_inputs_with_their_lines_citations_and_why_other_rules_do_not_apply(project):
    run = explain(project, ble(power="9 dBm"))
    wanted = [
        "power: 9 dBm (d.rf.yaml:9)",
        "distance: 5 mm (d.rf.yaml:5)",
        "47 CFR 1.1307(b)(3)(i)(B)",
        "worst at 2480 MHz",
        "7.94 mW is over 2.72 mW",
        "erp-threshold does not apply: it needs d_mm ≥ near_field_mm, and d_mm is 5",
    ]
    assert [phrase for phrase in wanted if phrase not in flowed(run)] == []
    assert run.status == 1
    assert max(map(len, run.out.splitlines())) <= 80


def test_it_says_why_a_lab_result_no_longer_holds(project):
    assert "more than 2 dB above the test" in flowed(
        explain(project, ble(power="9 dBm", measured=[lab(sar="0.1 W/kg")]))
    )


def test_one_radio_can_be_chosen(project):
    radios = ble() | {"lora": BLE | {"frequency": "915 MHz"}}
    text = flowed(explain(project, radios, "lora", simultaneous="none"))
    assert "915 MHz" in text and "2480 MHz" not in text
    wrong = explain(project, radios, "lara")
    assert wrong.status == 2
    assert "did you mean `lora`" in wrong.out + wrong.err


def test_a_declaration_that_cannot_be_read_is_not_explained(project):
    run = explain(project, ble(gain="2 dB"))
    assert (run.status, "d.rf.yaml:10" in run.out + run.err) == (2, True)

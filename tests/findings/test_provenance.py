"""A pass that rests on unchecked figures says so."""

import pytest

from rfcheck.findings.provenance import unchecked
from tests.judging import ble, device, lab, results
from tests.project import BLE, declaration

TWO = {"a": BLE, "b": BLE}


@pytest.mark.parametrize(
    ("pack", "radios", "keys", "words"),
    [
        ("fcc-2021", TWO, {}, ""),
        ("fcc-2021", ble(power="5 mW"), {"exposure": {"body": "limb"}}, "multiplied by 2.5"),
        ("fcc-2021", ble(power="1 W", measured=[lab(sar="1 W/kg", power="1 W")]), {}, ""),
        ("fcc-2021", ble(power="1 W", measured=[lab(sar="1 W/kg", power="0.9 W")]), {}, "scaled up"),
        ("fcc-kdb-v06", ble(), {}, ""),
        ("fcc-kdb-v06", TWO, {}, "estimated SAR"),
        ("ised-issue5", ble(), {"distance": "1 m"}, ""),
        ("ised-issue5", ble(), {}, "interpolated"),
        ("ised-issue6", ble(), {}, "Table 11"),
        ("ised-issue6", ble(), {"distance": "1 m"}, "EIRP exemption limits"),
        ("ised-issue6", ble(power="1 W"), {}, ""),
        ("eu-1999-519", ble(), {}, ""),
        ("eu-1999-519", TWO, {}, "on sums"),
    ],
)
def test_what_a_pass_rests_on(pack, radios, keys, words):
    lines = unchecked(results(device(radios, rules=[pack], **keys)))
    assert [words in line for line in lines] == [True] * bool(words), lines


def test_it_is_said_once_in_a_run(project):
    project.write({f"{name}.rf.yaml": declaration(rules=["ised-issue6"]) for name in "abc"})
    run = project.json("check")
    (note,) = run.json["findings"]
    assert (run.status, note["id"], note["severity"]) == (0, "unchecked-figures", "note")
    assert note["message"].count("Table 11") == 1

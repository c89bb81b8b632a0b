"""A coil needs no gain, any other radio does, and none is assumed. Also the notes on units."""

import pytest

from rfcheck.load.catalogue import Catalogue
from rfcheck.load.product import load_product
from rfcheck.tree.disk import DiskTree
from tests.project import declaration

LAB = {"exposure": "use", "h_field": "0.5 uT", "distance": "15 cm", "power": "10 W", "report": "R-1"}


def load(project, **radio):
    project.write({"d.rf.yaml": declaration({"r": radio})})
    tree = DiskTree()
    return load_product(tree, "d.rf.yaml", Catalogue(tree)).devices[0].transmitters


def check(project, frequency, distance="20 cm", **keys):
    radio = {"frequency": frequency, "power": "10 W", **keys}
    return project.check({"r": radio}, rules=["fcc-2021"], distance=distance)


@pytest.mark.parametrize("frequency", ["110-205 kHz", "6.78 MHz", "NFC", ["125 kHz", "13.56 MHz"]])
def test_nothing_passes_on_an_assumed_gain(project, frequency):
    run = check(project, frequency, "50 m")
    assert (run.status, run.json["devices"][0]["radios"][0]["eirp_mw"]) == (1, None)


def test_a_magnetic_field_from_close_by_marks_a_coil(project):
    (mode,) = load(project, frequency="8.2 MHz", power="10 W", measured=[LAB])
    assert mode.unknown_gain and not mode.measured[0].gain_dbi.known


@pytest.mark.parametrize(
    ("frequency", "keys", "lacking"),
    [
        ("7.074 MHz", {}, "`r` lacks"),
        ("7.074 MHz", {"measured": [LAB | {"distance": "3 m"}]}, "`r` lacks"),
        ("150 MHz", {"measured": [LAB]}, "`r` lacks"),
        (["NFC", "BLE"], {"measured": [LAB]}, "`r` lacks"),
        ("125 kHz", {"modes": {"a": {}, "b": {"frequency": "BLE"}}}, "mode `b` of `r` lacks"),
        ("150 MHz", {"gain": "0 dBi", "measured": [LAB]}, "the lab result lacks"),
    ],
)
def test_any_other_radio_needs_its_gain(project, frequency, keys, lacking):
    run = check(project, frequency, **keys)
    assert run.status == 2 and f"{lacking} `gain`" in run.json["findings"][0]["message"]


def test_a_coil_may_leave_its_gain_to_its_modes(project):
    modes = load(project, frequency="NFC", power="1 W", modes={"a": {"gain": "-40 dBi"}})
    assert [mode.mode for mode in modes] == ["a"]


@pytest.mark.parametrize(
    ("keys", "note"),
    [
        ({"power": "1 W", "gain": "9 dBic"}, "dBiC counts in full"),
        ({"power": "1 W", "gain": ["7 dBi", "6 dBiL"]}, "up to 3 dB more"),
        ({"field_strength": "42 dBµA/m @ 10 m"}, "51.5 dB"),
        ({"eirp": "1 W", "frequency": "1.852 MHz"}, "point marks decimals"),
    ],
)
def test_the_output_says_how_a_unit_was_read(project, keys, note):
    (mode,) = load(project, **{"frequency": "NFC"} | keys)
    assert note in " ".join(mode.assumptions)


def test_a_coil_passes_by_its_lab_result_alone(project):
    assert check(project, "110-205 kHz", measured=[LAB]).status == 0
    [failure] = check(project, "110-205 kHz").findings("evaluation-required")
    assert "needs a lab test" in failure["message"] and "give the gain" not in failure["message"]

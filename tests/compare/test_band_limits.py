"""Ways out from under a band limit, and changes that only look like one."""

import pytest

from tests.judging import ble
from tests.project import declaration

FCC, EU = ["fcc-2021", "fcc-bands"], ["eu-1999-519", "eu-bands"]
WAIVER = {"pack": "eu-bands", "radio": "ble", "up_to": "22 dBm", "reason": "Trial", "expires": "2999-01-01"}


def diff(project, before, after, **top):
    project.commit({"d.rf.yaml": declaration(ble(**before), distance="5 m", **top)})
    return project.check(ble(**after), command="diff", distance="5 m", **top)


@pytest.mark.parametrize(
    ("before", "after", "warnings"),
    [
        ("915 MHz", "868 MHz", 1),
        (["915 MHz", "2440 MHz"], ["868 MHz", "2440 MHz"], 1),
        ("868 MHz", "915 MHz", 0),
        ("868 MHz", "869 MHz", 0),
        ("915 MHz", "2440 MHz", 0),
        ("915 MHz", ["868 MHz", "915 MHz"], 0),
        ("902-928 MHz", ["868 MHz", "903-927 MHz"], 0),
        ("2402-2480 MHz", "2412-2484 MHz", 0),
    ],
)
def test_trading_a_band_with_a_limit_for_one_without_loosens(project, before, after, warnings):
    run = diff(project, {"frequency": before}, {"frequency": after}, rules=FCC)
    assert len(run.findings("gate-loosened")) == warnings


def test_one_mode_that_moves_out_is_named(project):
    sides = ({"modes": {"a": {}, "b": {"frequency": band}}} for band in ("2440 MHz", "2350 MHz"))
    (finding,) = diff(project, *sides, rules=FCC).findings("gate-loosened")
    assert "ble (b) moved" in finding["message"]


def test_without_a_band_pack_a_move_loosens_nothing(project):
    run = diff(project, {"frequency": "915 MHz"}, {"frequency": "868 MHz"}, rules=FCC[:1])
    assert run.findings("gate-loosened") == []


@pytest.mark.parametrize(
    ("keys", "excess"),
    [
        ({"gain": "15 dBi"}, "17 dB"),  # 22 + 15 against 20.
        ({"frequency": "433.92 MHz"}, "9.85 dB"),  # 22 - 2.15 against 10.
        ({"gain": "unknown"}, "any amount"),
        ({"power": "22 dBm"}, None),
        ({"gain": "-0.5 dBi"}, None),
        ({"power": "10 dBm", "gain": "3 dBi"}, None),
    ],
)
def test_a_waiver_does_not_quietly_cover_a_greater_excess(project, keys, excess):
    run = diff(project, {"power": "21 dBm"}, {"power": "21 dBm"} | keys, rules=EU, waivers=[WAIVER])
    found = [finding["message"] for finding in run.findings("gate-loosened")]
    assert [f"2 dB over → eu-bands up to {excess} over" in text for text in found] == [True] * bool(excess)


@pytest.mark.parametrize("keys", [{"service": "licensed"}, {"technology": "cellular"}])
def test_a_word_that_opens_a_closed_band_loosens(project, keys):
    run = diff(project, {"frequency": "2350 MHz"}, {"frequency": "2350 MHz"} | keys, rules=FCC)
    assert len(run.findings("gate-loosened")) == 1


def test_leaving_a_closed_band_loosens_nothing(project):
    run = diff(project, {"frequency": "330 MHz"}, {"frequency": "315 MHz"}, rules=FCC)
    assert run.findings("gate-loosened") == []

"""The grant, the tune-up range and the margin."""

import pytest

from tests.judging import ble, findings

FAR = {"distance": "1 m"}
MIMO = {"power": None, "gain": None, "chains": [{"power": "0 dBm", "gain": "2 dBi"}] * 2}


@pytest.mark.parametrize(
    ("keys", "field", "enough", "too_little", "line", "words"),
    [
        ({"power": "7 ± 1 dBm"}, "power", "8 dBm", "7.999 dBm", 9, "Class III"),
        ({"amplifier": "10 dB", "duty_cycle": "1 %"}, "power", "10 mW", "9 dBm", 9, "set power to -1 dBm"),
        ({"gain": "2 dBi", "loss": "1 dB"}, "gain", "-0.15 dBd", "1.5 dBi", 10, "antenna of 1.5 dBi"),
        (MIMO | {"correlated": False}, "gain", "2 dBi", "1.9 dBi", 9, "Class II "),
        (MIMO | {"correlated": True}, "gain", "5.02 dBi", "5 dBi", 9, "5.01 dBi"),
        (
            {},
            "frequency",
            ["2.4-2.45 GHz", "2450-2480 MHz"],
            ["2402-2440 MHz", "2441-2480 MHz"],
            8,
            "new grant",
        ),
        ({"duty_cycle": "50 %"}, "duty_cycle", "50 %", "49 %", 11, "back to 49 %"),
        ({}, "duty_cycle", "100 %", "99 %", 7, "is 100 %"),
        ({}, "distance", "100 cm", "101 cm", 5, "or a new FCC ID"),
        ({"modes": {"a": {}, "b": {"power": "4 dBm"}}}, "power", "4 dBm", "3 dBm", 11, "ble (b)"),
    ],
)
def test_going_outside_the_grant_fails_although_exposure_passes(keys, field, enough, too_little, line, words):
    assert findings(ble(**keys, certified={field: enough}), **FAR) == ()
    (finding,) = findings(ble(**keys, certified={field: too_little}), **FAR)
    assert (finding.id, finding.severity, finding.location.line) == ("exceeds-certified", "error", line)
    assert words in finding.message
    assert "The certification body decides" in finding.message


@pytest.mark.parametrize(
    ("keys", "measured", "severity"),
    [
        ({"power": "8 ± 1 dBm"}, "9 dBm", None),
        ({"power": "8 ± 1 dBm"}, "7 dBm", None),
        ({"power": "8 ± 1 dBm"}, "9.01 dBm", "error"),
        ({"power": "8 ± 1 dBm"}, "6.99 dBm", "warning"),
        ({"tolerance": "+1/-3 dB"}, "-3 dBm", None),
        ({"power": "100 mW", "tolerance": "10 %"}, "90 mW", None),
        ({"power": "100 mW", "tolerance": "10 %"}, "111 mW", "error"),
        ({"amplifier": "10 dB", "duty_cycle": "10 %"}, "10 dBm", None),
        (MIMO | {"correlated": True}, "2 mW", None),
        ({}, "0.1 dBm", "error"),
    ],
)
def test_measured_power_against_the_tune_up_range(keys, measured, severity):
    found = findings(ble(**keys, measured_power=measured), **FAR)
    assert [(one.id, one.severity) for one in found] == [("outside-tolerance", severity)] * bool(severity)


@pytest.mark.parametrize(
    ("keys", "margin", "ids"),
    [
        ({"power": "2 mW"}, "10 dB", []),
        ({"power": "2 mW"}, "10.01 dB", ["low-margin"]),
        ({"certified": {"power": "1 dBm"}}, "2 dB", ["low-margin"]),
        ({"power": "21 mW"}, "1 dB", ["evaluation-required"]),
    ],
)
def test_margin(keys, margin, ids):
    assert [finding.id for finding in findings(ble(**keys), rules=["eu-1999-519"], margin=margin)] == ids


@pytest.mark.parametrize(("margin", "strict_status"), [("4 dB", 0), ("5 dB", 1)])
def test_strict_makes_a_warning_fail_but_not_a_note(project, margin, strict_status):
    run = project.check(rules=["ised-issue6"], margin=margin)
    assert (run.status, len(run.findings("unchecked-figures"))) == (0, 1)
    assert project.run("check", "--strict").status == strict_status

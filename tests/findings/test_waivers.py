"""What a waiver covers, and that it is always shown."""

from datetime import timedelta

import pytest

from tests.judging import TODAY, ble, device, report
from tests.project import BLE

WAIVER = {
    "pack": "fcc-2021",
    "radio": "ble",
    "up_to": "9 dBm",
    "reason": "SAR test booked",
    "expires": str(TODAY),
}
LOUD = ble(power="8 ± 1 dBm")
TWO_MW = BLE | {"power": "2 mW"}


def waived(radios, waiver=None, **keys):
    return report(device(radios, waivers=[WAIVER | (waiver or {})], **keys))


@pytest.mark.parametrize(
    ("radios", "waiver", "keys", "status", "severity", "words"),
    [
        (LOUD, {}, {}, "pass", "warning", "SAR test booked"),
        (LOUD, {"expires": str(TODAY - timedelta(1))}, {}, "fail", "note", "expired"),
        (LOUD, {"up_to": "8.99 dBm"}, {}, "fail", "note", "the power is 9 dBm"),
        (ble(power="8 dBm", modes={"a": {}, "b": {"power": "10 dBm"}}), {}, {}, "fail", "note", "10 dBm"),
        (ble(), {}, {}, "pass", "note", "no failure"),
        (LOUD, {}, {"rules": ["fcc-2021", "ised-issue6"]}, "fail", "warning", "fcc-2021"),
        (LOUD | {"b": LOUD["ble"]}, {}, {}, "fail", "warning", "ble fails"),
        (LOUD | {"b": TWO_MW}, {}, {}, "pass", "warning", "ble fails"),
        (LOUD | {"b": TWO_MW, "c": TWO_MW}, {}, {}, "fail", "warning", "ble fails"),
        (ble(power="9 dBm", certified={"power": "8 dBm"}), {}, {}, "fail", "warning", "ble fails"),
        (ble(power="9 dBm", measured_power="10 dBm"), {}, {}, "fail", "warning", "ble fails"),
    ],
)
def test_waiver(radios, waiver, keys, status, severity, words):
    judged = waived(radios, waiver, **keys)
    (shown,) = (finding for finding in judged.findings if finding.id == "waived")
    assert (judged.status, shown.severity) == (status, severity)
    assert words in shown.message


def test_a_waived_result_keeps_its_verdict_and_fails_a_strict_run(project):
    run = project.check(LOUD, waivers=[WAIVER | {"expires": "2999-01-01"}])
    (result,) = run.json["devices"][0]["results"]
    assert (run.status, result["verdict"], result["waived"]) == (0, "evaluation-required", True)
    assert project.run("check", "--strict").status == 1

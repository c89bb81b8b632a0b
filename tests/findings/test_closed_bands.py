"""What a radio is told in a closed band, or where no band limit is judged."""

import pytest

from tests.judging import ble, device, report

OWN = """\
rfcheck_pack: 1
id: acme
title: Own bands
include: [short-range]
define: {radar: 3, rfid: 4, range_to_mhz: 5, cellular: f_mhz > 2000}
rules:
  - {id: cap, title: Cap, citation: A-1, kind: band-limit, provenance: checked, unit: mW,
     applies: [cellular, not too_few_channels], value: peak_power_mw, limit: radar + rfid + range_to_mhz}
"""


def judged(pack="fcc-bands", **keys):
    return report(device(ble(**keys), rules=["fcc-2021", pack], distance="5 m"))


def test_a_restricted_band_fails_at_any_power_and_says_what_to_do():
    (finding,) = judged(frequency="310-340 MHz", power="-90 dBm", service="periodic").findings
    assert (finding.id, finding.severity) == ("exceeds-band-limit", "error")
    assert "may not transmit at 322 MHz (47 CFR 15.205)" in finding.message
    assert finding.fix == "to pass: change `frequency` to leave that band out"


def test_a_closed_band_names_the_fact_that_would_open_it():
    (finding,) = judged(frequency="5865 MHz", service="access-point").findings
    assert "`indoor_only` is not stated" in finding.message


def test_leaving_every_limit_is_not_offered_as_a_way_to_pass():
    (finding,) = judged(power="31 dBm").findings
    assert "service" not in finding.fix


@pytest.mark.parametrize(
    ("pack", "keys", "severity"),
    [
        ("fcc-bands", {"frequency": "EU868"}, "warning"),
        ("fcc-bands", {"frequency": "450-470 MHz"}, "warning"),
        ("fcc-bands", {"frequency": "450-470 MHz", "service": "licensed"}, "note"),
        ("fcc-bands", {"frequency": "LTE B40"}, "note"),
        ("fcc-bands", {"frequency": "5180-5825 MHz"}, "warning"),
        ("fcc-bands", {"frequency": "5180-5825 MHz", "technology": "wifi"}, "note"),
        ("eu-bands", {"frequency": "EU868"}, "note"),
    ],
)
def test_a_gap_is_a_warning_unless_it_is_usual_for_the_radio(pack, keys, severity):
    assert [(one.id, one.severity) for one in judged(pack, **keys).findings] == [("no-band-limit", severity)]


@pytest.mark.parametrize(
    ("frequency", "dbm", "hinted"),
    [
        ("433.92 MHz", 10, True),
        ("450-470 MHz", 30, False),
        ("LTE B13", 0, False),
        ("1710-1755 MHz", 0, False),
    ],
)
def test_periodic_is_hinted_only_where_it_is_plausible(frequency, dbm, hinted):
    (finding,) = judged("ised-bands", frequency=frequency, power=f"{dbm} dBm").findings
    assert ("with `service" in finding.message) is hinted


def test_a_users_pack_keeps_the_names_that_became_inputs():
    (result,) = report(device(ble(), rules=["fcc-2021", "./acme.yaml"], pack=OWN)).band_limits
    assert result.check.limit == 12


@pytest.mark.parametrize("command", ["check", "explain", "report -o e.md"])
def test_every_command_shows_a_closed_band(project, command):
    run = project.check(ble(frequency="330 MHz"), rules=["fcc-2021", "fcc-bands"], distance="1 m")
    assert [one["closed"] for one in run.json["devices"][0]["band_limits"]] == [True]
    run = project.run(*command.split())
    shown = (project.root / "e.md").read_text(encoding="utf-8") if "-o" in command else run.out
    assert ("closed" in shown, "needs the gain" in shown) == (True, False)


def test_a_coil_is_told_what_would_be_judged():
    (finding,) = judged(frequency="NFC", power="20 dBm").findings
    assert (finding.id, "`field_strength`" in finding.fix) == ("no-band-limit", True)

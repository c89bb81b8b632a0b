"""What release 1.2 added to format 1. Never edit the files in format-1-added-in-1.2/.

fields.json lists the commands, ids and JSON fields that the earlier folders lack. The fingerprints in
reviewed/after/ are as `rfcheck accept` wrote them. Every figure below is worked out from the frozen files.
"""

import json
import shutil
from collections import Counter
from pathlib import Path

import pytest

import rfcheck
from tests.compatibility.promises import dbm, fields, gone, laid_out, offered

FROZEN = Path(__file__).with_name("format-1-added-in-1.2")
PROMISED = json.loads((FROZEN / "fields.json").read_text(encoding="utf-8"))
RADIO = "--power 1dBm --gain 0dBi --distance 30cm"


@pytest.fixture
def frozen(project):
    return laid_out(FROZEN, project)


def edit(project, path, old, new):
    text = (project.root / path).read_text(encoding="utf-8")
    assert old in text
    project.write({path: text.replace(old, new)})


def devices(project, *arguments):
    run = project.json("check", *arguments)
    assert run.status == 0, run.out
    return run.json["devices"]


def observed(project):
    """The same shape as fields.json."""
    seen = set(fields(project.json("check").json))
    edit(project, "host/host.rf.yaml", "gain: 2 dBi, antenna: dipole", "gain: 2 dBi, antenna: patch")
    edit(project, "bands/bands.rf.yaml", "2405-2480 MHz", "2405-2495 MHz")
    project.commit({"line/src/link.py": "TX_POWER_DBM = 10\n"})
    project.write({"line/src/link.py": "TX_POWER_DBM = 17\n"})
    edit(project, "line/line.rf.yaml", "amplifier: 8 dB", "amplifier: 30 dB")
    seen |= {*fields(project.json("check").json), *fields(project.json("diff").json)}
    return {"json": sorted(seen)} | offered(project)


def test_nothing_that_was_promised_is_gone(frozen):
    assert gone(PROMISED, observed(frozen)) == []


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (
            "line",
            {
                "plain lora": 16 + 2,
                "plain spare": 1,
                "strong lora": 18 + 8 + 2,
                "strong spare": 3,
                "eu lora": 10 + 2 + 2,
            },
        ),
        ("line --variant eu", {"eu lora": 14}),
        ("zephyr", {"plain ble": 3, "far ble": 7}),
        ("zephyr --variant plain --build compiled", {"plain ble": 5}),
        ("idf", {"plain wifi": 17, "low wifi": 11}),
        ("esphome", {"wifi": 14}),
        ("board", {"indoor ble": 0.5, "outdoor ble": 5}),
        ("host", {"cell LTE B4": 23 + 2, "cell LTE B13": 22 + 2, "wifi": 15 + 3 - 1}),
        # A plane wave's dBµV/m is its dBµA/m plus 51.5, and E + 20 log d - 104.7 is the EIRP.
        ("lab/coil.rf.yaml", {"nfc": 10 + 51.53 + 20 - 104.7, "beacon": dbm(0.5)}),
    ],
)
def test_each_product_gives_the_same_eirp(frozen, arguments, expected):
    eirp = {
        " ".join(filter(None, (device.get("variant"), radio["radio"], radio["mode"]))): dbm(radio["eirp_mw"])
        for device in devices(frozen, *arguments.split())
        for radio in device["radios"]
    }
    assert eirp == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("path", "radio", "value", "limit"),
    [
        # 47 CFR 15.247(f): 8 dBm in any 3 kHz of a channel of 125 kHz.
        ("bands", "node", 14, 8 + dbm(125 / 3)),
        # 15.519: -41.3 dBm in each MHz.
        ("bands", "tag", -16, -41.3 + dbm(500)),
        # 15.245: 2500 mV/m at 3 m, as (E × 3 m)² / 30 Ω.
        ("bands", "sensor", 10, dbm((2.5 * 3) ** 2 / 30 * 1000)),
        # 15.247(b)(2) and 15.407(a)(4).
        ("bands", "reader", 27, 30),
        ("bands", "base", 25 + 5, 36),
        ("packs", "wifi", 10, dbm(2462 - 2412)),
    ],
)
def test_a_service_picks_the_same_tightest_limit(frozen, path, radio, value, limit):
    [device] = devices(frozen, path)
    own = [(one["value_dbm"], one["limit_dbm"]) for one in device["band_limits"] if one["radio"] == radio]
    assert min(own, key=lambda pair: pair[1] - pair[0]) == pytest.approx((value, limit), abs=0.01)


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("lab/worn.rf.yaml", {"fcc-2021": 1.2 / 1.6, "eu-1999-519": 0.5 / 2}),
        ("packs", {"acme": 0.3 / 1.5}),
    ],
)
def test_a_sar_result_serves_the_limit_of_its_mass(frozen, path, expected):
    [device] = devices(frozen, path)
    checks = [(result["pack"], check) for result in device["results"] for check in result["checks"]]
    ratios = {pack: check["ratio"] for pack, check in checks if check["rule"] == "measured"}
    assert ratios == pytest.approx(expected)


@pytest.mark.parametrize(
    ("path", "old", "new", "finding"),
    [
        ("host/host.rf.yaml", "antenna: dipole", "antenna: patch", "exceeds-certified"),
        ("host/host.rf.yaml", "gain: 2 dBi, antenna", "gain: 4.5 dBi, antenna", "exceeds-certified"),
        ("host/host.rf.yaml", "loss: 1 dB", "loss: 0.5 dB", "exceeds-certified"),
        ("host/host.rf.yaml", "power: 15 dBm", "power: 16 dBm", "exceeds-certified"),
        ("host/host.rf.yaml", "service: digital", "service: hopping", "exceeds-certified"),
        ("host/host.rf.yaml", "with: [cell]", "with: []", "exceeds-certified"),
        ("packs/packs.rf.yaml", "gain: 3 dBi", "gain: 7 dBi", "breaks-requirement"),
        ("packs/packs.rf.yaml", "2412-2462 MHz", "2412-2490 MHz", "exceeds-band-limit"),
    ],
)
def test_each_grant_and_requirement_still_binds(frozen, path, old, new, finding):
    edit(frozen, path, old, new)
    run = frozen.json("check", path)
    assert (run.status, bool(run.findings(finding))) == (1, True)


def test_a_users_pack_still_says_what_to_file(frozen):
    edit(frozen, "packs/packs.rf.yaml", "power: 10 mW", "power: 11 mW")
    [finding] = frozen.json("check", "packs").findings("exceeds-certified")
    assert [(one["needs"], one["citation"]) for one in finding["filings"]] == [("class-4", "ACME-5")]


def test_what_was_accepted_stays_accepted(project):
    shutil.copytree(FROZEN / "reviewed/before", project.root, dirs_exist_ok=True)
    project.commit({})
    shutil.copytree(FROZEN / "reviewed/after", project.root, dirs_exist_ok=True, copy_function=shutil.copy)
    run = project.json("diff", "--strict")
    assert run.status == 0
    assert Counter(finding["id"] for finding in run.json["findings"]) == {
        "unread-setting": 5,
        "gate-loosened": 3,
        "may-need-filing": 1,
        "sdk-changed": 1,
    }


def test_a_result_names_its_variant_and_build(frozen):
    names = {(result.variant, result.build) for result in rfcheck.check("line").results}
    assert names == {("plain", "node"), ("strong", "node_far"), ("eu", "node")}


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("headroom line --variant plain", 0),
        ("diff --variant plain", 0),
        ("explain line/line.rf.yaml lora --variant strong", 0),
        ("settings line --variant eu", 0),
        ("accept line --variant eu --reason Reviewed", 0),
        ("check line --variant nothing", 2),
        ("check zephyr --variant plain --build packs", 2),
        ("freeze", 0),
        ("freeze line --variant plain", 0),
        ("report host/host.rf.yaml --for fcc -o fcc.html", 0),
        ("report host/host.rf.yaml --for ised -o ised.md", 0),
        ("report line/line.rf.yaml --variant eu --for eu -o eu.html", 0),
        ("init line --target node --target node_far -o new.rf.yaml", 0),
        ("rules test packs/acme.yaml packs/acme-policy.yaml packs/acme-bands.yaml", 0),
        (f"calc --frequency 902.3-903.7MHz {RADIO} --service hybrid", 0),
        (f"calc --frequency 6240-6740MHz {RADIO} --service uwb", 1),
    ],
)
def test_commands_keep_their_status(frozen, command, status):
    run = frozen.run(*command.split())
    assert run.status == status, run.out + run.err

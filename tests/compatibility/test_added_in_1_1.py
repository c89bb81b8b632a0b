"""What release 1.1 added to format 1. Never edit the files in format-1-added-in-1.1/.

fields.json lists the commands, ids and JSON fields that format-1/fields.json lacks. The fingerprints in
reviewed/after/ are as `rfcheck accept` wrote them, since that is what users' declarations hold. Every figure
below is worked out by hand from the frozen files.
"""

import json
from math import log10
from pathlib import Path

import pytest

from tests.compatibility.promises import dbm, fields, gone, laid_out, offered

FROZEN = Path(__file__).with_name("format-1-added-in-1.1")
PROMISED = json.loads((FROZEN / "fields.json").read_text(encoding="utf-8"))
RADIO = "--frequency 2450MHz --power 1dBm --gain 0dBi --distance 30cm"


@pytest.fixture
def frozen(project):
    return laid_out(FROZEN, project)


def device(project, path):
    run = project.json("check", path)
    assert run.status == 0, run.out
    [judged] = run.json["devices"]
    return judged


def observed(project):
    """The same shape as fields.json."""
    packs = project.json("rules", "list").json
    trials = project.json("rules", "test", "packs/acme-bands.yaml").json
    seen = {name: project.json(name).json for name in ("check", "headroom")}
    seen["calc"] = project.json("calc", *RADIO.split()).json
    source = (project.root / "code/src/radio.cpp").read_text(encoding="utf-8")
    project.write({"code/src/radio.cpp": source.replace("LOW 40", "LOW 44").replace("-4", "0")})
    seen["diff"] = project.json("diff").json
    project.write({"big.c": "version https://git-lfs.example.invalid/spec/v1\noid sha256:00\nsize 9\n"})
    project.write({"broken.rf.yaml": "rfcheck: 1\n"})
    seen["settings"] = project.json("settings").json
    by_command = {f"{name} json": sorted(set(fields(data))) for name, data in seen.items()}
    return by_command | {"rules json": sorted({*fields(packs), *fields(trials)})} | offered(project)


def test_nothing_that_was_promised_is_gone(frozen):
    assert gone(PROMISED, observed(frozen)) == []


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (
            "code",
            {
                "preset": -4,
                "call": 3 * 4 + 1,
                "ceiling": 14,
                "keyword": 5 + 1,
                "assign": 3 * 25 / 10,
                "define": 50 / 4,
                "kconfig": 11,
            },
        ),
        ("hardware", {"parts": 0 + 10 + 5 - 0, "antennas": 10 + dbm(2), "sealed": 8 + dbm(1 / 8)}),
        (
            "tables",
            {
                "cellular LTE B4": 23 + 2 + 2,
                "cellular LTE B13": 22 + 2 + 2,
                "wifi 802.11b": 15 + 1 + 3 + 2 - 0.5 + dbm(0.5),
                "ble BLE": 4 + 1 + 2 - 1,
                "radar sweep": 10,
                "pager page": 10 + 2.15,
                "remote press": 80 + 20 * log10(3) - 104.7,
            },
        ),
    ],
)
def test_each_source_gives_the_same_eirp(frozen, path, expected):
    radios = device(frozen, path)["radios"]
    eirp = {f"{radio['radio']} {radio['mode'] or ''}".strip(): dbm(radio["eirp_mw"]) for radio in radios}
    assert eirp == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("path", "name", "rule", "value", "limit"),
    [
        # 47 CFR 15.247: 1 W, less 1 dB for each dB over 6 dBi, or for each 3 dB on a fixed link.
        ("bands/bands.rf.yaml", "digital", "digital", 20, 30 - 3),
        ("bands/bands.rf.yaml", "link", "point-to-point", 20, 30 - 1),
        ("bands/bands.rf.yaml", "hopper", "hopping", 20, 30),
        # 15.249 and 15.231(b): 50 and 12.5 mV/m at 3 m, as (E × 3 m)² / 30 Ω; 4 times that in pulses of 25 %.
        ("bands/bands.rf.yaml", "faint", "low-power", -3, dbm((0.05 * 3) ** 2 / 30 * 1000)),
        ("bands/bands.rf.yaml", "remote", "periodic", -10, dbm((4 * 0.0125 * 3) ** 2 / 30 * 1000)),
        # 15.407(a): 1 W for an access point, and 11 dBm for each MHz.
        ("bands/bands.rf.yaml", "base", "unii-1", 25, 30),
        ("bands/bands.rf.yaml", "narrow", "unii-2", 18, 11 + dbm(10)),
        ("packs", "left", "wifi", dbm(20), dbm(100)),
        ("packs", "right", "wifi", dbm(40), dbm(50)),
    ],
)
def test_a_service_and_its_facts_pick_the_same_limit(frozen, path, name, rule, value, limit):
    limits = device(frozen, path)["band_limits"]
    [one] = (one for one in limits if (one["mode"] or one["radio"], one["rule"]) == (name, rule))
    assert (one["value_dbm"], one["limit_dbm"]) == pytest.approx((value, limit), abs=0.01)


def test_a_users_pack_keeps_its_sums_and_remarks(frozen):
    [group] = (result for result in device(frozen, "packs")["results"] if len(result["radios"]) > 1)
    assert {check["title"]: check["value"] for check in group["checks"]} == pytest.approx(
        {"Sum of shares": (20 + 40) / 200 + max(5 / 50, 0.1 / 1), "Sum of peaks": (20 + 40) / 100}
    )
    assert [finding["severity"] for finding in frozen.json("check", "packs").findings("caution")] == ["note"]


def test_what_was_accepted_stays_accepted(project):
    before, after = (
        {file.name: file.read_bytes() for file in (FROZEN / "reviewed" / side).iterdir()}
        for side in ("before", "after")
    )
    project.commit(before)
    project.write(dict.fromkeys(before) | after)
    run = project.json("diff", "--strict")
    reviewed = [*run.findings("unread-setting"), *run.findings("gate-loosened")]
    assert [finding["severity"] for finding in reviewed] == ["note"] * after["tag.rf.yaml"].count(
        b"fingerprint:"
    )
    assert run.status == 0


def test_every_band_name_still_opens(project):
    names = (FROZEN / "band-names.txt").read_text(encoding="utf-8").splitlines()
    assert project.check({"radio": {"frequency": names, "eirp": "0.1 mW"}}, distance="1 m").status == 0


@pytest.mark.parametrize(
    ("command", "status"),
    [
        (f"calc {RADIO} --tolerance 1dB --duty-cycle 50% --amplifier 2dB --loss 1dB --explain", 0),
        (f"calc {RADIO} --body limb --population occupational --rules fcc-2021,./packs/acme-bands.yaml", 0),
        (f"calc {RADIO} --service hopping --hopping-channels 79 --bandwidth 1MHz --power-control", 0),
        (f"calc {RADIO} --service low-power --pulse-duty-cycle 25% --control-only --indoor-only", 0),
        ("calc --frequency 433.92MHz --field-strength 70dBuV/m@3m --distance 5mm --service periodic", 0),
        ("calc --frequency BLE --frequency US915 --erp 0dBm --distance 20cm", 0),
        ("calc --frequency 2450MHz --eirp 20dBm --distance 5mm", 1),
        ("calc --frequency 2450MHz", 2),
        ("diff HEAD...HEAD", 0),
        ("diff HEAD..HEAD", 0),
        ("check code --base main... --strict", 0),
        ("settings code hardware --format json -o settings.json", 0),
        ("accept code --reason Reviewed --base HEAD", 0),
        ("explain code/code.rf.yaml call", 0),
        ("report packs/packs.rf.yaml -o exhibit.html", 0),
        ("report bands/abroad.rf.yaml -o exhibit.md", 0),
        ("rules test packs/acme.yaml packs/acme-bands.yaml", 0),
        ("rules show fcc-bands digital", 0),
        ("init --hook --workflow", 0),
        ("schema rule-pack -o pack.schema.json", 0),
        ("completion bash", 0),
    ],
)
def test_commands_keep_their_status(frozen, command, status):
    run = frozen.run(*command.split())
    assert run.status == status, run.out + run.err

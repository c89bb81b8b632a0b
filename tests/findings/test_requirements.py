"""A company's own requirements, through every command."""

import pytest

from rfcheck.errors import InputError
from tests.judging import ble, device, report
from tests.project import declaration

PACK = """\
rfcheck_pack: 1
id: acme
title: In-house policy
include: [common]
rules:
  - {id: eirp, title: EIRP cap, citation: ACME-1, kind: requirement, provenance: checked,
     applies: [f_mhz > 1000], value: eirp_mw, limit: 100, unit: mW}
  - {id: gain, title: Gain cap, citation: ACME-2, kind: requirement, provenance: checked,
     applies: [d_mm < 500], value: gain_dbi, limit: 6, unit: dBi}
"""
RULES = ["fcc-2021", "./acme.yaml"]
WAIVER = {"pack": "acme", "radio": "ble", "up_to": "0 dBm", "reason": "Agreed", "expires": "2999-01-01"}


def judged(pack=PACK, distance="30 cm", **keys):
    return report(device(ble(**keys), rules=RULES, distance=distance, pack=pack))


@pytest.fixture
def write(project):
    def written(radios, rules=RULES, **keys):
        return {"acme.yaml": PACK, "d.rf.yaml": declaration(radios, rules=rules, distance="30 cm", **keys)}

    return written


def test_one_broken_requirement_fails_though_another_passes():
    (finding,) = judged(gain="9 dBi").findings
    assert (finding.id, finding.severity) == ("breaks-requirement", "error")
    assert finding.details == ("acme, use: Gain cap: 9 dBi is over 6 dBi at 30 cm (ACME-2)",)
    assert "an antenna of 6 dBi or less" in finding.fix
    assert "keep people 50 cm away" in finding.fix


def test_every_broken_requirement_is_named():
    (finding,) = judged(gain="9 dBi", power="12 dBm").findings
    assert [line[-7:-1] for line in finding.details] == ["ACME-1", "ACME-2"]


def test_a_requirement_holds_in_a_part_of_the_band():
    assert judged(frequency="900-1001 MHz", power="21 dBm").status == "fail"


def test_a_pack_of_which_nothing_applies_is_silent():
    entry = judged(frequency="915 MHz", gain="9 dBi", distance="1 m")
    assert (entry.findings, [result.pack.id for result in entry.results]) == ((), ["fcc-2021"])


def test_an_unknown_gain_is_no_pass():
    (finding,) = judged(gain="unknown", power="-3 dBm").findings
    assert (finding.id, "gain is unknown" in finding.title) == ("breaks-requirement", True)


@pytest.mark.parametrize(
    ("dbi", "limit", "status"),
    [(-2, 6, "pass"), (0, 0, "pass"), (0.1, 0, "fail"), (-4, -3, "pass"), (-2, -3, "fail")],
)
def test_figures_may_be_zero_or_less(dbi, limit, status):
    assert judged(PACK.replace("limit: 6", f"limit: {limit}"), gain=f"{dbi} dBi").status == status


def test_requirements_are_not_summed():
    radios = {name: ble(power="19 dBm")["ble"] for name in "ab"}
    assert report(device(radios, rules=RULES, distance="30 cm", pack=PACK)).findings == ()


@pytest.mark.parametrize(
    ("rules", "pack", "words"),
    [
        (RULES[1:], PACK, "requirements alone judge no exposure"),
        (RULES, PACK.replace("requirement", "exemption", 1), "either requirements or rules on exposure"),
        (RULES, PACK.replace("unit: dBi", "unit: dBi, term: ratio"), "no meaning for requirements"),
    ],
)
def test_what_could_mislead_is_refused(rules, pack, words):
    with pytest.raises(InputError) as raised:
        device(ble(), rules=rules, pack=pack)
    assert words in raised.value.problems[0].message


def test_headroom_is_held_to_requirements(project, write):
    project.write(write(ble(gain="2 dBi")))
    (room,) = project.json("headroom").json["devices"][0]["headroom"]
    assert (room["power_db"], room["gain_db"]) == (18, 4)


def test_a_waiver_covers_it_but_the_exhibit_shows_no_compliance(project, write):
    project.write(write(ble(gain="9 dBi"), rules=RULES[::-1], waivers=[WAIVER]))
    assert [one["id"] for one in project.json("check").json["findings"]] == ["waived"]
    project.run("report", "-o", "e.md")
    exhibit = (project.root / "e.md").read_text(encoding="utf-8")
    assert "broken, waived" in exhibit
    assert "Compliance is not shown" in exhibit


@pytest.mark.parametrize(
    "command",
    [
        *(
            f"diff --format {name}"
            for name in ("text", "json", "markdown", "sarif", "junit", "github", "gitlab")
        ),
        "explain",
        "report -o e.md",
        "report --for fcc -o e.md",
        "calc --frequency BLE --power 0dBm --gain 9dBi --distance 30cm --rules fcc-2021,./acme.yaml",
    ],
)
def test_every_command_and_format_shows_it(project, write, command):
    project.commit(write(ble()))
    project.write(write(ble(gain="9 dBi")))
    run = project.run(*command.split())
    shown = (project.root / "e.md").read_text(encoding="utf-8") if "-o" in command.split() else run.out
    assert (run.status, "breaks a requirement" in shown) == (1, True), run.out + run.err


@pytest.mark.parametrize("edit", ["raised", "dropped"])
def test_raising_or_dropping_a_requirement_loosens_the_gate(project, write, edit):
    project.commit(write(ble()))
    raised = {"acme.yaml": PACK.replace("limit: 6", "limit: 9")}
    project.write(raised if edit == "raised" else write(ble(), rules=RULES[:1]))
    assert [one["id"] for one in project.json("diff").json["findings"]] == ["gate-loosened"]


def test_a_radiated_figure_without_a_gain_meets_no_cap_on_gain():
    (finding,) = judged(power=None, gain=None, eirp="0 dBm").findings
    assert "give its `gain`" in finding.fix

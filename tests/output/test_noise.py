"""What text and Markdown leave out, and what they must not."""

import pytest

from rfcheck import __version__
from tests.project import BLE, declaration

BANDS = ("fcc-2021", "fcc-bands")
BLUETOOTH = BLE | {"technology": "bluetooth"}


def diff(project, before, after, *arguments, radio=BLUETOOTH, **keys):
    def files(dbm):
        return {"d.rf.yaml": declaration({"r": radio | {"power": f"{dbm} dBm"}}, rules=BANDS, **keys)}

    project.commit(files(before))
    project.write(files(after))
    return project.run("diff", *arguments).out


def section(out):
    return [" ".join(line.split()) for line in out.split("\n\n")[0].splitlines()[2:]]


def test_band_limits_that_barely_move_are_folded(project):
    assert section(diff(project, 0, 8)) == [
        "fcc-2021 use ████▒▒▒▒▒▒ 37% → 232% exempt → evaluation required",
        "power must fall 3.7 dB (fcc-2021 sar-threshold) · band limits hold",
    ]
    assert len(project.json("diff").json["devices"][0]["band_limits"]) == 1
    assert "- r: power must fall 3.7 dB (fcc-2021 sar-threshold) · band limits hold\n" in (
        project.run("diff", "--format", "markdown").out
    )


@pytest.mark.parametrize(
    ("before", "after", "packs", "end"),
    [
        (0, 4, [], "all limits hold"),
        (16, 20, ["fcc-bands"], "exposure limits hold"),  # It moves by 6 points.
        (27.1, 27.2, ["fcc-bands"], "exposure limits hold"),  # It is over half of its limit.
        (30.01, 30.02, ["fcc-bands"], "exposure limits hold"),
    ],
)
def test_only_a_low_row_that_barely_moves_is_folded(project, before, after, packs, end):
    lines = section(diff(project, before, after, distance="20 cm"))
    assert [line.split()[0] for line in lines if line.startswith("fcc-")] == packs
    assert lines[-1].endswith(f" · {end}")


def test_a_row_that_changes_its_verdict_is_never_folded(project):
    radios = {"r": {"frequency": "100 MHz", "power": "10 dBm", "gain": "0 dBi"}}
    project.commit({"d.rf.yaml": declaration(radios, distance="48 cm")})
    project.write({"d.rf.yaml": declaration(radios, distance="47 cm")})
    assert "exempt → compliant" in project.run("diff").out


@pytest.mark.parametrize(("power", "is_shown"), [("20 dBm", False), ("26 dBm", True)])
def test_exactly_20_cm_is_noted_if_nearer_would_fail(project, power, is_shown):
    run = project.check({"r": BLE | {"power": power}}, rules=["ised-issue6"], distance="20 cm")
    assert (run.status, "Exactly 20 cm" in run.out) == (0, True)
    assert "Exactly 20 cm" in project.run("explain").out
    for name in ("text", "markdown"):
        assert ("Exactly 20 cm" in project.run("check", "--format", name).out) == is_shown


@pytest.mark.parametrize(("power", "is_shown"), [("20 dBm", False), ("40 dBm", True)])
def test_a_note_that_the_pack_is_stricter_is_for_a_failure(project, power, is_shown):
    workers = {"population": "occupational"}
    project.check({"r": BLE | {"power": power}}, rules=["eu-1999-519"], distance="20 cm", exposure=workers)
    assert ("Workers are held" in project.run("check").out) == is_shown


@pytest.mark.parametrize(
    ("keys", "is_shown"),
    [
        ({"technology": "bluetooth", "power": "8 dBm"}, False),
        ({"technology": "bluetooth", "power": "22 dBm"}, True),  # Too much for a hopper.
        ({"technology": "wifi", "power": "22 dBm"}, False),
        ({"technology": "wifi", "power": "31 dBm"}, True),
        ({"power": "8 dBm"}, True),  # It may be too narrow for anything but `low-power`.
        ({"power": "-25 dBm"}, False),
        ({"technology": "802.15.4", "power": "8 dBm", "frequency": "915 MHz"}, True),
    ],
)
def test_the_assumed_service_is_shown_if_another_would_fail(project, keys, is_shown):
    assert "is assumed" in project.check({"r": BLE | keys}, rules=BANDS, distance="20 cm").out
    for command in ("explain", "headroom"):
        assert "is assumed" in project.run(command).out
    for name in ("text", "markdown"):
        assert ("`service` is not stated" in project.run("check", "--format", name).out) == is_shown


@pytest.mark.parametrize(("power", "is_shown"), [("-5 dBm", False), ("14 dBm", True)])
def test_a_hopper_may_have_too_few_channels(project, power, is_shown):
    radio = {"frequency": "902-928 MHz", "power": power, "gain": "0 dBi", "service": "hopping"}
    assert "`hopping_channels` is not" in project.check({"r": radio}, rules=BANDS, distance="20 cm").out
    assert ("`hopping_channels` is not" in project.run("check").out) == is_shown


def test_a_folded_row_keeps_an_assumption_that_matters(project):
    lines = section(diff(project, 0, 4, radio=BLE, distance="20 cm"))
    assert lines == [
        "`service` is not stated, so `digital` is assumed.",
        "power may rise 26 dB (fcc-bands digital) · all limits hold",
    ]


def test_the_summary_names_both_ends_and_the_version(project, monkeypatch):
    def ends(*arguments):
        return project.run(*arguments, "--format", "markdown").out.splitlines()[2].partition(". ")[2]

    diff(project, 0, 1)
    old, start = project.git("rev-parse", "HEAD").stdout[:12], f"rfcheck {__version__}"
    assert ends("check") == f"{start} judged the working tree."
    assert (
        ends("diff") == ends("check", "--base", "HEAD") == f"{start} compared the working tree with `{old}`."
    )
    project.commit({})
    new = project.git("rev-parse", "HEAD").stdout[:12]
    assert ends("diff", "HEAD~..HEAD") == f"{start} compared `{new}` with `{old}`."
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert ends("diff") == f"{start} compared the staged files with `{new}`."

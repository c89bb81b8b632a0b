"""A limit that cuts a search short is a finding, or makes the value unknown."""

import pytest

from tests.project import BLE, declaration
from tests.sources import device, unread

FEEDS = {"d.rf.yaml": device(), "a.h": "#define FIRST 2\n", "b.h": "#define SECOND FIRST\n"}
FEEDS |= {"c.c": "void start(void) { radio_set_tx_power(SECOND); }\n"}
CALLED = {"call": "radio_level", "argument": 1, "unit": "dBm", "ceiling": "30 dBm"}


@pytest.mark.parametrize("limit", ["MAX_NAMES", "MAX_CHARACTERS"])
def test_a_number_that_is_not_followed_to_its_end_is_named(project, monkeypatch, limit):
    project.commit(FEEDS)
    project.write({"a.h": "#define FIRST 20\n"})
    assert unread(project.json("diff")) == [("a.h", 1)]
    monkeypatch.setattr(f"rfcheck.settings.flow.{limit}", 1)
    assert [finding["path"] for finding in project.json("diff").findings("not-compared")] == ["a.h"]
    assert "too widely" in project.run("diff", "--strict").out


@pytest.mark.parametrize(("limit", "size"), [("MAX_NEUTRAL_CHARACTERS", 1), ("MAX_NEUTRAL_EDITS", -1)])
def test_a_change_that_is_too_large_needs_a_review(project, monkeypatch, limit, size):
    project.commit(FEEDS)
    project.write({"a.h": "#define FIRST 20\n"})
    monkeypatch.setattr(f"rfcheck.settings.changes.{limit}", size)
    run = project.json("diff", "--strict")
    assert (run.status, [finding["path"] for finding in run.findings("not-compared")]) == (1, ["a.h"])
    project.run("accept", "--reason", "Read")
    assert project.run("diff", "--strict").status == 0
    project.write({"a.h": "#define FIRST 21\n"})
    assert project.run("diff", "--strict").status == 1


def test_a_file_that_speaks_of_power_is_searched_past_the_limit(project, monkeypatch):
    project.commit(FEEDS)
    project.write({"c.c": FEEDS["c.c"].replace("SECOND", "20")})
    monkeypatch.setattr("rfcheck.settings.changes.MAX_NEUTRAL_CHARACTERS", 1)
    assert unread(project.json("diff")) == [("c.c", 1)]


@pytest.mark.parametrize(
    "limit", ["values.names.MAX_FILES", "values.evaluate.MAX_STEPS", "values.outcomes.MAX_VALUES"]
)
def test_a_value_past_a_limit_is_unknown(project, monkeypatch, limit):
    monkeypatch.setenv("RFCHECK_NO_CACHE", "1")
    project.write({"a.c": "const int a = 4, b = a, c = b;\nvoid start(void) { radio_level(c); }\n"})
    project.write({"d.rf.yaml": declaration({"r": BLE | {"power": CALLED}}, distance="9 m", firmware=".")})
    assert project.json("check").json["devices"][0]["radios"][0]["power_dbm"] == 4
    monkeypatch.setattr(f"rfcheck.{limit}", 0)
    assert project.json("check").json["devices"][0]["radios"][0]["power_dbm"] == 30

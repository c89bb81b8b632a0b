"""A limit that cuts a search short is a finding, or makes the value unknown."""

import pytest

from tests.project import BLE, declaration
from tests.sources import device, unread

FEEDS = {"d.rf.yaml": device(), "a.h": "#define FIRST 2\n", "b.h": "#define SECOND FIRST\n"}
FEEDS |= {"c.c": "void start(void) { radio_set_tx_power(SECOND); }\n"}
CALLED = {"call": "radio_level", "argument": 1, "unit": "dBm", "ceiling": "30 dBm"}


@pytest.mark.parametrize(
    ("limit", "size", "named"),
    [
        ("flow.MAX_NAMES", 1, "SECOND"),
        ("flow.MAX_CHARACTERS", 1, "SECOND"),
        ("changes.MAX_NEUTRAL_CHARACTERS", 1, "a.h"),
        ("changes.MAX_NEUTRAL_EDITS", -1, "a.h"),
    ],
)
def test_a_changed_number_that_is_not_followed_is_named(project, monkeypatch, limit, size, named):
    project.commit(FEEDS)
    project.write({"a.h": "#define FIRST 20\n"})
    assert unread(project.json("diff")) == [("a.h", 1)]
    monkeypatch.setattr(f"rfcheck.settings.{limit}", size)
    [note] = project.json("diff").findings("not-compared")
    assert named in note["message"]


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

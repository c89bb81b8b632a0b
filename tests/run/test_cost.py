"""A commit costs what it changes. The work is counted, and never timed."""

import pytest

from rfcheck.bindings import resolve
from rfcheck.source import index
from tests.firmware import changes
from tests.project import BLE, declaration

GLOB = {"preset": "zephyr-bluetooth", "from": "src/**/*.conf"}
FILES = {"src/a/prj.conf": "CONFIG_BT_CTLR_TX_PWR_0=y\n", "src/a/f.c": "int f0(void) { return 0; }\n"}


def bound(power, **top):
    return {"d.rf.yaml": declaration({"r": BLE | {"power": power}}, distance="100 m", **top)}


@pytest.fixture(params=["by hand", "hook"])
def diff(request, project, monkeypatch):
    """Stages an edit. Gives the run, the bindings that it worked out, and the files that it indexed."""

    def run(edit):
        project.write(edit)
        project.git("add", "-A")
        if request.param == "hook":
            monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
        resolved, split, work_out, words_in = [], [], resolve.resolve, index.words_in
        monkeypatch.setattr(
            resolve, "resolve", lambda node, *a: resolved.append(node.plain()) or work_out(node, *a)
        )
        monkeypatch.setattr(index, "words_in", lambda data, **k: split.append(data) or words_in(data, **k))
        return project.json("diff"), resolved, split

    return run


ZEPHYR, CALLED = {"preset": "zephyr-bluetooth"}, {"call": "set_level", "argument": 1, "unit": "dBm"}
TWO = {
    "d.rf.yaml": declaration(
        {"a": BLE | {"power": ZEPHYR}, "b": BLE | {"power": CALLED}}, distance="100 m", firmware="."
    ),
    "src/radio.c": "void start(void) {\n  wait(5);\n  set_level(2);\n}\n",
}


@pytest.mark.parametrize(
    "edit",
    [
        {"README.md": "New\n"},
        {"src/a/f.c": "int f0(void) { return 1; }\n"},
        {"src/new.c": "int count;\n"},
        {"src/a/f.c": None},
        {"src/radio.c": "// Why\nvoid start(void) {\n  wait(6);\n  set_level(2);\n}\n"},
    ],
)
def test_an_unrelated_commit_works_out_no_binding(project, diff, edit):
    project.commit(FILES | TWO)
    assert project.run("check").status == 0
    run, resolved, split = diff(edit)
    assert (run.status, run.json["devices"], run.json["findings"], resolved) == (0, [], [], [])
    assert {data.decode() for data in split} <= {*edit.values(), "", TWO["d.rf.yaml"]}


def test_a_raise_works_out_its_own_binding_once(project, diff):
    project.commit(FILES | TWO)
    project.run("check")
    run, resolved, _ = diff({"src/radio.c": TWO["src/radio.c"].replace("(2)", "(9)")})
    assert (changes(run), resolved) == ([("power", "2 dBm", "9 dBm")], [CALLED])


def test_another_section_of_an_esphome_file_costs_nothing(project, diff):
    node = "esphome: {name: a}\npackages: {core: !include core.yaml}\n"
    core = "wifi:\n  output_power: 10\nsensor:\n  - delay: 90s\n"
    project.commit({"node.yaml": node, "core.yaml": core} | bound({"preset": "esphome-wifi"}, firmware="."))
    project.run("check")
    run, resolved, _ = diff({"core.yaml": core.replace("90s", "95s\n    name: b")})
    assert (run.json["devices"], resolved) == ([], [])
    run, *_ = diff({"core.yaml": core.replace("10", "15")})
    assert changes(run) == [("power", "10 dBm", "15 dBm")]


def test_a_changed_number_may_feed_a_setting_in_any_file(project, diff):
    project.commit(FILES | bound(GLOB) | {"far/away.c": "void start(void) { radio_set_tx_power(f0()); }\n"})
    run, *_ = diff({"src/a/f.c": "int f0(void) { return 1; }\n"})
    assert [finding["path"] for finding in run.findings("unread-setting")] == ["src/a/f.c"]


def test_a_new_file_that_a_glob_matches_counts(project, diff):
    project.commit(FILES | bound(GLOB))
    run, *_ = diff({"src/b/c/new.conf": "CONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n"})
    assert ("power", "0 dBm", "8 dBm") in changes(run)


@pytest.mark.parametrize(
    ("option", "path"), [("extra_scripts = pre:x.py", "x.py"), ("build_src_flags = -include x.h", "inc/x.h")]
)
def test_a_file_that_only_a_reader_knows_of_is_an_input(project, diff, option, path):
    ini = f"[env:a]\nbuild_flags = -DLEVEL=0\n{option}\n"
    power = {"from": "platformio.ini", "platformio": "LEVEL", "unit": "dBm"}
    project.commit({"platformio.ini": ini, path: "\n"} | bound(power))
    run, *_ = diff({path: "LEVEL\n"})
    assert run.findings("binding-unresolved")

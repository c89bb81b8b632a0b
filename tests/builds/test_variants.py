"""One declaration for a product line, through every command and format."""

import json
import os
import random
from xml.etree import ElementTree

import pytest

import rfcheck

HEAD = """\
rfcheck: 1
device: {name: Node}
rules: [fcc-2021]
exposure: {use: {distance: 20 cm}}
firmware: .
"""
CALL = "{call: set_level, argument: 1, unit: dBm, ceiling: 30 dBm}"
LORA = f"radios:\n  lora: {{frequency: 902-928 MHz, power: {CALL}, gain: 0 dBi}}\n"
ESP32 = "[env]\nplatform = espressif32\nboard = esp32dev\nframework = arduino\n"
NEAR = "near: {build: {platformio: node}}"
FAR = "far: {build: {platformio: node_far}, radios: {lora: {amplifier: 8 dB}}}"
BENCH = "bench: {build: {platformio: 'test_*'}, skip: never sold}"
BOOST = "#ifdef BOOST\n#define TX_DBM 27\n#endif\n"
START = "void start() { set_level(TX_DBM); }\n"


def ini(**levels):
    """The flags of node, node_far and test_a are on lines 6, 8 and 10."""
    levels = {"node": 14, "node_far": 20, "test_a": 22} | levels
    envs = "".join(f"[env:{env}]\nbuild_flags = -DTX_DBM={dbm}\n" for env, dbm in levels.items())
    return {"platformio.ini": ESP32 + envs}


def line(*variants, top=LORA):
    """With `top` left as it is, the first variant is on line 9."""
    return {"d.rf.yaml": HEAD + top + "variants:\n" * bool(variants) + "".join(f"  {v}\n" for v in variants)}


def powers(run):
    """The power in dBm of each variant's radios, by variant and build."""
    return {
        (device["variant"], device["build"]): [radio["power_dbm"] for radio in device["radios"]]
        for device in run.json["devices"]
    }


def ids(run):
    return [finding["id"] for finding in run.json["findings"]]


@pytest.fixture
def nodes(project):
    project.commit(ini() | line(NEAR, FAR, BENCH) | {"src/main.cpp": BOOST + START})
    return project


@pytest.fixture
def raised(nodes):
    """29 + 8 dBm is 5012 mW: 0.997 mW/cm² at 20 cm, against a limit of 902 / 1500 = 0.601."""
    nodes.write(ini(node_far=29))
    return nodes


TWO = LORA + "  ble: {frequency: BLE, power: 4 dBm, tolerance: 1 dB, gain: 0 dBi}\n"


@pytest.mark.parametrize(
    ("radios", "expected"),
    [
        ("{ble: {power: 7 dBm}}", {"lora": 14, "ble": 8}),
        ("{ble: {tolerance: null}}", {"lora": 14, "ble": 4}),
        ("{ble: null}", {"lora": 14}),
        ("{lora: {power: 3 dBm}}", {"lora": 3, "ble": 5}),
        ("{lora: {power: {define: OTHER_DBM, unit: dBm}}}", {"lora": 11, "ble": 5}),
        ("{ble: {eirp: 9 dBm, gain: null}}", {"lora": 14, "ble": 10}),
        ("{power: {frequency: BLE, power: 1 dBm, gain: 0 dBi}}", {"lora": 14, "ble": 5, "power": 1}),
    ],
)
def test_a_variant_is_laid_over_the_declaration_and_leaves_the_next_alone(nodes, radios, expected):
    own = f"own: {{build: {{platformio: node}}, radios: {radios}}}"
    nodes.write(line(own, NEAR, top=TWO) | {"src/other.cpp": "#define OTHER_DBM 11\n"})
    found = [
        {r["radio"]: r["power_dbm"] for r in one["radios"]} for one in nodes.json("check").json["devices"]
    ]
    assert found == [expected, {"lora": 14, "ble": 5}]


def test_half_a_binding_takes_nothing_from_the_one_that_it_replaces(nodes):
    nodes.write(line("own: {build: {platformio: node}, radios: {lora: {power: {ceiling: 3 dBm}}}}"))
    assert nodes.json("check").status == 2


def test_lists_replace_and_conditions_merge(nodes):
    nodes.write(line("eu: {rules: [eu-1999-519], exposure: {desk: {distance: 1 m}}}"))
    [device] = nodes.json("check").json["devices"]
    assert {(one["pack"], one["exposure"]) for one in device["results"]} == {
        ("eu-1999-519", "use"),
        ("eu-1999-519", "desk"),
    }


def test_a_radio_that_a_variant_adds_is_summed_and_one_that_it_removes_is_not(nodes):
    more = "more: {radios: {x: {frequency: BLE, power: 0 dBm, gain: 0 dBi}}}"
    nodes.write(line(more, "less: {radios: {ble: null}}", top=TWO))
    devices = nodes.json("check").json["devices"]
    assert [max(len(result["radios"]) for result in one["results"]) for one in devices] == [3, 1]


@pytest.mark.parametrize(
    ("variants", "expected"),
    [
        (["all: {build: {platformio: '*'}}", BENCH], {("all", "node"): [14], ("all", "node_far"): [20]}),
        (
            ["all: {build: {platformio: 'node*'}}", FAR, BENCH],
            {("all", "node"): [14], ("far", "node_far"): [28]},
        ),
        (
            ["two: {build: {platformio: [node, test_a]}}", "rest: {build: {platformio: '*'}, skip: old}"],
            {("two", "node"): [14], ("two", "test_a"): [22]},
        ),
        (
            ["all: {build: {platformio: 'node*'}}", "rest: {build: {platformio: '*'}, skip: old}"],
            {("all", "node"): [14], ("all", "node_far"): [20]},
        ),
        (
            ["all: {build: {platformio: '*'}}", "old: {build: {platformio: [node, gone]}, skip: old}"],
            {("all", "node_far"): [20], ("all", "test_a"): [22]},
        ),
    ],
)
def test_which_builds_a_glob_takes(nodes, variants, expected):
    nodes.write(line(*variants))
    run = nodes.json("check", "--strict")
    assert (run.status, powers(run)) == (0, expected)


def test_two_variants_with_one_label(nodes):
    nodes.write(line("a: {build: {platformio: 'node*'}}", "a/node: {build: {platformio: test_a}}"))
    run = nodes.json("check")
    assert "internal-error" not in ids(run)
    assert run.status == 2 or ("a", "node") in powers(run)


def test_some_variant_must_be_judged(nodes):
    nodes.write(line(BENCH))
    run = nodes.json("check")
    assert (run.status, ids(run), run.json["findings"][0]["line"]) == (2, ["invalid-input"], 8)


@pytest.mark.parametrize(("more", "status"), [(997, 0), (998, 2)])
def test_the_limit_is_1000_builds(nodes, more, status):
    nodes.write(ini(**{f"e{n}": 3 for n in range(more)}) | line("all: {build: {platformio: '*'}}"))
    run = nodes.run("check", "--variant", "e5")
    assert (run.status, "more than 1000 builds" in run.out + run.err) == (status, status == 2)


@pytest.mark.parametrize(
    "bad",
    [
        "{build: {platformio: node}, radios: {lora: {gian: 2 dBi}}}",
        "{build: {platformio: node}, radios: {lora: {gain: 2}}}",
        "{build: {platformio: node}, rules: [no-such-pack]}",
        "{build: {platformio: nod}}",
    ],
)
def test_one_bad_variant_does_not_hide_the_others(raised, bad):
    raised.write(line(f"near: {bad}", FAR, BENCH))
    run = raised.json("check")
    assert {one["variant"]: one["status"] for one in run.json["devices"]} == {"near": "error", "far": "fail"}
    errors = {(one["line"], *one["variants"]) for one in run.json["findings"] if one["severity"] == "error"}
    assert (run.status, errors) == (2, {(9, "near"), (8, "far")})


def test_a_build_that_can_have_none_of_the_radios(nodes):
    top = "radios:\n  ble: {frequency: BLE, power: {preset: zephyr-bluetooth}, gain: 0 dBi}\n"
    nodes.write(line(NEAR, top=top))
    run = nodes.json("check")
    assert (run.status, "internal-error" in ids(run), "cannot run" in run.out) == (2, False, True)


@pytest.mark.parametrize(
    ("option", "files"),
    [
        ("build_src_flags = -DBOOST", {}),
        ("build_src_flags = !python flags.py", {}),
        ("build_src_flags = ${sysenv.FLAGS}", {}),
        ("extra_scripts = pre:x.py", {"x.py": 'Import("env")\nenv.Append(CPPDEFINES=["BOOST"])\n'}),
        ("build_src_flags = @flags.txt", {"flags.txt": "-DBOOST\n"}),
        ("", {"src/pins.h": "#ifdef ARDUINO_ESP32_DEV\n#define BOOST\n#endif\n"}),
        ("", {"lib/a/src/test/tone.cpp": "void tone() { set_level(27); }\n"}),
    ],
    ids=["flag", "shell", "variable", "script", "response file", "core", "library"],
)
def test_what_a_build_may_take_in_counts(project, option, files):
    source = '#include "pins.h"\n' + BOOST + START
    own = {"platformio.ini": f"{ESP32}[env:node]\nbuild_flags = -DTX_DBM=14\n{option}\n", "src/pins.h": ""}
    project.write(own | line(NEAR) | {"src/main.cpp": source} | files)
    assert powers(project.json("check"))["near", "node"] in ([27], [30])


def test_text_has_a_row_for_each_variant_and_detail_for_those_that_fail(raised):
    lines = raised.run("check").out.splitlines()
    assert [[row.split()[0], *row.split()[2:]] for row in lines[1:3]] == [
        ["near", "1%", "pass", "lora", "14", "dBm"],
        ["far", "166%", "fail", "lora", "37", "dBm"],
    ]
    assert [row.split()[1] for row in lines if row.startswith("Node: ")] == ["far"]
    assert max(map(len, lines)) <= 80


@pytest.mark.parametrize("command", ["check", "diff"])
@pytest.mark.parametrize("form", ["text", "markdown", "github", "sarif", "gitlab"])
def test_each_format_says_which_variant_fails(raised, command, form):
    run = raised.run(command, "--format", form)
    assert (run.status, "variant far" in run.out, "variant near" in run.out) == (1, True, False)


def test_junit_has_a_suite_for_each_variant(raised):
    suites = ElementTree.fromstring(raised.run("check", "--format", "junit").out)
    assert {one.get("name"): one.get("failures") for one in suites} == {"Node: near": "0", "Node: far": "1"}


def test_two_variants_that_fail_at_one_line_have_their_own_fingerprints(raised):
    raised.write(line(FAR, FAR.replace("far:", "farther:").replace("8 dB", "9 dB")))
    issues = raised.run("check", "--format", "gitlab").json
    assert len({one["fingerprint"] for one in issues if one["check_name"] == "exceeds-limit"}) == 2


@pytest.mark.parametrize("command", ["check", "diff", "headroom", "explain"])
@pytest.mark.parametrize("name", ["far", "node_far"])
def test_variant_picks_by_name_or_by_build(raised, command, name):
    assert powers(raised.json(command, "--variant", name)) == {("far", "node_far"): [37]}


@pytest.mark.parametrize("name", ["nope", "bench"])
@pytest.mark.parametrize(
    "command", ["check", "diff", "headroom", "explain", "settings", "report -o x.md", "accept --reason x"]
)
def test_a_variant_that_is_not_judged_is_refused(nodes, command, name):
    run = nodes.run(*command.split(), "--variant", name)
    assert (run.status, f"`{name}`" in run.out + run.err) == (2, True)


def test_headroom_is_each_variants_own(nodes):
    """0.601 mW/cm² at 20 cm is 3023 mW, or 34.8 dBm."""
    devices = nodes.json("headroom").json["devices"]
    assert [one["headroom"][0]["power_db"] for one in devices] == [20.8, 6.8]


def test_explain_lists_the_assumptions_that_lower_a_value(nodes):
    nodes.write({"src/main.cpp": "#ifdef VERBOSE\nint chatter;\n#endif\n" + BOOST + START})
    text = " ".join(nodes.run("explain", "--variant", "near").out.split())
    assert "`BOOST` is taken to be undefined" in text
    assert ("would be 27 dBm" in text, "VERBOSE" in text) == (True, False)


@pytest.mark.parametrize(("flags", "read"), [([], {6, 8}), (["--variant", "near"], {6})])
def test_settings_are_read_only_in_the_builds_that_are_judged(nodes, flags, read):
    settings = nodes.json("settings", *flags).json["settings"]
    found = {one["line"]: one["status"] for one in settings if one["path"] == "platformio.ini"}
    assert found == {number: "read" if number in read else "ignored" for number in (6, 8, 10)}


def test_an_exhibit_is_of_one_variant(nodes):
    run, exhibit = nodes.run("report", "-o", "x.md"), nodes.root / "x.md"
    assert (run.status, "--variant near" in run.out + run.err, exhibit.exists()) == (2, True, False)
    assert nodes.run("report", "-o", "x.md", "--variant", "far").status == 0
    text = exhibit.read_text(encoding="utf-8")
    assert ("node_far" in text, "platformio.ini:8" in text, "platformio.ini:6" in text) == (True, True, False)


def test_the_api_names_the_variant_and_build_of_each_result(raised):
    report = rfcheck.check()
    assert [(one.variant, one.build, one.verdict) for one in report.results] == [
        ("near", "node", "exempt"),
        ("far", "node_far", "exceeds-limit"),
    ]
    assert (bool(report), report.data) == (False, raised.json("check").json)


@pytest.mark.parametrize(
    ("edit", "moved"),
    [
        (ini(node=15), {"near": 1}),
        (ini(test_a=23), {}),
        ({"src/main.cpp": BOOST.replace("27", "28") + START}, {}),
        ({"src/new.cpp": "void tone() { set_level(17); }\n"}, {"near": 3}),
        ({"src/main.cpp": START.replace("TX_DBM", "TX_DBM + 2")}, {"near": 2, "far": 2}),
    ],
)
def test_a_change_shows_under_the_variants_that_it_moves(nodes, edit, moved):
    nodes.write(edit)
    run = nodes.json("diff", "--strict")
    changes = ((one["variant"], change) for one in run.json["devices"] for change in one["changes"])
    assert {name: change["delta_db"] for name, change in changes if change["field"] == "power"} == moved
    assert run.status == 0


LOOSENINGS = {
    "absent": line(NEAR, FAR, BENCH, top=LORA + "absent: {wifi: not fitted}\n"),
    "absent in a variant": line(NEAR.replace("}}", "}, absent: {wifi: not fitted}}"), FAR, BENCH),
    "new variant with absent": line(
        NEAR, FAR, BENCH, "new: {build: {platformio: node}, absent: {wifi: not fitted}}"
    ),
    "skip": line(NEAR.replace("}}", "}, skip: old}"), FAR, BENCH),
    "skip of a new build": ini(big=25) | line(NEAR, FAR, BENCH, "big: {build: {platformio: big}, skip: old}"),
    "variant gone": line(NEAR, BENCH),
    "all variants gone": line(),
    "build that lowers": line(NEAR, FAR.replace("node_far", "node"), BENCH),
    "renamed, and farther away": line(
        "close: {build: {platformio: node}, exposure: {use: {distance: 1 m}}}", FAR, BENCH
    ),
}


@pytest.mark.parametrize("name", LOOSENINGS)
def test_what_loosens_the_gate(nodes, name):
    nodes.write(LOOSENINGS[name])
    assert {one["path"] for one in nodes.json("diff").findings("gate-loosened")} == {"d.rf.yaml"}
    assert nodes.run("accept", "--reason", "reviewed").status == 0
    assert {one["severity"] for one in nodes.json("diff").findings("gate-loosened")} == {"note"}


@pytest.mark.parametrize(
    "edit",
    [
        line(NEAR.replace("near", "close"), FAR, BENCH),
        line(NEAR, FAR, BENCH, "jig: {build: {platformio: test_a}}"),
        line(NEAR.replace("node", "node, defines: [BOOST]"), FAR, BENCH),
        ini(test_b=30),
    ],
    ids=["renamed", "added", "build that raises", "new build under a reviewed glob"],
)
def test_what_does_not_loosen_it(nodes, edit):
    nodes.write(edit)
    run = nodes.json("diff", "--strict")
    assert (run.status, ids(run)) == (0, [])


def test_a_skip_of_everything_else_does_not_swallow_a_new_build(nodes):
    nodes.commit(line(NEAR, "rest: {build: {platformio: '*'}, skip: old}"))
    nodes.write(ini(big=25))
    [finding] = nodes.json("diff").findings("not-compared")
    assert ("big" in finding["message"], finding["line"], finding["severity"]) == (True, 10, "note")
    assert "big" in nodes.run("diff").out


# The versions of each file, of which the first is in the base. `@` becomes a number, and None deletes.
VERSIONS = {
    "d.rf.yaml": [
        line(NEAR, FAR, BENCH)["d.rf.yaml"],
        line("all: {build: {platformio: '*'}}")["d.rf.yaml"],
        line(NEAR, "far: {build: {platformio: node_far, defines: [BOOST]}}")["d.rf.yaml"],
    ],
    "platformio.ini": [
        ini(node="@")["platformio.ini"],
        ini(node="@ -DBOOST")["platformio.ini"],
        ini(node="@ -Iboards/a", node_far="20 -Iboards/b")["platformio.ini"],
        ini(node="@\nbuild_src_filter = +<*> -<new.cpp>")["platformio.ini"],
        ini(node="@\nextra_scripts = x.py")["platformio.ini"],
        ini(node_big="@")["platformio.ini"],
    ],
    "src/main.cpp": [
        '#include "pins.h"\n' + BOOST + START,
        '#include "pins.h"\n#ifdef BOOST\n#endif\n#define TX_DBM 27\n' + START,
        BOOST + '#include "pins.h"\n' + START,
        '#include "pins.h"\n#ifdef BOOST\nvoid tone() { set_level(2@); }\n#endif\n' + START,
    ],
    "src/new.cpp": [
        None,
        "void more() { set_level(@); }\n",
        "#if TX_DBM > 15\nvoid more() { set_level(25); }\n#endif\n",
        "#include <WiFi.h>\nvoid join() { WiFi.begin(); }\n",
    ],
    "include/pins.h": ["\n", "#define BOOST\n", "#if 0\n#define BOOST\n#endif\n", None],
    "boards/a/pins.h": [None, "#define BOOST\n", "\n"],
    "boards/b/pins.h": [None, "#define BOOST\n", "#undef TX_DBM\n#define TX_DBM @\n"],
    "x.py": ["\n", 'env.Append(CPPDEFINES=["BOOST"])\n'],
}


# Seeds 12 and 33 edit a header whose macro mattered to an earlier run, and no longer does.
@pytest.mark.parametrize("seed", sorted({12, 33, *range(int(os.environ.get("RFCHECK_SEQUENCES", "2")))}))
def test_the_cache_changes_no_result_over_a_sequence_of_edits(project, seed):
    draw, results = random.Random(seed), set()
    project.commit({path: texts[0].replace("@", "9") for path, texts in VERSIONS.items() if texts[0]})
    for _ in range(12):
        for path in draw.sample(sorted(VERSIONS), draw.choice([1, 1, 2])):
            text = draw.choice(VERSIONS[path])
            if text or (project.root / path).exists():
                project.write({path: text and text.replace("@", str(draw.randint(1, 9)))})
        for command in draw.choice(
            [["diff"], ["check"], ["diff", "check"], ["check --variant node", "diff"]]
        ):
            words = [*command.split(), "--format", "json"]
            run = project.run(*words)
            with pytest.MonkeyPatch.context() as patch:
                patch.setenv("RFCHECK_NO_CACHE", "1")
                assert run == project.run(*words)
            assert "internal-error" not in ids(run)
            results.add(json.dumps(list(powers(run).values())))
        if draw.random() < 0.6:
            project.commit({})
    assert len(results) > 2


def test_a_rise_by_a_line_that_is_gone_points_at_its_file(project):
    source = "#ifndef TX_DBM\n#define TX_DBM 22\n#endif\n" + START
    flags = {"platformio.ini": f"{ESP32}[env:node]\nbuild_flags = -DTX_DBM=11\n"}
    project.commit(flags | line(NEAR) | {"src/main.cpp": source})
    project.write({"platformio.ini": f"{ESP32}[env:node]\n"})
    changes = project.json("diff").json["devices"][0]["changes"]
    assert ("platformio.ini", "11 dBm", "22 dBm") in [
        (one["path"], one["before"], one["after"]) for one in changes
    ]

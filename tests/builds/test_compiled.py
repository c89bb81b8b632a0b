"""`check --build`, and the Action's inputs for it."""

import json
import os
from pathlib import Path

import pytest

from tests.action.conftest import step  # noqa: F401 - It is a fixture.
from tests.builds.test_variants import BENCH, FAR, NEAR, START, ids, ini, line, powers

SOURCES = {
    ".gitignore": "out/\n",
    "src/main.c": "#ifndef TX_DBM\n#define TX_DBM 2\n#endif\n" + START,
    "jig/main.c": "void tone() { set_level(21); }\n",
}
BLE = line(top="radios:\n  ble: {frequency: BLE, power: {preset: zephyr-bluetooth}, gain: 0 dBi}\n")
COMMANDS = "out/compile_commands.json"


def entry(command="cc", file="/ci/work/src/main.c", **keys):
    return {"directory": "/ci/work/out", "file": file, "command": command} | keys


def commands(*entries):
    return {COMMANDS: json.dumps(entries)}


def config(level):
    return f"CONFIG_BT=y\nCONFIG_BT_CTLR_TX_PWR_{level}=y\n"


def built(project, files, folder="out"):
    """The power of the only radio, or None if the build is refused."""
    project.write(files)
    run = project.json("check", "--build", folder)
    assert "internal-error" not in ids(run)
    return None if run.status == 2 else powers(run)[None, None][0]


@pytest.fixture
def lora(project):
    project.commit(SOURCES | line())
    return project


@pytest.fixture
def ble(project):
    project.commit(BLE | {".gitignore": "out/\n", "prj.conf": "CONFIG_BT=y\n"})
    return project


@pytest.mark.parametrize(
    ("entries", "dbm"),
    [
        ([entry()], 2),
        ([entry("cc -D TX_DBM=17")], 17),
        ([entry("cc '-DTX_DBM=(10 + 7)'")], 17),
        ([entry("cc -DTX_DBM=17 -UTX_DBM")], 2),
        ([entry("cc -DTX_DBM=OF_THE_SDK")], 30),
        ([{"file": "src/main.c", "arguments": ["cc", "-DTX_DBM=17"]}], 17),
        ([entry("cc -DTX_DBM=17", "../src/main.c")], 17),
        ([entry(r"C:\gcc\cc.exe -DTX_DBM=17", r"C:\Work\SRC\main.c", directory=r"C:\Work\out")], 17),
        ([entry("cc -DTX_DBM=1"), entry()], 2),
        ([entry("cc -DTX_DBM=5"), entry("cc -DTX_DBM=17")], 17),
        ([entry(), entry("cc -DTX_DBM=17", "/opt/sdk/kernel.c")], 2),
        ([entry(), entry(file="/ci/work/jig/main.c")], 21),
        # Either main.c may be meant.
        ([entry(file="/app/main.c")], 21),
    ],
)
def test_the_flags_and_files_of_another_machine(lora, entries, dbm):
    assert built(lora, commands(*entries)) == dbm


@pytest.mark.parametrize(
    "flag",
    [
        "--define TX_DBM=17",
        "--define=TX_DBM=17",
        "--define-macro=TX_DBM=17",
        "-Wp,-DTX_DBM=17",
        "/DTX_DBM=17",
    ],
)
def test_a_flag_in_another_spelling(lora, flag):
    assert built(lora, commands(entry(f"cc {flag}"))) in (17, 30)


@pytest.mark.parametrize(
    ("flag", "files"),
    [
        ("@flags.rsp", {"out/flags.rsp": "-DTX_DBM=17\n"}),
        ("-include /ci/work/out/made.h", {"out/made.h": "#define TX_DBM 17\n"}),
    ],
)
def test_a_flag_in_a_file(lora, flag, files):
    assert built(lora, commands(entry(f"cc {flag}")) | files) in (17, 30, None)


def test_a_unity_build(lora):
    unity = "out/CMakeFiles/app.dir/Unity/unity_0_c.c"
    files = commands(entry(), entry(file=f"/ci/work/{unity}")) | {unity: '#include "/ci/work/jig/main.c"\n'}
    assert built(lora, files) in (21, 30, None)


def test_the_include_path_picks_the_header(lora):
    files = {"src/main.c": '#include "pins.h"\n' + START, "a/pins.h": "#define TX_DBM 19\n"}
    assert built(lora, files | commands(entry("cc -I/ci/work/a"))) == 19


@pytest.mark.parametrize(
    ("files", "dbm"),
    [
        ({"prj.conf": config("PLUS_8"), "out/zephyr/.config": config("MINUS_4")}, -4),
        ({"out/a/zephyr/.config": config("PLUS_4"), "out/b/zephyr/.config": config("0")}, 4),
        ({"out/a/zephyr/.config": config("0"), "out/b/zephyr/.config": config("PLUS_4")}, 4),
        ({"out/a/zephyr/.config": config("0"), "out/mcuboot/zephyr/.config": config("PLUS_8")}, 0),
        ({"out/zephyr/.config": "SB_CONFIG_BOOTLOADER_MCUBOOT=y\n"}, None),
    ],
)
def test_the_highest_image_counts(ble, files, dbm):
    assert built(ble, files) == dbm


def test_an_image_deep_in_the_folder(ble):
    files = {"out/zephyr/.config": config("0"), "out/a/b/c/d/zephyr/.config": config("PLUS_8")}
    assert built(ble, files) in (8, None)


@pytest.mark.skipif(os.name == "nt", reason="Windows needs a privilege for links")
def test_an_image_behind_a_link_counts(ble):
    ble.write({"out/app/zephyr/.config": config("0"), "../net/zephyr/.config": config("PLUS_8")})
    (ble.root / "out/net").symlink_to(ble.root.parent / "net")
    (ble.root / "out/app/back").symlink_to(ble.root.parent)
    assert built(ble, {}) == 8


def test_a_folder_without_the_controller(ble):
    files = {
        "sysbuild/ipc_radio/prj.conf": config("PLUS_3"),
        "out/app/zephyr/.config": 'CONFIG_SOC="nrf5340"\nCONFIG_BT=y\nCONFIG_BT_HCI_IPC=y\n',
    }
    assert built(ble, files, "out/app") in (3, None)


def test_a_folder_outside_the_repository(ble):
    assert built(ble, {"../out/zephyr/.config": config("PLUS_4")}, ble.root.parent / "out") == 4


def test_a_radio_that_only_the_built_config_turns_on(ble):
    ble.write({"out/zephyr/.config": config("0") + "CONFIG_NRF_MODEM_LIB=y\nCONFIG_LTE_LINK_CONTROL=y\n"})
    [finding] = ble.json("check", "--build", "out").findings("undeclared-radio")
    assert (finding["path"], finding["line"]) == ("out/zephyr/.config", 3)


@pytest.mark.parametrize("indent", [None, 4])
def test_sdkconfig_json_stands_in_place_of_the_defaults(project, indent):
    values = {"IDF_TARGET": "esp32c3", "BT_ENABLED": False, "ESP_PHY_MAX_WIFI_TX_POWER": 15}
    project.write(
        line(top="radios:\n  w: {frequency: 2437 MHz, power: {preset: esp-idf-wifi}, gain: 0 dBi}\n")
    )
    project.commit({".gitignore": "out/\n", "sdkconfig.defaults": "CONFIG_ESP_PHY_MAX_WIFI_TX_POWER=10\n"})
    assert built(project, {"out/config/sdkconfig.json": json.dumps(values, indent=indent)}) == 15


def test_a_build_is_not_kept_for_a_run_without_it(lora):
    assert powers(lora.json("check")) == {(None, None): [21]}
    assert [built(lora, commands(entry(f"cc -DTX_DBM={dbm}"))) for dbm in (5, 6)] == [5, 6]
    assert powers(lora.json("check")) == {(None, None): [21]}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[{",
        "[]",
        "{}",
        "[3]",
        '[{"file": 3}]',
        '[{"file": "src/main.c"}]',
        '[{"file": "src/main.c", "command": "cc \'open"}]',
        '[{"file": "src/main.c", "command": ""}]',
        '[{"file": "src/main.c", "arguments": []}]',
        '[{"file": "src/main.c", "arguments": "cc -DTX_DBM=17"}]',
        '[{"file": "of/another/product.c", "command": "cc"}]',
    ],
)
def test_bad_input_is_refused_at_its_file(lora, text):
    lora.write({COMMANDS: text})
    run = lora.json("check", "--build", "out")
    assert [(one["id"], one["path"]) for one in run.json["findings"]] == [("invalid-input", COMMANDS)]
    assert run.status == 2


@pytest.mark.parametrize("folder", ["nope", "src/main.c", ""])
def test_bad_input_for_the_folder(lora, folder):
    run = lora.json("check", "--build", folder)
    assert (run.status, ids(run)) == (2, ["invalid-input"])


@pytest.fixture
def nodes(project):
    project.commit(SOURCES | ini() | line(NEAR, FAR, BENCH))
    project.write(commands(entry("cc -DTX_DBM=29")))
    return project


def test_of_several_variants_one_must_be_named(nodes):
    run = nodes.json("check", "--build", "out")
    assert (run.status, "--variant" in run.out) == (2, True)
    run = nodes.json("check", "--build", "out", "--variant", "far")
    assert (run.status, powers(run)) == (1, {("far", "node_far"): [37]})


def test_of_several_declarations_one_must_be_named(lora):
    lora.write({"e.rf.yaml": line()["d.rf.yaml"]} | commands(entry()))
    assert [lora.json("check", *path, "--build", "out").status for path in ([], ["e.rf.yaml"])] == [2, 0]


@pytest.mark.parametrize(
    ("inputs", "status", "expected"),
    [
        ({"build": "", "variant": ""}, "pass", {"near": 14, "far": 28}),
        ({"variant": "near"}, "pass", {"near": 14}),
        ({"build": "out", "variant": "far"}, "fail", {"far": 37}),
        ({"build": "out", "variant": "far", "base": "HEAD"}, "fail", {"far": 37}),
        ({"build": "out"}, "error", {}),
        ({"build": "nope", "variant": "far"}, "error", {}),
        ({"variant": "nope"}, "error", {}),
    ],
)
def test_the_actions_inputs(nodes, step, inputs, status, expected):  # noqa: F811
    _, outputs, _ = step({}, **inputs)
    devices = json.loads(Path(outputs["json"]).read_text(encoding="utf-8"))["devices"]
    found = {one["variant"]: radio["power_dbm"] for one in devices for radio in one["radios"]}
    assert (outputs["status"], found) == (status, expected)


def test_the_action_writes_an_exhibit_for_each_variant(nodes, step):  # noqa: F811
    step({}, exhibit="exhibits", exhibit_format="md")
    assert sorted(path.name for path in nodes.root.glob("exhibits/d/*")) == ["far.md", "near.md"]

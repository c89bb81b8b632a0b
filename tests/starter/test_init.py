import json
import re

import jsonschema
import pytest
from ruamel.yaml import YAML

ANSWERS = {
    "distance": "10 m",
    "tolerance": "0 dB",
    "gain": "0 dBi",
    "frequency": "915 MHz",
    "amplifier": "0 dB",
}
PLUS_8 = "CONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n"
PROJECTS = {
    "zephyr-bluetooth": ({"app/prj.conf": "CONFIG_BT=y\n", "app/boards/arm/x/x_defconfig": PLUS_8}, 8),
    "zephyr-openthread": ({"prj.conf": "", "ot.conf": "CONFIG_OPENTHREAD_DEFAULT_TX_POWER=3\n"}, 3),
    "nrf70-wifi-2g": ({"a.dtsi": "wifi-max-tx-pwr-2g-dsss = <21>;\n"}, 21),
    "nrf70-wifi-5g": ({"a.h": "#define MAX_PWR_5G_LOW_MCS0 0x34\n"}, 13),
    "esp-idf-wifi": ({"sdkconfig.defaults": "", "main.c": "void f(void) { esp_wifi_start(); }\n"}, 20),
    "esp-idf-ble": ({"sdkconfig": "CONFIG_BT_ENABLED=y\n"}, 9),
    "silabs-bluetooth": ({"config/sl_bluetooth_config.h": "#define SL_BT_CONFIG_MAX_TX_POWER (60)\n"}, 6),
    "stm32wb": ({"Core/Inc/app_conf.h": "#define CFG_TX_POWER (0x1F)\n"}, 6),
    "meshtastic": ({f"v/{n}/variant.h": f"#define SX126X_MAX_POWER {n}\n" for n in range(9)}, 22),
    "meshcore": (
        {
            "platformio.ini": "[platformio]\nextra_configs = v/*.ini\n[base]\nbuild_flags = -DA\n",
            "v/a.ini": "[env:a]\nbuild_flags = -DLORA_TX_POWER=9 ${base.build_flags}\n",
        },
        9,
    ),
    "semtech-gateway": ({"conf.json.EU": '{"SX1301_conf": {"tx_lut_0": {"rf_power": 27}}}'}, 27),
    "esphome-wifi": (
        {
            "my nöde, #1.yaml": "esphome:\n  name: a\nwifi:\n  output_power: 12dB\n",
            "secrets.yaml": "wifi:\n ssid: [",
        },
        12,
    ),
    "openwrt": ({"files/etc/config/wireless": "config wifi-device 'r'\n\toption txpower '17'\n"}, 17),
    "ti-sysconfig": ({"app.syscfg": 'rf.txPower = "5";\n'}, 5),
}


def fill(project, path="device.rf.yaml", **answers):
    file = project.root / path
    text = re.sub(r"(\w+): TODO", lambda m: f"{m[1]}: {(ANSWERS | answers)[m[1]]}", file.read_text())
    file.write_text(text)


def powers(project):
    run = project.json("check")
    assert run.status == 0, run.out
    return [radio["power_dbm"] for radio in run.json["devices"][0]["radios"]]


@pytest.mark.parametrize("preset_id", PROJECTS)
def test_from_init_to_a_verdict(project, preset_id):
    files, expected = PROJECTS[preset_id]
    project.write(files)
    run = project.run("init")
    assert run.status == 0
    assert "No verdict yet" in run.out
    assert f"preset: {preset_id}" in (project.root / "device.rf.yaml").read_text()
    blanks = project.json("check")
    assert blanks.status == 2
    for key in ("distance", "tolerance", "gain"):
        assert f"`{key}` is still to be filled in" in blanks.out
    fill(project)
    assert powers(project)[0] == expected


def test_a_board_file_that_is_added_later_is_seen(project):
    project.write({"prj.conf": "CONFIG_BT=y\n"})
    project.run("init")
    fill(project)
    project.write({"boards/new.conf": PLUS_8})
    assert powers(project) == [8]


def test_the_strongest_application_decides(project):
    project.write({"a/prj.conf": "CONFIG_BT=y\n", "b/prj.conf": PLUS_8})
    project.run("init")
    fill(project)
    assert powers(project) == [8]


def drafted(project, folder="."):
    fill(project, f"{folder}/device.rf.yaml")
    return YAML(typ="safe").load(project.root / folder / "device.rf.yaml")


def test_a_board_is_judged_with_its_project_and_without_its_siblings(project):
    call = "void f() {{ sd_ble_gap_tx_power_set(1, 2, {}); }}".format
    boards = {f"variants/{name}/variant.h": f"#define LEVEL {dbm}\n" for dbm, name in enumerate("abcde", 3)}
    project.write({"platformio.ini": "[env:a]\n", "src/ble.cpp": call("LEVEL"), **boards})
    project.run("init", "variants/a")
    assert drafted(project, "variants/a")["firmware"]["paths"] == [".", "../.."]
    assert powers(project) == [3]
    project.commit({})
    project.write({"variants/b/variant.h": "#define LEVEL 8\n"})
    assert project.json("diff", "--strict").json["findings"] == []
    project.write({"variants/a/variant.h": "#define LEVEL 8\n"})
    assert powers(project) == [8]


def test_shared_sources_are_found(project):
    cmake = "list(APPEND EXTRA_CONF_FILE ../common/far.conf)\n"
    project.write({"app/prj.conf": "CONFIG_BT=y\n", "app/CMakeLists.txt": cmake, "common/far.conf": PLUS_8})
    project.run("init", "app")
    assert drafted(project, "app")["firmware"]["paths"] == [".", "../common"]
    assert powers(project) == [8]


def test_examples_and_vendored_code_are_left_out(project):
    project.write({"prj.conf": "CONFIG_BT=y\n", "samples/a/prj.conf": PLUS_8, "third_party/b/b.conf": PLUS_8})
    assert "samples, third_party" in project.run("init").out
    fill(project)
    assert powers(project) == [0]


def test_each_copy_of_a_chip_vendors_headers_is_left_out(project):
    kinds = ("CMSIS", "STM32WLxx_HAL_Driver")
    copies = {f"fw/{board}/Drivers/{kind}/chip.h": "#define A 1\n" for board in "abcd" for kind in kinds}
    project.write({"fw/prj.conf": PLUS_8, **copies})
    project.run("init", "fw")
    ignored = [entry["path"] for entry in drafted(project, "fw")["firmware"]["ignore"]]
    assert ignored == [f"**/{kind}" for kind in kinds]
    assert powers(project) == [8]


def test_examples_are_the_product_if_there_is_no_other(project):
    project.write({"examples/a/prj.conf": PLUS_8})
    project.run("init")
    fill(project)
    assert powers(project) == [8]


def test_known_tables_are_watched(project):
    table = "Region regions[] = { RDEF(US, 902, 928, 100, 0, 30) };\n"
    project.write({"variant.h": "#define SX126X_MAX_POWER 10\n", "src/regions.cpp": table})
    project.run("init")
    assert {"path": "src/regions.cpp", "setting": "RDEF"} in drafted(project)["firmware"]["watch"]


def test_a_file_that_cannot_be_searched_does_not_stop_the_draft(project):
    project.write({"prj.conf": PLUS_8, "data.json": "version https://git-lfs.github.com/spec/v1\n"})
    project.run("init")
    fill(project)
    assert powers(project) == [8]


def test_a_folder_gets_its_own_declaration(project):
    project.write({"a/prj.conf": "CONFIG_BT=y\n", "b/prj.conf": PLUS_8})
    project.run("init", "a")
    fill(project, "a/device.rf.yaml")
    assert powers(project) == [0]


def test_a_power_without_a_bound_asks_for_the_ceiling(project):
    project.write({"etc/config/wireless": "config wifi-device 'r'\n\toption channel '1'\n"})
    assert "unresolved" in project.run("init").out
    assert "`ceiling` is still to be filled in" in project.run("check").out
    fill(project, ceiling="4 dBm")
    assert powers(project) == [4]


def test_with_nothing_known_it_writes_a_plain_starter_and_names_leads(project):
    project.write(
        {
            "src/config.h": "#define RADIO_TX_POWER 14\n#define TX_POWER_TENTHS 100\n",
            "ignored/prj.conf": PLUS_8,
            ".gitignore": "ignored",
        }
    )
    said = project.run("init").out
    assert said.startswith("Nothing is bound")
    assert "RADIO_TX_POWER at src/config.h:1" in said
    assert "TENTHS" not in said
    assert "`power` is still to be filled in" in project.run("check").out
    fill(project, power="3 dBm")
    assert powers(project) == [3]
    assert "No value is read from the firmware" in project.run("check").out


@pytest.mark.parametrize("arguments", [[], ["-o", "tag.rf.yaml"], ["-o", "notes.txt"], ["absent"]])
def test_nothing_is_overwritten(project, arguments):
    project.write({"tag.rf.yaml": "mine", "notes.txt": "mine"})
    assert project.run("init", *arguments).status == 2
    assert {path.name: path.read_text() for path in project.root.glob("[!.]*")} == dict.fromkeys(
        ("tag.rf.yaml", "notes.txt"), "mine"
    )


FLAGS = ("--distance", "5mm", "--gain", "0dBi", "--tolerance", "1dB")


def test_flags_lead_to_the_verdict_and_the_headroom(project):
    project.commit({"prj.conf": "CONFIG_BT=y\n"})
    run = project.run("init", *FLAGS)
    # Pth is 4.34 dBm at 2480 MHz and 5 mm, and the radio sends 0 + 1 dBm.
    assert (run.status, "may rise 3.3 dB" in run.out) == (0, True)
    assert run.out.splitlines()[-1].startswith("PASS")
    assert "TODO" not in (project.root / "device.rf.yaml").read_text()
    project.commit({})
    assert project.run("check", "--strict", "--base", "HEAD~").status == 0


def test_a_failing_product_is_declared_and_told(project):
    project.write({"prj.conf": PLUS_8})
    run = project.run("init", *FLAGS)
    assert (run.status, run.out.splitlines()[-1][:4]) == (0, "FAIL")


@pytest.mark.parametrize("flag", ["--distance=5", "--gain=2dB", "--tolerance=", "--distance=5 mm\nrules: []"])
def test_a_bad_flag_writes_nothing(project, flag):
    run = project.run("init", flag, "--hook")
    assert (run.status, flag.partition("=")[0] in run.out) == (2, True)
    assert list(project.root.glob("[!.]*")) == []


@pytest.mark.parametrize("distance", [">= 20 cm", '8"', "20,5 cm", "≥20 cm"])
def test_an_answer_stays_one_value(project, distance):
    project.write({"prj.conf": PLUS_8})
    assert "PASS" in project.run("init", *FLAGS, "--distance", distance).out
    assert drafted(project)["exposure"]["normal-use"]["distance"] == distance


def test_a_later_flag_fills_a_blank_and_changes_no_value(project):
    project.write({"prj.conf": PLUS_8})
    project.run("init", "--distance", "5mm")
    before = (project.root / "device.rf.yaml").read_text()
    refused = project.run("init", *FLAGS, "--distance", "1m")
    assert (refused.status, (project.root / "device.rf.yaml").read_text()) == (2, before)
    assert "FAIL" in project.run("init", *FLAGS).out


@pytest.mark.parametrize("folder", [".", "products/a b"])
def test_the_modeline_finds_the_schema_in_a_clone(project, tmp_path, folder):
    project.write({f"{folder}/prj.conf": "CONFIG_BT=y\n"})
    project.run("init", folder, *FLAGS)
    project.commit({})
    project.git("clone", "-q", ".", tmp_path / "clone")
    file = tmp_path / "clone" / folder / "device.rf.yaml"
    way = re.match(r"# yaml-language-server: \$schema=(\.\S+)\n", file.read_text())[1]
    assert (file.parent / way).resolve().parent == tmp_path / "clone"
    schema = json.loads((file.parent / way).read_text(encoding="utf-8"))
    assert schema == json.loads(project.run("schema").out)
    jsonschema.validate(YAML(typ="safe").load(file), schema)


def test_a_file_that_git_ignores_is_pointed_out(project):
    project.write({"prj.conf": PLUS_8, ".gitignore": "*.json\n"})
    assert "Git will not see rfcheck.schema.json" in project.run("init").out


def test_an_assumption_is_said_once(project):
    project.write({"prj.conf": "CONFIG_BT=y\n"})
    run = project.run("init", "--distance", "5mm", "--gain", "0dBi", "--tolerance", "1dB")
    assert run.out.count("`service` is not stated") == 1

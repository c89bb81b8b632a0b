"""`init` drafts the builds that are sold, with the radios that those turn on."""

import builtins
import errno
import os

import pytest
from ruamel.yaml import YAML

from rfcheck.output import files as output
from tests.project import Project

ANSWERS = ("--distance", "1m", "--gain", "0dBi", "--tolerance", "0dB")
ESP32 = "[env]\nplatform = espressif32\nboard = esp32-c3-devkitm-1\nframework = arduino\n"
WIFI = "#include <WiFi.h>\nvoid join() { WiFi.begin(); }\n"
BLE = '#include <BLEDevice.h>\nvoid advertise() { BLEDevice::init(""); }\n'
MODEM = "CONFIG_NRF_MODEM_LIB=y\nCONFIG_LTE_LINK_CONTROL=y\n"
PLUS_8 = "CONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n"
ZEPHYR = {"CMakeLists.txt": "find_package(Zephyr)\n", "prj.conf": "CONFIG_BT=y\n", "boards/tag.conf": ""}
PLATFORMIO = {"platformio.ini": ESP32 + "[env:node]\n", "src/main.cpp": WIFI}
# The files of a project, and the power in dBm of each build's radios.
PROJECTS = {
    "platformio": (
        {
            "platformio.ini": ESP32 + "[env:node]\n[env:hub]\nbuild_flags = -DHUB\n",
            "src/main.cpp": f"{WIFI}#ifdef HUB\n{BLE}#endif\n",
        },
        {"node": {"wifi": 20}, "hub": {"wifi": 20, "ble": 9}},
    ),
    "zephyr": (ZEPHYR | {"boards/beacon.conf": PLUS_8}, {"tag": {"ble": 0}, "beacon": {"ble": 8}}),
    "zmk": (
        {
            "build.yaml": "board: [nice_nano_v2]\nshield: [corne_left, corne_right]\n",
            "config/corne_left.conf": PLUS_8,
        },
        {"nice_nano_v2 corne_left": {"ble": 8}, "nice_nano_v2 corne_right": {"ble": 0}},
    ),
    "esp-idf": (
        {
            "CMakeLists.txt": "include($ENV{IDF_PATH}/tools/cmake/project.cmake)\n",
            "sdkconfig.defaults": "",
            "sdkconfig.defaults.esp32c3": "CONFIG_BT_ENABLED=y\n",
            "sdkconfig.defaults.esp32s2": "CONFIG_ESP_PHY_MAX_WIFI_TX_POWER=15\n",
            "main/main.c": "void join(void) { esp_wifi_start(); }\n",
        },
        {"esp32c3": {"wifi": 20, "ble": 9}, "esp32s2": {"wifi": 15}},
    ),
    "esphome": (
        {
            "a.yaml": "esphome:\n  name: a\nesp32:\n  variant: esp32c3\nbluetooth_proxy:\n",
            "b.yaml": "esphome:\n  name: b\nesp8266:\n  board: d1_mini\nwifi:\n  output_power: 12dB\n",
        },
        {"a.yaml": {"ble": 9}, "b.yaml": {"wifi": 12}},
    ),
}


def draft(project, *arguments):
    assert project.run("init", *ANSWERS, *arguments).status == 0
    return YAML(typ="safe").load(project.root / "device.rf.yaml")


def judged(project):
    run = project.json("check", "--strict")
    assert run.status == 0
    return {one["build"]: {r["radio"]: r["power_dbm"] for r in one["radios"]} for one in run.json["devices"]}


@pytest.mark.parametrize("system", PROJECTS)
def test_without_a_target_every_build_is_drafted(project, system):
    files, builds = PROJECTS[system]
    project.write(files)
    assert draft(project)["variants"].keys() == builds.keys()
    assert judged(project) == builds


@pytest.mark.parametrize(("system", "name"), [(key, name) for key in PROJECTS for name in PROJECTS[key][1]])
def test_a_target_gets_its_own_radios_and_needs_no_ignore(project, system, name):
    files, builds = PROJECTS[system]
    project.write(files)
    written = draft(project, "--target", name)
    assert (written["firmware"], written["radios"].keys()) == (".", builds[name].keys())
    assert judged(project) == {name: builds[name]}


def test_target_may_repeat(project):
    project.write(ZEPHYR | {"boards/beacon.conf": PLUS_8, "boards/tracker.conf": MODEM})
    draft(project, "--target", "tag", "--target", "beacon", "--target", "tag")
    assert judged(project) == {"tag": {"ble": 0}, "beacon": {"ble": 8}}


def test_a_single_build_goes_at_the_top(project):
    project.write(PLATFORMIO)
    written = draft(project)
    assert (written["build"], "variants" in written) == ({"platformio": "node"}, False)


def test_a_makefile_that_names_the_chip_gives_defines(project):
    source = "void f(void) { sd_ble_gap_tx_power_set(role, handle, 4); }\n"
    project.write({"Makefile": "CFLAGS += -DNRF52832_XXAA\n", "main.c": source})
    assert draft(project)["build"] == {"defines": ["NRF52832_XXAA"]}


@pytest.mark.parametrize(("files", "said"), [(PLATFORMIO, "`node`"), ({"main.c": ""}, "leave out --target")])
def test_a_wrong_target_writes_nothing(project, files, said):
    project.write(files)
    run = project.run("init", "--target", "nod")
    assert (run.status, said in " ".join((run.out + run.err).split())) == (2, True)
    assert list(project.root.glob("*.rf.yaml")) == []


def test_a_target_does_not_change_a_declaration_that_is_there(project):
    project.write(PLATFORMIO | {"device.rf.yaml": "rfcheck: 1\n"})
    assert project.run("init", "--target", "node").status == 2
    assert (project.root / "device.rf.yaml").read_text() == "rfcheck: 1\n"


def test_a_submodule_that_is_checked_out_is_looked_into(project):
    project.write(PLATFORMIO | {"lib/link/link.cpp": BLE})
    inner = Project(project.root / "lib/link")
    inner.git("init", "-q")
    inner.commit({})
    project.commit({})
    assert draft(project)["radios"].keys() == {"wifi", "ble"}
    assert judged(project) == {"node": {"wifi": 20, "ble": 9}}


@pytest.mark.parametrize(("target", "amplifier", "status"), [("tag", None, 0), ("far", "TODO", 2)])
def test_a_front_end_leaves_a_blank_only_for_the_build_that_has_it(project, target, amplifier, status):
    overlay = '/ { fem { compatible = "nordic,nrf21540-fem"; }; };\n'
    project.write(ZEPHYR | {"boards/far.conf": "", "boards/far.overlay": overlay})
    assert draft(project, "--target", target)["radios"]["ble"].get("amplifier") == amplifier
    assert project.run("check", "--strict").status == status


def test_a_transmitter_without_a_preset_gets_a_blank_for_its_power(project):
    project.write(PLATFORMIO | {"src/card.cpp": "void read() { reader.PCD_Init(); }\n"})
    nfc = draft(project)["radios"]["nfc"]
    assert (nfc["technology"], nfc["power"]) == ("nfc", "TODO")


def test_a_second_project_does_not_end_in_a_green_without_its_modem(project):
    project.write(PLATFORMIO | {"modem/prj.conf": MODEM, "modem/CMakeLists.txt": "find_package(Zephyr)\n"})
    assert "lte" in draft(project)["radios"] or project.run("check", "--strict").status != 0


def test_a_fragment_that_a_workflow_adds_does_not_end_in_a_green_without_it(project):
    workflow = "run: west build -b tag -- -DEXTRA_CONF_FILE=overlay-lte.conf\n"
    project.write(ZEPHYR | {"overlay-lte.conf": MODEM, ".github/workflows/build.yml": workflow})
    assert "lte" in draft(project)["radios"] or project.run("check", "--strict").status != 0


@pytest.mark.parametrize("name", ["device.rf.yaml", "rfcheck.schema.json", "pre-commit", "rfcheck.yml"])
def test_a_failed_write_leaves_no_file_and_does_not_block_the_next_run(project, name):
    def open_on_a_full_disk(path, *arguments):
        if not os.path.basename(path).startswith(name):
            return builtins.open(path, *arguments)
        with builtins.open(path, *arguments) as file:
            file.write(b"#")
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    project.write(ZEPHYR)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(output, "open", open_on_a_full_disk, raising=False)
        run = project.run("init", *ANSWERS, "--hook", "--workflow")
    # The schema only serves an editor.
    assert run.status == (0 if name == "rfcheck.schema.json" else 2)
    assert "internal-error" not in run.out + run.err
    assert [path.name for path in project.root.rglob(f"{name}*") if path.suffix != ".sample"] == []
    assert project.run("init", *ANSWERS, "--hook", "--workflow").status == 0


def test_a_build_that_can_have_none_of_the_radios_found_gets_one_to_type(project):
    other = "[env:remote]\nplatform = ststm32\nboard = bluepill_f103c8\n"
    project.write(PLATFORMIO | {"platformio.ini": ESP32 + "[env:node]\n" + other})
    drafted = draft(project)
    assert drafted["radios"]["radio"]["power"] == "TODO"
    assert drafted["variants"]["node"]["radios"] == {"radio": None}
    assert "radios" not in drafted["variants"]["remote"]


def test_several_projects_are_named(project):
    project.commit(
        {f"{folder}/{path}": text for folder in ("hub", "node") for path, text in PLATFORMIO.items()}
    )
    assert "projects in hub and node count as one" in project.run("init", *ANSWERS).out

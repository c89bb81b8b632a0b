"""Rises in power that come by way of a build's scripts, lists and flags."""

import pytest

from tests.builds.test_variants import BENCH, CALL, ESP32, FAR, LORA, NEAR, START, ini, line, powers

LOUD = "CONFIG_BT=y\nCONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n"
CMAKE = "find_package(Zephyr REQUIRED)\n"
APP = {"CMakeLists.txt": CMAKE, "prj.conf": "CONFIG_BT=y\nCONFIG_BT_CTLR_TX_PWR_0=y\n"}


def worn(build, preset="zephyr-bluetooth", distance="5 mm"):
    radio = f"{{frequency: 2412-2462 MHz, power: {{preset: {preset}}}, gain: 0 dBi}}"
    top = "rfcheck: 1\ndevice: {name: Tag}\nrules: [fcc-2021]\nfirmware: .\n"
    exposure = f"exposure: {{use: {{distance: {distance}}}}}\n"
    return {"d.rf.yaml": f"{top}{exposure}radios: {{r: {radio}}}\nbuild: {build}\n"}


def after(project, earlier, later):
    """The errors and warnings of a change, once the cache is warm."""
    project.commit(earlier)
    assert [project.run("check", "--strict").status for _ in range(2)] == [0, 0]
    project.write(later)
    project.git("add", "-A")
    return [one["id"] for one in project.json("diff").json["findings"] if one["severity"] != "note"]


def test_a_cached_value_rests_on_what_its_build_looked_up(project):
    build = "{zephyr: {board: nrf52840dk/nrf52840, conf: [prj_sold.conf]}}"
    earlier = APP | worn(build) | {"prj_sold.conf": APP["prj.conf"], "far.conf": LOUD}
    later = {"CMakeLists.txt": "list(APPEND EXTRA_CONF_FILE far.conf)\n" + CMAKE}
    assert after(project, earlier, later) == ["evaluation-required"]


@pytest.mark.parametrize(
    ("files", "counts"),
    [
        ({"b.sh": "west build -- -DFILE_SUFFIX=far\n"}, True),
        ({"b.yml": "run: west build -- -DCONF_FILE=prj_${{ matrix.kind }}.conf\n"}, True),
        ({"b.sh": 'west build -- -DEXTRA_CONF_FILE="log.conf;\\\n prj_far.conf"\n'}, True),
        ({"b.sh": 'west build -- -DEXTRA_CONF_FILE="log.conf;$MORE"\n'}, True),
        ({"cmake/more.cmake": "list(APPEND EXTRA_CONF_FILE\n  prj_far.conf)\n"}, True),
        ({"Jenkinsfile": "sh 'west build -- -DEXTRA_CONF_FILE=prj_far.conf'\n"}, True),
        ({"tools/release": "#!/bin/sh\nwest build -- -DEXTRA_CONF_FILE=prj_far.conf\n"}, True),
        ({"CMakeLists.txt": "file(GLOB ALL *.conf)\nset(EXTRA_CONF_FILE ${ALL})\n" + CMAKE}, True),
        ({".github/workflows/build.yaml": "jobs:\n  b:\n    matrix:\n      board: [a, b]\n"}, False),
        ({"b.sh": "west build -- -DEXTRA_CONF_FILE=$HERE/log.conf -DBOARD=$1\n"}, False),
    ],
)
def test_a_fragment_that_a_script_may_pick(project, files, counts):
    earlier = (
        APP | worn("{zephyr: nrf52840dk/nrf52840}") | {"prj_far.conf": LOUD, "log.conf": "CONFIG_LOG=y\n"}
    )
    assert after(project, earlier, files) == (["evaluation-required"] if counts else [])


def test_defaults_that_a_workflow_picks(project):
    power = "CONFIG_ESP_PHY_MAX_WIFI_TX_POWER={}\n".format
    earlier = worn("{esp-idf: esp32s3}", "esp-idf-wifi", "15 mm")
    earlier |= {"sdkconfig.defaults": power(10), "sdkconfig.sold": power(20)}
    later = {"b.yml": 'run: idf.py -DSDKCONFIG_DEFAULTS="sdkconfig.defaults;sdkconfig.sold" build\n'}
    assert after(project, earlier, later) == ["evaluation-required"]


@pytest.mark.parametrize(
    ("shield", "found"), [("left", "evaluation-required"), ("left view", "unlisted-build")]
)
def test_a_second_entry_for_one_part_of_a_keyboard(project, shield, found):
    entry = "  - board: nice_nano_v2\n    shield: {}\n".format
    first = "include:\n" + entry("left")
    later = {"build.yaml": first + entry(shield) + "    cmake-args: -DCONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n"}
    earlier = worn("{zephyr: nice_nano_v2 left}") | {"build.yaml": first, "config/left.conf": ""}
    assert after(project, earlier, later) == [found]


def test_a_second_soc_of_a_board_is_a_build(project):
    board = "board:\n  name: tag\n  socs:\n    - name: nrf52832\n"
    earlier = APP | worn("{zephyr: tag/nrf52832}") | {"boards/acme/tag/board.yml": board}
    later = {"boards/acme/tag/board.yml": board + "    - name: nrf52840\n"}
    assert after(project, earlier, later) == ["unlisted-build"]


@pytest.mark.parametrize(
    "head", ["packages:\n  a: !include c.yml\n\n  b: github://acme/base/b.yaml\n", "<<: !include base.yml\n"]
)
def test_a_node_whose_board_is_elsewhere(project, head):
    base, wifi = "esphome: {name: a}\nesp32:\n  board: esp32dev\n", "wifi:\n  output_power: {}dB\n".format
    earlier = worn("{esphome: '*.yaml'}", "esphome-wifi", "15 mm") | {"a.yaml": base + wifi(10)}
    later = {"b.yaml": head + wifi(20), "base.yml": base if "base.yml" in head else "", "c.yml": "logger:\n"}
    assert after(project, earlier, later) == ["evaluation-required"]


BOOST = "void boost() { fem_set_tx_power_dbm(30); }\n"
GUARDED = f"#ifdef FAR\n{BOOST}#endif\n"
RELAYED = {"src/k.h": "#ifdef HOT\n#define FAR\n#endif\n", "src/fem.cpp": '#include "k.h"\n' + GUARDED}
INCLUDED = RELAYED | {"src/k.h": '#ifdef HOT\n#include "far.h"\n#endif\n', "src/far.h": "#define FAR\n"}


def env(option=""):
    return {"platformio.ini": f"{ESP32}{option}\n[env:node]\nbuild_flags = -DTX_DBM=14\n"}


@pytest.mark.parametrize(
    ("without", "built"),
    [
        (env("build_src_filter = +<*> -<fem.cpp>"), env()),
        (env() | {"src/fem.cpp": GUARDED}, env("build_src_flags = -DFAR") | {"src/fem.cpp": GUARDED}),
        (env() | {"src/fem.cpp": GUARDED}, env() | {"src/fem.cpp": BOOST}),
        (env() | RELAYED, env("build_src_flags = -DHOT") | RELAYED),
        (env() | INCLUDED, env("build_src_flags = -DHOT") | INCLUDED),
        (env() | INCLUDED | line(NEAR), env("build_src_flags = -DHOT") | INCLUDED | line("re" + NEAR)),
    ],
)
@pytest.mark.parametrize("enters", [True, False])
def test_an_unread_setting_enters_or_leaves_a_build(project, without, built, enters):
    earlier, later = (without, built) if enters else (built, without)
    files = line(NEAR) | {"src/main.cpp": START, "src/fem.cpp": BOOST}
    assert after(project, files | earlier, later) == ["unread-setting"]


def test_a_flag_that_switches_no_setting(project):
    files = line(NEAR) | {"src/main.cpp": f"#ifdef LOG\nint verbose = 1;\n#endif\n{START}{BOOST}"}
    assert after(project, files | env(), env("build_src_flags = -DLOG")) == []


@pytest.mark.parametrize(("keys", "warnings"), [("", 0), (", exposure: {use: {distance: 2 m}}", 1)])
def test_a_new_variant_that_takes_its_use_more_lightly(project, keys, warnings):
    files, new = ini() | {"src/main.cpp": START}, f"more: {{build: {{platformio: node}}{keys}}}"
    assert (
        after(project, files | line(NEAR, FAR, BENCH), line(NEAR, FAR, BENCH, new))
        == ["gate-loosened"] * warnings
    )


def test_a_build_that_was_judged_is_skipped(project):
    files = ini(node_new=20) | {"src/main.cpp": START}
    earlier = line(NEAR, FAR, BENCH, "new: {build: {platformio: node_new}}")
    later = line(NEAR, FAR.replace("node_far", "node_new"), BENCH, "new: {build: {platformio: node_new}}")
    later["d.rf.yaml"] += "  old: {build: {platformio: node_far}, skip: gone}\n"
    assert after(project, files | earlier, later) == ["gate-loosened"]


def test_a_review_of_one_variant_is_none_of_another(project):
    farther = ", exposure: {use: {distance: 2 m}}}"
    project.commit(ini() | {"src/main.cpp": START} | line(NEAR, FAR, BENCH))
    project.write(line(NEAR[:-1] + farther, FAR, BENCH))
    assert project.run("accept", "--reason", "on a pole").status == 0
    file = project.root / "d.rf.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace(FAR, FAR[:-1] + farther), encoding="utf-8")
    found = project.json("diff").findings("gate-loosened")
    assert {one["variants"][0]: one["severity"] for one in found} == {"near": "note", "far": "warning"}


@pytest.mark.parametrize("name", ["$PIOENV", "${PIOENV}"])
def test_an_env_picks_its_header_by_its_own_name(project, name):
    envs = f"build_flags = -I boards/{name}\n[env:node]\n[env:node_far]\n"
    headers = {"boards/node/pins.h": "#define TX_DBM 11\n", "boards/node_far/pins.h": "#define TX_DBM 15\n"}
    project.write(line(NEAR, FAR) | headers | {"platformio.ini": ESP32 + envs})
    project.write({"src/main.cpp": '#include "pins.h"\n' + START})
    assert powers(project.json("check")) == {("near", "node"): [11], ("far", "node_far"): [15 + 8]}


@pytest.mark.parametrize(
    "option",
    [
        "lib_extra_dirs = ${sysenv.REPO}/shared",
        "lib_deps = pa=./shared/pa",
        "lib_deps = shared/pa",
        "lib_deps = symlink://${sysenv.REPO}/shared/pa",
        "[platformio]\nsrc_dir = ${sysenv.APP}",
    ],
)
def test_a_folder_that_may_be_built_counts(project, option):
    files = line(NEAR) | {"src/main.cpp": START, "shared/pa/pa.cpp": "void boost() { set_level(22); }\n"}
    levels = []
    for text in ("lib_deps = maker/Display", option):
        project.write(files | env(text))
        levels += powers(project.json("check"))["near", "node"]
    assert levels == [14, 22]


def test_a_build_with_more_defines_takes_none_from_a_glob(project):
    eu = "eu: {build: {platformio: node, defines: [EU]}}"
    source = "#ifdef EU\nvoid start() { set_level(5); }\n#else\n" + START + "#endif\n"
    project.write(env() | line("all: {build: {platformio: '*'}}", eu) | {"src/main.cpp": source})
    assert powers(project.json("check")) == {("all", "node"): [14], ("eu", "node"): [5]}


def test_an_error_in_a_skipped_variant_is_shown(project):
    files = line(NEAR, "bench: {build: {zephyr: tag, platformio: node}, skip: never sold}")
    project.write(env() | files | {"src/main.cpp": START})
    [finding] = project.json("check").findings("invalid-input")
    assert finding["line"] == 10


def test_a_conf_in_place_of_the_usual_one_is_pointed_out(project):
    for confs, dbm in (("prj_log.conf", 0), ("prj.conf, prj_log.conf", 8)):
        build = f"{{zephyr: {{board: nrf52840dk/nrf52840, conf: [{confs}]}}}}"
        project.write(APP | worn(build, distance="1 m") | {"prj.conf": LOUD, "prj_log.conf": "CONFIG_BT=y\n"})
        [device] = project.json("check").json["devices"]
        is_told = any("takes the place of prj.conf" in note for note in device["notes"])
        assert (device["radios"][0]["power_dbm"], is_told) == (dbm, not dbm)


def test_a_package_with_a_space_in_its_name_counts(project):
    node = "esphome: {name: a}\nesp32: {board: esp32dev}\npackages:\n  b: !include wifi hot.yaml\n"
    package = "wifi:\n  output_power: 9dB\nmodem:\n  tx_power: 9dBm\n"
    project.commit(
        worn("{esphome: a.yaml}", "esphome-wifi", "1 m") | {"a.yaml": node, "wifi hot.yaml": package}
    )
    project.write({"wifi hot.yaml": package.replace("9dBm", "19dBm")})
    assert [one["path"] for one in project.json("diff").findings("unread-setting")] == ["wifi hot.yaml"]


def test_a_variants_chains_replace_the_power_and_the_gain(project):
    chains = "[{power: 3 dBm, gain: 0 dBi}, {power: 3 dBm, gain: 0 dBi}]"
    radio = "radios:\n  r: {frequency: BLE, power: 0 dBm, gain: 9 dBi}\n"
    project.write(line(f"twin: {{radios: {{r: {{correlated: false, chains: {chains}}}}}}}", top=radio))
    assert powers(project.json("check")) == {("twin", None): [pytest.approx(6.01, abs=0.01)]}


@pytest.mark.parametrize(("name", "manifest"), [("repo", {}), ("another-name", {"library.properties": ""})])
def test_a_library_that_builds_its_own_example(project, name, manifest):
    options = f"lib_deps = own=symlink://../{name}\n[platformio]\nsrc_dir = examples/node"
    sources = {"examples/node/main.cpp": START, "src/pa.cpp": "void boost() { set_level(22); }\n"}
    project.write(line(NEAR) | env(options) | sources | manifest)
    assert powers(project.json("check")) == {("near", "node"): [22]}


@pytest.mark.parametrize(("header", "status"), [("", 0), ("#undef TX_DBM\n#define TX_DBM 30\n", 2)])
def test_a_forced_header_beside_an_empty_submodule(project, header, status):
    power = "{from: platformio.ini, platformio: TX_DBM, unit: dBm}"
    project.write(
        {"platformio.ini": "[env:a]\nbuild_flags = -DTX_DBM=10 -include own.h\n", "src/own.h": header}
    )
    (project.root / "sdk").mkdir()
    project.git("update-index", "--add", "--cacheinfo", f"160000,{'1' * 40},sdk")
    project.write({"d.rf.yaml": line(top=LORA.replace(CALL, power))["d.rf.yaml"].replace("firmware: .", "")})
    assert project.run("check").status == status

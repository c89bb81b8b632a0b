"""Radios that nobody declared, builds that nobody named, and SDKs that moved."""

import pytest
from ruamel.yaml import YAML

from tests.builds.test_variants import BENCH, ESP32, FAR, NEAR, START, ids, ini, line
from tests.project import CHECKOUT

SIGNS = YAML(typ="safe").load(CHECKOUT / "patterns/radios.yaml")["signs"]
MODEM = "CONFIG_NRF_MODEM_LIB=y\nCONFIG_LTE_LINK_CONTROL=y\n"
BT = {"prj.conf": "CONFIG_BT=y\n"}
ZEPHYR = {"CMakeLists.txt": "find_package(Zephyr)\n", **BT, "boards/tag_a.conf": "", "boards/tag_b.conf": ""}
IDF = {"sdkconfig.defaults": "CONFIG_BT_ENABLED=y\n", "sdkconfig.defaults.esp32c3": ""}
ESPHOME = {f"{name}.yaml": f"esphome:\n  name: {name}\nesp8266:\n  board: d1_mini\n" for name in ("a", "b")}


def radios(*keys, top=""):
    """A declaration with a radio for each of the keys, which is at 0 dBm unless they say otherwise."""
    full = (one if "power" in one else f"{one}, power: 0 dBm" for one in keys)
    return line(
        top="radios:\n" + "".join(f"  r{n}: {{{one}, gain: 0 dBi}}\n" for n, one in enumerate(full)) + top
    )


def undeclared(project):
    """The technology that each warning offers for `absent`."""
    run = project.json("check")
    assert run.status != 2
    return [one["message"].split("absent: {")[1].split(":")[0] for one in run.findings("undeclared-radio")]


@pytest.mark.parametrize(
    ("sign", "text", "is_one"),
    [
        pytest.param(sign, text, key == "is", id=text)
        for sign in SIGNS
        for key in ("is", "not")
        for text in sign[key]
    ],
)
def test_each_example_of_a_sign(project, sign, text, is_one):
    technology = "uwb" if sign["technology"] == "nfc" else "nfc"
    project.write(radios(f"frequency: 60 GHz, technology: {technology}"))
    project.write({name.replace("*", "a"): f"{text}\n" for name in sign["files"]})
    findings = project.json("check").findings("undeclared-radio")
    assert any(f"sign of: {sign['title']}\n" in one["message"] for one in findings) == is_one


@pytest.mark.parametrize(
    "files",
    [
        {"a.cpp": "// reader.PCD_Init();\n"},
        {"README.md": "reader.PCD_Init();\n"},
        {"prj.conf": "# CONFIG_NRF_MODEM_LIB=y\nCONFIG_BT=n\n"},
        {"platformio.ini": f"{ESP32}[env:node]\n"},
    ],
)
def test_a_comment_prose_or_a_chip_alone_is_no_sign(project, files):
    project.write(radios("frequency: 60 GHz") | files)
    assert undeclared(project) == []


THREAD = "CONFIG_BT=y\nCONFIG_NET_L2_OPENTHREAD=y\n"
FEM = "CONFIG_BT=y\nCONFIG_MPSL_FEM=y\n"


@pytest.mark.parametrize(
    ("config", "declared", "left"),
    [
        (MODEM, radios("frequency: BLE"), ["cellular"]),
        (MODEM, radios("frequency: LTE B4"), []),
        (MODEM, radios("frequency: 1710-1755 MHz"), []),
        (MODEM, radios("frequency: 1710-1755 MHz, technology: other"), ["cellular"]),
        (MODEM, radios("frequency: US915"), ["cellular"]),
        (MODEM, radios("frequency: LTE B4, power: {preset: nrf91-cellular}"), []),
        (MODEM, radios("frequency: BLE", top="absent: {wifi: not fitted}\n"), ["cellular"]),
        (THREAD, radios("frequency: BLE"), ["802.15.4"]),
        (THREAD, radios("frequency: 2402-2480 MHz"), ["802.15.4"]),
        (THREAD, radios("frequency: 2402-2480 MHz", "frequency: 915 MHz"), []),
        (THREAD, radios("frequency: BLE", top="absent: {802.15.4: never started}\n"), []),
        (FEM, radios("frequency: BLE"), ["amplifier"]),
        (FEM, radios("frequency: BLE, amplifier: 0 dB"), []),
        (FEM, radios("frequency: BLE", top="absent: {amplifier: not fitted}\n"), []),
    ],
)
def test_what_covers_a_transmitter(project, config, declared, left):
    project.write(declared | {"prj.conf": config})
    assert undeclared(project) == left


def test_naming_a_technology_to_clear_the_warning_loosens_the_gate(project):
    project.commit(radios("frequency: 2402-2480 MHz") | {"prj.conf": MODEM})
    project.write(radios("frequency: 2402-2480 MHz, technology: cellular"))
    assert project.json("diff", "--strict").status != 0


def test_a_radio_is_undeclared_only_in_the_variants_that_turn_it_on(project):
    source = "#if TX_DBM == 20\nvoid read() { reader.PCD_Init(); }\n#endif\n" + START
    project.commit(ini() | line(NEAR, FAR, BENCH) | {"src/main.cpp": START})
    project.run("check")
    project.write({"src/main.cpp": source})
    [finding] = project.json("diff").findings("undeclared-radio")
    assert (finding["path"], finding["line"], finding["variants"]) == ("src/main.cpp", 2, ["far"])


def test_a_radio_that_a_variant_removes_is_missed_there(project):
    variants = "variants:\n  a: {build: {zephyr: tag_a}}\n  b: {build: {zephyr: tag_b}, radios: {r0: null}}\n"
    project.write(ZEPHYR | radios("frequency: BLE", "frequency: 60 GHz", top=variants))
    assert [one["variants"] for one in project.json("check").findings("undeclared-radio")] == [["b"]]


SYSTEMS = [
    (ini(), "platformio", "[node, test_a]", "node_far", ("platformio.ini", 7)),
    (ZEPHYR, "zephyr", "tag_a", "tag_b", ("boards/tag_b.conf", 1)),
    (IDF, "esp-idf", "esp32", "esp32c3", ("sdkconfig.defaults.esp32c3", 1)),
    (ESPHOME, "esphome", "a.yaml", "b.yaml", ("b.yaml", 1)),
]


@pytest.mark.parametrize(("files", "system", "named", "other", "place"), SYSTEMS)
def test_a_build_is_unlisted_until_some_declaration_names_it(project, files, system, named, other, place):
    project.write(files | radios("frequency: BLE", top=f"build: {{{system}: {named}}}\n"))
    [finding] = project.json("check").findings("unlisted-build")
    assert (finding["path"], finding["line"]) == place
    assert f"build: {{{system}: {other}}}" in finding["message"]
    project.write({"e.rf.yaml": radios("frequency: BLE", top=f"build: {{{system}: {other}}}\n")["d.rf.yaml"]})
    for paths in ([], ["d.rf.yaml"]):
        assert project.json("check", *paths).findings("unlisted-build") == []


@pytest.mark.parametrize("name", ["wrong", "'wrong*'"])
@pytest.mark.parametrize(("files", "system", "right"), [(one[0], one[1], one[3]) for one in SYSTEMS])
def test_a_wrong_name_lists_the_right_ones(project, files, system, right, name):
    project.write(files | radios("frequency: BLE", top=f"build: {{{system}: {name}}}\n"))
    [finding] = project.json("check").findings("invalid-input")
    assert (finding["path"], finding["line"], f"`{right}`" in finding["message"]) == ("d.rf.yaml", 8, True)


@pytest.mark.parametrize(
    "files",
    [
        {"modem/prj.conf": MODEM, "modem/CMakeLists.txt": "find_package(Zephyr)\n"},
        {"net/platformio.ini": f"{ESP32}[env:net]\n", "net/src/a.cpp": "void f() { reader.PCD_Init(); }\n"},
    ],
)
def test_another_project_in_the_firmware_is_not_passed_over(project, files):
    project.write(ini() | line(NEAR, FAR, BENCH) | {"src/main.cpp": START} | files)
    assert {"unlisted-build", "undeclared-radio"} & set(ids(project.json("check")))


WEST = "manifest:\n  projects:\n    - {name: zephyr, revision: v%}\n"
ARDUINO = {"src/a.cpp": '#include <BLEDevice.h>\nvoid setup() { BLEDevice::init(""); }\n'}
PLATFORM = "[env:a]\nboard = esp32dev\nframework = arduino\nplatform = "
PIOARDUINO = "https://example.invalid/platform-espressif32/releases/download/%/platform-espressif32.zip"


def moved(project, preset, files, path, before, after):
    project.commit(radios(f"frequency: BLE, power: {{preset: {preset}}}") | files | {path: before})
    project.write({path: after})
    return [(one["path"], one["line"]) for one in project.json("diff").findings("sdk-changed")]


@pytest.mark.parametrize(
    ("preset", "files", "path", "text", "number"),
    [
        ("zephyr-bluetooth", BT, "west.yml", WEST, 3),
        ("zephyr-bluetooth", BT, "config/west.yml", WEST.replace("zephyr", "zmk"), 3),
        (
            "zephyr-bluetooth",
            BT,
            "west.yml",
            "manifest:\n  defaults: {revision: v%}\n  projects: [name: nrf]",
            2,
        ),
        ("esp-idf-ble", IDF, "main/idf_component.yml", "dependencies:\n  idf: '%'\n", 2),
        ("esp-idf-ble", ARDUINO, "platformio.ini", PLATFORM + "platformio/espressif32 @ ^%", 4),
        ("esp-idf-ble", ARDUINO, "platformio.ini", PLATFORM + PIOARDUINO, 4),
        ("esp-idf-ble", ARDUINO, "platformio.ini", PLATFORM + "espressif32\nlib_deps = NimBLE-Arduino@%", 5),
        ("nrf5-ble", {}, "Cargo.lock", '[[package]]\nname = "nrf-softdevice"\nversion = "%"\n', 3),
        ("silabs-rail", {}, "app.slcp", "sdk: {id: gecko_sdk, version: %}\n", 1),
    ],
)
def test_a_pin_that_moves_in_each_kind_of_manifest(project, preset, files, path, text, number):
    before, after = (text.replace("%", version) for version in ("4.1.0", "4.2.0"))
    assert moved(project, preset, files, path, before, after) == [(path, number)]
    project.run("accept", "--reason", "the default is the same")
    assert [one["severity"] for one in project.json("diff").findings("sdk-changed")] == ["note"]


@pytest.mark.parametrize(
    ("before", "after"),
    [("espressif32@6.1", "espressif32"), ("espressif32", "espressif32@5"), ("espressif32@6.1", PIOARDUINO)],
)
def test_a_pin_that_comes_or_goes(project, before, after):
    texts = (PLATFORM + one.replace("/%/", "/55/") for one in (before, after))
    [(path, _)] = moved(project, "esp-idf-ble", ARDUINO, "platformio.ini", *texts)
    assert path == "platformio.ini"


@pytest.mark.parametrize("after", [WEST.replace(", revision: v%", ""), WEST.replace("zephyr", "sdk-nrf")])
def test_a_pin_that_comes_or_goes_in_west(project, after):
    texts = (one.replace("%", "3") for one in (WEST, after))
    [(path, _)] = moved(project, "zephyr-bluetooth", BT, "west.yml", *texts)
    assert path == "west.yml"


def test_the_pin_of_something_else_may_move(project):
    texts = (WEST.replace("%", "3") + f"    - {{name: lvgl, revision: v{n}}}\n" for n in (8, 9))
    assert moved(project, "zephyr-bluetooth", BT, "west.yml", *texts) == []


@pytest.mark.parametrize(
    ("glob", "files", "warns"),
    [
        ("build*/zephyr/.config", {}, True),
        ("build/*/zephyr/.config", {"build/log.txt": ""}, True),
        ("build*/zephyr/.config", {"build_a/zephyr/.config": "CONFIG_BT=y\n"}, False),
        ("boards/*.conf", {}, False),
    ],
)
def test_an_empty_glob_warns_only_in_an_ignored_folder(project, glob, files, warns):
    power = f"power: {{preset: zephyr-bluetooth, from: [prj.conf, '{glob}']}}"
    project.write(radios(f"frequency: BLE, {power}") | BT | {".gitignore": "build*/\n"} | files)
    found = [(one["line"], glob in one["message"]) for one in project.json("check").findings("not-compared")]
    assert found == ([(7, True)] if warns else [])

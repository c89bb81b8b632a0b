"""What a diff says of a changed setting that no radio reads."""

import pytest
from ruamel.yaml import YAML

from tests.project import BLE, declaration

LORA = {"frequency": "902-928 MHz", "power": "14 dBm", "gain": "0 dBi"}


def warnings(project, files, old, new, radios=None, **top):
    """The warnings when each `@@` in the files goes from one text to another."""
    top = {"distance": "20 cm", "firmware": "."} | top
    project.commit(
        {"d.rf.yaml": declaration(radios, **top)} | {k: v.replace("@@", old) for k, v in files.items()}
    )
    project.write({name: text.replace("@@", new) for name, text in files.items()})
    run = project.json("diff")
    assert not run.findings("internal-error")
    return [one for one in run.findings("unread-setting") if one["severity"] != "note"]


VALUED = {
    "name": ({"a.h": "#define LINK_DBM @@\n"}, "4", "(2 + 6)", 4, 8),
    "tenths": ({"a.h": "#define PA_POWER_DECI_DBM @@\n"}, "100", "195", 10, 19.5),
    "quarters": ({"a.c": "int tx_power_qdbm = @@;\n"}, "40", "0x54", 10, 21),
    "literal": ({"a.yaml": "radio:\n  tx_power: @@\n"}, "-4 dBm", "100 mW", -4, 20),
    "comment": ({"a.h": "#define TX_POWER @@ // in dBm, 2 to 20\n"}, "5", "17", 5, 17),
    "comment above": ({"a.h": "// Output in mW.\n#define TX_POWER @@\n"}, "1", "1000", 0, 30),
    "comment on a code": (
        {"a.c": "void f(void) { write_reg(REG_PA_CONFIG, @@\n}\n"},
        "0x80); // 2 dBm",
        "0x8f); // 17 dBm",
        2,
        17,
    ),
    "declaration": (
        {"a.h": "struct s {\n  int tx_power; // dBm\n};\n", "a.c": "void f(void) { x.tx_power = @@; }\n"},
        "3",
        "9",
        3,
        9,
    ),
    "parameter": (
        {"a.h": "void set_tx_power(int dbm);\n", "a.c": "void f(void) { set_tx_power(@@); }\n"},
        "3",
        "9",
        3,
        9,
    ),
    "use": (
        {"a.h": "#define LONG_RANGE @@\n", "a.c": "void f(void) { set_tx_dbm(LONG_RANGE); }\n"},
        "3",
        "9",
        3,
        9,
    ),
    "macro": ({"a.h": "#define LOW 2\n#define HIGH 12\nint tx_dbm = @@;\n"}, "LOW", "HIGH", 2, 12),
    "spelt": ({"a.rs": "fn f() { let tx_power = TxPower::@@; }\n"}, "Minus4dBm", "Plus8dBm", -4, 8),
    "level": ({"a.h": "#define GATEWAY_LEVEL @@\n"}, "RF24_PA_LOW", "RF24_PA_MAX", -12, 0),
    "table": (
        {"a.c": "int dbm[] = {-9, 14};\n#define TX_PWR_IDX @@\nint x = dbm[TX_PWR_IDX];\n"},
        "0",
        "1",
        -9,
        14,
    ),
    "any file": ({"board.params": "rev=2\ntx_dbm=@@\n"}, "3", "9", 3, 9),
}


@pytest.mark.parametrize("name", VALUED)
def test_a_value_and_its_step(project, name):
    files, old, new, before, after = VALUED[name]
    [found] = warnings(project, files, old, new)
    assert (found["before_dbm"], found["after_dbm"]) == (before, after)
    assert f"+{after - before:g} dB" in found["message"]


@pytest.mark.parametrize(
    "line",
    [
        "#define TX_POWER @@",
        "#define TX_POWER_INDEX @@ // up to 20 dBm",
        "#define TX_POWER @@ // in 0.25 dBm steps",
        "#define TX_POWER @@ // dBm * 10",
        "#define TX_POWER @@ // 0 = -18 dBm, 7 = 3 dBm",
        "#define TX_POWER @@ // 22 dBm",
        "#define TX_POWER 0x@@ // 10 dBm",
        "#define TX_POWER_DBM @@00",
        "void f(void) { tx_dbm += @@; }",
        "void f(void) { tx_dbm = stored() + @@; }",
        "void f(void) { if (tx_dbm > @@) stop(); }",
    ],
)
def test_what_is_not_sure_gets_no_value(project, line):
    [found] = warnings(project, {"a.c": line + "\n"}, "3", "7")
    assert (found["before_dbm"], found["after_dbm"]) == (None, None)


def test_a_gain_has_only_a_step(project):
    [found] = warnings(project, {"a.json": '{"antenna_gain": @@}'}, "2", "5.5")
    assert (found["after_dbm"], "+3.5 dB" in found["message"]) == (None, True)


# At 5 mm the FCC exempts 2.717 mW at 2480 MHz, which is 4.3 dBm.
@pytest.mark.parametrize(
    ("dbm", "said"),
    [
        ("-2", "ble is judged at 0 dBm"),
        ("4", "ble passes up to 4.3 dBm"),
        ("5", "ble would fail above 4.3 dBm"),
    ],
)
def test_the_value_is_held_to_the_likeliest_radio(project, dbm, said):
    radios = {
        "ble": BLE | {"technology": "bluetooth"},
        "sub": LORA | {"power": "-30 dBm", "technology": "lora"},
    }
    files = {"a.h": "#define BLE_DBM @@\n"}
    [found] = warnings(project, files, "-8", dbm, radios, distance="5 mm", simultaneous="none")
    assert said in found["message"]


@pytest.mark.parametrize("name", ["name", "tenths", "quarters", "parameter", "any file"])
def test_the_binding_that_is_offered_reads_the_value(project, name):
    files, old, new, _, after = VALUED[name]
    [found] = warnings(project, files, old, new)
    offered = YAML(typ="safe").load(found["message"].split("to read it: ")[1].split("\n")[0])
    run = project.check({"ble": BLE | offered}, distance="20 cm", firmware=".")
    assert run.json["devices"][0]["radios"][0]["power_dbm"] == after


@pytest.mark.parametrize(
    ("files", "old", "new", "count"),
    [
        ({"platformio.ini": "[env:a]\nbuild_flags = -DLORA_FREQ=@@\n"}, "915.0", "433.5", 1),
        ({"a.h": "#define RF_FREQUENCY @@\n"}, "903900000", "927500000", 0),
        ({"a.h": "#define RF_FREQUENCY @@\n"}, "903900000", "868100000", 1),
        ({"prj.conf": "CONFIG_LORAMAC_REGION_@@=y\n"}, "US915", "EU868", 1),
        ({"prj.conf": 'CONFIG_LTE_LOCK_BAND_MASK="@@"\n'}, "1000", "1010", 1),
        ({"radio.cpp": "void f() { SPI.setFrequency(@@); }\n"}, "4000000", "8000000", 0),
        ({"motor.cpp": "void f() { pwm.setFrequency(@@); }\n"}, "400", "800", 0),
        ({"radio.c": "void f(void) { unit->nominal_power = @@; }\n"}, "23", "33", 1),
        ({"kettle.c": "void f(void) { unit->nominal_power = @@; }\n"}, "23", "33", 0),
        (
            {"a.c": "int nominal_power = @@;\n", "radio.c": "int f(void) { return nominal_power; }\n"},
            "23",
            "33",
            1,
        ),
        ({"radio.c": "void f(void) { battery.nominal_power = @@; }\n"}, "23", "33", 0),
        ({"a.c": "void f(void) { @@ }\n"}, "", "++link->tx_power;", 1),
    ],
)
def test_context_decides(project, files, old, new, count):
    assert len(warnings(project, files, old, new, {"lora": LORA})) == count


USER = "void go(void) { radio_set_tx_power(@@); }\n"


@pytest.mark.parametrize(
    ("files", "old", "new", "is_silent"),
    [
        ({"a.h": "#define @@ 8\n", "a.c": USER}, "TX_POWER", "LINK_TX_POWER", True),
        ({"a.py": "def go(@@=8):\n    radio.set_tx_power(@@)\n"}, "tx_power", "power_dbm", True),
        ({"a.c": "static int @@ = 8;\n" + USER, "b.c": "int txpower;\n"}, "txpower", "tx_power", True),
        # Nothing here declares these, so each is the SDK's.
        ({"a.c": USER}, "SDK_TX_POWER_A", "SDK_TX_POWER_B", False),
        ({"a.c": "void go(void) { chip.@@ = 8; chip.@@ = 9; }\n"}, "tx_power", "tx_power_boost", False),
        # The new name takes the place of another file's fallback.
        (
            {"a.h": "#define @@ 8\nint x = @@;\n", "b.h": "#ifndef TX_POWER\n#endif\n"},
            "MY_TX_POWER",
            "TX_POWER",
            False,
        ),
        ({"prj.conf": "CONFIG_@@=y\n"}, "APP_TX_POWER_A", "APP_TX_POWER_B", False),
    ],
)
def test_only_a_whole_rename_is_no_change(project, files, old, new, is_silent):
    assert (warnings(project, files, old, new) == []) == is_silent


def test_a_rename_does_not_hide_a_new_value(project):
    project.commit({"d.rf.yaml": declaration(), "a.c": "int old_dbm = 4;\n" + USER.replace("@@", "old_dbm")})
    project.write({"a.c": "int new_dbm = 9;\n" + USER.replace("@@", "new_dbm")})
    [found] = project.json("diff").findings("unread-setting")
    assert (found["line"], found["before_dbm"], found["after_dbm"]) == (1, 4, 9)


def test_a_table_warns_beside_its_row_if_more_than_the_row_changed(project):
    table = "const struct z zones[] = {\n  ZONE(US, @@),\n  @@,\n};\n"
    found = warnings(project, {"a.c": table}, "30", "36", firmware={"watch": [{"path": "a.c"}]})
    assert len(found) == 2


@pytest.mark.parametrize(("argument", "status"), [("@@", "read"), ("stored() + @@", "suspected")])
def test_settings_and_diff_agree_on_what_is_read(project, argument, status):
    source = f"void f(void) {{ sd_ble_gap_tx_power_set(1, 2, {argument}); }}\n"
    found = warnings(project, {"a.c": source}, "0", "4", {"ble": BLE | {"power": {"preset": "nrf5-ble"}}})
    listed = {row["status"] for row in project.json("settings").json["settings"]}
    assert (listed, len(found)) == ({status}, status == "suspected")


@pytest.mark.parametrize(("first", "second", "count"), [("@@", "1", 0), ("1", "@@", 1)])
def test_a_local_name_is_followed_only_in_its_block(project, first, second, count):
    blocks = f"{{ int value = {first}; show(value); }}\n{{ int value = {second}; set_tx_power(value); }}"
    source = f"void f(void) {{\n{blocks}\n}}\n"
    assert len(warnings(project, {"a.c": source}, "3", "9")) == count

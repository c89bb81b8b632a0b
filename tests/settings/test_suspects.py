"""What a change must, and must not, be warned of. `«old|new»` marks what changes."""

import re

import pytest

from tests.project import BLE, declaration

SINK = {"radio.c": "void start(void) { radio_set_tx_power(LEVEL); }\n"}
SEEN = {
    "C call": {"a.c": "void f(void) { ESP_ERROR_CHECK(esp_wifi_set_max_tx_power(«40|80»)); }"},
    "call in a log": {"a.c": 'void f(void) { printf("%d", set_tx_power(«4|8»)); }'},
    "call with a name": {"a.c": "void f(void) { radio_set_tx_power(«quiet|loud»); }"},
    "uncommented": {"a.c": "void f(void) {\n«// |»radio_set_tx_power(8);\n}"},
    "out of #if 0": {"a.c": "#if «0|1»\n#define TX_POWER 20\n#endif\n"},
    "its #if": {"a.c": "void f(void) {\n#if «A|A || B»\nset_tx_power(20);\n#endif\n}"},
    "its if goes": {"a.c": "void f(void) { «if (far) |»set_tx_power(20); }"},
    "swapped branches": {
        "a.c": "void f(void) { if (eu) set_tx_power(«14|20»); else set_tx_power(«20|14»); }"
    },
    "swapped files": {"a.h": "#define TX_POWER «4|8»\n", "b.h": "#define TX_POWER «8|4»\n"},
    "macro body": {"a.h": "#define START() do { \\\n  set_tx_power(«4|8»); \\\n} while (0)\n"},
    "designated": {"a.c": "struct cfg c = { .channel = 3, .tx_power = «4|8» };"},
    "positional": {"a.c": "struct zone { int khz; int8_t max_eirp; };\nstruct zone z[] = {{868, «14|27»}};"},
    "row with a key": {"a.c": 'struct { char *k; int v; } t[] = {{"BAUD", 57}, {"TXPOWER", «11|17»}};'},
    "row with a register": {"a.c": "uint8_t boot[][2] = {{REG_SYNC, 0x2D}, {REG_PA_LEVEL, «0x90|0x9F»}};"},
    "row of Python": {"a.py": 'DEFAULTS = [("baud", 57), ("tx_power", «-4|8»)]\n'},
    "copy converted": {"a.rs": "fn f() -> C { C { txpwr: app.radio.tx_power«|.index()» as u8, ..x } }"},
    "copy with another sign": {"a.c": "void f(void) { tx_power = app.radio.max_power «-|+» board.trim; }"},
    "regulatory database": {"db.txt": "country XX:\n\t(5170 - 5250 @ 80), («20|23»), AUTO-BW\n"},
    "regulatory patch": {
        "a.patch": "--- a/regdb.txt\n+++ b/regdb.txt\n@@ -1 +1 @@\n« |+»\t(2400 - 2483.5 @ 40), (500 mW)\n"
    },
    "regulatory rule": {"a.c": "#define LOW_BAND REG_RULE(2402, 2472, 40, 0, «17|27», 0)\n"},
    "run together": {"a.h": "static const cfg_t c = { .spi = 0, «|.paselect = BOARD_OUTPUT,» };"},
    "row macro": {"a.c": "#define ROW(n, tx_power) {n, tx_power}\nint rows[][2] = { ROW(1, «14|27») };"},
    "default argument": {"a.h": "class R { void begin(int8_t txPower = «10|20»); };"},
    "clamp": {"a.c": "void f(int tx_power) { if (tx_power > «14|20») return; }"},
    "level returned": {"a.cpp": "level_t pick() { return «ESP_PWR_LVL_P3|ESP_PWR_LVL_P9»; }"},
    "Arduino": {"a.ino": "RF24 radio(7, 8);\nvoid setup() { radio.setPALevel(«RF24_PA_LOW|RF24_PA_MAX»); }"},
    "high power": {"a.ino": "void setup() { radio.init();« radio.setHighPower();|» }"},
    "begin": {"a.ino": "void setup() { radio.begin(915.0, 125.0, 9, 7, 0x12, «10|22»); }"},
    "Semtech": {"a.c": "void f(void) { Radio.SetTxConfig(MODEM_LORA, «14|22», 0, 0, 7, 1, 8); }"},
    "register field": {"a.c": "void f(void) { NRF_RADIO->TXPOWER = «0|4»; }"},
    "raw register": {"a.c": "void f(void) { wr(0x09, «0x88|0xFF»); // +20 dBm\n}"},
    "inside a setter": {"a.c": "void setTxPower(int n) { data = n + «0x0F|0xF0»; }"},
    "amplifier pin": {"a.ino": "void setup() { digitalWrite(PA_EN_PIN, «LOW|HIGH»); }"},
    "AT command": {"a.ino": 'void setup() { Serial.println("AT+CRFOP=«5|15»"); }'},
    "stored default": {"a.cpp": 'void f() { n = prefs.getInt("txpower", «4|8»); }'},
    "another level": {"a.c": "void f(void) { cal = table.«txLowPower|txHighPower»; }"},
    "Rust field": {"a.rs": "fn f() -> Config { Config { tx_power: TxPower::«ZerodBm|Plus8dBm», ..x } }"},
    "Rust const": {"a.rs": "const FAR: i8 = «4|8»;\nfn f<'a>(r: &'a R) { r.set_tx_power(FAR); }"},
    "Python keyword": {"a.py": "wlan.config(channel=6, txpower=«8|20»)\n"},
    "Python attribute": {"a.py": "def f():\n    rfm9x.tx_power = «13|23»\n    go()\n"},
    "Python dict": {"a.py": 'CONFIG = {\n    "tx_power": «13|23»,\n}\n'},
    "Python shell": {"a.py": 'os.system("iw dev wlan0 set txpower fixed «1000|3000»")\n'},
    "Python import": {"c.py": "LEVEL = «4|8»\n", "a.py": "import c\nradio.set_tx_power(c.LEVEL)\n"},
    "Go result": {"a.go": "func (b *band) TXPower(hz int) int {\n\treturn «14|27»\n}\n"},
    "Perl": {"radio.pm": "my %boards = (a => { 'maxpower' => '«18|28»' });\n"},
    "a call alone": {"a.cpp": "void f() { stack->«changeToLowTxPowerMode|changeToNormalTxPowerMode»(); }"},
    "a command's code": {"a.cpp": "void f() { «|send(SYS_SET_TX_POWER, Bytes(1, 0x14));» }"},
    "a switch": {"a.py": "lora = RFM9x(spi, high_power=«False|True»)\n"},
    "JavaScript": {"a.js": "const url = 'http://x'\nNRF.setTxPower(«0|4»)\n"},
    "script in HTML": {"a.html": "<p>don't</p><script>NRF.setTxPower(«0|4»);</script>"},
    "shell variable": {"a.sh": "N=«1000|3000»\niw dev wlan0 set txpower fixed $N\n"},
    "iwconfig": {"rc.local": "iwconfig wlan0 txpower «10|30»\n"},
    "regulatory domain": {"a.sh": "iw reg set «DE|BO»\n"},
    "after a variable": {"a.sh": "LANG=C iw dev wlan0 set txpower fixed «800|3000»\n"},
    "into a file": {"a.sh": "echo wlan0 txpower «8|30» > /etc/radio\n"},
    "sysfs": {"a.sh": "echo «10|30» > /sys/module/x/parameters/tx_power\n"},
    "UCI": {"etc/config/wireless": "config wifi-device 'r'\n\toption txpower '«10|30»'\n"},
    "Kconfig": {"Kconfig": 'config APP_TX_POWER\n\tint "x"\n\tdefault «0|8»\n\thelp\n\t  default 3\n'},
    "neutral Kconfig": {
        "prj.conf": "CONFIG_FAR=«0|8»\n",
        "a.c": "void f(void) { set_tx_power(CONFIG_FAR); }",
    },
    "devicetree flag": {"a.dts": "/ { lora@0 { «|pa-boost;» }; };"},
    "CMake": {"a.cmake": "set(RADIO_POWER «4|8» CACHE STRING x)\n"},
    "make": {"Makefile": "CFLAGS += -Os -DLEVEL=«4|8»\n"} | SINK,
    "make variable": {"Makefile": "FAR ?= «4|8»\nCFLAGS += -DTX_POWER=$(FAR)\n"},
    "INI": {"a.ini": "[lora]\npower = «10|20» ; far\n"},
    "YAML": {"a.yaml": "wifi:\n  output_power: «10|20»dB\n"},
    "YAML table": {"a.yaml": "tx_power:\n  eu: «14|27»\n  us: 20\n"},
    "YAML lambda": {"a.yaml": "on_boot:\n  - lambda: |-\n      esp_wifi_set_max_tx_power(«40|80»);\n"},
    "TOML": {"a.toml": "[radio]\ntx_power_table = [\n  10,\n  «14|20»,\n]\n"},
    "JSON": {"a.json": '{"lora": {"sf": 7, "power": «10|20»}}'},
    "named entry": {"a.json": '[{"name": "tx_power", "default": «10|20»}]'},
    "patch": {"a.patch": "--- a/r.c\n+++ b/r.c\n@@ -1 +1 @@\n-set_tx_power(4);\n+set_tx_power(«8|20»);\n"},
    "patch removes": {"a.patch": "--- a/r.c\n+++ b/r.c\n@@ -1 +1 @@\n« |-»tx_power = MIN(tx_power, 14);\n"},
    "two macros on": {"a.h": "#define LEVEL (BASE + 2)\n", "b.h": "#define BASE «2|6»\n"} | SINK,
    "local variable": {"a.c": "void f(void) { int8_t lvl = «4|8»; set_tx_power(lvl); }"},
    "global variable": {"a.c": "int reach = «4|8»;", "b.c": "void f(void) { set_tx_power(reach); }"},
    "struct member": {"a.c": "struct s app = { .reach = «4|8» };\nvoid f(void) { set_tx_power(app.reach); }"},
    "neutral table": {"a.c": "int8_t steps[] = {0, «4|8»};\nvoid f(int i) { set_tx_power(steps[i]); }"},
    "result": {"a.c": "int pick(void) { return «4|8»; }", "b.c": "void f(void) { set_tx_power(pick()); }"},
    "wrapper": {"a.c": "void f(void) { reach(«4|8»); }", "b.c": "void reach(int n) { set_tx_power(n); }"},
    "two wrappers": {
        "a.c": "void f(void) { outer(1, «4|8»); }",
        "b.c": "void outer(int a, int b) { inner(b); }",
        "c.c": "void inner(int n) { set_tx_power(n); }",
    },
    "macro into a wrapper": {
        "a.h": "#define FAR «4|8»\n",
        "b.c": "void f(void) { reach(FAR); }",
        "c.c": "void reach(int n) { set_tx_power(n); }",
    },
}
UNSEEN = {
    "comment": {"a.c": "void f(void) { set_tx_power(4); /* «4|8» dBm */ }"},
    "layout": {"a.c": "void f(void) { set_tx_power(«4|\n  4\n»); }"},
    "wrapped": {"a.c": "void f(void) { «set_tx_power(4)|CHECK(set_tx_power(4))»; }"},
    "function renamed": {"a.c": "void «f|g»(void) { set_tx_power(4); }"},
    "moved": {"a.c": "void f(void) { «set_tx_power(4);|» }", "b.c": "void g(void) { «|set_tx_power(4);» }"},
    "reordered": {"a.ini": "«tx_power = 4\nx = 1|x = 1\ntx_power = 4»\n"},
    "trailing comma": {"a.c": "int tx_power_table[] = {4, 8«|,»};"},
    "under #if 0": {"a.c": "#if 0\n#define TX_POWER «4|8»\n#endif\n"},
    "prototype": {"a.h": "«|int radio_set_tx_power(int8_t dbm);»\n"},
    "field declared": {"a.rs": "struct C { a: u8, «|tx_power: i8,» }"},
    "docstring": {"a.py": '"""Call set_tx_power(«4|8»)."""\n'},
    "log": {"a.py": 'print("tx_power=%d" % «4|8»)\n'},
    "echo": {"a.sh": 'echo "txpower is «4|8»"\n'},
    "help text": {"Kconfig": "config APP_TX_POWER\n\tint\n\thelp\n\t  default «3|4» is fine\n"},
    "reported": {"a.c": "void f(void) { «|msg.tx_power = radio_get_tx_power();» }"},
    "another row": {"a.c": 'struct { char *k; int v; } t[] = {{"BAUD", «9|57»}, {"TXPOWER", 11}};'},
    "row of a menu": {"a.c": 'struct { char *k; fn f; int n; } t[] = {{"txpower", on_command, «1|2»}};'},
    "copy from elsewhere": {"a.c": "void f(void) { tx_power = «app.radio|cfg->rf».max_power - b.trim; }"},
    "a rule's width": {"a.c": "struct rule r[] = { REG_RULE(2402, 2472, «20|40», 0, 17, 0) };"},
    "RSSI": {"a.c": "#define RSSI_MIN_DBM «-90|-80»\n"},
    "battery": {"lora.c": "void f(void) { battery.power = «4|8»; display.setPower(«4|8»); }"},
    "motor": {"motor.py": "def go():\n    power = «40|80»\n"},
    "sleep": {"a.c": "void f(void) { esp_wifi_set_ps(«0|2»); radio_power_down(«1|2»); }"},
    "pin": {"a.h": "#define LORA_POWER_PIN «4|8»\n#define PA_EN_PIN «4|8»\n"},
    "mathematics": {"radio.js": "x = Math.pow(2, «4|8»)\n"},
    "begin's frequency": {"a.ino": "void setup() { radio.begin(«868|915».0, 125.0, 9, 7, 0x12, 10); }"},
    "handle": {"a.c": "int conn_handle = «1|2»;\nvoid f(void) { set_tx_power(conn_handle, 4); }"},
    "another member": {
        "a.c": "struct s a = { .reach = 4, .rate = «1|2» };\nvoid f() { set_tx_power(a.reach); }"
    },
    "another local": {
        "a.c": "void f() { int lvl = «4|8»; dim(lvl); }\nvoid g(int lvl) { set_tx_power(lvl); }"
    },
    "another argument": {"a.c": "void f() { go(«1|2», 4); }\nvoid go(int a, int b) { set_tx_power(b); }"},
    "an argument goes": {"a.c": "void f() { go(1«, 2|»); }\nvoid go(int a) { set_tx_power(4); }"},
    "patch context": {"a.patch": "--- a/r.c\n+++ b/r.c\n@@ -1 +1 @@\n set_tx_power(«4|8»);\n+go();\n"},
}


def warnings(project, files):
    def side(number):
        return {path: re.sub(r"(?s)«(.*?)\|(.*?)»", rf"\{number}", text) for path, text in files.items()}

    project.commit({"d.rf.yaml": declaration(), **side(1)})
    project.write(side(2))
    run = project.json("diff")
    assert run.status == 0, run.out
    return {finding["path"] for finding in run.findings("unread-setting")}


@pytest.mark.parametrize("name", SEEN)
def test_seen(project, name):
    assert warnings(project, SEEN[name]) == {path for path, text in SEEN[name].items() if "«" in text}


def test_a_link_that_leads_to_another_file(project):
    project.write(
        {"d.rf.yaml": declaration(), "low.h": "#define TX_POWER 4\n", "high.h": "#define TX_POWER 8\n"}
    )
    link = project.root / "radio.h"
    link.symlink_to("low.h")
    project.commit({})
    link.unlink()
    link.symlink_to("high.h")
    assert [finding["path"] for finding in project.json("diff").findings("unread-setting")] == ["radio.h"]


@pytest.mark.parametrize(("target", "named"), [("high", "board/radio.h"), ("../outside", "board")])
def test_a_link_to_a_folder_that_is_pointed_elsewhere(project, target, named):
    files = {"low/radio.h": "#define TX_POWER 4\n", "high/radio.h": "#define TX_POWER 8\n"}
    link = project.root / "board"
    link.symlink_to("low")
    project.commit({"d.rf.yaml": declaration(), **files})
    link.unlink()
    link.symlink_to(target)
    assert project.json("diff").findings("unread-setting")[0]["path"] == named


def test_a_regulatory_rule_is_quoted_with_its_power(project):
    project.commit({"d.rf.yaml": declaration()})
    project.write({"db.txt": "country XX:\n\t(2400 - 2483.5 @ 40), (500 mW)\n"})
    assert "(2400 - 2483.5 @ 40), (500 mW)" in project.run("diff").out


def test_a_long_number_is_not_quoted(project):
    project.commit({"d.rf.yaml": declaration()})
    project.write({"a.c": "void f(void) { start(0xDEADBEEFCAFE, TX_POWER_8); }"})
    assert "added: ..., TX_POWER_8" in project.run("diff").out


@pytest.mark.parametrize("name", UNSEEN)
def test_no_setting_changed(project, name):
    assert warnings(project, UNSEEN[name]) == set()


@pytest.mark.parametrize(("given", "count"), [("LORA_TX_POWER", 0), ("LORA_TX_POWER + 3", 1), ("22", 1)])
def test_a_call_that_hands_on_a_macro_that_is_read(project, given, count):
    bound = declaration({"lora": BLE | {"power": {"preset": "meshcore"}}}, distance="1 m", firmware=".")
    project.commit({"d.rf.yaml": bound, "platformio.ini": "[env:a]\nbuild_flags = -DLORA_TX_POWER=10\n"})
    project.write({"main.cpp": f"void setup() {{ radio.setOutputPower({given}); }}"})
    assert len(project.json("diff").findings("unread-setting")) == count

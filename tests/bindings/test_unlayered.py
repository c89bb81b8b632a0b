"""Presets without `from`: their calls, their maximum, and the builds that no setting reaches."""

import json

import pytest

Z = "CONFIG_BT_CTLR_TX_PWR"
LOW = f"{Z}_MINUS_8=y\n"
WIFI = "CONFIG_ESP_PHY_MAX_WIFI_TX_POWER"
RADIO = "config wifi-device 'radio0'\n"
WIRELESS = {"etc/config/wireless": f"{RADIO}\toption txpower 10\n"}
NODE = "esphome:\n  name: a\n"
QUIET = "wifi:\n  output_power: 10dB\n"
NRF70 = "&w { wifi-max-tx-pwr-2g-dsss = <8>; wifi-max-tx-pwr-2g-mcs0 = <8>; wifi-max-tx-pwr-2g-mcs7 = <8>; };"
NIMBLE_2 = "[env:a]\nlib_deps = h2zero/NimBLE-Arduino@^2.1\nboard = "


def power(project, binding, files):
    """None if the binding is refused."""
    declaration = {
        "rfcheck": 1,
        "device": {"name": "Device"},
        "rules": ["fcc-2021"],
        "firmware": ".",
        "exposure": {"use": {"distance": "100 m"}},
        "radios": {"r": {"frequency": "2402-2480 MHz", "power": binding, "gain": "0 dBi"}},
    }
    project.write(files | {"d.rf.yaml": json.dumps(declaration)})
    project.git("add", "-A")
    run = project.json("check")
    if run.findings("binding-unresolved"):
        return None
    assert run.status == 0, run.out
    return run.json["devices"][0]["radios"][0]["power_dbm"]


def code(statement):
    return {"main.cpp": f"void start(void)\n{{\n    {statement};\n}}\n"}


@pytest.mark.parametrize(
    ("preset_id", "files", "expected"),
    [
        ("zephyr-bluetooth", {"prj.conf": LOW}, -8),
        ("zephyr-bluetooth", {"prj.conf": LOW, "prj_release.conf": "CONFIG_BT=y\n"}, 0),
        ("zephyr-bluetooth", {"prj.conf": LOW, "sysbuild/ipc_radio.conf": "CONFIG_BT=y\n"}, 0),
        ("zephyr-bluetooth", {"prj.conf": LOW, "boards/a.conf": "CONFIG_BT_SILABS_EFR32=y\n"}, 0),
        ("zephyr-bluetooth", {"prj.conf": LOW, "sysbuild/radio/prj.conf": f"{Z}_PLUS_4=y\n"}, 4),
        ("zephyr-bluetooth", {"build.yaml": f"include:\n  - cmake-args: -D{Z}_PLUS_8=y\n"}, 8),
        ("zephyr-bluetooth", {"CMakeLists.txt": f'set({Z}_PLUS_8 y CACHE INTERNAL "")\n'}, 8),
        ("zephyr-bluetooth", {"Kconfig": "config A\n\tselect BT_CTLR_TX_PWR_DYNAMIC_CONTROL\n"}, 8),
        ("zephyr-bluetooth", {"Kconfig": "config A\n\timply BT_TRANSMIT_POWER_CONTROL\n"}, 8),
        ("zephyr-bluetooth", {"prj.conf": f"{Z}_DYNAMIC_CONTROL=y\nCONFIG_MPSL_FEM=y\n"}, 20),
        ("zephyr-bluetooth", code("cp->tx_power_level = 4"), 4),
        ("zephyr-openthread", {"prj.conf": "CONFIG_CHIP=y\n"}, 20),
        ("zephyr-openthread", {"Kconfig": "config OPENTHREAD_DEFAULT_TX_POWER\n\tdef_int 8\n"}, 8),
        ("zephyr-openthread", code("otPlatRadioSetTransmitPower(instance, 7)"), 7),
        ("esp-idf-wifi", {"sdkconfig.defaults": f"{WIFI}=10\n"}, 10),
        ("esp-idf-wifi", {"sdkconfig.defaults": f"\ufeff{WIFI}=10\n"}, 20),
        ("esp-idf-wifi", {"sdkconfig.defaults": f"{WIFI}=10\n", "sdkconfig.tag": f"{WIFI}=8\n"}, 20),
        ("esp-idf-wifi", {"sdkconfig.defaults.esp32": f"{WIFI}=10\n"}, 20),
        (
            "esp-idf-ble",
            {
                "sdkconfig.defaults": "CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL_N0=y\n",
                "sdkconfig.defaults.esp32c6": "",
            },
            9,
        ),
        ("esphome-wifi", {"a.yaml": NODE + QUIET}, 10),
        ("esphome-wifi", {"a.yaml": NODE + QUIET, "b.yaml": f"{NODE}wifi:\n  ssid: lab\n"}, 20),
        ("esphome-wifi", {"a.yaml": NODE + QUIET, "b.yaml": f"{NODE}wifi: !include c.yaml\n"}, 20.5),
        ("esphome-wifi", {"b.yaml": f"{NODE}packages:\n  a: github://me/more/wifi.yaml\n"}, 20.5),
        ("esphome-wifi", {"a.yaml": f"{NODE}rp2040:\n  board: rpipicow\n{QUIET}"}, 20),
        ("openwrt", WIRELESS | {"other/wireless": RADIO}, None),
        ("openwrt", WIRELESS | {"a.sh": "uci -q set wireless.@wifi-device[0].txpower='0'\n"}, None),
        ("openwrt", WIRELESS | {"a.sh": "uci delete wireless.radio0.txpower\n"}, None),
        ("openwrt", WIRELESS | {"a.sh": "iw dev wlan0 set txpower auto\n"}, None),
        ("openwrt", WIRELESS | {"a.sh": "iw dev wlan0 set txpower fixed 2300\n"}, 23),
        ("openwrt", WIRELESS | {"a.sh": "# uci set wireless.radio0.txpower=30\n"}, 10),
        ("openwrt", WIRELESS | {"README.md": "Run `uci set wireless.radio0.txpower=30` for more.\n"}, 10),
        ("ti-sysconfig", {"a.syscfg": 'r.txPower = "5";\n', "b.syscfg": "r.highPA = true;\n"}, 20),
        ("ti-sysconfig", {"a.syscfg": 'r.txPower = "5";\n', "web.js": "page.txPower = 30;\n"}, 5),
        ("nrf70-wifi-2g", {"app.overlay": NRF70}, 8),
        ("nrf70-wifi-2g", {"app.overlay": NRF70, "boards/dk.overlay": "&uart { };"}, 21),
        ("meshcore", {"platformio.ini": "[env:a]\nbuild_flags = -DLORA_TX_POWER=10\n"}, 10),
        ("meshcore", {"platformio.ini": "[env:a_repeater]\nbuild_flags = -DLORA_TX_POWER=10\n"}, 22),
        ("meshtastic-sx126x", {"variant.h": "#define SX126X_MAX_POWER 8\n"}, 8),
        (
            "meshtastic-sx126x",
            {
                "variant.h": "#define SX126X_MAX_POWER 8\n",
                "platformio.ini": "[env:a]\nbuild_flags = -DNICERF_F30_HF\n",
            },
            22,
        ),
        (
            "meshtastic-sx126x",
            {"variant.h": "#define SX126X_MAX_POWER 8\n", "a.h": "#undef SX126X_MAX_POWER\n"},
            22,
        ),
        (
            "esphome-wifi",
            {"a.yaml": NODE + QUIET, "b.yaml": "<<: !include a.yaml\nwifi: {ssid: lab}\n"},
            20,
        ),
        ("esphome-wifi", {"a.yaml": NODE + QUIET, "README.md": NODE}, 10),
        ("silabs-bluetooth", code("sl_bt_system_set_tx_power(0, 20, &least, &most)"), 8),
        ("stm32wb", {"app_conf.h": "#define CFG_TX_POWER 0x11\n"}, -4),
        ("stm32wb", {"app_conf.h": "#define CFG_TX_POWER 0x1B\n#define CFG_RF_TX_POWER_TABLE_ID 2\n"}, 20),
    ],
)
def test_firmware(project, preset_id, files, expected):
    assert power(project, {"preset": preset_id}, files) == expected


@pytest.mark.parametrize(
    ("preset_id", "files", "expected"),
    [
        ("esp-idf-wifi", code("WiFi.setTxPower(WIFI_POWER_MINUS_1dBm)"), 20),
        ("esp-idf-wifi", code("esp_wifi_set_max_tx_power(4)"), 20),
        ("esp-idf-wifi", {"main.rs": "fn f() { wifi.set_max_tx_power(44); }\n"}, 11),
        ("esp-idf-wifi", {"boot.py": "wlan.config(txpower=8.5)\n"}, 8.5),
        ("esp-idf-wifi", {"code.py": "import wifi\nwifi.radio.tx_power = 15\n"}, 15),
        ("esp-idf-ble", code("esp_ble_tx_power_set(ESP_BLE_PWR_TYPE_ADV, ESP_PWR_LVL_P7)"), 9),
        ("esp-idf-ble", code("esp_ble_tx_power_set_enhanced(type, 0, ESP_PWR_LVL_P21)"), 20),
        ("esp-idf-ble", code("esp_bredr_tx_power_set(ESP_PWR_LVL_N0, ESP_PWR_LVL_P6)"), 6),
        ("esp-idf-ble", code("BLEDevice::setPower(ESP_PWR_LVL_N12)"), -12),
        ("esp-idf-ble", code("BLEDevice::setPower((esp_power_level_t)7)"), 20),
        ("esp-idf-ble", code("NimBLEDevice::setPower(ESP_PWR_LVL_P9)"), 9),
        ("esp-idf-ble", code("NimBLEDevice::setPower(5)"), 6),
        (
            "esp-idf-ble",
            code("NimBLEDevice::setPower(ESP_PWR_LVL_N12)") | {"p.ini": f"{NIMBLE_2}esp32dev"},
            0,
        ),
        (
            "esp-idf-ble",
            code("NimBLEDevice::setPower(ESP_PWR_LVL_P9)") | {"p.ini": f"{NIMBLE_2}esp32-c3"},
            12,
        ),
        ("silabs-bluetooth", code("sl_bt_system_set_tx_power(0, 100, &least, &most)"), 10),
        ("stm32wb", code("aci_hal_set_tx_power_level(1, 0x1F)"), 6),
        ("ti-sysconfig", code("ZMacSetTransmitPower(TX_PWR_PLUS_19)"), 19),
        ("ti-sysconfig", code("HCI_EXT_SetTxPowerCmd(HCI_EXT_TX_POWER_MINUS_6_DBM)"), -6),
        ("ti-sysconfig", code("HCI_EXT_SetTxPowerCmd(HCI_EXT_TX_POWER_P2_14_DBM_P4_6_DBM)"), 14),
    ],
)
def test_call(project, preset_id, files, expected):
    assert power(project, {"preset": preset_id, "always_set": True}, files) == expected

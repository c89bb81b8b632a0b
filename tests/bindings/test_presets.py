import json

import pytest
from jsonschema import Draft202012Validator

from rfcheck import resources
from rfcheck.bindings.spec import preset, preset_ids
from tests.bound import expect

Z = "CONFIG_BT_CTLR_TX_PWR"
WIFI = "CONFIG_ESP_PHY_MAX_WIFI_TX_POWER"
SILABS = "#define SL_BT_CONFIG_MAX_TX_POWER (80)\n#define SL_BT_CONFIG_RF_PATH_GAIN_TX "
NRF70 = "wifi-max-tx-pwr-2g-dsss = <13>;\nwifi-max-tx-pwr-2g-mcs0 = <12>;\n"
DEVICE = "config wifi-device 'radio0'\n"


@pytest.mark.parametrize("preset_id", preset_ids())
def test_a_preset_fits_its_schema_and_is_offered_to_editors(preset_id):
    schema = json.loads(resources.read("schemas/preset.schema.json"))
    Draft202012Validator.check_schema(schema)
    Draft202012Validator(schema).validate(preset(preset_id).plain())
    assert f'"{preset_id}"' in resources.read("schemas/device.schema.json")
    assert f"`{preset_id}`" in resources.read("docs/presets.md")


@pytest.mark.parametrize(
    ("preset_id", "files", "expected"),
    [
        ("zephyr-bluetooth", {"c": f"{Z}_MINUS_8=y\n{Z}_ANTENNA=0\n{Z}_DBM=-8\n"}, -8),
        ("zephyr-bluetooth", {"c": f"{Z}_ANTENNA=-8\n"}, 0),
        ("zephyr-bluetooth", {"c": f"{Z}_DBM=7\n"}, 7),
        ("zephyr-bluetooth", {"c": f"{Z}_PLUS_8 = y\n"}, 8),
        ("zephyr-bluetooth", {"c": f"{Z}_MINUS_8 = y\n"}, 0),
        ("zephyr-bluetooth", {"a": f"{Z}_DYNAMIC_CONTROL=y\n", "b": f"{Z}_DYNAMIC_CONTROL=n\n"}, 0),
        ("zephyr-bluetooth", {"c": "CONFIG_BT_CTLR_LE_POWER_CONTROL=y\n"}, "LE_POWER_CONTROL"),
        ("zephyr-openthread", {"c": "CONFIG_OPENTHREAD_DEFAULT_TX_POWER=8\n"}, 8),
        ("zephyr-openthread", {"c": ""}, 0),
        ("nrf70-wifi-2g", {"a.dtsi": NRF70 + "wifi-max-tx-pwr-2g-mcs7 = <11>;"}, 13),
        ("nrf70-wifi-2g", {"a.dtsi": NRF70}, 14),
        ("nrf70-wifi-2g", {"a.overlay": "&n { max-pwr-2g-dsss = <0x54>; };"}, 21),
        ("nrf70-wifi-2g", {"a.h": "#define MAX_PWR_2G_DSSS 0x34\n#define MAX_PWR_5G_LOW_MCS0 0x54"}, 13),
        ("nrf70-wifi-5g", {"a.dtsi": NRF70 + "wifi-max-tx-pwr-5g-mid-mcs0 = <12>;"}, 12),
        ("nrf70-wifi-5g", {"a.dtsi": NRF70}, "nothing in a.dtsi sets"),
        ("esp-idf-wifi", {"a": f"{WIFI}=18\n", "b": f"{WIFI}=10\n"}, 10),
        ("esp-idf-wifi", {"a": f"{WIFI}=12\n", "b": f"{WIFI}=21\n"}, 20),
        ("esp-idf-wifi", {"a": f"{WIFI}=12\n", "b": f"{WIFI} = 11\n"}, 20),
        ("esp-idf-wifi", {"c": f'{WIFI}="12"\n'}, 20),
        ("esp-idf-wifi", {"c": f"{WIFI}=12.5\n"}, 20),
        ("esp-idf-wifi", {"c": f"{WIFI}=17\nCONFIG_ESP32_PHY_MAX_WIFI_TX_POWER=11\n"}, 17),
        ("esp-idf-wifi", {"c": f"{WIFI}=12\nCONFIG_ESP_PHY_INIT_DATA_IN_PARTITION=y\n"}, 20),
        ("esp-idf-ble", {"c": "CONFIG_BT_LE_DFT_TX_POWER_LEVEL_N0=y\n"}, 0),
        ("esp-idf-ble", {"c": "CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL_EFF=3\n"}, 9),
        ("esp-idf-ble", {"c": "CONFIG_BT_LE_DFT_CH39_TX_POWER_LEVEL_P20=y\n"}, 20),
        ("silabs-bluetooth", {"a.h": SILABS + "(0)"}, 8),
        ("silabs-bluetooth", {"a.h": SILABS + "(-25)"}, 10.5),
        ("silabs-bluetooth", {"a.h": SILABS + "(25)"}, 8),
        ("silabs-bluetooth", {"a.h": SILABS + "BOARD_GAIN"}, "cannot be computed"),
        ("stm32wb", {"a.h": "#define CFG_TX_POWER (0x18) /* -0.15dBm */"}, -0.15),
        ("stm32wb", {"a.h": "#define CFG_TX_POWER 31"}, 6),
        ("stm32wb", {"a.h": "#define CFG_TX_POWER 0x20"}, "not in the `map`"),
        ("stm32wb", {"a.h": "#define CFG_TX_POWER 25\n#define CFG_TX_POWER_MODE (0)"}, "CFG_TX_POWER_MODE"),
        ("meshtastic-sx126x", {"a.h": "#define SX126X_MAX_POWER \\\n 16"}, 16),
        ("meshtastic-sx126x", {"a.h": "#ifdef PA\n#define SX126X_MAX_POWER 8\n#endif"}, 22),
        ("meshtastic-sx126x", {"a.h": "#define NICERF_F30_HF\n#define SX126X_MAX_POWER 8"}, 22),
        ("meshtastic-sx126x", {"a.h": "", "p.ini": "[env:a]\nbuild_flags = -DSX126X_MAX_POWER=9"}, 9),
        ("meshtastic-sx126x", {"a.h": "#define SX126X_MAX_POWER 8", "p.ini": "[env:a]\n"}, 8),
        ("meshcore", {"p.ini": "[env:a]\nbuild_flags = -DLORA_TX_POWER=7 -DMAX_LORA_TX_POWER=19"}, 19),
        ("semtech-gateway", {"c": '{"SX130x_conf": {"radio_1": {"tx_gain_lut": [{"rf_power": 14}]}}}'}, 14),
        ("semtech-gateway", {"c": '{"SX1301_conf": {"tx_lut_3": {"rf_power": 25}}}'}, 25),
        ("esphome-wifi", {"a.yaml": "wifi: {output_power: 8.5 dB}"}, 8.5),
        ("esphome-wifi", {"a.yaml": "substitutions: {t: '14'}\nwifi:\n  output_power: ${t}dBm"}, 14),
        ("esphome-wifi", {"a.yaml": "wifi:\n  ssid: !secret ssid\non_boot: !lambda return 1;"}, 20),
        ("esphome-wifi", {"a.yaml": "packages:\n  base: !include base.yaml"}, 20.5),
        ("esphome-wifi", {"a.yaml": "<<: !include base.yaml\nwifi: {output_power: 9}"}, 9),
        ("esphome-wifi", {"a.yaml": "wifi:\n  output_power: !secret tx"}, "`!secret`"),
        ("openwrt", {"w": DEVICE + '\toption txpower "17" # low\nconfig wifi-iface\n'}, 17),
        ("openwrt", {"w": DEVICE + "\toption txpower 9\nconfig wifi-iface\n\toption vif_txpower 23"}, 23),
        ("openwrt", {"w": DEVICE + "#\toption txpower 9\nconfig wifi-iface\n\toption txpower 9"}, "radio0"),
        ("ti-sysconfig", {"a": 'r.txPowerHi = "14";\nr.highPA = true;\nr.txPower = "5";'}, 14),
        ("ti-sysconfig", {"a": 'r.txPower = "5";\nr.highPA = false;\nr.txPowerHi = "20";'}, 5),
        ("ti-sysconfig", {"a": 'r.highPA = true;\nr.txPowerHi = "14";\ns.highPA = true;'}, 20),
        ("ti-sysconfig", {"a": 'r.txPower433 = "13";\nr.codeExportConfig.txPower = "table";'}, 13),
        ("ti-sysconfig", {"a": '// r.txPower = "5";'}, "nothing in a sets"),
    ],
)
def test_reading(project, preset_id, files, expected):
    expect(project, {"preset": preset_id, "from": list(files)}, files, expected)

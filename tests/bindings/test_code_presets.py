"""The presets of radio libraries and stacks. Expected powers come from each SDK's source."""

import pytest

from tests.project import BLE

WBA = "#define CFG_RF_TX_POWER_TABLE_ID ({})\n#define CFG_TX_POWER ({})\n"
ZWAVE = "#define APP_MEASURED_0DBM_TX_POWER 33\n#define APP_MAX_TX_POWER {}\n#define APP_MAX_TX_POWER_LR {}\n"
RFM9X = "import adafruit_rfm9x\nrfm = adafruit_rfm9x.RFM9x(spi, cs, reset, 915.0)\n"
SLCP = "define:\n  - name: OPENTHREAD_CONFIG_DEFAULT_TRANSMIT_POWER\n"


def cpp(body, head=""):
    return {"main.cpp": f"{head}\nvoid start(void)\n{{\n    {body};\n}}\n"}


def rust(body, crate):
    return {"main.rs": f"use {crate}::*;\nfn start() {{\n    {body};\n}}\n"}


def radiolib(chip, body):
    return cpp(body, f"#include <RadioLib.h>\n{chip} radio = new Module(1, 2, 3, 4);")


def radiohead(driver, body):
    return cpp(body, f"#include <{driver}.h>\n{driver} driver(8, 3);")


def esphome(text):
    return {"node.yaml": f"esphome:\n  name: node\n{text}\n"}


# For each preset: the power with nothing set, and sources with the power that they set.
PRESETS = {
    "nrf5-ble": (
        0,
        (cpp("sd_ble_gap_tx_power_set(role, handle, 4)"), 4),
        (cpp("sd_ble_gap_tx_power_set(role, handle, knob())"), 8),
        (cpp("Bluefruit.setTxPower(-8); LoRa.setTxPower(20)"), -8),
        (cpp("Bluefruit.Connection(handle)->setTxPower(6)"), 6),
        (cpp("NRF_RADIO->TXPOWER = RADIO_TXPOWER_TXPOWER_Pos3dBm"), 3),
        (cpp("NRF_RADIO->TXPOWER = RADIO_TXPOWER_TXPOWER_Pos4dBm << RADIO_TXPOWER_TXPOWER_Pos"), 4),
        (cpp("auto link = Bluefruit.Connection(handle); link->setTxPower(5)"), 5),
        (cpp("NRF_RADIO->TXPOWER = 0xFC"), -4),
        (rust("let c = Config { tx_power: TxPower::Minus4dBm }", "nrf_softdevice"), -4),
        ({"app.js": "NRF.setTxPower(4);\n"}, 4),
        ({"platformio.ini": "[env:a]\nbuild_flags = -DNRF52_BLE_TX_POWER=6\n"}, 6),
    ),
    "nrf-esb": (
        0,
        (cpp("config.tx_output_power = ESB_TX_POWER_4DBM"), 4),
        (cpp("nrf_esb_set_tx_power(NRF_ESB_TX_POWER_NEG8DBM)"), -8),
        (cpp("esb_set_tx_power(30)"), 30),
        (cpp("esb_set_tx_power(knob())") | {"prj.conf": "CONFIG_MPSL_FEM_NRF21540_GPIO=y\n"}, 22),
    ),
    "esp8266-wifi": (
        20.5,
        (cpp("WiFi.setOutputPower(17.5); radio.setOutputPower(22)", "SX1262 radio; // The WiFi radio"), 17.5),
        (cpp("WiFi.setOutputPower(-5)"), 0),
        (cpp("WiFi.setOutputPower(knob())"), 20.5),
        (cpp("system_phy_set_max_tpw(40)"), 10),
    ),
    "radiolib": (
        10,
        (radiolib("SX1262", "radio.begin(915.0, 125.0, 9, 7, 0x12, 17, 8)"), 17),
        (radiolib("SX1262", "radio.begin(915.0); radio.setOutputPower(2)"), 10),
        (radiolib("SX1262", "radio.setOutputPower(14); WiFi.setOutputPower(20)"), 14),
        (radiolib("SX1276", "radio.beginFSK(915.0, 4.8, 5.0, 125.0, 17, 16)"), 17),
        (radiolib("SX1280", "radio.beginGFSK(2400.0, 800, 400.0, 12, 16)"), 12),
        (radiolib("LR1121", "radio.beginGFSK(915.0, 4.8, 5.0, 156.2, 21, 16)"), 21),
        (radiolib("RF69", "radio.begin(915.0, 4.8, 5.0, 125.0, 13, 16)"), 13),
        (radiolib("CC1101", "radio.begin(433.9, 4.8, 5.0, 135.0, 7, 16)"), 7),
        (radiolib("nRF24", "radio.begin(2400, 1000, -6, 5)"), -6),
        (radiolib("SX1262", "radio.setOutputPower(knob())"), 22),
        (radiolib("SX1261", "radio.setOutputPower(knob())"), 15),
        (radiolib("SX1278", "radio.setOutputPower(knob())"), 20),
        (radiolib("SX1280", "radio.setOutputPower(knob())"), 13),
        (radiolib("Mine", "radio.setOutputPower(19)"), 19),
        (radiolib("SX1262", "ConfigLoRa_t c; c.power = 18; radio.begin(c)"), 18),
        (radiolib("SX1262", "ConfigLoRa_t c = {.power = 22}; radio.begin(c)"), 22),
        (radiolib("SX1262", "radio.begin({.power = 22})"), 22),
        (radiolib("SX1262", "radio.begin(); LoRaWANNode node(&radio, &US915)"), 22),
        (radiolib("CHIP", "radio.begin(915, 125, 9, 7, 18, 22)") | {"a.h": "#define CHIP SX1262\n"}, 22),
    ),
    "arduino-lora": (
        17,
        (cpp("LoRa.setTxPower(14); radio.setTxPower(20)", "RH_RF95 radio; // The LoRa radio"), 14),
        (cpp("LoRa.setTxPower(0)"), 2),
        (cpp("second.setTxPower(19)", "LoRaClass second;"), 19),
        (cpp("LoRa.setTxPower(knob())"), 20),
    ),
    "radiohead": (
        13,
        (radiohead("RH_RF95", "driver.setTxPower(10, false); LoRa.setTxPower(20)"), 10),
        (radiohead("RH_RF95", "driver.setTxPower(14, true)"), 15),
        (radiohead("RH_RF95", "driver.setTxPower(knob())"), 20),
        (radiohead("RH_RF69", "driver.setTxPower(17, true)"), 17),
        (radiohead("RH_RF22", "driver.setTxPower(RH_RF22_TXPOW_17DBM)"), 17),
        (radiohead("RH_RF22", "driver.setTxPower(7)"), 20),
        (radiohead("RH_CC110", "driver.setTxPower(RH_CC110::TransmitPowerM10dBm)"), -10),
        (radiohead("RH_NRF24", "driver.setRF(rate, RH_NRF24::TransmitPowerm6dBm)"), -6),
    ),
    "lmic": (
        20,
        (cpp("LMIC_setDrTxpow(DR_SF7, 14)"), 14),
        (cpp("LMIC_setDrTxpow(DR_SF7, KEEP_TXPOW)"), 20),
        (cpp("LMIC.txpow = 17"), 17),
        (cpp("LMIC_setDrTxpow(DR_SF7, knob())", "#define CFG_sx1262_radio 1"), 22),
    ),
    "loramac": (
        22,
        (cpp("mib.Param.ChannelsTxPower = TX_POWER_7"), 16),
        (cpp("LmHandlerSetTxPower(TX_POWER_0)"), 22),
        ({"app.h": "#define LORAWAN_DEFAULT_TX_POWER 14\n"}, 22),
    ),
    "semtech-radio": (
        22,
        (cpp("Radio.SetTxConfig(MODEM_LORA, OUT, 0, 0, 7)", "#define OUT 14"), 14),
        (cpp("Radio.SetTxConfig(MODEM_LORA, knob(), 0, 0, 7)"), 22),
        (cpp("SX126xSetTxParams(-20, ramp)"), -9),
        (cpp("SX126xSetRfTxPower(-9)"), -3),
    ),
    "lora-rs": (
        22,
        (rust("lora.prepare_for_tx(&m, &mut p, 14, &buffer).await", "lora_phy"), 14),
        (rust("lora.prepare_for_tx(&m, 22, false).await", "lora_phy"), 22),
    ),
    "meshtastic": (
        22,
        ({"variant.h": "#define LR1120_MAX_POWER 13\n"}, 22),
        ({"platformio.ini": "[env:a]\nbuild_flags = -DRF95_MAX_POWER=27\n"}, 27),
    ),
    "rf24": (
        0,
        (cpp("radio.setPALevel(RF24_PA_LOW)", "#include <RF24.h>"), -12),
        (cpp("radio.setPALevel(2)"), -6),
        (cpp("radio.setPALevel(-18)"), 0),
    ),
    "lowpowerlab-rfm69": (
        20,
        (
            cpp("radio.setPowerLevel(20); other.setPowerLevel(23)", "RFM69 radio; struct Led {}; Led other;"),
            17,
        ),
        (cpp("radio.setPowerLevel(20); other.setPowerLevel(23)", "RFM69 radio;"), 20),
        (cpp("radio.setPowerLevel(31)", "RFM69 radio;"), 20),
        (cpp("radio.setPowerDBm(5)", "RFM69 radio;"), 5),
        (cpp("radio.setPowerDBm(5); radio.enableAutoPower(-80)", "RFM69_ATC radio;"), 20),
    ),
    "circuitpython-rfm": (
        13,
        ({"code.py": RFM9X + "rfm.tx_power = 17\n"}, 17),
        ({"code.py": RFM9X + "rfm.tx_power = knob()\n"}, 20),
    ),
    "elechouse-cc1101": (
        12,
        (cpp("ELECHOUSE_cc1101.setPA(-9); amp.setPA(12)", "class Amp {}; Amp amp;"), 0),
        (cpp("ELECHOUSE_cc1101.setPA(knob())"), 12),
    ),
    "mysensors": (
        22,
        ({"a.ino": "#define MY_RADIO_RF24\n#define MY_RF24_PA_LEVEL RF24_PA_MAX\n"}, 0),
        ({"a.ino": "#define MY_RADIO_RFM69\n#define MY_RFM69_TX_POWER_DBM 5\n"}, 20),
    ),
    "openthread": (
        0,
        (cpp("otPlatRadioSetTransmitPower(instance, 8)"), 8),
        (cpp("otPlatRadioSetTransmitPower(instance, knob())"), 20),
        (cpp("esp_openthread_init(&config)"), 20),
        ({"config.h": "#define OPENTHREAD_CONFIG_DEFAULT_TRANSMIT_POWER 6\n"}, 6),
        ({"app.slcp": SLCP + "    value: 10\n"}, 10),
        ({"app.slcp": SLCP + '    value: "12"  # for the dongle\n'}, 12),
        ({"app.slcp": SLCP + "    condition: [dongle]\n    value: 10\n"}, 20),
    ),
    "esp-idf-802154": (
        20,
        (cpp("esp_zb_set_tx_power(10)"), 10),
        (cpp("esp_ieee802154_set_txpower(knob())"), 20),
    ),
    "esphome-sx126x": (
        17,
        (esphome("sx126x:\n  pa_power: 21"), 21),
        (esphome("sx126x:\n  - pa_power: 3\n  - pa_power: 20"), 20),
    ),
    "esphome-sx127x": (17, (esphome("sx127x:\n  pa_power: 17"), 17)),
    "esphome-cc1101": (10, (esphome("cc1101:\n  output_power: 11"), 11)),
    "esphome-ble-beacon": (3, (esphome("esp32_ble_beacon:\n  tx_power: 9dBm"), 9)),
    "esphome-openthread": (20, (esphome("openthread:\n  output_power: 20"), 20)),
    "silabs-rail": (
        10,
        (cpp("RAIL_SetTxPowerDbm(handle, 145)"), 14.5),
        (cpp("RAIL_SetTxPower(handle, 10)"), 20),
        ({"config/sl_rail_util_pa_config.h": "#define SL_RAIL_UTIL_PA_POWER_DECI_DBM 60\n"}, 6),
    ),
    "silabs-zwave": (
        20,
        ({"config/zw_config_rf.h": ZWAVE.format(0, 140)}, 14),
        ({"config/zw_config_rf.h": ZWAVE.format(160, 140)}, 16),
        ({"config/zw_config_rf.h": "#define APP_MAX_TX_POWER 0\n"}, 20),
    ),
    "mynewt-nimble": (
        0,
        ({"syscfg.yml": "syscfg.vals:\n    BLE_LL_TX_PWR_DBM: 4  # the most\n"}, 4),
        ({"syscfg.yml": "syscfg.vals.FAR:\n    BLE_LL_TX_PWR_DBM: '8'\n"}, 8),
        ({"syscfg.yml": "syscfg.vals:\n    BLE_LL_TX_PWR_DBM: 4 + MYNEWT_VAL(MORE)\n"}, 20),
    ),
    "zephyr-802154": (
        0,
        ({"prj.conf": "CONFIG_NET_L2_IEEE802154_RADIO_DFLT_TX_POWER=8\n"}, 8),
        (cpp("net_mgmt(NET_REQUEST_IEEE802154_SET_TX_POWER, iface, &dbm, 2)"), 20),
    ),
    "stm32wba": (
        10,
        ({"app_conf.h": WBA.format(0, "0x1B")}, 2.3),
        ({"app_conf.h": WBA.format(0, "0x19")} | cpp("aci_hal_set_tx_power_level(1, 0x22)"), 8.5),
        ({"app_conf.h": WBA.format(2, "0x23")}, 20),
    ),
    "telink": (
        11.26,
        (cpp("rf_set_power_level_index(RF_POWER_P10p46dBm)"), 10.46),
        (cpp("rf_set_power_level_index(RF_POWER_N5p03dBm)"), -5.03),
        (cpp("rf_set_power_level_index(2)"), 11.26),
    ),
}
CASES = [
    pytest.param(name, files, dbm, id=f"{name}-{number}")
    for name, (_, *cases) in PRESETS.items()
    for number, (files, dbm) in enumerate(cases, 1)
]


def check(project, files, power):
    project.write(files)
    return project.check({"r": BLE | {"power": power}}, distance="100 m", firmware=".")


def power_of(run):
    assert run.json["devices"], run.out
    return run.json["devices"][0]["radios"][0]["power_dbm"]


@pytest.mark.parametrize(("name", "files", "dbm"), CASES)
def test_a_setting_reads_as_the_sdk_has_it(project, name, files, dbm):
    assert power_of(check(project, files, {"preset": name, "always_set": True})) == pytest.approx(dbm)


@pytest.mark.parametrize("name", PRESETS)
def test_with_nothing_set_the_default_or_maximum_counts(project, name):
    assert power_of(check(project, cpp("run()"), {"preset": name})) == PRESETS[name][0]


@pytest.mark.parametrize("name", PRESETS)
def test_a_setting_is_an_error_until_a_radio_reads_it(project, name):
    files = PRESETS[name][1][0]
    run = check(project, files, "0 dBm")
    assert run.status == 1
    assert {finding["path"] for finding in run.findings("unread-setting")} == set(files)
    assert not check(project, files, {"preset": name}).findings("unread-setting")


@pytest.mark.parametrize(
    ("name", "files", "dbm"),
    [
        ("meshtastic", {"variant.h": "#define LR1120_MAX_POWER 13\n"}, 22),
        ("esphome-sx126x", esphome("sx126x:\n  pa_power: 10"), 10),
        ("esphome-sx126x", esphome("sx126x:\n  - pa_power: 10\n  - id: second"), 17),
        ("esphome-openthread", esphome("openthread:\n  output_power: 8dBm"), 8),
    ],
)
def test_a_named_file_replaces_the_default_only_for_every_radio_in_it(project, name, files, dbm):
    assert power_of(check(project, files, {"preset": name, "from": next(iter(files))})) == dbm


@pytest.mark.parametrize(
    "files",
    [
        cpp("motor.setOutputPower(80); motor.setPowerLevel(3); amp.setPA(1); link.setTxPower(3)"),
        cpp("uart.SetTxConfig(8, 1); rf_set_power_level(2); Serial.begin(9600)"),
        cpp("tx_output_power = 3; radio.txpow = 2; Join.TxPower = 1; config.power = 9"),
        cpp("radio.begin()", "CC1101 radio;"),
        {"plot.py": "tx_power = 20\nlink.tx_power = 3\n"},
        rust("uart.prepare_for_tx(a, b, 3); let c = Link { tx_power: 3 }", "serial"),
        {"app.h": "#define APP_MAX_TX_POWER 4\n#define SL_RAIL_UTIL_PA_POWER_DECI_DBM 100\n"},
    ],
)
def test_the_same_name_in_other_code_is_no_error(project, files):
    assert check(project, files, "0 dBm").status == 0

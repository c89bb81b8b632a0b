"""The presets of modems, Zigbee, Zephyr's LoRa, the Pico W and ESPHome's Bluetooth.

Expected powers come from the sources that each preset names.
"""

import re
from fnmatch import fnmatchcase

import pytest

from rfcheck.bindings.spec import preset
from tests.bindings.test_code_presets import check, cpp, esphome, power_of

ZIGBEE = "CONFIG_ZIGBEE_ADD_ON=y\n"
STEERING = "EMBER_AF_PLUGIN_NETWORK_STEERING_RADIO_TX_POWER"
CREATOR = "SL_ZIGBEE_AF_PLUGIN_NETWORK_CREATOR_RADIO_POWER"
CALLBACK = "int8_t emberAfPluginNetworkCreatorGetRadioPowerCallback(void)"
LORA = "struct lora_modem_config config"
CHOICE = "CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL"


def conf(text):
    return {"prj.conf": f"{text}\n"}


def slcp(text):
    return {"app.slcp": f"{text}\n"}


def on_boot(code):
    return esphome(f"  on_boot:\n    - lambda: |-\n        {code};\nbluetooth_proxy:")


def sdkconfig(line):
    return esphome(f"esp32:\n  framework:\n    sdkconfig_options:\n      {line}\nbluetooth_proxy:")


# For each preset: the power with nothing set, and sources that turn the radio on.
ON = {
    "nrf91-cellular": (23, conf("CONFIG_LTE_LINK_CONTROL=y"), conf("CONFIG_NRF_MODEM_LIB=y")),
    "cellular-modem": (
        33,
        conf("CONFIG_MODEM_CELLULAR=y"),
        conf("CONFIG_MODEM_HL7800=y"),
        cpp("run()", "#define TINY_GSM_MODEM_SIM7080"),
        {"platformio.ini": "[env:a]\nbuild_flags = -D TINY_GSM_MODEM_BG96\n"},
        cpp("dce = esp_modem_new_dev(ESP_MODEM_DCE_SIM7600, &dte, &dce, netif)"),
        cpp("auto dce = create_SIM7600_dce(&config, dte, netif)"),
        cpp("run()", "#include <MKRNB.h>"),
        cpp("run()", '#include "SparkFun_u-blox_SARA-R5_Arduino_Library.h"'),
        esphome("sim800l:"),
    ),
    "zephyr-lora": (22, conf("CONFIG_LORA=y")),
    "zephyr-lorawan": (22, conf("CONFIG_LORA=y\nCONFIG_LORAWAN=y")),
    "nrf-zigbee": (8, conf(ZIGBEE), conf("CONFIG_ZIGBEE=y")),
    "silabs-zigbee": (3, slcp("component:\n- {id: zigbee_pro_stack}"), slcp("- id: zigbee_pro_leaf_stack")),
    "pico-w-wifi": (21, cpp("cyw43_arch_enable_sta_mode()"), cpp("cyw43_arch_enable_ap_mode(a, b, c)")),
    "pico-w-bluetooth": (12, {"CMakeLists.txt": "target_link_libraries(app pico_btstack_cyw43)\n"}),
    "esphome-bluetooth": (9, *map(esphome, ["bluetooth_proxy:", "esp32_ble_tracker:", "esp32_improv:"])),
}
SIGNS = [(name, files) for name, (_, *cases) in ON.items() for files in cases]


def turned_on(files):
    def shows(starter, key):
        kinds = starter.texts_of("files")
        texts = [text for path, text in files.items() if any(fnmatchcase(path, kind) for kind in kinds)]
        if not (sign := starter.get(key)):
            return False
        found = [match[0] for text in texts for match in re.finditer(sign["regex"].text, text, re.MULTILINE)]
        return any(word.lower() in match.lower() for match in found for word in sign.texts_of("with"))

    starters = {name: preset(name)["starter"] for name in ON}
    return [name for name, one in starters.items() if shows(one, "sign") and not shows(one, "unless")]


@pytest.mark.parametrize(("name", "files"), SIGNS)
def test_a_sign_turns_on_one_radio_at_its_default(project, name, files):
    assert turned_on(files) == [name]
    assert power_of(check(project, files, {"preset": name})) == ON[name][0]


@pytest.mark.parametrize(
    "files",
    [
        conf("CONFIG_MODEM=y\nCONFIG_MODEM_CHAT=y\nCONFIG_MODEM_UBX=y\nCONFIG_NRF_MODEM_LIB=n"),
        conf("# CONFIG_LORA=y\n# CONFIG_ZIGBEE is not set"),
        cpp("run()", "#define TINY_GSM_MODEM_ESP8266\n#define TINY_GSM_MODEM_HAS_WIFI"),
        cpp("run()", "#include <SparkFun_u-blox_GNSS_Arduino_Library.h>"),
        cpp("cyw43_arch_init(); cyw43_arch_gpio_put(CYW43_WL_GPIO_LED_PIN, 1)"),
        esphome("improv_serial:"),
    ],
)
def test_a_receiver_or_another_use_of_the_library_is_no_sign(files):
    assert not turned_on(files)


@pytest.mark.parametrize(
    ("name", "files", "dbm"),
    [
        ("zephyr-lora", cpp(f"{LORA}; config.tx_power = 14"), 14),
        ("zephyr-lora", cpp(f"{LORA} = {{.frequency = 868100000, .tx_power = 17}}"), 17),
        ("zephyr-lora", cpp(f"{LORA} = {{868100000, BW_125_KHZ, SF_7, CR_4_5, 8, 20}}"), 22),
        ("zephyr-lora", cpp(f"{LORA}; config.tx_power = -5"), 2),
        ("zephyr-lora", cpp(f"{LORA}; config.tx_power = knob()"), 22),
        ("zephyr-lora", cpp(f"{LORA}; config.tx_power = 4; lora_test_cw(dev, 868100000, 20, 5)"), 20),
        ("zephyr-lora", cpp(f"{LORA}; config.tx_power = 4") | conf("CONFIG_LORA_SHELL=y"), 22),
        ("nrf-zigbee", cpp("zb_set_tx_power(4)"), 4),
        ("nrf-zigbee", cpp("nrf_802154_tx_power_set(-4)"), -4),
        ("nrf-zigbee", cpp("zb_tx_power_params_t *p = zb_buf_begin(id); p->tx_power = 0"), 8),
        ("nrf-zigbee", cpp("zb_tx_power_params_t *p = zb_buf_begin(id); p->tx_power = 15"), 15),
        ("nrf-zigbee", cpp("zb_set_tx_power(knob())") | conf("CONFIG_MPSL_FEM=y"), 22),
        ("silabs-zigbee", {"a.h": f"#define {STEERING} 10\n"}, 10),
        ("silabs-zigbee", {"a.h": f"#define {CREATOR} (19)\n"}, 19),
        ("silabs-zigbee", slcp(f"configuration:\n- {{name: {STEERING}, value: '8'}}"), 8),
        ("silabs-zigbee", slcp(f"configuration:\n- name: {CREATOR}\n  value: 12"), 12),
        ("silabs-zigbee", slcp("component:\n- {id: zigbee_ncp_uart_hardware}"), 20),
        ("silabs-zigbee", cpp("sl_zigbee_set_radio_power(13)"), 13),
        ("silabs-zigbee", cpp("emberSetRadioPower(knob())"), 20),
        ("silabs-zigbee", cpp("emberAfPluginNetworkCreatorNetworkForm(true, 1, 9, 15)"), 9),
        ("silabs-zigbee", cpp("EmberNetworkParameters p; p.radioTxPower = 11"), 11),
        ("silabs-zigbee", {"app.c": f"{CALLBACK}\n{{\n    return 19;\n}}\n"}, 20),
        ("silabs-zigbee", {"a.h": f"{CALLBACK};\n#define {CREATOR} 5\n"}, 5),
        ("esphome-bluetooth", on_boot("esp_ble_tx_power_set(ESP_BLE_PWR_TYPE_DEFAULT, ESP_PWR_LVL_P18)"), 18),
        ("esphome-bluetooth", on_boot("esp_ble_tx_power_set(ESP_BLE_PWR_TYPE_DEFAULT, ESP_PWR_LVL_P4)"), 6),
        ("esphome-bluetooth", on_boot("esp_ble_tx_power_set(ESP_BLE_PWR_TYPE_DEFAULT, level)"), 20),
        ("esphome-bluetooth", on_boot("NimBLEDevice::setPower(12)"), 20),
        ("esphome-bluetooth", sdkconfig(f"{CHOICE}_P15: y"), 15),
        ("esphome-bluetooth", sdkconfig(f'"{CHOICE}_P20": "y"'), 20),
        ("esphome-bluetooth", sdkconfig(f"{CHOICE}_P15: n"), 9),
        ("esphome-bluetooth", sdkconfig(f"{CHOICE}_P3: y"), 9),
        ("esphome-bluetooth", {"sdkconfig.defaults": f"{CHOICE}_P12=y\n"}, 12),
    ],
)
def test_a_setting_reads_as_the_sdk_has_it(project, name, files, dbm):
    power = {"preset": name} if dbm == ON[name][0] else {"preset": name, "always_set": True}
    assert power_of(check(project, files, power)) == dbm


def test_zigbee_starts_at_the_most_that_a_front_end_gives(project):
    assert power_of(check(project, conf(ZIGBEE + "CONFIG_MPSL_FEM=y"), {"preset": "nrf-zigbee"})) == 22


@pytest.mark.parametrize(
    ("name", "default", "files", "dbm"),
    [
        ("cellular-modem", 23, cpp("run()", "#define TINY_GSM_MODEM_SIM7080"), 23),
        ("cellular-modem", 23, cpp("run()", "#define TINY_GSM_MODEM_SIM800"), 33),
        ("cellular-modem", 23, conf("CONFIG_MODEM_CELLULAR_RAT_4G_3G_2G=y"), 33),
        ("zephyr-lorawan", 16, conf("CONFIG_LORAMAC_REGION_EU868=y"), 16),
        ("zephyr-lorawan", 16, conf("CONFIG_LORAMAC_REGION_US915=y"), 22),
        ("pico-w-wifi", 10, cpp('set_variable("qtxpower", level)'), 21),
        ("pico-w-bluetooth", 9, {"CMakeLists.txt": "target_link_libraries(app pico_btstack_classic)\n"}, 12),
    ],
)
def test_a_lower_default_holds_until_the_firmware_shows_more(project, name, default, files, dbm):
    assert power_of(check(project, files, {"preset": name, "default": f"{default} dBm"})) == dbm


@pytest.mark.parametrize(
    ("name", "files"),
    [
        ("zephyr-lora", cpp("lora_test_cw(dev, 868100000, 20, 5)")),
        ("nrf-zigbee", cpp("zb_set_tx_power(4)") | conf(ZIGBEE)),
        ("silabs-zigbee", {"a.h": f"#define {STEERING} 10\n"}),
        ("esphome-bluetooth", on_boot("esp_ble_tx_power_set(ESP_BLE_PWR_TYPE_DEFAULT, ESP_PWR_LVL_P9)")),
    ],
)
def test_a_setting_is_an_error_until_a_radio_reads_it(project, name, files):
    assert len(check(project, files, "0 dBm").findings("unread-setting")) == 1
    assert not check(project, files, {"preset": name}).findings("unread-setting")


@pytest.mark.parametrize(
    "files",
    [
        *(files for _, files in SIGNS),
        cpp(f"{LORA}; link.tx_power = 3; stats.radioTxPower = 4"),
        cpp("zb_set_tx_power(4); nrf_802154_tx_power_set(4); emberSetRadioPower(100, false)"),
    ],
)
def test_a_sign_or_the_same_name_in_other_code_is_no_error(project, files):
    assert not check(project, files, "0 dBm").findings("unread-setting")

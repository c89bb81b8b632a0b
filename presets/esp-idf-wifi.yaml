title: Wi-Fi on ESP-IDF
source: >-
  espressif/esp-idf, components/esp_phy/Kconfig and esp_wifi.h; espressif/esp-idf-kconfig; Arduino's WiFiGeneric;
  esp-radio; the network modules of MicroPython and CircuitPython
confirmed: true
not_confirmed: >-
  The calls were read in copies of unknown version. The driver is closed, so that it refuses a value below its
  range is assumed. Data sheets may give 1 or 2 dB more than the API's 20 dBm. The Pico W has the same Python calls.
technology: wifi
chips: [esp32]
sdk: [idf, "*espressif32"]
unit: dBm
default: 20 dBm
ceiling: 20 dBm
maximum: 20 dBm
every_build: [sdkconfig.defaults, sdkconfig]
# CMake may name other files, and Arduino's libraries are built already.
every_build_unless: {with: [SDKCONFIG_DEFAULTS, arduino], regex: '(?i:set) *\( *SDKCONFIG_DEFAULTS\b|"SDKCONFIG_DEFAULTS"|^framework *= *arduino *$'}
read:
  - kconfig: [CONFIG_ESP_PHY_MAX_WIFI_TX_POWER, CONFIG_ESP32_PHY_MAX_WIFI_TX_POWER]
    range: [10, 20]
  - {call: esp_wifi_set_max_tx_power, argument: 1, scale: 0.25, valid: [8, 84]}
  - {call: set_max_tx_power, languages: rust, argument: 1, scale: 0.25, valid: [8, 84]}
  - call: setTxPower
    on: WiFi
    argument: 1
    scale: 0.25
    valid: [8, 84]
    # WIFI_POWER_MINUS_1dBm is below the range, so the call fails.
    levels: {'WIFI_POWER_\d\w*': spelled, 'WIFI_POWER_MINUS_\w*': 20 dBm}
  - {call: config, languages: python, argument: txpower, valid: [2, 21]}
  - {assign: tx_power, languages: python, on: radio, unsure: wifi.radio, valid: [2, 21]}
derived: [CONFIG_ESP_PHY_MAX_TX_POWER, CONFIG_ESP32_PHY_MAX_TX_POWER]
# With this, the power table comes from a flash partition.
require:
  CONFIG_ESP*_PHY_INIT_DATA_IN_PARTITION: n
starter:
  radio: wifi
  frequency: 2412-2472 MHz
  files: [sdkconfig, "sdkconfig.*", "*.ino", "*.cpp", "*.c", "*.h"]
  sign:
    with: [wifi, esp_now_init, example_connect, esp_matter, esp_rmaker, painlessMesh]
    regex: '\b(?:esp_(?:wifi_(?:start|init|connect)|now_init|rmaker_start|matter::start)|example_connect|\w*wifi_(?:prov_mgr_init|manager_start))\(|^[ \t]*#[ \t]*include[ \t]*[<"](?:WiFi|WiFiManager|WiFiMulti|painlessMesh)\.h'
  unless:
    with: [CONFIG_IDF_TARGET, WiFiNINA, WiFi101, WiFiS3]
    regex: '^CONFIG_IDF_TARGET="?esp32[hp]\d|^[ \t]*#[ \t]*include[ \t]*[<"](?:WiFiNINA|WiFi101|WiFiS3)\.h'
  caution: Remove this radio if the product never starts Wi-Fi. Add the 5 GHz band for a chip that has it.

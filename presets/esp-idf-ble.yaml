title: Bluetooth LE on ESP-IDF
source: >-
  espressif/esp-idf, components/bt/controller/*/Kconfig.in, porting_btdm/controller/bredr/Kconfig.in, esp_bt.h and
  esp_gap_ble_api.h;
  h2zero/esp-nimble-cpp and h2zero/NimBLE-Arduino, src/NimBLEDevice.cpp (1.4.1 and 2); Arduino's BLEDevice.cpp
confirmed: true
not_confirmed: >-
  esp_bt.h and BLEDevice.cpp were read in copies of unknown version. Which chip takes which Kconfig choice was not
  tested. What NimBLE 2 makes of an ESP_PWR_LVL name is derived from its source, and counts only if a file names
  that version. The field of NimBLE's own advertising set is recalled.
technology: bluetooth
chips: [esp32]
sdk: [idf, "*espressif32", nimble-arduino, esp-nimble-cpp]
unit: dBm
default: 9 dBm
maximum: 20 dBm
every_build: [sdkconfig.defaults, sdkconfig]
# CMake may name other files, and Arduino's libraries are built already.
every_build_unless: {with: [SDKCONFIG_DEFAULTS, arduino], regex: '(?i:set) *\( *SDKCONFIG_DEFAULTS\b|"SDKCONFIG_DEFAULTS"|^framework *= *arduino *$'}
# Names are decoded, since indexes differ by chip. The first ESP32's old names are 2 dB below their power.
levels:
  ESP_PWR_LVL_N14: -12 dBm
  ESP_PWR_LVL_N11: -9 dBm
  ESP_PWR_LVL_N8: -6 dBm
  ESP_PWR_LVL_N5: -3 dBm
  ESP_PWR_LVL_N2: 0 dBm
  ESP_PWR_LVL_P1: 3 dBm
  ESP_PWR_LVL_P4: 6 dBm
  ESP_PWR_LVL_P7: 9 dBm
  ESP_PWR_LVL_P21: 20 dBm
  ESP_PWR_LVL_N0: 0 dBm
  'ESP_PWR_LVL_N(\d+)': '-\1 dBm'
  'ESP_PWR_LVL_P(\d+)': '\1 dBm'
read:
  # `_EFF` is an index, and its table differs between versions. Each choice belongs to some chips only.
  - kconfig: [CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL_N*, CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL_P*]
    ignored_with:
      with: &target [CONFIG_IDF_TARGET, sdkconfig.defaults]
      regex: (?:^CONFIG_IDF_TARGET="?|sdkconfig\.defaults\.)esp32(?:c[256]1?|h\d+|s31)?\b
  - kconfig: [CONFIG_BT_LE_DFT_TX_POWER_LEVEL_N*, CONFIG_BT_LE_DFT_TX_POWER_LEVEL_P*]
    ignored_with: {with: *target, regex: '(?:^CONFIG_IDF_TARGET="?|sdkconfig\.defaults\.)esp32(?:c3|s3)?\b'}
  # Advertising channel 39 may have a level of its own, which is 9 dBm unless it is chosen.
  - {kconfig: CONFIG_BT_LE_DFT_CH39_TX_POWER_LEVEL_P*, role: raises}
  - {kconfig: CONFIG_BT_LE_ADV_CH39_TXPWR_CONFIG_SEPARATELY_EN, role: raises, means: 9 dBm}
  # Classic Bluetooth shares the radio.
  - kconfig:
      - CONFIG_BT_CTRL_BR_EDR_TX_PWR_ACL_M*
      - CONFIG_BT_CTRL_BR_EDR_TX_PWR_PAGE
      - CONFIG_BT_CTRL_BR_EDR_TX_PWR_*SCAN
      - CONFIG_BT_CTRL_BR_EDR_TX_PWR_*PB
      - CONFIG_BT_CTRL_BR_EDR_TX_PWR_STRAIN
    role: raises
  - {call: [esp_ble_tx_power_set, esp_bredr_tx_power_set], argument: 2, numbers: unknown}
  - {call: esp_ble_tx_power_set_enhanced, argument: 3, numbers: unknown}
  - {call: setPower, on: BLEDevice, argument: 1, numbers: unknown}
  - {call: setPowerLevel, on: [NimBLEDevice, BLEDevice], argument: 1, numbers: unknown}
  # NimBLE 1 takes a name, and NimBLE 2 dBm, which it may round up.
  - call: setPower
    on: NimBLEDevice
    argument: 1
    valid: [-24, 21]
    steps: &steps [-24, -21, -18, -15, -12, -9, -6, -3, 0, 3, 6, 9, 12, 15, 18, 20]
  # NimBLE 2 takes a name's index as dBm: first on the first ESP32, then on later chips.
  - call: setPower
    on: NimBLEDevice
    argument: 1
    only_with: &nimble2
      with: [NimBLE-Arduino, esp-nimble-cpp, NimBLETxPowerType]
      regex: (?:NimBLE-Arduino|esp-nimble-cpp)(?:\.git)?["']?[ \t]*[@:#]\s*(?:version:)?[ \t^~>="'v]*2\b|\bNimBLETxPowerType\b
    levels: {'ESP_PWR_LVL_N(?:12|9)': 0 dBm, 'ESP_PWR_LVL_N[630]': 3 dBm, ESP_PWR_LVL_P3: 6 dBm, 'ESP_PWR_LVL_\w+': unchanged}
  - call: setPower
    on: NimBLEDevice
    argument: 1
    only_with: [*nimble2, {with: esp32, regex: '(?:esp|ESP)32[-_]?[cshCSH]\d'}]
    levels:
      'ESP_PWR_LVL_N2[41]': 0 dBm
      'ESP_PWR_LVL_N1[852]': 3 dBm
      'ESP_PWR_LVL_N[963]': 6 dBm
      'ESP_PWR_LVL_(?:N0|P3|P6)': 9 dBm
      ESP_PWR_LVL_P9: 12 dBm
      'ESP_PWR_LVL_\w+': unchanged
  - call: setTxPower
    on: NimBLEExtAdvertisement
    only_with: NimBLEExtAdvert
    argument: 1
    valid: [-24, 21]
    steps: *steps
  # An extended advertising set has a power of its own, with Bluedroid and with NimBLE. 127 leaves it as it is.
  - assign: tx_power
    languages: c
    only_with: &sets {with: [esp_ble_gap_ext_adv_params_t, ble_gap_ext_adv_params]}
    unsure: *sets
    valid: [-127, 127]
    ignore: 127
    steps: *steps
    constants: {EXT_ADV_TX_PWR_NO_PREFERENCE: 127}
    role: raises
derived: [CONFIG_BT_*_DFT_*TX_POWER_LEVEL_EFF, CONFIG_BT_*_DFT_*TX_POWER_LEVEL_DBM_EFF]
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: [sdkconfig, "sdkconfig.*", "*.ino", "*.cpp", "*.h"]
  sign:
    with: [CONFIG_BT_ENABLED, BLEDevice, BluetoothSerial, BleGamepad, BleKeyboard, BleMouse]
    regex: '^[ \t]*(?:CONFIG_BT_ENABLED=y|#[ \t]*include[ \t]*[<"](?:(?:Nim)?BLEDevice|BluetoothSerial|Ble(?:Gamepad|Keyboard|Mouse))\.h)'

title: Bluetooth LE on ESPHome
source: >-
  esphome/esphome, esphome/components/{bluetooth_proxy,ble_client,esp32,esp32_ble_server,esp32_ble_tracker,esp32_improv};
  espressif/esp-idf, components/bt/controller/esp32c6/Kconfig.in; copies of esp_bt.h
confirmed: true
not_confirmed: The components were read as of October 2024, when none of them had a key for the power.
technology: bluetooth
chips: [esp32]
sdk: [esphome, esp-idf, idf]
unit: dBm
default: 9 dBm
maximum: 20 dBm
covers: [esp-idf-ble]
# The first ESP32's old names are 2 dB below their power.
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
  # esp-idf-ble knows these lines.
  - call: [esp_ble_tx_power_set, esp_bredr_tx_power_set]
    argument: 2
    numbers: unknown
    is_shared: true
  - {call: esp_ble_tx_power_set_enhanced, argument: 3, numbers: unknown, is_shared: true}
  # Under `sdkconfig_options`, or in an sdkconfig. Each choice belongs to some chips only, so the default stays.
  - script: '\bCONFIG_BT_(?:CTRL|LE)_DFT_(?:CH39_)?TX_POWER_LEVEL_P(\d+)["\x27]?[ \t]*[:=](?![ \t]*["\x27]?n\b)'
    with: _TX_POWER_LEVEL_P
    is_shared: true
    role: raises
  - {script: '\b(CONFIG_BT_LE_ADV_CH39_TXPWR_CONFIG_SEPARATELY_EN)\b', with: CH39_TXPWR, role: raises, means: 9 dBm}
  # An external component may use what only esp-idf-ble decodes.
  - script:
      - '\b((?:Nim)?BLEDevice::setPower(?:Level)?|NimBLEExtAdvertisement)\b'
      - '\b((?:esp_)?ble_gap_ext_adv_params(?:_t)?|CONFIG_BT_CTRL_BR_EDR_TX_PWR_\w+)\b'
    with: [setPower, NimBLEExtAdvertisement, ble_gap_ext_adv_params, BR_EDR_TX_PWR]
    role: raises
    means: 20 dBm
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["*.yaml", "*.yml"]
  # The tracker sends too, since it scans actively by default.
  sign:
    with: [bluetooth_proxy, esp32_ble_tracker, esp32_improv, esp32_ble_server, ble_client]
    regex: '^(?:bluetooth_proxy|esp32_ble_tracker|esp32_improv|esp32_ble_server|ble_client):'
  caution: A remote package is not read. If one raises the power, give the binding that as its `default`.

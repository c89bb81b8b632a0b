title: Bluetooth LE on an nRF5 SoftDevice
source: adafruit/Adafruit_nRF52_Arduino, ble_gap.h and bluefruit.cpp; embassy-rs/nrf-softdevice, ble/types.rs; copies of nrfx's and Espruino's files
confirmed: true
not_confirmed: The one-argument call of old SoftDevices, and `nrf_radio_txpower_set`.
technology: bluetooth
chips: [nrf5]
sdk: ["*nordicnrf52", framework-arduinoadafruitnrf52, nrf-softdevice]
unit: dBm
default: 0 dBm
maximum: 8 dBm
levels:
  '(?:NRF_)?RADIO_TXPOWER_\w+[dD][bB][mM]|(?:Plus|Minus|Zero)\d*dBm': spelled
read:
  - {call: sd_ble_gap_tx_power_set, argument: last, type: int8_t, valid: [-40, 8]}
  - {call: setTxPower, on: [Bluefruit, BLEConnection, NRF], argument: 1, valid: [-40, 8]}
  - script: 'Bluefruit\.Connection\(.*\)->setTxPower\(([^;\n]*)\);'
    with: Bluefruit
  - {assign: tx_power, languages: rust, unsure: nrf_softdevice}
  - {assign: TXPOWER, on: [NRF_RADIO, NRF_RADIO_S, NRF_RADIO_NS, NRF_RADIO_Type], type: int8_t, valid: [-40, 8], constants: {RADIO_TXPOWER_TXPOWER_Pos: 0}}
  - {call: nrf_radio_txpower_set, argument: last, type: int8_t, valid: [-40, 8]}
  - {define: &macros [CFG_BLE_TX_POWER_LEVEL, NRF52_BLE_TX_POWER], not_files: "*.ini", role: raises}
  - {platformio: *macros, files: "*.ini", role: raises}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["*.c", "*.cpp", "*.ino", "*.rs"]
  sign:
    with: [sd_ble_gap_, ble_advertising_start, Bluefruit, nrf_softdevice]
    regex: '\b(?:sd_ble_gap_(?:adv|scan)_start|ble_advertising_start|Bluefruit\.begin)\(|\bnrf_softdevice::ble\b'
  caution: Each role has its own power, and a level that the chip lacks is refused. Below 0 dBm, do not add `always_set`.

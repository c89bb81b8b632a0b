title: A Bluetooth LE beacon on ESPHome
source: esphome 2026.6.5, esphome/components/esp32_ble_beacon
confirmed: true
technology: bluetooth
unit: dBm
default: 3 dBm
if_included: 9 dBm
maximum: 9 dBm
read:
  - {key: esp32_ble_beacon.tx_power, substitutions: substitutions, includes: packages}
starter:
  radio: beacon
  frequency: 2402-2480 MHz
  files: ["*.yaml", "*.yml"]
  sign: {with: esp32_ble_beacon, regex: '^esp32_ble_beacon:'}

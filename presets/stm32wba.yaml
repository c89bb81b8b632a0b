title: Bluetooth LE on STM32WBA
source: STMicroelectronics/stm32-mw-wpan, ble/stack/doc/STM32WBA_BLE_Wireless_Interface.html; copies of app_conf.h and power_table.c
confirmed: true
technology: bluetooth
chips: [stm32]
maximum: 10 dBm
# Table 2 is for an external amplifier. Tables 1 and 3 end at 3 dBm.
maximum_with:
  - with: CFG_RF_TX_POWER_TABLE_ID
    regex: '(?:define[ \t]+|-D ?)CFG_RF_TX_POWER_TABLE_ID[ \t(=]+(?![013][uU]?\b)[^ \t(=]'
    power: 20 dBm
covers: stm32wb
require: {CFG_RF_TX_POWER_TABLE_ID: "0"}
read:
  - {define: CFG_TX_POWER, unsure: CFG_RF_TX_POWER_TABLE_ID}
  - {call: aci_hal_set_tx_power_level, argument: 2, unsure: CFG_RF_TX_POWER_TABLE_ID}
map: {0x00: -20.4 dBm, 0x01: -20.4 dBm, 0x02: -20.4 dBm, 0x03: -20.4 dBm, 0x04: -20.4 dBm, 0x05: -20.4 dBm,
  0x06: -19.4 dBm, 0x07: -18.3 dBm, 0x08: -17.3 dBm, 0x09: -16.4 dBm, 0x0A: -15.4 dBm, 0x0B: -14.3 dBm,
  0x0C: -13.3 dBm, 0x0D: -12.3 dBm, 0x0E: -11.4 dBm, 0x0F: -10.4 dBm, 0x10: -9.5 dBm, 0x11: -8.4 dBm,
  0x12: -7.5 dBm, 0x13: -6.5 dBm, 0x14: -5.4 dBm, 0x15: -4.5 dBm, 0x16: -3.5 dBm, 0x17: -2.4 dBm,
  0x18: -1.5 dBm, 0x19: -0.3 dBm, 0x1A: 0.9 dBm, 0x1B: 2.3 dBm, 0x1C: 2.8 dBm, 0x1D: 3.9 dBm,
  0x1E: 4.8 dBm, 0x1F: 5.6 dBm, 0x20: 6.9 dBm, 0x21: 7.5 dBm, 0x22: 8.5 dBm, 0x23: 10 dBm}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["*.h"]
  sign: {with: CFG_RF_TX_POWER_TABLE_ID, regex: '^[ \t]*#[ \t]*define[ \t]+CFG_RF_TX_POWER_TABLE_ID\b'}
  caution: This is ST's table 0. If you have edited power_table.c, give the binding its own `map`.

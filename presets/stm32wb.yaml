title: Bluetooth LE on STM32WB
source: STMicroelectronics/stm32-mw-wpan, ble/core/doc/STM32WB_BLE_Wireless_Interface.html
confirmed: true
not_confirmed: The default of a stack that is never told a power, and the maximum of the STM32WB0.
technology: bluetooth
chips: [stm32]
maximum: 6 dBm
maximum_with: [{with: CFG_TX_POWER_MODE, power: 8 dBm}, {with: CFG_RF_TX_POWER_TABLE_ID, power: 20 dBm}]
every_build: app_conf.h
read:
  - define: CFG_TX_POWER
  - {define: CFG_TX_POWER, role: completes, default: 0 dBm}
  - {call: aci_hal_set_tx_power_level, argument: 2}
# The STM32WB0 uses the same name for an index into other tables, and it alone has this macro.
require:
  CFG_TX_POWER_MODE: n
# So does the STM32WBA, with this one.
map_requires:
  CFG_RF_TX_POWER_TABLE_ID: n
map:
  0x00: -40 dBm
  0x01: -20.85 dBm
  0x02: -19.75 dBm
  0x03: -18.85 dBm
  0x04: -17.6 dBm
  0x05: -16.5 dBm
  0x06: -15.25 dBm
  0x07: -14.1 dBm
  0x08: -13.15 dBm
  0x09: -12.05 dBm
  0x0A: -10.9 dBm
  0x0B: -9.9 dBm
  0x0C: -8.85 dBm
  0x0D: -7.8 dBm
  0x0E: -6.9 dBm
  0x0F: -5.9 dBm
  0x10: -4.95 dBm
  0x11: -4 dBm
  0x12: -3.15 dBm
  0x13: -2.45 dBm
  0x14: -1.8 dBm
  0x15: -1.3 dBm
  0x16: -0.85 dBm
  0x17: -0.5 dBm
  0x18: -0.15 dBm
  0x19: 0 dBm
  0x1A: 1 dBm
  0x1B: 2 dBm
  0x1C: 3 dBm
  0x1D: 4 dBm
  0x1E: 5 dBm
  0x1F: 6 dBm
starter:
  radio: ble
  frequency: 2402-2480 MHz
  caution: This is the table of the STM32WB. An STM32WBA has the preset stm32wba, and an STM32WB0 needs a `map`.

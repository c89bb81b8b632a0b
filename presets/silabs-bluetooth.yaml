title: Bluetooth LE on Silicon Labs
source: SiliconLabs/simplicity_sdk, protocol/bluetooth/config/sl_bluetooth_config.h, sl_btctrl_config.h and sl_bt_api.h
confirmed: true
not_confirmed: >-
  The last two were read in copies of unknown version. The maximum is recalled, and depends on the part. So is the
  argument of sl_bt_system_set_max_tx_power.
technology: bluetooth
chips: [efr32]
sdk: [gecko_sdk, simplicity_sdk]
unit: dBm
scale: 0.1
maximum: 20 dBm
every_build: sl_bluetooth_config.h
read:
  - define: SL_BT_CONFIG_MAX_TX_POWER
  - {define: SL_BT_CONFIG_RF_PATH_GAIN_TX, role: back-off}
  - {define: SL_BT_CONFIG_MAX_TX_POWER, role: completes, default: 8 dBm}
  - define: SL_BT_CONTROLLER_MAX_POWER_LEVEL
    only_with:
      with: SL_BT_CONTROLLER_MAX_POWER_LEVEL_OVERRIDE
      regex: (?:define[ \t]+|-D ?)SL_BT_CONTROLLER_MAX_POWER_LEVEL_OVERRIDE\b(?![ \t=(]*0\b)
    role: raises
    ignore: 0
  - {call: sl_bt_system_set_tx_power, argument: 2}
  - {call: sl_bt_system_set_max_tx_power, argument: 1}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: "*.slcp"
  sign: {with: bluetooth_stack, regex: '\bid: bluetooth_stack\b'}
  caution: The stack takes the nearest level that the chip has, which may be higher. Allow for it in `tolerance`.

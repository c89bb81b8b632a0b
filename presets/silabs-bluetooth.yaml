title: Bluetooth LE on Silicon Labs
source: SiliconLabs/simplicity_sdk, protocol/bluetooth/config/sl_bluetooth_config.h
confirmed: true
unit: dBm
scale: 0.1
read:
  - define: SL_BT_CONFIG_MAX_TX_POWER
  - {define: SL_BT_CONFIG_RF_PATH_GAIN_TX, role: back-off}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["*.h"]
  sign: ^[ \t]*#[ \t]*define[ \t]+SL_BT_CONFIG_MAX_TX_POWER\b
  caution: The stack takes the nearest level that the chip has, which may be higher. Allow for it in `tolerance`.

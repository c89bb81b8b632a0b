title: Bluetooth LE on NimBLE's own controller
source: apache/mynewt-nimble, nimble/controller/syscfg.yml and src/ble_ll.c
confirmed: true
not_confirmed: How drivers other than the nRF52's round.
technology: bluetooth
unit: dBm
default: 0 dBm
maximum: 20 dBm
read:
  - script: '\bBLE_LL_TX_PWR_DBM:[ \t]*["'']?([^\s"''#](?:[^"''#\r\n]*[^\s"''#])?)'
    with: BLE_LL_TX_PWR_DBM
  - {define: MYNEWT_VAL_BLE_LL_TX_PWR_DBM}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["pkg.yml"]
  sign: {with: nimble/controller, regex: 'apache-mynewt-nimble/nimble/controller'}

title: TI SimpleLink, by SysConfig
source: >-
  TexasInstruments/simplelink-lowpower-f2-sdk, source/ti/devices/radioconfig/.meta; the SysConfig scripts of the
  BLE and 15.4 stacks, hci.h, ZMAC.h and RF.h
confirmed: true
not_confirmed: >-
  The 20 dBm of `highPA` alone, which is the first entry of a table for each board, and the maximum. The stacks'
  files were read in copies of unknown version. TX_PWR_ZERO is recalled. The 14 dBm of a PHY was seen in one
  generated ti_radio_config.c, and the defaults outside `prop8` were not.
technology: [other, bluetooth, "802.15.4"]
unit: dBm
maximum: 20 dBm
read:
  - sysconfig: [txPower, txPower169, txPower433, txPower2400, defaultTxPowerValue, defaultTxPower, transmitPower]
  - {sysconfig: [txPowerHi, txPower433Hi], when: highPA, default: 20 dBm}
  # A PHY that is listed and has no power of its own is generated with 14 dBm.
  - {sysconfig: txPower*, for_each_in: prop8, role: raises, default: 14 dBm}
  - {sysconfig: defaultTxPower*, only_with: /ti/ble5stack/ble, role: completes, default: 0 dBm}
  - {sysconfig: transmitPower, only_with: /ti/ti154stack/, role: completes, default: 0 dBm}
  # Indexes differ by chip and version, so only names are decoded.
  - call: HCI_EXT_SetTxPowerCmd
    argument: 1
    numbers: unknown
    levels: {'(?:HCI|LL)_EXT_TX_POWER_\w+': spelled}
  - {call: HCI_EXT_SetTxPowerDbmCmd, argument: 1}
  # The first picks an entry of the generated table, and the second sets any entry.
  - {call: RF_TxPowerTable_findValue, argument: 2, type: int8_t, valid: [-127, 20], role: raises}
  - {script: '\b(RF_setTxPower)\((?![^;]*RF_TxPowerTable_findValue)', with: RF_setTxPower, role: raises, means: 20 dBm}
  - call: ZMacSetTransmitPower
    argument: 1
    numbers: unknown
    levels: {'TX_PWR_PLUS_(\d+)': '\1 dBm', 'TX_PWR_MINUS_(\d+)': '-\1 dBm', TX_PWR_ZERO: 0 dBm}
starter:
  radio: radio
  files: ["*.syscfg", "*.syscfg.js"]
  sign:
    with: [highPA, addModule]
    regex: '\.highPA[ \t]*=[ \t]*true|addModule\("/ti/(?:ble5stack/ble|ti154stack/ti154stack|zstack/zstack)"'

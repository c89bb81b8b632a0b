title: TI SimpleLink, by SysConfig
source: TexasInstruments/simplelink-lowpower-f2-sdk, source/ti/devices/radioconfig/.meta
confirmed: true
not_confirmed: The 20 dBm of `highPA` alone, which is the first entry of a table for each board.
unit: dBm
read:
  - sysconfig: [txPower, txPower169, txPower433, txPower2400]
  - {sysconfig: [txPowerHi, txPower433Hi], when: highPA, default: 20 dBm}
starter:
  radio: radio
  files: ["*.syscfg", "*.syscfg.js"]
  sign: \.(txPower\w*[ \t]*=|highPA[ \t]*=[ \t]*true)

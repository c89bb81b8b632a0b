title: A CC1101 with the ELECHOUSE or SmartRC driver
source: LSatan/SmartRC-CC1101-Driver-Lib, SmartRC_CC1101.cpp
confirmed: true
technology: other
sdk: ["smartrc-cc1101*"]
unit: dBm
default: 12 dBm
maximum: 12 dBm
read:
  # The driver rounds up. It has -6 dBm only above 779 MHz, so that step is left out.
  - {call: setPA, on: ['ELECHOUSE_??1101', 'SmartRC_??1101'], argument: 1, steps: [-30, -20, -15, -10, 0, 5, 7, 10, 12]}
starter:
  radio: cc1101
  files: ["*.ino", "*.cpp"]
  sign: {with: _cc1101, regex: '\b(?:ELECHOUSE|SmartRC)_cc1101\.(?:SetTx|SendData)\('}
  caution: At 315 MHz the step of 10 dBm may give 10.6 dBm. Allow for it in `tolerance`.

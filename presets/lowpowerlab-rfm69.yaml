title: An RFM69 with LowPowerLab's library
source: LowPowerLab/RFM69, RFM69.cpp and RFM69_ATC.cpp
confirmed: true
not_confirmed: The levels of older releases.
technology: other
sdk: ["rfm69*"]
unit: dBm
default: 20 dBm
maximum: 20 dBm
read:
  # The levels of the HW and HCW modules. The others send less.
  - call: setPowerLevel
    on: &classes [RFM69, RFM69_ATC]
    languages: c
    argument: 1
    map: {0: -2 dBm, 1: -1 dBm, 2: 0 dBm, 3: 1 dBm, 4: 2 dBm, 5: 3 dBm, 6: 4 dBm, 7: 5 dBm, 8: 6 dBm, 9: 7 dBm,
      10: 8 dBm, 11: 9 dBm, 12: 10 dBm, 13: 11 dBm, 14: 12 dBm, 15: 13 dBm, 16: 12 dBm, 17: 13 dBm, 18: 14 dBm,
      19: 15 dBm, 20: 17 dBm, 21: 18 dBm, 22: 19 dBm, 23: 20 dBm}
  - {call: setPowerDBm, on: *classes, languages: c, argument: 1, type: int8_t, steps: [-2]}
  - {script: '[.>](enableAutoPower)\(', with: enableAutoPower, role: raises, means: 20 dBm}
starter:
  radio: rfm69
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: RFM69, regex: '^[ \t]*#[ \t]*include[ \t]*<RFM69(?:_ATC)?\.h>'}

title: RadioHead
source: epsilonrt/RadioHead (a mirror of 1.96); PaulStoffregen/RadioHead, RH_RF95.cpp (1.112)
confirmed: true
not_confirmed: The author's own releases, RH_SX126x, and the maximum of RH_RF24.
technology: [lora, other]
sdk: [radiohead]
unit: dBm
default: 13 dBm
maximum: 20 dBm
maximum_with:
  - {with: [RH_SX126x, RH_STM32WLx], power: 22 dBm}
levels:
  'RH_RF22_\w*TXPOW_\w+|(?:RFM73)?TransmitPower\w+': spelled
read:
  - {call: setTxPower, on: RH_RF95, argument: 1, type: int8_t, steps: [2]}
  # On the RFO pin, old releases send 1 dB more than is asked for. On an RF69 the switch means something else.
  - {script: '\b(?!\w*69)\w+(?:\.|->)setTxPower\(.*, *(true|1) *\)', with: setTxPower, role: raises, means: 15 dBm}
  - {call: setTxPower, on: RH_RF69, argument: 1, type: int8_t, steps: [-2]}
  - {call: setTxPower, on: [RH_RF22, RH_RF24], argument: 1, numbers: unknown}
  - {call: setTxPower, on: RH_CC110, argument: 1, numbers: unknown, maximum: 10 dBm}
  - {call: setRF, on: [RH_NRF24, RH_NRF51], argument: 2, numbers: unknown, maximum: 5 dBm}
  - {call: setRF, on: RH_NRF905, argument: 1, numbers: unknown, maximum: 10 dBm}
  - call: setTxPower
    argument: 1
    languages: c
    unsure: {with: RH_, regex: '\bRH_(?:RF\d\d|SX126x|STM32WLx|ABZ)\.h'}
    steps: [2]
starter:
  radio: radio
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: RH_, regex: '^[ \t]*#[ \t]*include[ \t]*[<"]RH_(?:N?RF\d+|CC110|SX126x|STM32WLx|ABZ)\.h'}

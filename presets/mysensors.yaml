title: MySensors
source: mysensors/MySensors, MyConfig.h and hal/transport
confirmed: true
not_confirmed: The names of the macros that select a radio.
technology: [other, lora]
sdk: [mysensors]
unit: dBm
maximum: 22 dBm
levels:
  RF24_PA_MIN: -18 dBm
  RF24_PA_LOW: -12 dBm
  RF24_PA_HIGH: -6 dBm
  'RF24_PA_MAX|NRF5_PA_HIGH': 0 dBm
  NRF5_PA_MIN: -30 dBm
  NRF5_PA_LOW: -16 dBm
  NRF5_PA_MAX: 9 dBm
read:
  - {define: MY_RF24_PA_LEVEL, role: raises, numbers: unknown, maximum: 0 dBm}
  - {define: MY_NRF5_ESB_PA_LEVEL, role: raises, numbers: unknown, maximum: 9 dBm}
  - {define: [MY_RFM69_TX_POWER_DBM, MY_RFM95_TX_POWER_DBM, MY_SX126x_TX_POWER_DBM], role: raises}
  - {define: [MY_RFM69_MAX_POWER_LEVEL_DBM, MY_RFM95_MAX_POWER_LEVEL_DBM, MY_SX126x_MAX_POWER_LEVEL_DBM], role: raises}
  # Those are only the powers at the start, so each radio counts with the most that it may reach.
  - {define: [MY_RADIO_RF24, MY_RADIO_NRF24], means: 0 dBm}
  - {define: MY_RADIO_NRF5_ESB, means: 9 dBm}
  - {define: [MY_RADIO_RFM69, MY_RADIO_RFM95, MY_RADIO_SX126x], means: 20 dBm}
starter:
  radio: radio
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: MY_RADIO_, regex: '^[ \t]*#[ \t]*define[ \t]+MY_RADIO_(?:N?RF24|NRF5_ESB|RFM69|RFM95|SX126x)\b'}
  asks_for_amplifier: true

title: LoRaWAN with LMIC
source: mcci-catena/arduino-lmic and matthijskooijman/arduino-lmic, src/lmic/lmic.c and the radio drivers
confirmed: true
technology: lora
sdk: ["*lmic*"]
unit: dBm
# The region sets the power, and some allow more than the chip has.
default: 20 dBm
maximum: 20 dBm
maximum_with: [{with: CFG_sx1262_radio, power: 22 dBm}]
levels: {KEEP_TXPOW: unchanged}
read:
  - {call: LMIC_setDrTxpow, argument: 2, type: int8_t, steps: [2], valid: [-127, 22]}
  - {assign: [txpow, adrTxPow], on: [LMIC, radio], unsure: lmic.h, type: int8_t, steps: [2], valid: [-127, 22]}
  - {script: '(?:define +|-D ?)(CFG_sx1262_radio)\b', with: CFG_sx1262_radio, role: raises, means: 22 dBm}
starter:
  radio: lorawan
  files: ["*.ino", "*.cpp", "*.c"]
  sign: {with: [LMIC_reset, LMIC_setTxData2], regex: '\bLMIC_(?:reset|setTxData2)\('}
  caution: The classic library ignores the requested power, and ADR undoes it in MCCI's. Do not add `always_set` for either.

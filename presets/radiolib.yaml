title: RadioLib
source: jgromes/RadioLib 7.7.1, src/modules, src/protocols/LoRaWAN and PhysicalLayer.h
confirmed: true
not_confirmed: The RFM9x and RFM2x aliases, and the positions in releases before 6.
technology: [lora, other]
sdk: [radiolib]
unit: dBm
default: 10 dBm
maximum: 22 dBm
read:
  # A value outside a chip's range is refused, and leaves the power as it was.
  - {call: begin, argument: 6, omitted: 10 dBm, on: &high ['SX126[28x]', LLCC68, STM32WLx, 'LR11[12x][01]', LR2021], valid: [-19, 22]}
  - {call: [beginFSK, beginGFSK, beginLRFHSS], argument: 5, omitted: 10 dBm, on: *high, valid: [-19, 22]}
  - {call: [beginOOK, beginFLRC], argument: 4, omitted: 10 dBm, on: LR2021, valid: [-19, 22]}
  - {call: beginBPSK, argument: 3, omitted: 10 dBm, on: ['SX126[128x]', LLCC68, STM32WLx], valid: [-17, 22]}
  - {call: setOutputPower, argument: 1, on: *high, valid: [-19, 22]}

  - {call: begin, argument: 6, omitted: 10 dBm, on: SX1261, valid: [-17, 15], maximum: 15 dBm}
  - {call: [beginFSK, beginLRFHSS], argument: 5, omitted: 10 dBm, on: SX1261, valid: [-17, 15], maximum: 15 dBm}
  - {call: setOutputPower, argument: 1, on: SX1261, valid: [-17, 15], maximum: 15 dBm}

  - {call: begin, argument: 6, omitted: 10 dBm, on: &sx127x ['SX127[236-9x]', 'RFM9[5-8]'], valid: [-4, 20], maximum: 20 dBm}
  - {call: beginFSK, argument: 5, omitted: 10 dBm, on: *sx127x, valid: [-4, 20], maximum: 20 dBm}
  - {call: setOutputPower, argument: 1, on: *sx127x, valid: [-4, 20], maximum: 20 dBm}

  - {call: begin, argument: 6, omitted: 10 dBm, on: &sx128x 'SX128[012x]', valid: [-18, 13], maximum: 13 dBm}
  - {call: [beginGFSK, beginBLE, beginFLRC], argument: 4, omitted: 10 dBm, on: *sx128x, valid: [-18, 13], maximum: 13 dBm}
  - {call: setOutputPower, argument: 1, on: *sx128x, valid: [-18, 13], maximum: 13 dBm}

  # Other libraries have classes of these names, so a bare `begin()` shows nothing. The default stands for it.
  - {call: begin, argument: 5, on: &fsk [RF69, 'SX123[13]', 'Si443[012]', 'RFM2[23]'], valid: [-18, 20], maximum: 20 dBm}
  - {call: setOutputPower, argument: 1, on: *fsk, valid: [-18, 20], maximum: 20 dBm}
  - {call: [begin, beginFSK4], argument: 5, on: CC1101, valid: [-30, 10], maximum: 10 dBm}
  - {call: setOutputPower, argument: 1, on: CC1101, valid: [-30, 10], maximum: 10 dBm}
  - {call: begin, argument: 3, on: nRF24, valid: [-18, 0], maximum: 0 dBm}
  - {call: setOutputPower, argument: 1, on: nRF24, valid: [-18, 0], maximum: 0 dBm}

  - {call: setOutputPower, argument: 1, unsure: RadioLib.h, valid: [-30, 22]}
  - {call: setTxPower, argument: 1, on: LoRaWANNode}
  - {assign: power, on: &configs [ConfigLoRa_t, ConfigFSK_t, ConfigBPSK_t, ConfigOOK_t, ConfigLRFHSS_t, ConfigFLRC_t, ConfigBLE_t]}
  # What hides the power: LoRaWAN, and a config in braces.
  - {script: '\b(LoRaWANNode)\b', with: LoRaWANNode, role: raises, means: 22 dBm}
  - {script: '\bConfig(?:LoRa|FSK|BPSK|OOK|LRFHSS|FLRC|BLE)_t\b[ \w=]*(\{)', with: *configs, role: raises, means: 22 dBm}
  - {script: '\.begin[A-Z]*\((\{)', with: begin, role: raises, means: 22 dBm}
  - script: '[.>](setModem)\('
    with: setModem
    role: raises
    means: 10 dBm
    why: setModem starts the chip again at 10 dBm.
  - script: '\b(RF69|SX123[13])\b'
    with: [RF69, SX123]
    role: raises
    means: 10 dBm
    why: An RF69 is given the power before the one that is asked for, which at first is 10 dBm.
starter:
  radio: radio
  files: ["*.ino", "*.cpp", "*.h", "*.hpp"]
  sign: {with: RadioLib, regex: '^[ \t]*#[ \t]*include[ \t]*[<"]RadioLib\.h'}
  asks_for_amplifier: true

title: LoRa on Meshtastic, with any chip
source: meshtastic/firmware, src/mesh/*Interface.cpp and src/configuration.h
confirmed: true
unit: dBm
default: 22 dBm
maximum: 22 dBm
covers: [radiolib, meshtastic-sx126x]
read:
  # A variant may hold several chips, so one chip's limit never replaces the default.
  - define: &limits
      - SX126X_MAX_POWER
      - RF95_MAX_POWER
      - SX128X_MAX_POWER
      - LR1110_MAX_POWER
      - LR1120_MAX_POWER
      - LR2021_MAX_POWER
      - LR2021_MAX_POWER_HF
      - STM32WLx_MAX_POWER
    not_files: "*.ini"
    role: raises
  - {platformio: *limits, files: "*.ini", role: raises}
  # For these modules, configuration.h sets the value again.
  - script: '(?:define +|-D ?)(EBYTE_E22_900M30S|NICERF_MINIF27|NICERF_F30_[HL]F)\b'
    with: [EBYTE_E22_900M30S, NICERF_]
    role: raises
    means: 22 dBm
starter:
  radio: lora
  files: ["*.cpp"]
  sign: {with: EU_868, regex: '^[ \t]*RDEF\(EU_868,'}
  watch: [RDEF, TX_GAIN_LORA]
  asks_for_amplifier: true
  caution: The setting is the chip's power. TX_GAIN_LORA is a back-off, so never bind `amplifier` to it.

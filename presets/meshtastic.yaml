title: LoRa on Meshtastic, with any chip
source: meshtastic/firmware, src/mesh/*Interface.cpp and src/configuration.h
confirmed: true
technology: lora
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
# A build drives the chips whose interface it makes, each up to its own limit.
in_build:
  default: null
  read:
    - {define: SX126X_MAX_POWER, only_with: {with: Interface, regex: 'new (?:SX126[28]|LLCC68)Interface\('}}
    - {define: RF95_MAX_POWER, only_with: {with: Interface, regex: 'new RF95Interface\('}}
    - {define: SX128X_MAX_POWER, only_with: {with: Interface, regex: 'new SX1280Interface\('}}
    - {define: [LR1110_MAX_POWER, LR1120_MAX_POWER], only_with: {with: Interface, regex: 'new LR11\d\dInterface\('}}
    - {define: [LR2021_MAX_POWER, LR2021_MAX_POWER_HF], only_with: {with: Interface, regex: 'new LR2021Interface\('}}
    - {define: STM32WLx_MAX_POWER, only_with: {with: Interface, regex: 'new STM32WLE5JCInterface\('}}
starter:
  radio: lora
  files: ["*.cpp"]
  sign: {with: EU_868, regex: '^[ \t]*RDEF\(EU_868,'}
  watch: [RDEF, TX_GAIN_LORA]
  asks_for_amplifier: true
  caution: The setting is the chip's power. TX_GAIN_LORA is a back-off, so never bind `amplifier` to it.

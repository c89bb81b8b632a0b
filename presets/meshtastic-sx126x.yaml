title: LoRa on Meshtastic, with an SX126x
source: meshtastic/firmware, src/mesh/SX126xInterface.cpp and src/configuration.h
confirmed: true
technology: lora
unit: dBm
default: 22 dBm
maximum: 22 dBm
every_build: variant.h
covers: [radiolib, meshtastic]
read:
  - {define: SX126X_MAX_POWER, not_files: "*.ini"}
  - {platformio: SX126X_MAX_POWER, files: "*.ini"}
  # For these modules, configuration.h sets the value again.
  - define: &modules [EBYTE_E22_900M30S, NICERF_MINIF27, NICERF_F30_HF, NICERF_F30_LF]
    not_files: "*.ini"
    role: raises
    means: 22 dBm
  - {platformio: *modules, files: "*.ini", role: raises, means: 22 dBm}
  - {define: EBYTE_E22_900M33S, not_files: "*.ini", role: raises, means: 8 dBm}
  - {platformio: EBYTE_E22_900M33S, files: "*.ini", role: raises, means: 8 dBm}
starter:
  radio: lora
  files: [variant.h, "*.ini"]
  sign: {with: [USE_SX126, USE_LLCC68], regex: '(?:^[ \t]*#[ \t]*define[ \t]+|-D ?)USE_(?:SX126[28]|LLCC68)\b'}
  unless: {with: LORA_TX_POWER, regex: '-D ?LORA_TX_POWER='}
  watch: [RDEF, TX_GAIN_LORA]
  asks_for_amplifier: true
  caution: The setting is the chip's power. TX_GAIN_LORA is a back-off, so never bind `amplifier` to it.

title: An SX126x on ESPHome
source: esphome 2026.6.5, esphome/components/sx126x
confirmed: true
technology: [lora, other]
unit: dBm
default: 17 dBm
if_included: 22 dBm
maximum: 22 dBm
read:
  - {key: [sx126x.pa_power, "sx126x[*].pa_power"], substitutions: substitutions, includes: packages}
  # A lambda may call the component itself.
  - {call: set_pa_power, argument: 1, languages: [yaml, c], unsure: {with: sx126x, regex: '^sx126x:'}, role: raises, type: int8_t}
starter:
  radio: sx126x
  files: ["*.yaml", "*.yml"]
  sign: {with: sx126x, regex: '^sx126x:'}
  asks_for_amplifier: true

title: An SX127x on ESPHome
source: esphome 2026.6.5, esphome/components/sx127x
confirmed: true
technology: [lora, other]
unit: dBm
default: 17 dBm
if_included: 17 dBm
maximum: 17 dBm
read:
  # The boost pin sends no less than 2 dBm, so the default stands in for less.
  - {key: [sx127x.pa_power, "sx127x[*].pa_power"], range: [2, 17], substitutions: substitutions, includes: packages}
  # A lambda may call the component itself.
  - {call: set_pa_power, argument: 1, languages: [yaml, c], unsure: {with: sx127x, regex: '^sx127x:'}, role: raises, type: uint8_t, steps: [2]}
starter:
  radio: sx127x
  files: ["*.yaml", "*.yml"]
  sign: {with: sx127x, regex: '^sx127x:'}

title: Thread on ESPHome
source: esphome 2026.6.5, esphome/components/openthread
confirmed: true
technology: "802.15.4"
unit: dBm
default: 20 dBm
if_included: 20 dBm
maximum: 20 dBm
read:
  - {key: openthread.output_power, substitutions: substitutions, includes: packages}
  # A lambda may call the component itself.
  - {call: set_output_power, argument: 1, languages: [yaml, c], unsure: {with: openthread, regex: '^openthread:'}, role: raises, type: int8_t}
starter:
  radio: thread
  frequency: 2405-2480 MHz
  files: ["*.yaml", "*.yml"]
  sign: {with: openthread, regex: '^openthread:'}

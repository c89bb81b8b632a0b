title: A CC1101 on ESPHome
source: esphome 2026.6.5, esphome/components/cc1101
confirmed: true
technology: other
unit: dBm
default: 10 dBm
if_included: 11 dBm
maximum: 11 dBm
read:
  - {key: [cc1101.output_power, "cc1101[*].output_power"], substitutions: substitutions, includes: packages}
  # The action. With its value on a line of its own, or from a lambda, it cannot be computed.
  - {script: '\bcc1101\.set_output_power:[ \t]*(.*)', with: set_output_power, role: raises}
  # A lambda may call the component itself.
  - {call: set_output_power, argument: 1, languages: [yaml, c], unsure: {with: cc1101, regex: '^cc1101:'}, role: raises}
starter:
  radio: cc1101
  files: ["*.yaml", "*.yml"]
  sign: {with: cc1101, regex: '^cc1101:'}

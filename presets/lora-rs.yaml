title: LoRa with lora-rs
source: lora-rs/lora-rs, lora-phy/src/lib.rs, lorawan_radio.rs and the chips' modules
confirmed: true
not_confirmed: Older releases, whose arguments differ.
technology: lora
unit: dBm
maximum: 22 dBm
read:
  # An SX127x on its boost pin sends no less than 2 dBm.
  - {call: prepare_for_tx, argument: 3, languages: rust, unsure: lora_phy, steps: [2]}
  - {call: continuous_wave, argument: 2, languages: rust, unsure: lora_phy, steps: [2]}
  # LoRaWAN picks its own power, and old releases have a switch as the third argument.
  - script: ['\b(LorawanRadio)\b', '\bprepare_for_tx\(.*, *(true|false)\)']
    with: [LorawanRadio, prepare_for_tx]
    role: raises
    means: 22 dBm
starter:
  radio: lora
  files: ["*.rs"]
  sign: {with: lora_phy, regex: '\buse lora_phy\b'}

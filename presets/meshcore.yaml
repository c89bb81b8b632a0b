title: LoRa on MeshCore
source: meshcore-dev/MeshCore, examples/companion_radio/MyMesh.h and variants/*/target.cpp
confirmed: true
not_confirmed: How far the repeater's console can raise the power.
unit: dBm
# The examples fall back on 20 dBm, and some variants on 22.
default: 22 dBm
read:
  - platformio: LORA_TX_POWER
  # The first is the power at boot. The companion app can raise it this far.
  - {platformio: MAX_LORA_TX_POWER, role: raises}
starter:
  radio: lora
  files: ["*.ini"]
  sign: -D ?LORA_TX_POWER=
  asks_for_amplifier: true
  caution: The strongest env counts. Boards differ in their amplifiers, so add `env` to the binding.

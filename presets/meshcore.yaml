title: LoRa on MeshCore
source: meshcore-dev/MeshCore, examples/companion_radio/MyMesh.h, variants/*/target.cpp, src/helpers/CommonCLI.cpp and examples/kiss_modem
confirmed: true
not_confirmed: That the names of the envs and examples with a console are all known.
technology: lora
unit: dBm
# The examples fall back on 20 dBm, and some variants on 22.
default: 22 dBm
maximum: 22 dBm
every_build: platformio.ini
covers: [radiolib, meshtastic-sx126x, meshtastic]
read:
  - platformio: LORA_TX_POWER
  # The first is the power at boot. The companion app can raise it this far.
  - {platformio: MAX_LORA_TX_POWER, role: raises}
  - platformio: LORA_TX_POWER
    builds: (?i)repeater|room_?server|simple_sensor|kiss_?modem
    role: raises
    means: 22 dBm
    why: This env has a console or a KISS host, which can set 22 dBm whatever MAX_LORA_TX_POWER says.
starter:
  radio: lora
  watch: SX126X_CURRENT_LIMIT
  asks_for_amplifier: true
  caution: The strongest board counts. Boards differ in their amplifiers, so declare each one by itself.

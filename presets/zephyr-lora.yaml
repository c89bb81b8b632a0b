title: LoRa on Zephyr
source: Copies of include/zephyr/drivers/lora.h from zephyrproject-rtos/zephyr
confirmed: true
not_confirmed: The maximum, which is the SX1262's, the floor of an SX127x, and the shell's symbol are recalled.
technology: lora
needs_zephyr: true
unit: dBm
maximum: 22 dBm
read:
  # The name is common, so it counts only beside its struct. An SX127x on its boost pin sends no less than 2 dBm.
  - assign: tx_power
    on: lora_modem_config
    languages: c
    unsure: lora_modem_config
    type: int8_t
    steps: [2]
  - {call: lora_test_cw, argument: 3, type: int8_t, steps: [2]}
  # The shell can set any power.
  - {kconfig: CONFIG_LORA_SHELL, role: raises, means: 22 dBm}
starter:
  radio: lora
  files: ["*.conf", "*_defconfig", .config]
  sign: {with: CONFIG_LORA, regex: '^[ \t]*CONFIG_LORA=y'}
  # LoRaWAN needs the driver too, and has a preset of its own.
  unless: {with: CONFIG_LORAWAN, regex: '^[ \t]*CONFIG_LORAWAN=y'}
  asks_for_amplifier: true

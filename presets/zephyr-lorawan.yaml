title: LoRaWAN on Zephyr
source: zephyrproject-rtos/zephyr, subsys/lorawan/Kconfig
confirmed: true
not_confirmed: >-
  That the API has no call for the power, the newer names CONFIG_LORAWAN_REGION_*, and the maximum, which is the
  SX1262's, are recalled.
technology: lora
needs_zephyr: true
sdk: [zephyr, sdk-zephyr, nrf, sdk-nrf, loramac-node]
unit: dBm
# The region and the network set the power.
default: 22 dBm
maximum: 22 dBm
read:
  # These regions allow more than the chip has, so they count even if the binding has a lower `default`.
  - kconfig:
      - CONFIG_LORAMAC_REGION_US915
      - CONFIG_LORAMAC_REGION_AU915
      - CONFIG_LORAMAC_REGION_IN865
      - CONFIG_LORAWAN_REGION_US915
      - CONFIG_LORAWAN_REGION_AU915
      - CONFIG_LORAWAN_REGION_IN865
    role: raises
    means: 22 dBm
starter:
  radio: lorawan
  files: ["*.conf", "*_defconfig", .config]
  sign: {with: CONFIG_LORAWAN, regex: '^[ \t]*CONFIG_LORAWAN=y'}
  asks_for_amplifier: true
  caution: This is the most that an SX1262 sends. If all your regions allow less, give the binding that as its `default`.

title: IEEE 802.15.4 on Zephyr
source: zephyrproject-rtos/zephyr, subsys/net/l2/ieee802154/Kconfig.radio
confirmed: true
not_confirmed: The maximum, which depends on the chip, and the name of the management request.
technology: "802.15.4"
needs_zephyr: true
on_chip: true
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr]
unit: dBm
default: 0 dBm
maximum: 20 dBm
read:
  - kconfig: CONFIG_NET_L2_IEEE802154_RADIO_DFLT_TX_POWER
  # The request takes a pointer to the power.
  - {script: '\b(NET_REQUEST_IEEE802154_SET_TX_POWER)\b', with: NET_REQUEST_IEEE802154_SET_TX_POWER, role: raises, means: 20 dBm}
starter:
  radio: ieee802154
  files: ["*.conf", "*_defconfig"]
  sign: {with: CONFIG_NET_L2_IEEE802154, regex: '^[ \t]*CONFIG_NET_L2_IEEE802154=y'}

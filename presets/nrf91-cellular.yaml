title: LTE-M and NB-IoT on nRF91
source: Copies of prj.conf from projects on the nRF Connect SDK
confirmed: false
not_confirmed: >-
  The modem's firmware is closed. That it is of power class 3, and the older name CONFIG_BSD_LIBRARY, are recalled.
technology: cellular
chips: [nrf91]
sdk: [nrf, sdk-nrf]
unit: dBm
# The network sets the power, up to that of the modem's class.
default: 23 dBm
maximum: 23 dBm
read:
  - {kconfig: [CONFIG_LTE_LINK_CONTROL, CONFIG_NRF_MODEM_LIB], role: raises, means: 23 dBm}
starter:
  radio: lte
  files: ["*.conf", "*_defconfig", .config]
  sign:
    with: [CONFIG_LTE_LINK_CONTROL, CONFIG_NRF_MODEM_LIB, CONFIG_BSD_LIBRARY]
    regex: '^[ \t]*CONFIG_(?:LTE_LINK_CONTROL|NRF_MODEM_LIB|BSD_LIBRARY)=y'
  caution: Give the uplink bands that the product uses. Power class 3 may send 2 dB more, so allow for that in `tolerance`.

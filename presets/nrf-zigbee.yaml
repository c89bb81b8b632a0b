title: Zigbee on the nRF Connect SDK
source: >-
  nrfconnect/ncs-zigbee, lib/zboss/include/zboss_api.h and zb_config_common.h, subsys/osif/zb_nrf_transceiver.c and
  samples/light_switch
confirmed: true
not_confirmed: >-
  The stack is closed. Its header's default is 20 dBm, so it is taken to start at the hardware's maximum. The older
  name CONFIG_ZIGBEE, and the maximum with a front end, are recalled.
technology: "802.15.4"
chips: [nrf5]
sdk: [nrf, sdk-nrf, ncs-zigbee]
unit: dBm
default: 8 dBm
default_with: &front_ends
  - {with: nrf21540, regex: '[nN][rR][fF]21540', power: 20 dBm}
  - {with: [_FEM, radio-fem, skyworks], regex: 'CONFIG_(?:MPSL_)?FEM\w*=y|radio-fem|skyworks,', power: 22 dBm}
maximum: 8 dBm
maximum_with: *front_ends
read:
  # Other vendors ship ZBOSS too, and other stacks use the driver.
  - call: [zb_set_tx_power, zb_trans_set_tx_power, nrf_802154_tx_power_set]
    argument: 1
    type: int8_t
    unsure: &zigbee {with: CONFIG_ZIGBEE, regex: '^[ \t]*CONFIG_ZIGBEE(?:_ADD_ON)?=y'}
  # The request of zb_set_tx_power_async is for one channel, so the others keep the default.
  - assign: tx_power
    on: zb_tx_power_params_t
    languages: c
    unsure: zb_tx_power_params_t
    type: int8_t
    role: raises
starter:
  radio: zigbee
  frequency: 2405-2480 MHz
  files: ["*.conf", "*_defconfig", .config]
  sign: *zigbee
  caution: The nRF Connect SDK counts a front end that it drives in this value. Give `amplifier` only for one that it does not.

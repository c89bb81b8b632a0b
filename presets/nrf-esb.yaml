title: Enhanced ShockBurst on nRF
source: Copies of esb.h and esb.c from nrfconnect/sdk-nrf, and of nrf_esb.h from the nRF5 SDK
confirmed: true
not_confirmed: That a request above the hardware's range gives its maximum, and the maximum with a front end other than the nRF21540.
technology: other
chips: [nrf5]
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr]
unit: dBm
default: 0 dBm
maximum: 10 dBm
maximum_with:
  - {with: nrf21540, regex: '[nN][rR][fF]21540', power: 20 dBm}
  - {with: [_FEM, radio-fem, skyworks], regex: 'CONFIG_(?:MPSL_)?FEM\w*=y|radio-fem|skyworks,', power: 22 dBm}
levels:
  '(?:NRF_)?ESB_TX_POWER_\w+|RADIO_TXPOWER_TXPOWER_\w+dBm': spelled
read:
  # Projects ask for 30 dBm to get the maximum. That reads as it is written, and so too high.
  - {assign: tx_output_power, languages: c, unsure: [esb_, ESB_], type: int8_t}
  - {call: [esb_set_tx_power, nrf_esb_set_tx_power], argument: 1, type: int8_t}
starter:
  radio: esb
  frequency: 2400-2483 MHz
  files: ["*.conf", "*.c"]
  sign: {with: [CONFIG_ESB, nrf_esb_init], regex: '^[ \t]*CONFIG_ESB=y|\bnrf_esb_init\(&'}
  caution: >-
    The band holds channels 0 to 83. The nRF Connect SDK counts a front end that it drives in this value.
    Give `amplifier` only for one that it does not.

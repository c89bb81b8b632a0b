title: Wi-Fi at 5 GHz on nRF70
source: >-
  zephyrproject-rtos/zephyr, dts/bindings/wifi/wifi-tx-power-5g.yaml;
  nrfconnect/nrf70-bm, nrf70_bm_lib/include/nrf70_tx_pwr_ceil_dk.h
confirmed: true
not_confirmed: The older `max-pwr-5g-*` properties.
unit: dBm
read:
  - {devicetree: wifi-max-tx-pwr-5g-*, not_files: &headers ["*.h", "*.c"]}
  - {devicetree: max-pwr-5g-*, not_files: *headers, scale: 0.25}
  - {define: MAX_PWR_5G_*, files: *headers, scale: 0.25}
  # A property that the files leave out keeps the default of its devicetree binding.
  - {devicetree: "*-pwr-5g-low-mcs0", not_files: *headers, role: completes, default: 10 dBm}
  - {devicetree: "*-pwr-5g-low-mcs7", not_files: *headers, role: completes, default: 10 dBm}
  - {devicetree: "*-pwr-5g-mid-mcs0", not_files: *headers, role: completes, default: 10 dBm}
  - {devicetree: "*-pwr-5g-mid-mcs7", not_files: *headers, role: completes, default: 10 dBm}
  - {devicetree: "*-pwr-5g-high-mcs0", not_files: *headers, role: completes, default: 10 dBm}
  - {devicetree: "*-pwr-5g-high-mcs7", not_files: *headers, role: completes, default: 10 dBm}
starter:
  radio: wifi-5g
  frequency: 5180-5885 MHz
  files: ["*.dts", "*.dtsi", "*.overlay", "*.h"]
  sign: ^[ \t]*((wifi-max-tx|max)-pwr-5g-[\w-]+[ \t]*=|#[ \t]*define[ \t]+MAX_PWR_5G_)
  caution: An overlay leaves the board's other properties in force. Put the board's file first in `from`.

title: Wi-Fi at 2.4 GHz on nRF70
source: >-
  zephyrproject-rtos/zephyr, dts/bindings/wifi/wifi-tx-power-2g.yaml;
  nrfconnect/nrf70-bm, nrf70_bm_lib/include/nrf70_tx_pwr_ceil_dk.h
confirmed: true
not_confirmed: The older `max-pwr-2g-*` properties.
unit: dBm
read:
  - {devicetree: wifi-max-tx-pwr-2g-*, not_files: &headers ["*.h", "*.c"]}
  - {devicetree: max-pwr-2g-*, not_files: *headers, scale: 0.25}
  - {define: MAX_PWR_2G_*, files: *headers, scale: 0.25}
  # A property that the files leave out keeps the default of its devicetree binding.
  - {devicetree: "*-pwr-2g-dsss", not_files: *headers, role: completes, default: 18 dBm}
  - {devicetree: "*-pwr-2g-mcs0", not_files: *headers, role: completes, default: 14 dBm}
  - {devicetree: "*-pwr-2g-mcs7", not_files: *headers, role: completes, default: 14 dBm}
starter:
  radio: wifi-2g
  frequency: 2412-2484 MHz
  files: ["*.dts", "*.dtsi", "*.overlay", "*.h"]
  sign: ^[ \t]*((wifi-max-tx|max)-pwr-2g-[\w-]+[ \t]*=|#[ \t]*define[ \t]+MAX_PWR_2G_)
  caution: An overlay leaves the board's other properties in force. Put the board's file first in `from`.

title: Wi-Fi at 2.4 GHz on nRF70
source: >-
  zephyrproject-rtos/zephyr, dts/bindings/wifi/wifi-tx-power-2g.yaml;
  nrfconnect/nrf70-bm, nrf70_bm_lib/include/nrf70_tx_pwr_ceil_dk.h
confirmed: true
not_confirmed: The older `max-pwr-2g-*` properties. The maximum is the highest ceiling in those sources, not a data sheet's.
technology: wifi
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr]
unit: dBm
maximum: 21 dBm
every_build: app.overlay
displaces: {"boards/*.overlay": app.overlay, "socs/*.overlay": app.overlay, "app_*.overlay": app.overlay}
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
  frequency: 2412-2472 MHz
  files: ["*.conf", "*_defconfig"]
  sign: {with: CONFIG_WIFI_NRF70, regex: '^[ \t]*CONFIG_WIFI_NRF70(?:0X)?=y'}
  caution: A board outside this repository has limits of its own. Set every property in the overlay.

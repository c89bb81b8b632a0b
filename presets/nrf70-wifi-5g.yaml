title: Wi-Fi at 5 GHz on nRF70
source: >-
  zephyrproject-rtos/zephyr, dts/bindings/wifi/wifi-tx-power-5g.yaml;
  nrfconnect/nrf70-bm, nrf70_bm_lib/include/nrf70_tx_pwr_ceil_dk.h
confirmed: true
not_confirmed: The older `max-pwr-5g-*` properties. The maximum is that of 2.4 GHz, and probably too high.
technology: wifi
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr]
unit: dBm
maximum: 21 dBm
every_build: app.overlay
displaces: {"boards/*.overlay": app.overlay, "socs/*.overlay": app.overlay, "app_*.overlay": app.overlay}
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
  files: ["*.conf", "*_defconfig"]
  sign: {with: CONFIG_WIFI_NRF70, regex: '^[ \t]*CONFIG_WIFI_NRF70(?:0X)?=y'}
  unless: {with: _2G_BAND, regex: '^[ \t]*CONFIG_NRF_WIFI_2G_BAND=y'}
  caution: A board outside this repository has limits of its own. Set every property in the overlay. Remove this radio on an nRF7001.

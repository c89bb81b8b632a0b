title: Thread and Zigbee on ESP-IDF
source: espressif/esp-idf, components/ieee802154/driver/esp_ieee802154_pib.c; espressif/esp-zigbee-sdk, components/esp-zigbee-lib/include
confirmed: true
not_confirmed: The names of the setters for one channel and for a table.
technology: "802.15.4"
chips: [esp32]
sdk: [idf, "*espressif32"]
unit: dBm
default: 20 dBm
maximum: 20 dBm
covers: openthread
read:
  - call: [esp_ieee802154_set_txpower, esp_zb_set_tx_power, ezb_set_tx_power, ezb_nwk_set_tx_power, ezb_plat_radio_set_tx_power]
    argument: 1
    type: int8_t
    steps: [-14]
  - {call: esp_ieee802154_set_power_with_channel, argument: 2, type: int8_t, steps: [-14]}
  - {call: esp_ieee802154_set_power_table, argument: 1, numbers: unknown}
  - {call: otPlatRadioSetTransmitPower, argument: 2, unsure: esp_openthread, type: int8_t, steps: [-14]}
starter:
  radio: ieee802154
  frequency: 2405-2480 MHz
  files: ["sdkconfig*"]
  sign:
    with: [CONFIG_OPENTHREAD_ENABLED, CONFIG_ZB_ENABLED]
    regex: '^CONFIG_(?:OPENTHREAD_ENABLED|ZB_ENABLED)=y'
  caution: esp_ieee802154_set_txpower may set the current channel only, so do not add `always_set` for it.

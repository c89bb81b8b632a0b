# A made-up ESP-IDF gateway. Its three radios may transmit at once, so their shares are added.
rfcheck: 1
device: {name: Building gateway, model: BG-3}
rules: [fcc-2021, ised-issue6]
exposure:
  wall: {distance: 20 cm}
margin: 1 dB
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: {preset: esp-idf-wifi, from: &sdkconfig [sdkconfig.defaults, sdkconfig.defaults.*]}
    tolerance: 1.5 dB
    gain: 3.3 dBi
    certified: {power: 22 dBm, gain: 3.3 dBi, distance: 20 cm}
  ble:
    frequency: 2402-2480 MHz
    power: {preset: esp-idf-ble, from: *sdkconfig}
    tolerance: 1.5 dB
    gain: 3.3 dBi
  lora:
    frequency: [863-870 MHz, 902-928 MHz]
    power: {from: main/lora_config.h, define: LORA_POWER_DBM, unit: dBm}
    tolerance: 1 dB
    gain: 2 dBi
    loss: 0.5 dB

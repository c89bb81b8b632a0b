rfcheck: 1
device: {name: ESP-IDF}
rules: [fcc-2021]
firmware: .
exposure:
  wall: {distance: 20 cm}
radios:
  wifi: {technology: wifi, frequency: 2412-2462 MHz, power: {preset: esp-idf-wifi}, gain: 0 dBi}
variants:
  plain:
    build: {esp-idf: esp32s3}
  low:
    build: {esp-idf: {target: esp32s3, defaults: [low.defaults]}}

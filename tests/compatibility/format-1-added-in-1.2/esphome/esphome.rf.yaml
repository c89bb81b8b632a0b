rfcheck: 1
device: {name: ESPHome}
rules: [fcc-2021]
firmware: .
build: {esphome: plug.yaml}
exposure:
  wall: {distance: 20 cm}
radios:
  wifi: {frequency: 2412-2462 MHz, power: {preset: esphome-wifi}, gain: 0 dBi}

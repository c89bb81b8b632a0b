rfcheck: 1
device: {name: Zephyr}
rules: [fcc-2021]
firmware: .
exposure:
  desk: {distance: 20 cm}
radios:
  ble: {technology: bluetooth, frequency: BLE, power: {preset: zephyr-bluetooth}, gain: 0 dBi}
variants:
  plain:
    build: {zephyr: nrf52840dk/nrf52840}
  far:
    build: {zephyr: {board: nrf52840dk/nrf52840, shield: quiet, conf: [far.conf]}}

rfcheck: 1
device: {name: Reviewed}
rules: [fcc-2021]
firmware: .
exposure:
  wall: {distance: 50 cm}
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: {preset: esp-idf-wifi}
    gain: 1 dBi
    antenna: chip
    certified: {power: 24 dBm, gain: 2 dBi}
variants:
  one:
    build: {platformio: one}
  two:
    build: {platformio: two}

rfcheck: 1
device: {name: Eagle}
rules: [fcc-2021]
exposure:
  wall: {distance: 20 cm}
radios:
  ble:
    frequency: BLE
    power: 0 dBm
    gain: {from: board.sch, part: AE1, map: {CHIP-2400: 0.5 dBiL, WHIP-2400: 5 dBiC}}
assembly: default
variants:
  indoor: {}
  outdoor: {assembly: Far}

# A made-up 125 kHz card reader. No power figure can pass a coil like this one, so the lab measured
# both fields. ISED also limits them against nerve stimulation, with no time averaging.
rfcheck: 1
device: {name: Door reader, model: DR-125}
rules: [fcc-2021, ised-issue6]
exposure:
  wall: {distance: 20 cm}
radios:
  coil:
    frequency: 125 kHz
    power: 200 mW
    gain: -60 dBi
    measured:
      - {exposure: wall, h_field: 0.4 A/m, distance: 20 cm, power: 200 mW, gain: -60 dBi, report: EXAMPLE-EMF-3}
      - {exposure: wall, e_field: 6 V/m, distance: 20 cm, power: 200 mW, gain: -60 dBi, report: EXAMPLE-EMF-3}

rfcheck: 1
device: {name: Worn}
rules: [fcc-2021, eu-1999-519]
exposure:
  worn: {distance: 5 mm}
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: 16 dBm
    gain: 0 dBi
    measured:
      - {exposure: worn, sar: 1.2 W/kg (1 g), distance: 5 mm, power: 16 dBm, gain: 0 dBi, frequency: 2412-2462 MHz, report: A}
      - {exposure: worn, sar: 0.5 W/kg (10 g), distance: 5 mm, power: 16 dBm, gain: 0 dBi, frequency: 2412-2462 MHz, report: B}

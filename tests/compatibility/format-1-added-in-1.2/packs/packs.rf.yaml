rfcheck: 1
device: {name: House rules}
rules: [./acme.yaml, ./acme-policy.yaml, ./acme-bands.yaml]
exposure:
  worn: {distance: 5 mm}
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: 10 mW
    gain: 3 dBi
    bandwidth: 10 MHz
    certified: {power: 10 dBm}
    measured:
      - {exposure: worn, sar: 0.3 W/kg (10 g), distance: 5 mm, power: 10 dBm, gain: 3 dBi, frequency: 2412-2462 MHz, report: A}

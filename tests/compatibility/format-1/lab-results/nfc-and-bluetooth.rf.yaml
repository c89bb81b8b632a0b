# A made-up product. Each radio is exempt alone, but at 13.56 MHz only the FCC's 1 mW exemption
# applies, and that gives no term in a sum. The NFC's SAR result supplies one.
rfcheck: 1
device: {name: Payment band, model: PB-1}
rules: [fcc-2021, ised-issue6]
exposure:
  worn: {distance: 5 mm}
radios:
  ble:
    frequency: 2402-2480 MHz
    power: 0 ± 2 dBm
    gain: 0 dBi
  nfc:
    frequency: 13.56 MHz
    power: 0.5 mW
    gain: -40 dBi
    measured:
      - {exposure: worn, sar: 0.02 W/kg, distance: 0 mm, power: 0.5 mW, gain: -40 dBi, report: EXAMPLE-SAR-2}

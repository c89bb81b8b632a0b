# From the public RF exposure report for FCC ID JPZ0129 (2020).
# The lab prints 327.34 mW EIRP, 0.07 mW/cm² against 1.00, and 0.65 W/m² against 5.35.
rfcheck: 1
device: {name: Wireless processor, model: HQP7-RF-2, fcc_id: JPZ0129, ic: 2851A-JPZ0129}
rules: [fcc-kdb-v06, ised-issue5]
exposure:
  mounted: {distance: 20 cm}
radios:
  ble:
    frequency: 2402-2480 MHz
    power: 20 dBm
    tolerance: 2 dB
    gain: 3.15 dBi
  ieee802154:
    frequency: 2402-2480 MHz
    power: 20 dBm
    tolerance: 2 dB
    gain: 3.15 dBi
simultaneous: none

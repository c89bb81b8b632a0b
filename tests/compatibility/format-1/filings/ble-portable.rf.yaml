# From a public exhibit for a portable Bluetooth LE product, which calculates at 2402 MHz.
# The lab prints a score of 0.08 against 3.0, and 0.51 mW EIRP against 4.00 mW.
#
# rfcheck's limit is 4.26 mW. The lab read the table's 2450 MHz row; rfcheck interpolates between
# that row and the one for 1900 MHz. Reading the row is safe at 2402 MHz, but not for the whole
# band: at 2480 MHz the limit is 3.94 mW.
rfcheck: 1
device: {name: Portable Bluetooth LE product}
rules: [fcc-kdb-v06, ised-issue5]
exposure:
  portable: {distance: 5 mm}
radios:
  ble:
    power: -8 ± 2 dBm
    gain: 3.10 dBi
    modes:
      low: {frequency: 2402 MHz, measured_power: -6.36 dBm}
      middle: {frequency: 2440 MHz, measured_power: -7.06 dBm}
      high: {frequency: 2480 MHz, measured_power: -7.81 dBm}

# From a public exhibit for four radios that transmit together. It names no bands, so these are
# the usual ones; they give the thresholds that it prints: 2.68 W, 4.52 W and 1.38 W.
#
# The lab's sum is 4.59 %, and rfcheck's is 4.61 %. The lab rounded Bluetooth's 0.00629 mW/cm²
# to 0.006 before adding; rfcheck never rounds a term.
rfcheck: 1
device: {name: Reader with four radios}
rules: [fcc-kdb-v06, ised-issue5]
exposure:
  mounted: {distance: 20 cm}
radios:
  bt: {frequency: 2402-2480 MHz, power: 12 dBm, gain: 3 dBi}
  wifi2: {frequency: 2412-2462 MHz, power: 17 dBm, gain: 3 dBi}
  wifi5: {frequency: 5180-5825 MHz, power: 15 dBm, gain: 5 dBi}
  rfid: {frequency: 902-928 MHz, power: 28.11 dBm, gain: -36 dBi}

# From a public exhibit for a Bluetooth game controller, with three modulations on three channels.
# The lab prints scores from 0.1606 to 0.3553 against 3. It gives measured powers and no tolerance.
rfcheck: 1
device: {name: Game controller}
rules: [fcc-kdb-v06]
exposure:
  held: {distance: 5 mm}
radios:
  bt:
    gain: -0.58 dBi
    modes:
      gfsk-2402: {frequency: 2402 MHz, power: -2.856 dBm}
      gfsk-2441: {frequency: 2441 MHz, power: -1.953 dBm}
      gfsk-2480: {frequency: 2480 MHz, power: -1.591 dBm}
      dqpsk-2402: {frequency: 2402 MHz, power: -1.854 dBm}
      dqpsk-2441: {frequency: 2441 MHz, power: -0.424 dBm}
      dqpsk-2480: {frequency: 2480 MHz, power: 0.115 dBm}
      8dpsk-2402: {frequency: 2402 MHz, power: -1.102 dBm}
      8dpsk-2441: {frequency: 2441 MHz, power: -0.253 dBm}
      8dpsk-2480: {frequency: 2480 MHz, power: 0.524 dBm}

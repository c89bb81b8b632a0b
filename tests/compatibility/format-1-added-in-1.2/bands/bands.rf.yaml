rfcheck: 1
device: {name: Services}
rules: [fcc-2021, fcc-bands]
exposure:
  mast: {distance: 2 m}
radios:
  node: {frequency: 902.3-903.7 MHz, power: 14 dBm, gain: 0 dBi, service: hybrid, bandwidth: 125 kHz}
  tag: {technology: uwb, frequency: 6240-6740 MHz, eirp: -16 dBm, service: uwb, bandwidth: 500 MHz}
  sensor: {frequency: 24100-24150 MHz, eirp: 10 dBm, service: radar}
  reader: {frequency: 902-928 MHz, power: 27 dBm, gain: 5 dBi, service: rfid, hopping_channels: 50}
  base: {frequency: 5945-6425 MHz, power: 25 dBm, gain: 5 dBi, service: standard-power}
  link: {technology: other, frequency: 450-451 MHz, power: 20 dBm, gain: 0 dBi, service: licensed}
  mesh: {technology: 802.15.4, frequency: 2405-2480 MHz, power: 8 dBm, gain: 0 dBi}

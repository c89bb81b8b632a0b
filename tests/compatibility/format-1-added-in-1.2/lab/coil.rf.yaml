rfcheck: 1
device: {name: Coil}
rules: [fcc-2021]
exposure:
  wall: {distance: 20 cm}
radios:
  nfc: {technology: nfc, frequency: 13.56 MHz, field_strength: 10 dBµA/m at 10 m}
  beacon: {frequency: 7.074 MHz, eirp: 0.5 mW}

rfcheck: 1
device: {name: Product line}
rules: [fcc-2021]
firmware: .
exposure:
  mast: {distance: 50 cm}
radios:
  lora: {technology: lora, frequency: US915, power: {preset: radiolib}, gain: 2 dBi}
  spare: {technology: other, frequency: 2402-2480 MHz, power: 1 dBm, gain: 0 dBi}
absent: {cellular: only its GNSS receiver is used, amplifier: not fitted}
variants:
  plain:
    build: {platformio: node}
  strong:
    device: {model: S}
    build: {platformio: [node_far]}
    exposure: {mast: {distance: 1 m}}
    margin: 1 dB
    antenna_spacing: 3 cm
    simultaneous: all
    radios: {lora: {amplifier: 8 dB}, spare: {power: 3 dBm}}
  eu:
    build: {platformio: node, defines: [REGION_EU868, LEVEL=2]}
    rules: [eu-1999-519]
    absent: {uwb: not fitted}
    radios: {lora: {frequency: EU868}, spare: null}
  bench:
    build: {platformio: "test_*"}
    skip: never sold

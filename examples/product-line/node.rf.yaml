rfcheck: 1
device: {name: Field node}
rules: [fcc-2021, fcc-bands]
firmware: .
exposure:
  mast: {distance: 20 cm}
radios:
  lora: {frequency: US915, power: {preset: radiolib}, gain: 2 dBi}
  wifi: {frequency: 2412-2462 MHz, power: {preset: esp-idf-wifi}, gain: 1 dBi}
variants:
  node:
    build: {platformio: node}
  node-pa:
    build: {platformio: node_pa}
    radios: {lora: {amplifier: 8 dB}}
  node-eu:
    build: {platformio: node, defines: [REGION_EU868]}
    rules: [eu-1999-519, eu-bands]
    radios: {lora: {frequency: 868-868.6 MHz, duty_cycle: 1 %}, wifi: null}
  bench:
    build: {platformio: "test_*"}
    skip: never sold

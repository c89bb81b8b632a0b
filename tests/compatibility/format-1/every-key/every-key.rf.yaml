rfcheck: 1
device: {name: Every key, model: EK-1, manufacturer: Acme, fcc_id: 2ABCD-EK1, ic: 12345-EK1}
rules: [fcc-2021, eu-1999-519, ./acme.yaml]
antenna_spacing: 3 cm
margin: 1 dB
exposure:
  desk: {distance: 30 cm}
  service:
    distance: {ble: 25 cm, remote: 20 cm}
    radios: [ble, remote]
    body: limb
    population: occupational
radios:
  ble:
    frequency: [2402-2440 MHz, 2480 MHz]
    power: {from: radio.json, key: "levels[*]", map: {1: 0 dBm, 2: 4 dBm}, default: 0 dBm, ceiling: 8 dBm}
    tolerance: +1/-2 dB
    gain: 0 dBd
    amplifier: {from: radio.h, define: "PA_*", unit: dB, scale: 0.5, require: {BOOST: n}}
    loss: 0.5 dB
    duty_cycle: {from: radio.h, regex: 'duty (\d+)', unit: "%"}
    measured_power: 7 dBm
    certified: {power: 12 dBm, gain: 3 dBi, frequency: 2400-2483.5 MHz, duty_cycle: 100 %, distance: 20 cm}
  wifi:
    frequency: 2412-2462 MHz
    modes:
      mimo:
        chains: [{power: 12 ± 1 dBm, gain: 2 dBi}, {power: 11 ± 1 dBm, gain: 3 dBi}]
        correlated: true
      single: {eirp: 100 mW}
    measured:
      - {exposure: desk, distance: 20 cm, power: 20 dBm, gain: 6 dBi, frequency: 2400-2483.5 MHz, report: R-1, power_density: 0.5 W/m2}
  remote: {frequency: 433.92 MHz, field_strength: 80 dBuV/m @ 3 m}
  pager: {frequency: 868 MHz, erp: 14 dBm}
simultaneous: [[ble, wifi], [remote, pager]]
waivers:
  - {pack: acme, radio: wifi, up_to: 25 dBm, reason: An example, expires: 2999-12-31}

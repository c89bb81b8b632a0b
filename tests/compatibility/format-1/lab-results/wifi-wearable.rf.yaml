# A made-up product. Wi-Fi against the body is far over every exemption, so it passes by its SAR
# result: 0.9 W/kg at 15.5 dBm, scaled up to 16 dBm. `rfcheck headroom` shows the grant as the bound.
rfcheck: 1
device: {name: Wi-Fi badge, model: WB-1}
rules: [fcc-2021, ised-issue6]
exposure:
  worn: {distance: 5 mm}
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: 15 ± 1 dBm
    gain: 1 dBi
    measured_power: 15.5 dBm
    measured:
      - exposure: worn
        sar: 0.9 W/kg
        distance: 5 mm
        power: 15.5 dBm
        gain: 1 dBi
        frequency: 2412-2462 MHz
        report: EXAMPLE-SAR-1
    certified: {power: 16.5 dBm, gain: 1 dBi, frequency: 2412-2462 MHz, distance: 5 mm}

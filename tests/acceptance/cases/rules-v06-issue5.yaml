# Edges of the two older packs, calculated from the regulations.
- name: 10 mW at 2450 MHz fails although the printed table shows 10
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2450 MHz
          power: 10 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-exclusion, value: 3.1305, limit: 3.0}]}]]}
- name: rounding fails 9.5 mW at 2480 MHz
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2480 MHz
          power: 9.5 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-exclusion, value: 2.9921, limit: 3.0}]}]]}
- name: rounding passes 6.4 mW at 5800 MHz
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 5800 MHz
          power: 6.4 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-exclusion, value: 3.0826, limit: 3.0}]}]]}
- name: limb threshold
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 0 mm, body: limb}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 20 mW
          gain: 2 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-exclusion, value: 6.2992, limit: 7.5}]}]]}
- name: far threshold has its minimum inside the band
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 70 mm}
      radios:
        r:
          frequency: 300-1500 MHz
          power: 100 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-exclusion-far, value: 100.0, limit: 272.57}]}]]}
- name: 13.56 MHz takes the low-frequency rule
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 13.56 MHz
          power: 400 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-exclusion-low, value: 400.0, limit: 442.97}]}]]}
- name: power density never passes a portable
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 190 mm}
      radios:
        r:
          frequency: 2450 MHz
          power: 1600 mW
          gain: -10 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-exclusion-far, value: 1600.0, limit: 1495.8}]}]]}
- name: mobile over the limit
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 200 mm}
      radios:
        r:
          frequency: 902-928 MHz
          power: 1000 mW
          gain: 6 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: exceeds-limit, checks: [{rule: mpe, value: 0.79201, limit: 0.60133}]}]]}
- name: occupational VHF
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 1000 mm, population: occupational}
      radios:
        r:
          frequency: 150-174 MHz
          power: 25000 mW
          gain: 3 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [r]}, verdict: compliant, checks: [{rule: mpe, value: 0.39694, limit: 1.0}]}]]}
- name: negative gain earns nothing in Canada
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue5]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 5 mW
          gain: -6 dBi
  exit: 1
  json: {devices: [results: [{pack: ised-issue5, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-table, value: 5.0, limit: 3.9429}]}]]}
- name: Issue 5 takes the smaller distance column
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue5]
      exposure:
        use: {distance: 9 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 5 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: ised-issue5, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-table, value: 5.0, limit: 3.9429}]}]]}
- name: worst row lies inside the band
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue5]
      exposure:
        use: {distance: 50 mm}
      radios:
        r:
          frequency: 700-1000 MHz
          power: 131 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: ised-issue5, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-table, value: 131.0, limit: 130.0}]}]]}
- name: Wi-Fi above the last row
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue5]
      exposure:
        use: {distance: 15 mm}
      radios:
        r:
          frequency: 5745-5825 MHz
          power: 10 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: ised-issue5, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-table, value: 10.0, limit: 14.989}]}]]}
- name: not exempt, yet within the level at 40 cm
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue5]
      exposure:
        use: {distance: 400 mm}
      radios:
        r:
          frequency: 902-928 MHz
          power: 1000 mW
          gain: 6 dBi
  exit: 0
  json: {devices: [results: [{pack: ised-issue5, radios: {is: [r]}, verdict: compliant, checks: [{rule: eirp-threshold, value: 3981.1, limit: 1370.4}, {rule: power-density, value: 1.98, limit: 2.7398}]}]]}
- name: each passes alone, the sum does not
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 200 mm}
      radios:
        a:
          frequency: 902-928 MHz
          power: 1000 mW
          gain: 3 dBi
        b:
          frequency: 2412-2462 MHz
          power: 1000 mW
          gain: 4 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [a, b]}, checks: [{rule: sum, value: 1.1598, passes: false}]}]]}
- name: excluded radios add estimated SAR
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        a:
          frequency: 2402-2480 MHz
          power: 8 mW
          gain: 0 dBi
        b:
          frequency: 915 MHz
          power: 10 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [a, b]}, checks: [{rule: sum, value: 0.3694, passes: true}]}]]}
- name: uncorrelated chains add EIRP
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 20 cm}
      radios:
        w:
          frequency: 5180 MHz
          correlated: false
          chains: [{power: 100 mW, gain: 3 dBi}, {power: 100 mW, gain: 5 dBi}]
  exit: 0
  json: {devices: [radios: [{conducted_mw: 200, eirp_mw: 515.75}]]}
- name: correlated chains add amplitude
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 20 cm}
      radios:
        w:
          frequency: 5180 MHz
          correlated: true
          chains: [{power: 100 mW, gain: 3 dBi}, {power: 100 mW, gain: 5 dBi}]
  exit: 0
  json: {devices: [radios: [eirp_mw: 1018.1]]}
- name: measured power above tune-up
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402 MHz
          power: -8 ± 2 dBm
          gain: 0 dBi
          measured_power: -5 dBm
  exit: 1
  json: {findings: [{id: outside-tolerance, severity: error}]}

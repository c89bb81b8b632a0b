# The current packs, lab results, grants, waivers and headroom, calculated from the regulations.
- name: exactly 1 mW is exempt
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 0 mm}
      radios:
        r:
          frequency: 13.56 MHz
          power: 1 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exempt, checks: [{rule: one-milliwatt, value: 1.0, limit: 1.0}]}]]}
- name: Pth compares conducted power when ERP is lower
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 3 mW
          gain: -5 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: one-milliwatt, value: 3.0, limit: 1.0}, {rule: sar-threshold, value: 3.0, limit: 2.7172}]}]]}
- name: Pth compares ERP when it is higher
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 2 mW
          gain: 5 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: one-milliwatt, value: 2.0, limit: 1.0}, {rule: sar-threshold, value: 3.855, limit: 2.7172}]}]]}
- name: Pth is worst at the low edge when far
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 100 mm}
      radios:
        r:
          frequency: 902-928 MHz
          power: 500 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exempt, checks: [{rule: one-milliwatt, value: 500.0, limit: 1.0}, {rule: sar-threshold, value: 500.0, limit: 666.87}, {rule: erp-threshold, value: 304.77, limit: 115.46}]}]]}
- name: ERP route is closed inside lambda/2pi
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 100 mm}
      radios:
        r:
          frequency: 27 MHz
          power: 2 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: one-milliwatt, value: 2.0, limit: 1.0}]}]]}
- name: ERP route at 1 m
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 1000 mm}
      radios:
        r:
          frequency: 444 MHz
          power: 5000 mW
          gain: 2.15 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exempt, checks: [{rule: mpe, value: 0.065277, limit: 0.296}, {rule: one-milliwatt, value: 5000.0, limit: 1.0}, {rule: erp-threshold, value: 5000.0, limit: 5683.2}]}]]}
- name: 3 W into 20 dBi at 25 cm
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 250 mm}
      radios:
        r:
          frequency: 2450 MHz
          power: 3000 mW
          gain: 20 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exceeds-limit, checks: [{rule: mpe, value: 38.197, limit: 1.0}, {rule: one-milliwatt, value: 3000.0, limit: 1.0}, {rule: sar-threshold, value: 182860.0, limit: 3060.0}, {rule: erp-threshold, value: 182860.0, limit: 1200.0}]}]]}
- name: 60 GHz portable uses power density
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 50 mm}
      radios:
        r:
          frequency: 57000-64000 MHz
          power: 5 mW
          gain: 10 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exempt, checks: [{rule: mpe, value: 0.15915, limit: 1.0}, {rule: one-milliwatt, value: 5.0, limit: 1.0}, {rule: erp-threshold, value: 30.477, limit: 48.0}]}]]}
- name: 3 mW fails at 2480 MHz
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 3 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: ised-issue6, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: sar-table, value: 3.0, limit: 2.9714}]}]]}
- name: Issue 6 interpolates distance
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue6]
      exposure:
        use: {distance: 9 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 5 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: ised-issue6, radios: {is: [r]}, verdict: exempt, checks: [{rule: sar-table, value: 5.0, limit: 6.1714}]}]]}
- name: a band across 6 GHz needs a rule on both sides
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue6]
      exposure:
        use: {distance: 25 mm}
      radios:
        r:
          frequency: 5925-6425 MHz
          power: 10 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: ised-issue6, radios: {is: [r]}, verdict: evaluation-required, checks: [{rule: one-milliwatt, value: 10.0, limit: 1.0}, {rule: sar-table, value: 10.0, limit: 30.435}]}]]}
- name: EU low power
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [eu-1999-519]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 10 mW
          gain: 2 dBi
  exit: 0
  json: {devices: [results: [{pack: eu-1999-519, radios: {is: [r]}, verdict: exempt, checks: [{rule: low-power, value: 15.849, limit: 20.0}]}]]}
- name: EU power density
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [eu-1999-519]
      exposure:
        use: {distance: 200 mm}
      radios:
        r:
          frequency: 863-870 MHz
          power: 500 mW
          gain: 2 dBi
  exit: 0
  json: {devices: [results: [{pack: eu-1999-519, radios: {is: [r]}, verdict: compliant, checks: [{rule: low-power, value: 792.45, limit: 20.0}, {rule: power-density, value: 1.5765, limit: 4.315}]}]]}
- name: two exempt radios fail together
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        a:
          frequency: 2402-2480 MHz
          power: 2 mW
          gain: 0 dBi
        b:
          frequency: 915 MHz
          power: 4 mW
          gain: 0 dBi
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [a, b]}, checks: [{rule: sum, value: 1.2279, passes: false}]}]]}
- name: Canada weighs exempt radios by a quarter
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        a:
          frequency: 2402-2480 MHz
          power: 2 mW
          gain: 0 dBi
        b:
          frequency: 915 MHz
          power: 15 mW
          gain: 0 dBi
  exit: 0
  json: {devices: [results: [{pack: ised-issue6, radios: {is: [a, b]}, checks: [{rule: sum, value: 0.35697, passes: true}]}]]}
- name: small NFC is not dropped from the sum
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        ble:
          frequency: 2402-2480 MHz
          power: 2 mW
          gain: 0 dBi
        nfc:
          frequency: 13.56 MHz
          power: 0.01 mW
          gain: 0 dBi
  exit: 1
- name: 1 mW each, 2 cm apart
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        ble:
          frequency: 2402-2480 MHz
          power: 0.9 mW
          gain: 0 dBi
        nfc:
          frequency: 13.56 MHz
          power: 0.9 mW
          gain: 0 dBi
      antenna_spacing: 2 cm
  exit: 0
- name: 1 mW each, spacing unknown
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        ble:
          frequency: 2402-2480 MHz
          power: 0.9 mW
          gain: 0 dBi
        nfc:
          frequency: 13.56 MHz
          power: 0.9 mW
          gain: 0 dBi
  exit: 1
- name: a pass on Issue 6 says its table is unchecked
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2402 MHz
          power: 0 dBm
          gain: 0 dBi
  exit: 0
  json: {findings: [id: unchecked-figures]}
- name: lab SAR scales with power
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        wifi:
          frequency: 2412-2462 MHz
          power: 17 dBm
          gain: 1 dBi
          measured:
            - {exposure: use, sar: 1.2 W/kg, distance: 5 mm, power: 16 dBm, gain: 1 dBi, report: R-1}
  exit: 0
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [wifi]}, verdict: compliant, checks: [{rule: measured, value: 1.5107, limit: 1.6}]}]]}
- name: scaled SAR over the limit
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        wifi:
          frequency: 2412-2462 MHz
          power: 17.5 dBm
          gain: 1 dBi
          measured:
            - {exposure: use, sar: 1.2 W/kg, distance: 5 mm, power: 16 dBm, gain: 1 dBi, report: R-1}
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [wifi]}, verdict: exceeds-limit}]]}
- name: lab SAR lapses 2 dB above the test
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        wifi:
          frequency: 2412-2462 MHz
          power: 19 dBm
          gain: 1 dBi
          measured:
            - {exposure: use, sar: 0.1 W/kg, distance: 5 mm, power: 16 dBm, gain: 1 dBi, report: R-1}
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [wifi]}, verdict: evaluation-required}]]}
- name: lab SAR lapses nearer than tested
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 2 mm}
      radios:
        wifi:
          frequency: 2412-2462 MHz
          power: 16 dBm
          gain: 1 dBi
          measured:
            - {exposure: use, sar: 1.2 W/kg, distance: 5 mm, power: 16 dBm, gain: 1 dBi, report: R-1}
  exit: 1
  json: {devices: [results: [{pack: ised-issue6, radios: {is: [wifi]}, verdict: evaluation-required}]]}
- name: lab SAR lapses with more gain
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        wifi:
          frequency: 2412-2462 MHz
          power: 16 dBm
          gain: 3 dBi
          measured:
            - {exposure: use, sar: 1.2 W/kg, distance: 5 mm, power: 16 dBm, gain: 1 dBi, report: R-1}
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [wifi]}, verdict: evaluation-required}]]}
- name: at the certified power
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 20 cm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 4 dBm
          gain: 0 dBi
          certified: {power: 4 dBm}
  exit: 0
- name: exposure passes, the grant does not
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 20 cm}
      radios:
        r:
          frequency: 2402-2480 MHz
          power: 8 dBm
          gain: 0 dBi
          certified: {power: 4 dBm}
  exit: 1
  json: {devices: [results: [{pack: fcc-2021, radios: {is: [r]}, verdict: exempt}]], findings: [id: exceeds-certified]}
- name: waiver in force
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2480 MHz
          power: 8 dBm
          gain: 0 dBi
      waivers: [{pack: fcc-2021, radio: r, up_to: 8 dBm, reason: SAR test booked, expires: 2099-01-01}]
  exit: 0
  json: {findings: [id: waived]}
- name: waiver expired
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2480 MHz
          power: 8 dBm
          gain: 0 dBi
      waivers: [{pack: fcc-2021, radio: r, up_to: 8 dBm, reason: SAR test booked, expires: 2020-01-01}]
  exit: 1
- name: waiver does not cover more power
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021]
      exposure:
        use: {distance: 5 mm}
      radios:
        r:
          frequency: 2480 MHz
          power: 9 dBm
          gain: 0 dBi
      waivers: [{pack: fcc-2021, radio: r, up_to: 8 dBm, reason: SAR test booked, expires: 2099-01-01}]
  exit: 1
- name: headroom
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-2021, ised-issue6]
      exposure:
        use: {distance: 5 mm}
      radios:
        ble:
          frequency: 2402-2480 MHz
          power: 8 dBm
          tolerance: 1 dB
          gain: 0 dBi
  args:
  - headroom
  exit: 1
  json: {devices: [headroom: [{radio: ble, power_db: {near: -4.66}, min_distance_mm: {use: {near: 10.54}}}]]}

# Five public exhibits, against the figures they print.
- name: 'JPZ0129: two radios, never together'
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06, ised-issue5]
      exposure:
        use: {distance: 20 cm}
      radios:
        ble:
          frequency: 2402-2480 MHz
          power: 20 dBm
          tolerance: 2 dB
          gain: 3.15 dBi
        thread:
          frequency: 2402-2480 MHz
          power: 20 dBm
          tolerance: 2 dB
          gain: 3.15 dBi
      simultaneous: none
  exit: 0
  json: {devices: [{radios: [{radio: ble, eirp_mw: 327.34}], results: [{pack: fcc-kdb-v06, radios: {is: [ble]}, verdict: compliant, checks: [{rule: mpe, value: {printed: '0.07'}, limit: 1.0}]}, {pack: fcc-kdb-v06, radios: {is: [thread]}, verdict: compliant, checks: [{rule: mpe, value: {printed: '0.07'}, limit: 1.0}]}, {pack: ised-issue5, radios: {is: [ble]}, checks: [{rule: power-density, value: {printed: '0.65'}, limit: {printed: '5.35'}}]}]}]}
  absent: {devices: [results: [checks: [rule: sum]]]}
- name: 'ble-portable: the lab used the 2450 MHz row (4.00 mW); interpolation gives 4.26 mW'
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06, ised-issue5]
      exposure:
        use: {distance: 5 mm}
      radios:
        ble:
          frequency: 2 402 MHz
          power: -8 ± 2 dBm
          gain: 3.10 dBi
          measured_power: -6.36 dBm
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [ble]}, verdict: exempt, checks: [{rule: sar-exclusion, value: {printed: '0.08'}, limit: 3.0, rounded: 0.0}]}, {pack: ised-issue5, radios: {is: [ble]}, verdict: exempt, checks: [{rule: sar-table, value: {printed: '0.51'}, limit: 4.2618}]}]]}
- name: '2AGGZMT011328069001: power from field strength'
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
      radios:
        remote:
          frequency: 433.925 MHz
          field_strength: 92.40 dBuV/m @ 3 m
  exit: 0
  json: {devices: [{radios: [eirp_mw: 0.53], results: [{pack: fcc-kdb-v06, radios: {is: [remote]}, verdict: exempt, checks: [{rule: sar-exclusion, value: {printed: '0.07'}, rounded: 0.1}]}]}]}
- name: 'bt-controller: nine modes and channels'
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06]
      exposure:
        use: {distance: 5 mm}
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
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [bt]}, mode: gfsk-2402, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.1606}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: gfsk-2441, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.1993}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: gfsk-2480, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.2184}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: dqpsk-2402, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.2023}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: dqpsk-2441, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.2834}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: dqpsk-2480, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.3234}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: 8dpsk-2402, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.2405}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: 8dpsk-2441, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.2948}]}, {pack: fcc-kdb-v06, radios: {is: [bt]}, mode: 8dpsk-2480, verdict: exempt, checks: [{rule: sar-exclusion, value: 0.3553}]}]]}
- name: 'colocated: the lab rounded its terms and got 4.59 %; the sum is 4.61 %'
  files:
    d.rf.yaml: |
      rfcheck: 1
      device: {name: Device}
      rules: [fcc-kdb-v06, ised-issue5]
      exposure:
        use: {distance: 20 cm}
      radios:
        bt:
          frequency: 2402-2480 MHz
          power: 12 dBm
          gain: 3 dBi
        wifi2:
          frequency: 2412-2462 MHz
          power: 17 dBm
          gain: 3 dBi
        wifi5:
          frequency: 5180-5825 MHz
          power: 15 dBm
          gain: 5 dBi
        rfid:
          frequency: 902-928 MHz
          power: 28.11 dBm
          gain: -36 dBi
  exit: 0
  json: {devices: [results: [{pack: fcc-kdb-v06, radios: {is: [bt]}, checks: [{rule: mpe, value: {printed: '0.006'}}]}, {pack: fcc-kdb-v06, radios: {is: [wifi2]}, checks: [{rule: mpe, value: {printed: '0.0199'}}]}, {pack: fcc-kdb-v06, radios: {is: [rfid]}, checks: [{rule: mpe, value: {printed: '0.0000321'}, limit: {printed: '0.6'}}]}, {pack: fcc-kdb-v06, radios: {is: [bt, wifi2, wifi5, rfid]}, checks: [{rule: sum, value: 0.04613, limit: 1}]}, {pack: ised-issue5, radios: {is: [bt]}, verdict: exempt, checks: [{rule: eirp-threshold, limit: {printed: '2.68e3'}}]}, {pack: ised-issue5, radios: {is: [wifi5]}, verdict: exempt, checks: [{rule: eirp-threshold, limit: {printed: '4.52e3'}}]}, {pack: ised-issue5, radios: {is: [rfid]}, verdict: exempt, checks: [{rule: eirp-threshold, limit: {printed: '1.38e3'}}]}]]}

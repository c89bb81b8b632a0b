rfcheck_pack: 1
id: ised-bands
title: ISED power limits of each band
regulator: ISED
citation: RSS-247 Issue 4, RSS-248 and RSS-210; their text was not seen
include: [{part: short-range, provenance: unchecked}]

define:
  is_digital: digital or client or access_point or point_to_point
  # A signal under 1 MHz wide has all its power in one megahertz.
  spread_mhz: max(bandwidth_mhz, 1)

rules:
  - id: digital
    title: Digital modulation
    citation: RSS-247
    kind: band-limit
    provenance: reproduced
    applies: [is_digital, at_900 or at_5800]
    value: peak_power_mw
    limit: 1000
    unit: mW
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 5785}
        expect: {limit: 1000.0}

  - id: digital-2400
    title: Digital modulation at 2.4 GHz
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [is_digital, at_2400]
    value: peak_power_mw
    limit: 1000
    unit: mW
    examples:
      - source: Recalled
        given: {f_mhz: 2437}
        expect: {limit: 1000.0}

  - id: hopping
    title: Frequency hopping
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [hopping or rfid and hopping_channels > 0, at_900 or at_2400 or at_5800, not too_few_channels]
    value: peak_power_mw
    limit: hopper_mw
    unit: mW
    examples:
      - source: Recalled
        given: {f_mhz: 915, hopping: true, hopping_channels: 25}
        expect: {limit: 250.0}

  - id: hybrid
    title: Hybrid of hopping and digital modulation
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [hybrid, at_900 or at_2400 or at_5800]
    value: peak_power_mw
    limit: min(1000, 10 ** 0.8 * max(bandwidth_mhz / 0.003, 1))
    unit: mW
    examples:
      - source: Recalled as 1 W, and 8 dBm in 3 kHz
        given: {f_mhz: 904, hybrid: true, bandwidth_mhz: 0.125}
        expect: {limit: 262.9}

  - id: eirp
    title: EIRP at 900 MHz and 2.4 GHz
    citation: RSS-247, section 6.3.2
    kind: band-limit
    provenance: reproduced
    applies: [is_digital or hopping or hybrid or rfid and hopping_channels > 0, at_900 or at_2400]
    value: peak_eirp_mw
    limit: 4000
    unit: mW
    notes:
      - when: ratio > 1 and point_to_point and at_2400
        text: >-
          RSS-247 may allow a fixed point-to-point link at 2.4 GHz more than 4 W EIRP. No credit is given
          for it.
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 2437, peak_power_mw: 1000, gain_dbi: 8}
        expect: {limit: 4000, passes: false}

  - id: eirp-5800
    title: EIRP in 5725-5850 MHz, but for a fixed link
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies:
      - digital or client or access_point or hopping or hybrid or rfid and hopping_channels > 0
      - at_5800
    value: peak_eirp_mw
    limit: 4000
    unit: mW
    examples:
      - source: Recalled as 1 W into 6 dBi
        given: {f_mhz: 5785}
        expect: {limit: 4000}

  - id: low-power
    title: Low-power device
    citation: RSS-210, Annex B
    kind: band-limit
    provenance: unchecked
    applies: [low_power or too_few_channels]
    value: peak_eirp_mw
    limit: low_power_mw
    unit: mW
    examples:
      - source: Recalled as 50 mV/m at 3 m
        given: {f_mhz: 915, low_power: true}
        expect: {limit: 0.7500}

  - id: narrow-digital
    title: Too narrow for digital modulation
    citation: RSS-247; RSS-210, Annex B
    kind: band-limit
    provenance: unchecked
    applies: [too_narrow]
    value: peak_eirp_mw
    limit: low_power_mw
    unit: mW
    notes:
      - text: A signal under 500 kHz wide that does not hop is held to the low-power limit.
        matters: on-failure
    examples:
      - source: Recalled as 50 mV/m at 3 m
        given: {f_mhz: 915, bandwidth_mhz: 0.125}
        expect: {limit: 0.7500}

  - id: periodic
    title: Momentary operation
    citation: RSS-210, Annex A
    kind: band-limit
    provenance: unchecked
    applies: [is_periodic]
    value: peak_eirp_mw
    limit: periodic_mw
    unit: mW
    examples:
      - source: Recalled as 10997 µV/m at 3 m
        given: {f_mhz: 433.92, periodic: true, control_only: true}
        expect: {limit: 0.03628}

  - id: lan-5150
    title: 5150-5250 MHz
    citation: RSS-247, section 7.3.1.2
    kind: band-limit
    provenance: reproduced
    applies: [5150 <= f_mhz <= 5250]
    value: peak_eirp_mw
    limit: min(200, 10 * bandwidth_mhz)
    unit: mW
    notes:
      - when: not indoor_only
        text: >-
          In Canada, a 5 GHz radio that is fitted in a vehicle has a far lower limit, which is not judged.
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 5180}
        expect: {limit: 200.0}
      - source: By hand, 10 dBm + 10 log 17
        given: {f_mhz: 5180, bandwidth_mhz: 17}
        expect: {limit: 170.0}

  - id: lan-5250
    title: Conducted power in 5250-5350 and 5470-5725 MHz
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [needs_radar_detection]
    value: peak_power_mw
    limit: narrow_mw
    unit: mW
    examples:
      - source: Recalled
        given: {f_mhz: 5500}
        expect: {limit: 250.0}

  - id: lan-5250-eirp
    title: EIRP in 5250-5350 and 5470-5725 MHz
    citation: RSS-247, sections 7.3.2.2 and 7.3.3.2
    kind: band-limit
    provenance: reproduced
    applies: [needs_radar_detection]
    value: peak_eirp_mw
    limit: 1000 if power_control else 500
    unit: mW
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 5300, power_control: true}
        expect: {limit: 1000.0}

  - id: lan-5250-narrow
    title: EIRP of a narrow signal in 5250-5350 and 5470-5725 MHz
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [needs_radar_detection, bandwidth_mhz < 20]
    value: peak_eirp_mw
    limit: 10 ** 1.7 * bandwidth_mhz
    unit: mW
    examples:
      - source: Recalled as 17 dBm + 10 log B
        given: {f_mhz: 5300, bandwidth_mhz: 10}
        expect: {limit: 501.2}

  - id: lan-5850
    title: Indoor client in 5850-5895 MHz
    citation: RSS-247, section 7.3.5.3
    kind: band-limit
    provenance: reproduced
    applies: [client, 5850 <= f_mhz <= 5895]
    value: peak_eirp_mw
    limit: 1000
    unit: mW
    notes:
      - when: not bandwidth_stated
        text: >-
          In 5850-5895 MHz the limit on spectral density leaves a 20 MHz channel 3 dB less than the band
          limit. State `bandwidth` to have it judged.
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 5865}
        expect: {limit: 1000.0}

  - id: lan-5850-density
    title: Spectral density in 5850-5895 MHz
    citation: RSS-247
    kind: band-limit
    provenance: unchecked
    applies: [client, bandwidth_stated, 5850 <= f_mhz <= 5895]
    value: peak_eirp_mw
    limit: 10 ** 1.4 * spread_mhz
    unit: mW
    examples:
      - source: Recalled as 14 dBm in each MHz
        given: {f_mhz: 5865, bandwidth_mhz: 20}
        expect: {limit: 502.4}

  - id: lan-6ghz
    title: Indoor access point or its client in 5925-7125 MHz
    citation: RSS-248 Issue 1; Issue 3 is current
    kind: band-limit
    provenance: reproduced
    applies: [client or access_point, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: 1000 if access_point else 10 ** 2.4
    unit: mW
    notes:
      - when: not bandwidth_stated
        text: >-
          In 5925-7125 MHz the limit on spectral density binds first: at 20 MHz an indoor access point gets 18
          dBm EIRP, and its client 12. State `bandwidth` to have it judged.
    examples:
      - source: A consultancy's summary, 24 dBm
        given: {f_mhz: 6135}
        expect: {limit: 251.2}

  - id: lan-6ghz-density
    title: Spectral density in 5925-7125 MHz
    citation: RSS-248
    kind: band-limit
    provenance: unchecked
    applies: [client or access_point, bandwidth_stated, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: 10 ** (0.5 if access_point else -0.1) * spread_mhz
    unit: mW
    examples:
      - source: Recalled as -1 dBm in each MHz
        given: {f_mhz: 6135, bandwidth_mhz: 20}
        expect: {limit: 15.89}

  - id: very-low-power
    title: Very-low-power device in 5925-7125 MHz
    citation: RSS-248
    kind: band-limit
    provenance: unchecked
    applies: [low_power or access_point and not indoor_only, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: min(10 ** 1.4, 10 ** -0.5 * spread_mhz) if bandwidth_stated else 10 ** 1.4
    unit: mW
    examples:
      - source: Recalled as 14 dBm
        given: {f_mhz: 6135, low_power: true}
        expect: {limit: 25.12}

  - id: standard-power
    title: Standard-power access point at 6 GHz
    citation: RSS-248
    kind: band-limit
    provenance: unchecked
    applies: [standard_power, 5925 <= f_mhz <= 6875]
    value: peak_eirp_mw
    limit: min(10 ** 3.6, 10 ** 2.3 * spread_mhz)
    unit: mW
    examples:
      - source: Recalled as 36 dBm
        given: {f_mhz: 6135, standard_power: true}
        expect: {limit: 3981}

  - id: uwb
    title: Ultra-wideband
    citation: RSS-220
    kind: band-limit
    provenance: unchecked
    applies: [uwb or bandwidth_mhz > 320 and not (licensed or radar), 4750 <= f_mhz <= 10600]
    value: peak_eirp_mw
    limit: 10 ** -4.13 * (bandwidth_mhz if bandwidth_stated else 500)
    unit: mW
    notes:
      - text: >-
          The limit for ultra-wideband is on the mean EIRP in the worst millisecond, so declare that. Its
          limit on the peak is not judged.
      - when: not bandwidth_stated
        text: >-
          An ultra-wideband signal is taken to be 500 MHz wide, unless `bandwidth` is stated.
      - when: not uwb
        text: >-
          A signal that is wider than any Wi-Fi channel is taken for ultra-wideband.
        matters: on-failure
    examples:
      - source: Recalled as -41.3 dBm in each MHz
        given: {f_mhz: 6489.6, uwb: true}
        expect: {limit: 0.03707}

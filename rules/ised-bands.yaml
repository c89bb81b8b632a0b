rfcheck_pack: 1
id: ised-bands
title: ISED power limits of each band
regulator: ISED
citation: RSS-247 Issue 4, RSS-248 and RSS-210; their text was not seen
include: [{part: short-range, provenance: unchecked}]

define:
  is_digital: digital or client or access_point or point_to_point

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
    applies: [hopping, at_900 or at_2400 or at_5800, not too_few_channels]
    value: peak_power_mw
    limit: hopper_mw
    unit: mW
    examples:
      - source: Recalled
        given: {f_mhz: 915, hopping: true, hopping_channels: 25}
        expect: {limit: 250.0}

  - id: eirp
    title: EIRP at 900 MHz and 2.4 GHz
    citation: RSS-247, section 6.3.2
    kind: band-limit
    provenance: reproduced
    applies: [is_digital or hopping, at_900 or at_2400]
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
    applies: [digital or client or access_point or hopping, at_5800]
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
      - text: >-
          In 5850-5895 MHz the limit on spectral density, which is not judged, leaves a 20 MHz channel 3 dB
          less than the band limit.
    examples:
      - source: The wireless-regdb entry for Canada, which cites Issue 4
        given: {f_mhz: 5865}
        expect: {limit: 1000.0}

  - id: lan-6ghz
    title: Indoor access point or its client in 5925-7125 MHz
    citation: RSS-248 Issue 1
    kind: band-limit
    provenance: reproduced
    applies: [client or access_point, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: 1000 if access_point else 10 ** 2.4
    unit: mW
    notes:
      - text: >-
          In 5925-7125 MHz the limit on spectral density, which is not judged, binds first: at 20 MHz an
          indoor access point gets 18 dBm EIRP, and its client 12. A very-low-power device gets 14 dBm at
          most.
    examples:
      - source: A consultancy's summary, 24 dBm
        given: {f_mhz: 6135}
        expect: {limit: 251.2}

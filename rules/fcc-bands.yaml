rfcheck_pack: 1
id: fcc-bands
title: FCC power limits of each band
regulator: FCC
citation: 47 CFR Parts 15, 22, 24, 27, 90 and 96, in copies of 2018 to 2024
include: [short-range]

tables:
  part_27_eirp_mw:
    title: EIRP of a mobile or portable station
    citation: 47 CFR 27.50(d)(4), (d)(9), (h)(2), (j)(3), (k)(3)
    unit: mW
    provenance: checked
    ranges:
      - {from: 1695, to: 1780, value: 1000}
      - {from: 1915, to: 1920, value: 300}
      - {from: 2496, to: 2690, value: 2000}
      - {from: 3450, to: 3550, value: 1000}
      - {from: 3700, to: 3980, value: 1000}
  sensor_uv_m:
    title: Field strength of a motion sensor at 3 m
    citation: 47 CFR 15.245(b)
    unit: uV/m
    provenance: checked
    ranges:
      - {from: 902, to: 928, value: 500000}
      - {from: 2435, to: 2465, value: 500000}
      - {from: 5785, to: 5815, value: 500000}
      - {from: 10500, to: 10550, value: 2500000}
      - {from: 24075, to: 24175, value: 2500000}
  nfc_uv_m:
    title: Field strength around 13.56 MHz, at 30 m
    citation: 47 CFR 15.225(a) to (c)
    unit: uV/m
    provenance: checked
    ranges:
      - {from: 13.11, below: 13.41, value: 106}
      - {from: 13.41, below: 13.553, value: 334}
      - {from: 13.553, to: 13.567, value: 15848}
      - {from: 13.567, to: 13.71, value: 334}
      - {from: 13.71, to: 14.01, value: 106}
  # Left out, since other sections open them: 13.36-13.41 MHz, 57-71 GHz, 75-85 GHz, and all from 92 GHz up.
  restricted_mw:
    title: Restricted bands, in which an unlicensed radio may have no power
    citation: 47 CFR 15.205(a), (d)
    unit: mW
    provenance: checked
    ranges:
      - {from: 0.090, to: 0.110, value: 0}
      - {from: 0.495, to: 0.505, value: 0}
      - {from: 2.1735, to: 2.1905, value: 0}
      - {from: 4.125, to: 4.128, value: 0}
      - {from: 4.17725, to: 4.17775, value: 0}
      - {from: 4.20725, to: 4.20775, value: 0}
      - {from: 6.215, to: 6.218, value: 0}
      - {from: 6.26775, to: 6.26825, value: 0}
      - {from: 6.31175, to: 6.31225, value: 0}
      - {from: 8.291, to: 8.294, value: 0}
      - {from: 8.362, to: 8.366, value: 0}
      - {from: 8.37625, to: 8.38675, value: 0}
      - {from: 8.41425, to: 8.41475, value: 0}
      - {from: 12.29, to: 12.293, value: 0}
      - {from: 12.51975, to: 12.52025, value: 0}
      - {from: 12.57675, to: 12.57725, value: 0}
      - {from: 16.42, to: 16.423, value: 0}
      - {from: 16.69475, to: 16.69525, value: 0}
      - {from: 16.80425, to: 16.80475, value: 0}
      - {from: 25.5, to: 25.67, value: 0}
      - {from: 37.5, to: 38.25, value: 0}
      - {from: 73, to: 74.6, value: 0}
      - {from: 74.8, to: 75.2, value: 0}
      - {from: 108, to: 121.94, value: 0}
      - {from: 123, to: 138, value: 0}
      - {from: 149.9, to: 150.05, value: 0}
      - {from: 156.52475, to: 156.52525, value: 0}
      - {from: 156.7, to: 156.9, value: 0}
      - {from: 162.0125, to: 167.17, value: 0}
      - {from: 167.72, to: 173.2, value: 0}
      - {from: 240, to: 285, value: 0}
      - {from: 322, to: 335.4, value: 0}
      - {from: 399.9, to: 410, value: 0}
      - {from: 608, to: 614, value: 0}
      - {from: 960, to: 1240, value: 0}
      - {from: 1300, to: 1427, value: 0}
      - {from: 1435, to: 1626.5, value: 0}
      - {from: 1645.5, to: 1646.5, value: 0}
      - {from: 1660, to: 1710, value: 0}
      - {from: 1718.8, to: 1722.2, value: 0}
      - {from: 2200, to: 2300, value: 0}
      - {from: 2310, to: 2390, value: 0}
      - {from: 2483.5, to: 2500, value: 0}
      - {from: 2690, to: 2900, value: 0}
      - {from: 3260, to: 3267, value: 0}
      - {from: 3332, to: 3339, value: 0}
      - {from: 3345.8, to: 3358, value: 0}
      - {from: 3600, to: 4400, value: 0}
      - {from: 4500, to: 5150, value: 0}
      - {from: 5350, to: 5460, value: 0}
      - {from: 7250, to: 7750, value: 0}
      - {from: 8025, to: 8500, value: 0}
      - {from: 9000, to: 9200, value: 0}
      - {from: 9300, to: 9500, value: 0}
      - {from: 10600, to: 12700, value: 0}
      - {from: 13250, to: 13400, value: 0}
      - {from: 14470, to: 14500, value: 0}
      - {from: 15350, to: 16200, value: 0}
      - {from: 17700, to: 21400, value: 0}
      - {from: 22010, to: 23120, value: 0}
      - {from: 23600, to: 24000, value: 0}
      - {from: 31200, to: 31800, value: 0}
      - {from: 36430, to: 36500, value: 0}
      - {from: 38600, to: 57000, value: 0}
      - {from: 71000, to: 75000, value: 0}
      - {from: 85000, to: 92000, value: 0}

define:
  # A decibel less for each decibel of gain above 6 dBi.
  gain_cut: 10 ** (-max(gain_dbi - 6, 0) / 10)
  link_cut: 10 ** (-max(gain_dbi - 23, 0) / 10) if point_to_point else gain_cut
  # A signal under 1 MHz wide has all its power in one megahertz.
  spread_mhz: max(bandwidth_mhz, 1)
  # No Wi-Fi channel is wider than 320 MHz (47 CFR 15.407(a)(11)).
  is_uwb: uwb or bandwidth_mhz > 320 and not (licensed or radar)
  at_uwb: 3100 <= f_mhz <= 10600
  at_60_ghz: 57000 <= f_mhz <= 71000
  at_standard_power: 5925 <= f_mhz <= 6425 or 6525 <= f_mhz <= 6875
  # Where 47 CFR 15.249 allows a sensor less than 15.245 does.
  at_sensor: at_900 or 2435 <= f_mhz <= 2465 or 5785 <= f_mhz <= 5815 or 24075 <= f_mhz <= 24175
  # Below 30 MHz, a field that is read nearer than 30 m falls by 40 dB a decade, and not by 20.
  nearer_reading: (30000 / min(field_distance_mm, 30000)) ** 2 if field_distance_mm > 0 else 1
  # A radio that states no service is both `digital` and `client`. In a cellular band it counts as cellular.
  may_be_cellular: >-
    digital and client and (cellular or 1695 <= f_mhz <= 1780 or 2305 <= f_mhz <= 2315
    or 2496 <= f_mhz <= 2690 or 3450 <= f_mhz <= 3980)
  # One range for all of 5 GHz Wi-Fi has no channel in the restricted band between its parts.
  between_wifi_bands: 5350 <= f_mhz <= 5460 and range_from_mhz < 5350 and range_to_mhz > 5470

rules:
  - id: digital
    title: Digital modulation
    citation: 47 CFR 15.247(b)(3), (b)(4)
    kind: band-limit
    provenance: checked
    applies: [digital, at_900 or at_2400]
    value: peak_power_mw
    limit: 1000 * gain_cut
    unit: mW
    notes:
      - when: at_900 and not bandwidth_stated
        text: >-
          Digital modulation must be at least 500 kHz wide (47 CFR 15.247(a)(2)). For narrower
          channels, such as LoRa at 125 kHz, state `service: hopping`, `hybrid` or `low-power`.
    examples:
      - source: The rule's text
        given: {f_mhz: 915, peak_power_mw: 1000, gain_dbi: 6}
        expect: {limit: 1000.0, passes: true}
      - source: By hand, 27 dBm at 9 dBi
        given: {f_mhz: 2437, peak_power_mw: 631, gain_dbi: 9}
        expect: {limit: 501.2, passes: false}

  - id: hopping
    title: Frequency hopping
    citation: 47 CFR 15.247(b)(1), (b)(2), (b)(4)
    kind: band-limit
    provenance: checked
    applies: [hopping or rfid and hopping_channels > 0, at_900 or at_2400 or at_5800, not too_few_channels]
    value: peak_power_mw
    limit: hopper_mw * gain_cut
    unit: mW
    notes:
      - when: at_2400 and hopping_channels >= 75
        text: >-
          A hopper gets 1 W only if its 75 channels do not overlap, and are at least its 20 dB width
          apart (47 CFR 15.247(a)(1), (b)(1)).
    examples:
      - source: The rule's text
        given: {f_mhz: 2440, hopping: true, hopping_channels: 40}
        expect: {limit: 125.0}
      - source: The rule's text
        given: {f_mhz: 915, hopping: true, hopping_channels: 50}
        expect: {limit: 1000.0}

  - id: hybrid
    title: Hybrid of hopping and digital modulation
    citation: 47 CFR 15.247(b), (f)
    kind: band-limit
    provenance: unchecked
    applies: [hybrid, at_900 or at_2400 or at_5800]
    value: peak_power_mw
    limit: 1000 * gain_cut
    unit: mW
    examples:
      - source: Inferred from the limit for digital modulation
        given: {f_mhz: 904, hybrid: true}
        expect: {limit: 1000.0}

  - id: hybrid-density
    title: Spectral density of a hybrid system
    citation: 47 CFR 15.247(f)
    kind: band-limit
    provenance: checked
    applies: [hybrid, at_900 or at_2400 or at_5800]
    value: peak_power_mw
    limit: 10 ** 0.8 * max(bandwidth_mhz / 0.003, 1)
    unit: mW
    examples:
      - source: By hand, 8 dBm + 10 log (125 kHz / 3 kHz)
        given: {f_mhz: 904, hybrid: true, bandwidth_mhz: 0.125}
        expect: {limit: 262.9}

  - id: point-to-point
    title: Fixed point-to-point link at 2.4 GHz
    citation: 47 CFR 15.247(c)(1)(i)
    kind: band-limit
    provenance: checked
    applies: [point_to_point, at_2400]
    value: peak_power_mw
    limit: 1000 * gain_cut ** (1 / 3)
    unit: mW
    examples:
      - source: By hand, 24 dBm at 24 dBi
        given: {point_to_point: true, gain_dbi: 24}
        expect: {limit: 251.2}

  - id: low-power
    title: Low-power device
    citation: 47 CFR 15.249(a), 15.35
    kind: band-limit
    provenance: checked
    applies: [low_power or too_few_channels or radar and not at_sensor]
    value: peak_eirp_mw
    limit: low_power_mw
    unit: mW
    notes:
      - when: too_few_channels
        text: >-
          A radio that hops on too few channels for 47 CFR 15.247(a)(1) is held to the low-power limit. If it
          is certified as a hybrid system, as LoRaWAN on 8 channels is, state `service: hybrid`.
        matters: on-failure
    examples:
      - source: By hand, (0.05 V/m × 3 m)² / 30 Ω
        given: {f_mhz: 915, low_power: true, pulse_duty_percent: 10}
        expect: {limit: 0.7500}
      - source: By hand; the credit for averaging ends at 20 dB
        given: {f_mhz: 2440, low_power: true, pulse_duty_percent: 1}
        expect: {limit: 75.00}

  - id: narrow-digital
    title: Too narrow for digital modulation
    citation: 47 CFR 15.247(a)(2), 15.407(e), 15.249(a)
    kind: band-limit
    provenance: checked
    applies: [too_narrow]
    value: peak_eirp_mw
    limit: low_power_mw
    unit: mW
    notes:
      - text: A signal under 500 kHz wide that does not hop is held to the low-power limit.
        matters: on-failure
    examples:
      - source: By hand, (0.05 V/m × 3 m)² / 30 Ω
        given: {f_mhz: 915, bandwidth_mhz: 0.125}
        expect: {limit: 0.7500}

  - id: periodic
    title: Periodic operation
    citation: 47 CFR 15.231(b), (e), 15.35
    kind: band-limit
    provenance: checked
    applies: [is_periodic]
    value: peak_eirp_mw
    limit: periodic_mw
    unit: mW
    examples:
      - source: By hand, 10997 µV/m
        given: {f_mhz: 433.92, periodic: true, control_only: true}
        expect: {limit: 0.03628}
      - source: By hand, 4399 µV/m
        given: {f_mhz: 433.92, periodic: true}
        expect: {limit: 0.005804}

  - id: sensor
    title: Motion sensor
    citation: 47 CFR 15.245(b), 15.35
    kind: band-limit
    provenance: checked
    applies: [radar]
    value: peak_eirp_mw
    limit: sensor_uv_m ** 2 * mw_per_uv2 * averaging
    unit: mW
    examples:
      - source: By hand, (2.5 V/m × 3 m)² / 30 Ω
        given: {f_mhz: 24125, radar: true}
        expect: {limit: 1875}

  - id: nfc
    title: Around 13.56 MHz
    citation: 47 CFR 15.225, 15.31(f)(2)
    kind: band-limit
    provenance: checked
    applies: [radiated, not licensed]
    value: peak_eirp_mw
    limit: nfc_uv_m ** 2 * 100 * mw_per_uv2 * nearer_reading
    unit: mW
    examples:
      - source: By hand, (0.015848 V/m × 30 m)² / 30 Ω
        given: {f_mhz: 13.56, peak_eirp_mw: 1}
        expect: {limit: 7.535}
      - source: By hand, 124 dBµV/m at 3 m
        given: {f_mhz: 13.56, peak_eirp_mw: 1, field_distance_mm: 3000}
        expect: {limit: 766}

  - id: fm
    title: 88-108 MHz
    citation: 47 CFR 15.239(b)
    kind: band-limit
    provenance: checked
    applies: [not (periodic or licensed), 88 <= f_mhz <= 108]
    value: peak_eirp_mw
    limit: 250 ** 2 * mw_per_uv2
    unit: mW
    examples:
      - source: By hand, (250 µV/m × 3 m)² / 30 Ω
        given: {f_mhz: 100}
        expect: {limit: 0.00001875}

  - id: unii-1-client
    title: Client in 5150-5250 MHz
    citation: 47 CFR 15.407(a)(1)(iv)
    kind: band-limit
    provenance: checked
    applies: [client, 5150 <= f_mhz <= 5250]
    value: peak_power_mw
    limit: 250 * gain_cut
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 5180}
        expect: {limit: 250.0}

  - id: unii-1
    title: Access point or fixed link in 5150-5250 MHz
    citation: 47 CFR 15.407(a)(1)(i) to (iii)
    kind: band-limit
    provenance: checked
    applies: [access_point or point_to_point, 5150 <= f_mhz <= 5250]
    value: peak_power_mw
    limit: 1000 * link_cut
    unit: mW
    notes:
      - when: access_point and not indoor_only
        text: >-
          An outdoor access point in 5150-5250 MHz is also held to 21 dBm EIRP above 30 degrees of
          elevation, which is not judged.
    examples:
      - source: By hand, 27 dBm at 26 dBi
        given: {f_mhz: 5180, point_to_point: true, gain_dbi: 26}
        expect: {limit: 501.2}

  - id: unii-1-density
    title: Spectral density in 5150-5250 MHz
    citation: 47 CFR 15.407(a)(1)
    kind: band-limit
    provenance: checked
    applies: [client or access_point or point_to_point, bandwidth_stated, 5150 <= f_mhz <= 5250]
    value: peak_power_mw
    limit: 10 ** (1.1 if client else 1.7) * spread_mhz * link_cut
    unit: mW
    examples:
      - source: By hand, 11 dBm + 10 log 5
        given: {f_mhz: 5200, bandwidth_mhz: 5}
        expect: {limit: 62.95}

  - id: unii-2
    title: 5250-5350 and 5470-5725 MHz
    citation: 47 CFR 15.407(a)(2)
    kind: band-limit
    provenance: checked
    applies: [needs_radar_detection]
    value: peak_power_mw
    limit: narrow_mw * gain_cut
    unit: mW
    examples:
      - source: By hand, 11 dBm + 10 log 10
        given: {f_mhz: 5500, bandwidth_mhz: 10}
        expect: {limit: 125.9}

  - id: unii-2-eirp
    title: 5250-5350 and 5470-5725 MHz without power control
    citation: 47 CFR 15.407(h)(1)
    kind: band-limit
    provenance: checked
    applies: [needs_radar_detection, not power_control]
    value: peak_eirp_mw
    limit: 500
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 5300, peak_power_mw: 200, gain_dbi: 6}
        expect: {limit: 500.0, passes: false}

  - id: unii-3
    title: 5725-5850 MHz
    citation: 47 CFR 15.407(a)(3)(i), 15.247(b)(3)
    kind: band-limit
    provenance: checked
    applies: [digital or client or access_point or point_to_point, at_5800]
    value: peak_power_mw
    limit: 1000 * (1 if point_to_point else gain_cut)
    unit: mW
    examples:
      - source: The exposure exhibit of FCC ID TV7RB912G-5HPNDM, 27.4 dBm into 35 dBi
        given: {f_mhz: 5785, point_to_point: true, peak_power_mw: 549.5, gain_dbi: 35}
        expect: {limit: 1000.0, passes: true}

  - id: unii-4
    title: Indoor access point or client in 5850-5895 MHz
    citation: 47 CFR 15.407(a)(3)(ii), (iii)
    kind: band-limit
    provenance: checked
    applies: [client or access_point, 5850 <= f_mhz <= 5895]
    value: peak_eirp_mw
    limit: 10 ** 3.6 if access_point and indoor_only else 1000
    unit: mW
    notes:
      - when: not bandwidth_stated
        text: >-
          In 5850-5895 MHz the limit on spectral density leaves a 20 MHz channel 3 dB less than the band
          limit. State `bandwidth` to have it judged.
    examples:
      - source: The rule's text, 36 dBm
        given: {f_mhz: 5865, access_point: true, indoor_only: true}
        expect: {limit: 3981}

  - id: unii-4-density
    title: Spectral density in 5850-5895 MHz
    citation: 47 CFR 15.407(a)(3)(ii), (iii)
    kind: band-limit
    provenance: checked
    applies: [client or access_point, bandwidth_stated, 5850 <= f_mhz <= 5895]
    value: peak_eirp_mw
    limit: (100 if access_point else 10 ** 1.4) * spread_mhz
    unit: mW
    examples:
      - source: By hand, 14 dBm + 10 log 20
        given: {f_mhz: 5865, bandwidth_mhz: 20}
        expect: {limit: 502.4}

  - id: unii-4-outdoor
    title: Outdoor access point in 5850-5895 MHz
    citation: 47 CFR 15.407(a)(3), (d)(3)
    kind: band-limit
    provenance: checked
    applies: [access_point or standard_power, not indoor_only, 5850 < f_mhz <= 5895]
    value: peak_eirp_mw
    limit: 0
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 5865, access_point: true}
        expect: {applies: true, passes: false}

  - id: unii-6ghz
    title: Indoor access point or its client in 5925-7125 MHz
    citation: 47 CFR 15.407(a)(5), (a)(8)
    kind: band-limit
    provenance: checked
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
      - source: The rule's text, 24 dBm
        given: {f_mhz: 6135}
        expect: {limit: 251.2}

  - id: unii-6ghz-density
    title: Spectral density in 5925-7125 MHz
    citation: 47 CFR 15.407(a)(5), (a)(8)
    kind: band-limit
    provenance: checked
    applies: [client or access_point, bandwidth_stated, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: 10 ** (0.5 if access_point else -0.1) * spread_mhz
    unit: mW
    examples:
      - source: By hand, -1 dBm + 10 log 20
        given: {f_mhz: 6135, bandwidth_mhz: 20}
        expect: {limit: 15.89}

  - id: very-low-power
    title: Very-low-power device in 5925-7125 MHz
    citation: 47 CFR 15.407(a)(9), (d)(3)
    kind: band-limit
    provenance: checked
    applies: [low_power or access_point and not indoor_only, 5925 <= f_mhz <= 7125]
    value: peak_eirp_mw
    limit: min(10 ** 1.4, 10 ** -0.5 * spread_mhz) if bandwidth_stated else 10 ** 1.4
    unit: mW
    notes:
      - when: access_point
        text: >-
          At 6 GHz an access point gets more than a very-low-power device only with `indoor_only: true`, or as
          `service: standard-power`.
        matters: on-failure
      - when: not bandwidth_stated
        text: >-
          At 20 MHz, spectral density leaves a very-low-power device 8 dBm EIRP. State `bandwidth` to have it
          judged.
    examples:
      - source: By hand, -5 dBm + 10 log 20
        given: {f_mhz: 6135, low_power: true, bandwidth_mhz: 20}
        expect: {limit: 6.325}

  - id: standard-power
    title: Standard-power access point at 6 GHz
    citation: 47 CFR 15.407(a)(4)
    kind: band-limit
    provenance: checked
    applies: [standard_power, at_standard_power]
    value: peak_eirp_mw
    limit: min(10 ** 3.6, 10 ** 2.3 * spread_mhz)
    unit: mW
    notes:
      - text: >-
          A standard-power access point may use only the channels and power that a frequency coordinator (AFC)
          grants.
    examples:
      - source: The rule's text, 36 dBm
        given: {f_mhz: 6135, standard_power: true}
        expect: {limit: 3981}

  - id: standard-power-closed
    title: Standard power outside its two bands
    citation: 47 CFR 15.407(a)(4), (d)(3)
    kind: band-limit
    provenance: checked
    applies: [standard_power, 5925 <= f_mhz <= 7125, not at_standard_power]
    value: peak_eirp_mw
    limit: 0
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 6475, standard_power: true}
        expect: {applies: true, passes: false}

  - id: uwb
    title: Ultra-wideband
    citation: 47 CFR 15.519(c), 15.250(d)
    kind: band-limit
    provenance: checked
    applies: [is_uwb, at_uwb]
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
      - source: By hand, -41.3 dBm + 10 log 500
        given: {f_mhz: 6489.6, uwb: true}
        expect: {limit: 0.03707}

  - id: data-60ghz
    title: 57-71 GHz
    citation: 47 CFR 15.255(c)(1)
    kind: band-limit
    provenance: checked
    applies: [not (radar or licensed), at_60_ghz]
    value: peak_eirp_mw
    limit: 10 ** (max(4, 8.2 - max(51 - gain_dbi, 0) / 5) if point_to_point and not indoor_only else 4)
    unit: mW
    notes:
      - text: >-
          In 57-71 GHz the limit is on the mean during a burst; the peak may be 3 dB more. A radar gets far
          less, and must state `service: radar`.
    examples:
      - source: The rule's text, 40 dBm
        given: {f_mhz: 60480}
        expect: {limit: 10000}
      - source: By hand, 82 dBm less twice 11 dB
        given: {f_mhz: 60480, point_to_point: true, gain_dbi: 40}
        expect: {limit: 1000000}

  - id: data-60ghz-conducted
    title: Conducted power in 57-71 GHz
    citation: 47 CFR 15.255(e)
    kind: band-limit
    provenance: checked
    applies: [not (radar or licensed), at_60_ghz, not radiated or gain_dbi > 0]
    value: peak_power_mw
    limit: 500 * (min(bandwidth_mhz / 100, 1) if bandwidth_stated else 1)
    unit: mW
    examples:
      - source: By hand, half of 100 MHz
        given: {f_mhz: 60480, bandwidth_mhz: 50}
        expect: {limit: 250.0}

  - id: radar-60ghz
    title: Radar in 57-71 GHz
    citation: 47 CFR 15.255(c)(2), (c)(3), as of 2020
    kind: band-limit
    provenance: checked
    applies: [radar, at_60_ghz]
    value: peak_eirp_mw
    limit: 10000 if range_from_mhz >= 61000 and range_to_mhz <= 61500 else 10
    unit: mW
    notes:
      - text: >-
          The figures for radar in 57-71 GHz are those of 2020: 40 dBm EIRP for a fixed sensor within
          61.0-61.5 GHz, and otherwise 10 dBm EIRP and -10 dBm conducted. The last is not judged. The text of
          2023 allows more, and was not seen. If a lab confirms a higher limit, add a waiver.
    examples:
      - source: The rule's text, 10 dBm
        given: {f_mhz: 60000, radar: true}
        expect: {limit: 10.00}

  - id: restricted
    title: Restricted band
    citation: 47 CFR 15.205
    kind: band-limit
    provenance: checked
    applies:
      - restricted_mw == 0
      - not (licensed or may_be_cellular or between_wifi_bands or is_uwb and at_uwb)
    value: peak_eirp_mw
    limit: 0
    unit: mW
    notes:
      - text: >-
          A restricted band is closed to the wanted signal of an unlicensed radio. 47 CFR 15.205(d) exempts a
          few kinds of device, and Part 18 has its own list; these need a waiver.
    examples:
      - source: The rule's text
        given: {f_mhz: 330, periodic: true}
        expect: {applies: true, passes: false}
      - source: The rule's text, which exempts ultra-wideband
        given: {f_mhz: 8200, uwb: true}
        expect: {applies: false}

  - id: cellular-700
    title: Hand-held station in 600 to 900 MHz
    citation: 47 CFR 27.50(b)(10), (c)(10), 27.1507(a)(4), 90.542(a)(7)
    kind: band-limit
    provenance: checked
    applies: [663 <= f_mhz <= 757 or 776 <= f_mhz <= 798 or 897.5 <= f_mhz <= 900.5]
    value: peak_erp_mw
    limit: 3000
    unit: mW
    notes:
      - when: ratio > 1
        text: The limit of 3 W ERP is for hand-held devices. Above 698 MHz, other mobile stations may have more.
    examples:
      - source: The rule's text
        given: {f_mhz: 782}
        expect: {limit: 3000}

  # In the next three, the section states the limit and not the band's edges, which were recalled.
  - id: cellular-800
    title: Mobile station in 814-824 MHz
    citation: 47 CFR 90.635(b)
    kind: band-limit
    provenance: checked
    applies: [814 <= f_mhz <= 824]
    value: peak_power_mw
    limit: 100000
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 819}
        expect: {limit: 100000}

  - id: cellular-850
    title: Mobile station in 824-849 MHz
    citation: 47 CFR 22.913(a)(5)
    kind: band-limit
    provenance: checked
    applies: [824 <= f_mhz <= 849]
    value: peak_erp_mw
    limit: 7000
    unit: mW
    examples:
      - source: The exposure exhibit of FCC ID RI7UC864G, 32.13 dBm into 3 dBi
        given: {f_mhz: 836.6, peak_power_mw: 1633, gain_dbi: 3}
        expect: {value: 1986, limit: 7000, passes: true}

  - id: cellular-1900
    title: Mobile or portable station in 1850-1915 MHz
    citation: 47 CFR 24.232(c)
    kind: band-limit
    provenance: checked
    applies: [1850 <= f_mhz <= 1915]
    value: peak_eirp_mw
    limit: 2000
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 1880}
        expect: {limit: 2000}

  - id: cellular-27
    title: Mobile or portable station under Part 27
    citation: 47 CFR 27.50(d), (h), (j), (k)
    kind: band-limit
    provenance: checked
    value: peak_eirp_mw
    limit: part_27_eirp_mw
    unit: mW
    examples:
      - source: The rule's text; band 4 at 23 dBm takes 7 dBi
        given: {f_mhz: 1732.5, peak_power_mw: 199.5, gain_dbi: 7}
        expect: {limit: 1000.0, passes: true}

  - id: cellular-2300
    title: Mobile or portable station in 2305-2315 MHz
    citation: 47 CFR 27.50(a)(3)(i)
    kind: band-limit
    provenance: checked
    applies: [2305 <= f_mhz <= 2315]
    value: peak_eirp_mw
    limit: 250
    unit: mW
    notes:
      - when: ratio > 1
        text: The limit in 2305-2315 MHz is for any 5 MHz. It is taken as the total, so a wider channel may be lawful.
    examples:
      - source: The rule's text
        given: {f_mhz: 2310}
        expect: {limit: 250.0}

  - id: cellular-2500
    title: Output of a user station in 2496-2690 MHz
    citation: 47 CFR 27.50(h)(2)
    kind: band-limit
    provenance: checked
    applies: [2496 <= f_mhz <= 2690]
    value: peak_power_mw
    limit: 2000
    unit: mW
    examples:
      - source: The rule's text
        given: {f_mhz: 2593}
        expect: {limit: 2000}

  - id: cbrs
    title: End user device in 3550-3700 MHz
    citation: 47 CFR 96.41(b)
    kind: band-limit
    provenance: checked
    applies: [3550 <= f_mhz <= 3700]
    value: peak_eirp_mw
    limit: 10 ** 2.3
    unit: mW
    notes:
      - when: ratio > 1
        text: The limit in 3550-3700 MHz is for any 10 MHz. It is taken as the total, so a wider channel may be lawful.
      - when: range_from_mhz < 3550 and range_to_mhz > 3700
        text: >-
          US modules use n77 and n78 only outside 3550-3700 MHz. If yours does, write `frequency: [3450-3550
          MHz, 3700-3980 MHz]` in place of the band's name.
        matters: on-failure
    examples:
      - source: The rule's text, 23 dBm
        given: {f_mhz: 3625}
        expect: {limit: 199.5}

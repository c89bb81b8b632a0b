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

define:
  # A decibel less for each decibel of gain above 6 dBi.
  gain_cut: 10 ** (-max(gain_dbi - 6, 0) / 10)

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
      - when: at_900 and bandwidth_mhz == 20  # It is not stated.
        text: >-
          Digital modulation must be at least 500 kHz wide (47 CFR 15.247(a)(2)). For narrower
          channels, such as LoRa at 125 kHz, state `service: hopping` or `low-power`.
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
    applies: [hopping, at_900 or at_2400 or at_5800, not too_few_channels]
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
    applies: [low_power or too_few_channels]
    value: peak_eirp_mw
    limit: low_power_mw
    unit: mW
    notes:
      - when: too_few_channels
        text: A radio that hops on too few channels for 47 CFR 15.247(a)(1) is held to the low-power limit.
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
    citation: 47 CFR 15.247(a)(2), 15.249(a)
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
    notes:
      - text: Periodic operation is barred from the restricted bands of 47 CFR 15.205, which are not judged.
    examples:
      - source: By hand, 10997 µV/m
        given: {f_mhz: 433.92, periodic: true, control_only: true}
        expect: {limit: 0.03628}
      - source: By hand, 4399 µV/m
        given: {f_mhz: 433.92, periodic: true}
        expect: {limit: 0.005804}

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
    limit: 1000 * (10 ** (-max(gain_dbi - 23, 0) / 10) if point_to_point else gain_cut)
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
      - text: >-
          In 5850-5895 MHz the limit on spectral density, which is not judged, leaves a 20 MHz channel
          3 dB less than the band limit.
    examples:
      - source: The rule's text, 36 dBm
        given: {f_mhz: 5865, access_point: true, indoor_only: true}
        expect: {limit: 3981}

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
      - text: >-
          In 5925-7125 MHz the limit on spectral density, which is not judged, binds first: at 20 MHz an
          indoor access point gets 18 dBm EIRP, and its client 12. A very-low-power device gets 14 dBm at most.
    examples:
      - source: The rule's text, 24 dBm
        given: {f_mhz: 6135}
        expect: {limit: 251.2}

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
    examples:
      - source: The rule's text, 23 dBm
        given: {f_mhz: 3625}
        expect: {limit: 199.5}

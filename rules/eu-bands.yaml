rfcheck_pack: 1
id: eu-bands
title: EU power limits of each band
regulator: EU
citation: Decisions (EU) 2022/179, 2021/1067 and 2019/785; EN 300 328, EN 300 440 and ERC Recommendation 70-03

tables:
  short_range_erp_mw:
    title: ERP of a non-specific short-range device
    citation: ERC Recommendation 70-03, Annex 1
    unit: mW
    provenance: reproduced
    ranges:
      - {from: 169.4, to: 169.475, value: 500}
      - {from: 433.05, to: 434.79, value: 10}
      - {from: 863, to: 868.6, value: 25}
      - {from: 868.7, to: 869.2, value: 25}
      - {from: 869.4, to: 869.65, value: 500}
      - {from: 869.7, to: 870, value: 25}

define:
  control_factor: 1 if power_control else 10 ** -0.3
  # A signal under 1 MHz wide has all its power in one megahertz.
  spread_mhz: max(bandwidth_mhz, 1)
  # Four channels of 200 kHz, at 865.7, 866.3, 866.9 and 867.5 MHz.
  at_reader_channel: >-
    865.6 <= f_mhz <= 865.8 or 866.2 <= f_mhz <= 866.4 or 866.8 <= f_mhz <= 867 or 867.4 <= f_mhz <= 867.6
  # A range stands for the channels in it.
  spans_reader_channels: >-
    865 <= f_mhz <= 868 and range_to_mhz - range_from_mhz > 0.5 and range_to_mhz > 865.6
  is_uhf_reader: rfid and (at_reader_channel or spans_reader_channels)
  is_2450_reader: rfid and 2446 <= f_mhz <= 2454

rules:
  - id: short-range
    title: Short-range device below 1 GHz
    citation: ERC Recommendation 70-03, Annex 1
    kind: band-limit
    provenance: reproduced
    applies: [not (is_uhf_reader or licensed)]
    value: peak_erp_mw
    limit: short_range_erp_mw
    unit: mW
    notes:
      - text: >-
          The EU's bands below 1 GHz also limit the duty cycle, which is not judged.
    examples:
      - source: Two makers' manuals that copy the table
        given: {f_mhz: 868.3, peak_power_mw: 25, gain_dbi: 2.15}
        expect: {limit: 25.00, passes: true}
      - source: The same
        given: {f_mhz: 869.525}
        expect: {limit: 500.0}

  - id: rfid
    title: RFID reader in 865-868 MHz
    citation: ERC Recommendation 70-03, Annex 11
    kind: band-limit
    provenance: checked
    applies: [is_uhf_reader]
    value: peak_erp_mw
    limit: 2000
    unit: mW
    notes:
      - when: not at_reader_channel
        text: >-
          An RFID reader gets 2 W ERP only on the channels at 865.7, 866.3, 866.9 and 867.5 MHz.
    examples:
      - source: The Recommendation's text
        given: {f_mhz: 865.7, rfid: true}
        expect: {limit: 2000}

  - id: rfid-2450
    title: RFID reader in 2446-2454 MHz
    citation: ERC Recommendation 70-03, Annex 11
    kind: band-limit
    provenance: checked
    applies: [is_2450_reader]
    value: peak_eirp_mw
    limit: 500
    unit: mW
    examples:
      - source: The Recommendation's text
        given: {f_mhz: 2450, rfid: true}
        expect: {limit: 500.0}

  - id: wideband-2400
    title: Wideband data at 2.4 GHz
    citation: EN 300 328, clause 4.3.2.2.3
    kind: band-limit
    provenance: reproduced
    applies: [2400 <= f_mhz <= 2483.5, not (is_2450_reader or radar)]
    value: peak_eirp_mw
    limit: 100
    unit: mW
    notes:
      - when: not (hopping or low_power or bandwidth_stated) and value > 10
        text: >-
          At 2.4 GHz the EU also allows only 10 dBm in each MHz unless the radio hops. That binds first for a
          narrow signal such as Bluetooth LE. State `bandwidth` to have it judged.
    examples:
      - source: Report CTL1906244051-WR03, 15.89 dBm into 1.5 dBi
        given: {f_mhz: 2442, peak_power_mw: 38.82, gain_dbi: 1.5}
        expect: {value: 54.8, limit: 100.0, passes: true}

  - id: density-2400
    title: Spectral density at 2.4 GHz
    citation: EN 300 328
    kind: band-limit
    provenance: reproduced
    applies: [2400 <= f_mhz <= 2483.5, bandwidth_stated, not (hopping or is_2450_reader or radar)]
    value: peak_eirp_mw
    limit: 10 * spread_mhz
    unit: mW
    examples:
      - source: By hand, from a draft of the standard; 10 dBm + 10 log 2
        given: {bandwidth_mhz: 2}
        expect: {limit: 20.00}

  - id: low-power-2400
    title: Short-range device at 2.4 GHz
    citation: EN 300 440
    kind: band-limit
    provenance: unchecked
    applies: [low_power or periodic, 2400 <= f_mhz <= 2483.5]
    value: peak_eirp_mw
    limit: 10
    unit: mW
    examples:
      - source: Recalled
        given: {low_power: true}
        expect: {limit: 10.00}

  - id: lan-5150
    title: 5150-5250 MHz
    citation: Decision (EU) 2022/179, Annex, Table 1
    kind: band-limit
    provenance: checked
    applies: [5150 <= f_mhz <= 5250]
    value: peak_eirp_mw
    limit: 200
    unit: mW
    notes:
      - when: not indoor_only
        text: >-
          In a road vehicle the EU allows 40 mW in 5150-5250 MHz, nothing in 5250-5350 and 200 mW in
          5470-5725. That is not judged.
    examples:
      - source: The Decision's text
        given: {f_mhz: 5180}
        expect: {limit: 200.0}

  - id: lan-5250
    title: 5250-5350 MHz, inside buildings
    citation: Decision (EU) 2022/179, Annex, Table 2
    kind: band-limit
    provenance: checked
    applies: [5250 <= f_mhz <= 5350]
    value: peak_eirp_mw
    limit: 200 * control_factor
    unit: mW
    notes:
      - when: not indoor_only
        text: >-
          In a road vehicle the EU allows 40 mW in 5150-5250 MHz, nothing in 5250-5350 and 200 mW in
          5470-5725. That is not judged.
    examples:
      - source: The Decision's text, 3 dB less without power control
        given: {f_mhz: 5300}
        expect: {limit: 100.2}

  - id: lan-5470
    title: 5470-5725 MHz
    citation: Decision (EU) 2022/179, Annex, Table 3
    kind: band-limit
    provenance: checked
    applies: [5470 <= f_mhz <= 5725]
    value: peak_eirp_mw
    limit: 1000 * control_factor
    unit: mW
    notes:
      - when: not indoor_only
        text: >-
          In a road vehicle the EU allows 40 mW in 5150-5250 MHz, nothing in 5250-5350 and 200 mW in
          5470-5725. That is not judged.
      - when: not access_point and value > 200 * control_factor
        text: >-
          EN 301 893 may hold a client without radar detection to the limit of 5250-5350 MHz.
        provenance: unchecked
    examples:
      - source: The Decision's text
        given: {f_mhz: 5500, power_control: true}
        expect: {limit: 1000.0}

  - id: lan-density
    title: Spectral density in 5150-5350 MHz
    citation: Decision (EU) 2022/179, Annex, Tables 1 and 2
    kind: band-limit
    provenance: checked
    applies: [5150 <= f_mhz <= 5350, bandwidth_stated]
    value: peak_eirp_mw
    limit: 10 * spread_mhz
    unit: mW
    examples:
      - source: By hand, 10 dBm + 10 log 5
        given: {f_mhz: 5180, bandwidth_mhz: 5}
        expect: {limit: 50.00}

  - id: lan-radar-density
    title: Spectral density in 5250-5350 and 5470-5725 MHz
    citation: Decision (EU) 2022/179, Annex, Tables 2 and 3
    kind: band-limit
    provenance: unchecked
    applies: [5250 <= f_mhz <= 5350 and not power_control or 5470 <= f_mhz <= 5725, bandwidth_stated]
    value: peak_eirp_mw
    limit: (10 if f_mhz <= 5350 else 50) * spread_mhz * control_factor
    unit: mW
    examples:
      - source: Recalled as 50 mW in each MHz, and 3 dB less without power control
        given: {f_mhz: 5500, bandwidth_mhz: 10}
        expect: {limit: 250.6}

  - id: short-range-5800
    title: Short-range device at 5.8 GHz
    citation: EN 300 440, clause 4.2.2
    kind: band-limit
    provenance: reproduced
    applies: [5725 <= f_mhz <= 5875]
    value: peak_eirp_mw
    limit: 25
    unit: mW
    examples:
      - source: Report CTL1906244051-WR05, 3.01 dBm into 1.5 dBi
        given: {f_mhz: 5785, peak_power_mw: 2, gain_dbi: 1.5}
        expect: {value: 2.83, limit: 25.00, passes: true}

  - id: lan-6ghz
    title: 5945-6425 MHz
    citation: Decision (EU) 2021/1067, Annex, Tables 1 and 2
    kind: band-limit
    provenance: checked
    applies: [5945 <= f_mhz <= 6425]
    value: peak_eirp_mw
    limit: 10 ** 2.3 if indoor_only else 10 ** 1.4
    unit: mW
    examples:
      - source: The Decision's text, 23 dBm
        given: {f_mhz: 6135, indoor_only: true}
        expect: {limit: 199.5}
      - source: The Decision's text, 14 dBm
        given: {f_mhz: 6135}
        expect: {limit: 25.12}

  - id: lan-6ghz-density
    title: Spectral density in 5945-6425 MHz
    citation: Decision (EU) 2021/1067, Annex, Tables 1 and 2
    kind: band-limit
    provenance: checked
    applies: [5945 <= f_mhz <= 6425, bandwidth_stated]
    value: peak_eirp_mw
    limit: (10 if indoor_only else 10 ** 0.1) * spread_mhz
    unit: mW
    examples:
      - source: By hand, 1 dBm + 10 log 10
        given: {f_mhz: 6135, bandwidth_mhz: 10}
        expect: {limit: 12.59}

  - id: uwb
    title: Ultra-wideband
    citation: Decision (EU) 2019/785, Annex
    kind: band-limit
    provenance: checked
    applies: [uwb or bandwidth_mhz > 320 and not (licensed or radar), 6000 <= f_mhz <= 8500]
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
        given: {f_mhz: 7987.2, uwb: true}
        expect: {limit: 0.03707}

rfcheck_pack: 1
id: ised-issue6
title: ISED RSS-102 Issue 6
regulator: ISED
citation: RSS-102 Issue 6
basis: >-
  The text of Issue 6 was not seen. The EIRP exemption, the reference levels and the SAR limits are those of
  Issue 5, and are taken to be unchanged. So they cite Issue 5, and are marked unchecked.
include:
  - common
  # These figures are confirmed for Issue 5 only.
  - {part: ised-limits, provenance: unchecked}

tables:
  sar_exempt_mw:
    title: Output power that is exempt from SAR evaluation
    citation: RSS-102 Issue 6, Table 11
    unit: mW
    provenance: unchecked
    grid:
      between_distances: interpolate
      extend_to_mhz: 6000
      distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
      rows:
        - [300, 45, 116, 139, 163, 189, 216, 246, 280, 319, 362]
        - [450, 32, 71, 87, 104, 124, 147, 175, 208, 248, 296]
        - [835, 21, 32, 41, 54, 72, 96, 129, 172, 228, 298]
        - [1900, 6, 10, 18, 33, 57, 92, 138, 194, 257, 323]
        - [2450, 3, 7, 16, 32, 56, 89, 128, 170, 209, 245]
        - [3500, 2, 6, 15, 29, 50, 72, 94, 114, 134, 158]
        - [5800, 1, 5, 13, 23, 32, 41, 54, 74, 102, 128]

define:
  portable_at_6_ghz: 5925 <= f_mhz <= 7125 and d_mm < 200 and not implant

symbols:
  sar_exempt_mw: {symbol: P_th}
  portable_at_6_ghz: {symbol: a portable near 6 GHz}

# The exemptions for coils and for absorbed power density are left out: their figures were not at hand.
rules:
  - id: sar-table
    title: Exemption from SAR evaluation
    citation: RSS-102 Issue 6, Table 11
    kind: exemption
    provenance: unchecked
    applies:
      - 10 <= f_mhz <= 300000
      - implant or (f_mhz <= 6000 and d_mm < 200)
    value: output_mw
    limit: 1 if implant else sar_exempt_mw * use_factor
    unit: mW
    term: 0.25 * ratio
    notes:
      - when: not implant and f_mhz > 5800
        text: Table 11 ends at 5800 MHz. No rule was found beyond it, so its last slope is continued.
        provenance: unchecked
      - when: not implant and use_factor > 1
        text: Table 11 is multiplied by 2.5 for a limb, or by 5 for controlled use.
        provenance: unchecked
      - when: implant
        text: An implant is exempt up to 1 mW.
        provenance: unchecked
    term_notes:
      - text: A radio that is exempt from SAR evaluation adds a quarter of its ratio to the sum.
        provenance: unchecked
    examples:
      - source: Calculated; 3 − 30 / 1050
        given: {f_mhz: 2480, d_mm: 5, power_mw: 3}
        expect: {limit: 2.971, passes: false}
      - source: Calculated; four fifths of the way from 3 to 7 mW
        given: {f_mhz: 2450, d_mm: 9, power_mw: 3.1}
        expect: {limit: 6.200, term: 0.1250, passes: true}

  # With the shared rules, these two carry both SAR and power density across 5925 to 7125 MHz.
  - id: measured
    quantity: sar
    mass: 10 if limb else 1
    title: Measured SAR, above 6 GHz
    citation: RSS-102, SAR limits
    kind: evaluation
    provenance: unchecked
    applies: [6000 < f_mhz <= 7125, d_mm < 200]
    value: result * rise
    limit: (20 if limb else 8) if occupational else (4 if limb else 1.6)
    unit: W/kg
    notes:
      - &scaled
        when: rise_db > 0
        text: A lab result is scaled up with power, and supports a pass up to 2 dB, after KDB 447498 practice.
        provenance: unchecked
    examples:
      - {source: Calculated, given: {f_mhz: 6500, result: 0.8}, expect: {limit: 1.600, term: 0.500}}

  - id: measured
    quantity: power_density
    title: Measured power density, from 5925 MHz to 6 GHz
    citation: RSS-102, power density reference levels
    kind: evaluation
    provenance: unchecked
    applies: [not implant, 5925 <= f_mhz <= 6000, d_mm < 200]
    value: result * rise
    limit: level
    unit: W/m2
    notes: [*scaled]
    examples:
      - {source: Calculated; 0.02619 × 5925^0.6834, given: {f_mhz: 5925, result: 5}, expect: {limit: 9.92}}

lab_results_need:
  - quantity: sar
    needs: power_density
    when: portable_at_6_ghz
    otherwise: &both from 5925 to 7125 MHz, a portable needs both SAR and power density
  - {quantity: power_density, needs: sar, when: portable_at_6_ghz, otherwise: *both}
  - {quantity: e_field, needs: sar, when: portable_at_6_ghz, otherwise: *both}
  - {quantity: h_field, needs: sar, when: portable_at_6_ghz, otherwise: *both}

sum:
  title: Simultaneous transmission
  citation: RSS-102 Issue 6
  provenance: unchecked
  examples:
    - source: Calculated; (1.5 / 3 + 21 / 21) / 4
      given: [{f_mhz: 2450, d_mm: 5, power_mw: 1.5}, {f_mhz: 835, d_mm: 5, power_mw: 21}]
      expect: {value: 0.3750, passes: true}

rfcheck_pack: 1
id: ised-issue5
title: ISED RSS-102 Issue 5
regulator: ISED
citation: RSS-102 Issue 5
notes:
  - RSS-102 Issue 5 serves products filed under it. New filings have needed Issue 6 since 2024-12-15.
  - By a third party's account, ISED says that products which are still on sale must meet Issue 6 as well.
include: [common, ised-limits]

tables:
  sar_exempt_mw:
    title: Output power that is exempt from SAR evaluation
    citation: RSS-102 Issue 5, Table 1
    unit: mW
    provenance: reproduced
    grid:
      between_distances: smaller
      extend_to_mhz: 6000
      distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
      rows:
        - [300, 71, 101, 132, 162, 193, 223, 254, 284, 315, 345]
        - [450, 52, 70, 88, 106, 123, 141, 159, 177, 195, 213]
        - [835, 17, 30, 42, 55, 67, 80, 92, 105, 117, 130]
        - [1900, 7, 10, 18, 34, 60, 99, 153, 225, 316, 431]
        - [2450, 4, 7, 15, 30, 52, 83, 123, 173, 235, 309]
        - [3500, 2, 6, 16, 32, 55, 86, 124, 170, 225, 290]
        - [5800, 1, 6, 15, 27, 41, 56, 71, 85, 97, 106]

symbols:
  sar_exempt_mw: {symbol: P_th}

rules:
  - id: sar-table
    title: Exemption from SAR evaluation
    citation: RSS-102 Issue 5, Table 1
    kind: exemption
    provenance: reproduced
    applies:
      - 10 <= f_mhz <= 300000
      - implant or (f_mhz <= 6000 and d_mm < 200)
    value: output_mw
    limit: 1 if implant else sar_exempt_mw * use_factor
    unit: mW
    term: 0.25 * ratio
    notes:
      - when: not implant
        text: Table 1 is interpolated in frequency, and read at the smaller of two distances (RSS-102, 2.5.1).
        provenance: unchecked
      - when: not implant and 5 < d_mm < 50
        text: Some makers interpolate Table 1 in distance too. This pack does not, which is stricter.
        matters: on-failure
        provenance: reproduced
      - when: not implant and f_mhz > 5800
        text: Table 1 ends at 5800 MHz. No rule was found beyond it, so its last slope is continued.
        provenance: unchecked
      - when: not implant and use_factor > 1
        text: Table 1 is multiplied by 2.5 for a limb, or by 5 for controlled use.
        provenance: unchecked
      - when: implant
        text: An implant is exempt up to 1 mW.
        provenance: unchecked
    term_notes:
      - text: A radio that is exempt from SAR evaluation adds a quarter of its ratio to the sum.
        provenance: unchecked
    examples:
      - source: A lab's exhibit, which reads the 2450 MHz row
        given: {f_mhz: 2450, d_mm: 5, power_mw: 0.251, gain_dbi: 3.1}
        expect: {value: 0.51, limit: 4.00, passes: true}
      - source: Calculated; 7 − 3 × 502 / 550, and 9 mm reads the 5 mm column
        given: {f_mhz: 2402, d_mm: 9}
        expect: {limit: 4.262}

sum:
  title: Simultaneous transmission
  citation: RSS-102 Issue 5
  provenance: reproduced
  examples:
    - source: Calculated; (2 / 4 + 8.5 / 17) / 4
      given: [{f_mhz: 2450, d_mm: 5, power_mw: 2}, {f_mhz: 835, d_mm: 5, power_mw: 8.5}]
      expect: {value: 0.2500, passes: true}

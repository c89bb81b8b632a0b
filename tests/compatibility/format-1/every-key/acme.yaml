rfcheck_pack: 1
id: acme
title: In-house limits
regulator: ACME
citation: ACME-1
notes: [A made-up pack.]
include: [common, {part: fcc-limits, provenance: unchecked}]
define:
  half: 0.5
  general_limits_in_mixed_sums: false
tables:
  cap_mw:
    title: Power cap
    citation: ACME-1, Table 1
    unit: mW
    provenance: checked
    ranges:
      - {from: 1, below: 1000, value: 500}
      - {from: 1000, to: 6000, value: 400000 / sqrt(f_mhz * 1000)}
  near_mw:
    title: Power cap near a person
    citation: ACME-1, Table 2
    unit: mW
    provenance: checked
    grid:
      between_distances: interpolate
      extend_to_mhz: 6000
      distances_mm: [5, 200]
      rows: [[300, 10, 400], [5800, 2, 300]]
rules:
  - id: cap
    title: Power cap
    citation: ACME-1, 2
    kind: exemption
    provenance: checked
    applies: [not implant, 1 <= f_mhz <= 6000]
    value: max(power_mw, erp_mw)
    rounded: round_half_up(max(power_mw, erp_mw))
    limit: cap_mw if d_mm >= 200 else near_mw
    unit: mW
    term: half * ratio
    term_when: d_cm > 0
    notes: [{when: ratio > half, text: Over half the cap.}]
    examples:
      - {source: Table 1, given: {f_mhz: 900, d_mm: 200, power_mw: 100}, expect: {limit: 500, passes: true}}
group_rules:
  - {id: weak, title: Weak radios, citation: "ACME-1, 3", provenance: checked, value: total_power_mw, limit: 1, unit: mW}
sum: {title: Sum of ratios, citation: "ACME-1, 4", provenance: checked}

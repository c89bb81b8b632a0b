rfcheck_pack: 1
id: acme-policy
title: In-house policy
rules:
  - id: gain
    title: Gain cap
    citation: ACME-2
    kind: requirement
    provenance: checked
    applies: [d_mm < 200]
    value: gain_dbi
    limit: 6
    unit: dBi
    examples:
      - source: ACME-2
        given: {gain_dbi: 9}
        expect: {passes: false}
  - id: power
    title: Power cap
    citation: ACME-3
    kind: requirement
    provenance: checked
    applies: [d_mm < 200]
    value: power_mw
    limit: 40
    unit: mW
    examples:
      - source: ACME-3
        given: {power_mw: 30}
        expect: {passes: true}

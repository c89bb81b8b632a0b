rfcheck_pack: 1
id: acme
title: In-house exposure limit
include: [common]
basis: The figures are the company's own.
rules:
  - id: measured
    title: SAR
    citation: ACME-1
    kind: evaluation
    provenance: checked
    quantity: sar
    mass: 10
    applies: [d_mm < 200]
    value: result * rise
    limit: 1.5
    unit: W/kg
    notes:
      - {text: Ask the lab., provenance: checked, matters: on-failure}
      - {text: Measure the distance., provenance: checked, matters: if-nearer-fails}
    examples:
      - source: ACME-1
        given: {result: 1}
        expect: {passes: true}
filings:
  - {changes: [radio], module: true, from_mm: 200, needs: none, text: nothing, citation: ACME-4, provenance: checked}
  - {changes: [power], needs: class-4, text: a review by the board, citation: ACME-5, provenance: checked}
  - {changes: [gain, antenna], needs: class-1, text: a record, citation: ACME-6, provenance: checked}
  - {changes: [distance, duty_cycle, frequency, service, with], needs: reassess, text: a new test, citation: ACME-7, provenance: checked}

rfcheck_pack: 1
id: eu-1999-519
title: EU Council Recommendation 1999/519/EC
regulator: EU
citation: 1999/519/EC; EN 62479, EN 50663, EN IEC 62311
include: [common]

tables:
  level:
    title: Power density reference level, general public
    citation: 1999/519/EC, Annex III
    unit: W/m2
    provenance: reproduced
    ranges:
      - {from: 10, to: 400, value: 2}
      - {from: 400, to: 2000, value: f_mhz / 200}
      - {from: 2000, to: 300000, value: 10}
  e_level:
    title: Electric field reference level, general public
    citation: 1999/519/EC, Annex III, Table 2
    unit: V/m
    provenance: unchecked
    ranges:
      - {from: 0.003, to: 1, value: 87}
      - {from: 1, to: 10, value: 87 / sqrt(f_mhz)}
      - {from: 10, to: 400, value: 28}
      - {from: 400, to: 2000, value: 1.375 * sqrt(f_mhz)}
      - {from: 2000, to: 300000, value: 61}
  h_level:
    title: Magnetic field reference level, general public
    citation: 1999/519/EC, Annex III, Table 2
    unit: A/m
    provenance: unchecked
    ranges:
      - {from: 0.003, to: 0.15, value: 5}
      - {from: 0.15, to: 10, value: 0.73 / f_mhz}
      - {from: 10, to: 400, value: 0.073}
      - {from: 400, to: 2000, value: 0.0037 * sqrt(f_mhz)}
      - {from: 2000, to: 300000, value: 0.16}

define:
  # Below 10 MHz a field stimulates nerves at once, so it follows the power during a burst.
  field_rise: sqrt(max(1, peak_power_mw / tested_power_mw) if f_mhz < 10 else rise)

rules:
  - id: low-power
    title: Low-power exclusion
    citation: EN 62479; EN 50663
    kind: exemption
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
    value: max(power_mw, eirp_mw)
    limit: (200 if limb else 100) if occupational else (40 if limb else 20)
    unit: mW
    examples:
      - source: Calculated; 10 mW into 2 dBi
        given: {f_mhz: 2402, power_mw: 10, gain_dbi: 2}
        expect: {value: 15.85, limit: 20.00, passes: true}

  - id: power-density
    title: Reference level, by calculated power density
    citation: EN IEC 62311; 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
      - d_mm >= 200
    value: density_w_m2
    limit: level
    unit: W/m2
    notes:
      - &workers
        when: occupational
        text: Workers are held to the limits for the general public, which are stricter.
      - when: d_mm < near_field_mm
        text: The distance is less than λ/2π, where the far-field formula is only an estimate.
    examples:
      - source: Calculated; 500 mW into 2 dBi at 20 cm
        given: {f_mhz: 863, d_mm: 200, power_mw: 500, gain_dbi: 2}
        expect: {value: 1.577, limit: 4.315, passes: true}

  - id: measured
    quantity: sar
    title: Measured SAR, over 10 g
    citation: 1999/519/EC, Annex II
    kind: evaluation
    provenance: reproduced
    applies:
      - not implant
      - 0.1 <= f_mhz <= 6000
    holds:
      - when: f_mhz >= 10
        otherwise: below 10 MHz nerve stimulation is limited too, and only a field measurement shows it
    value: result * rise
    limit: 4 if limb else 2
    unit: W/kg
    notes:
      - *workers
      - &scaled
        when: rise_db > 0
        text: A lab result is scaled up by as much as 2 dB, after KDB 447498 practice.
        provenance: unchecked
    examples:
      - {source: Calculated, given: {result: 1.8}, expect: {limit: 2.000, term: 0.900, passes: true}}

  - id: measured
    quantity: power_density
    title: Measured power density
    citation: 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
    holds:
      - when: d_mm >= 200 or f_mhz > 6000
        otherwise: nearer than 20 cm and up to 6 GHz, exposure is judged by SAR
    value: result * rise
    limit: level
    unit: W/m2
    notes: [*workers, *scaled]
    examples:
      - {source: Calculated, given: {f_mhz: 60000, result: 11}, expect: {limit: 10.00, passes: false}}

  - id: measured
    quantity: e_field
    title: Measured electric field
    citation: 1999/519/EC, Annex III, Table 2
    kind: evaluation
    provenance: unchecked
    applies: &field_applies
      - not implant
      - 0.003 <= f_mhz <= 300000
    holds: &field_holds
      - when: d_mm >= 200 or f_mhz <= 300 or f_mhz > 6000
        otherwise: nearer than 20 cm and from 300 MHz to 6 GHz, exposure is judged by SAR
    value: result * field_rise
    limit: e_level
    unit: V/m
    term: ratio ** 2
    notes: &field_notes
      - *workers
      - *scaled
      - text: The electric and the magnetic field each have a limit; only the results listed are judged.
    examples:
      - {source: Calculated, given: {f_mhz: 13.56, result: 14}, expect: {limit: 28.00, term: 0.2500}}

  - id: measured
    quantity: h_field
    title: Measured magnetic field
    citation: 1999/519/EC, Annex III, Table 2
    kind: evaluation
    provenance: unchecked
    applies: *field_applies
    holds: *field_holds
    value: result * field_rise
    limit: h_level
    unit: A/m
    term: ratio ** 2
    notes: *field_notes
    examples:
      - {source: Calculated, given: {f_mhz: 0.125, result: 1}, expect: {limit: 5.000, term: 0.0400}}

sum:
  title: Simultaneous transmission
  citation: EN IEC 62311
  provenance: unchecked
  examples:
    - source: Calculated; 12 / 20 + 10 / 20
      given: [{f_mhz: 2450, power_mw: 12}, {f_mhz: 868, power_mw: 10}]
      expect: {value: 1.100, passes: false}

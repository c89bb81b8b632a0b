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
    provenance: reproduced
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
    provenance: reproduced
    ranges:
      - {from: 0.003, to: 0.15, value: 5}
      - {from: 0.15, to: 10, value: 0.73 / f_mhz}
      - {from: 10, to: 400, value: 0.073}
      - {from: 400, to: 2000, value: 0.0037 * sqrt(f_mhz)}
      - {from: 2000, to: 300000, value: 0.16}

define:
  # Up to 10 MHz a field stimulates nerves at once, so it follows the power during a burst too.
  field_rise: sqrt(max(rise, peak_power_mw / tested_peak_power_mw) if f_mhz <= 10 else rise)
  # The power density in a pulse may reach this many times the level.
  pulse_factor: 1000
  # Then the limit on a pulse is the stricter, and whatever meets it meets the limit on the mean.
  pulsed: peak_power_mw > pulse_factor * power_mw
  pulse_w_m2: eirp_mw / 1000 * peak_power_mw / power_mw / (4 * pi * (max(d_mm, 200) / 1000) ** 2)
  pulse_rise: peak_power_mw / tested_power_mw
  # The far field of a point source, whose impedance is 120π Ω.
  field_v_m: sqrt(30 * eirp_mw / 1000) / d_m

symbols:
  level: {symbol: S_RL}
  e_level: {symbol: E_RL}
  h_level: {symbol: H_RL}
  field_v_m: {symbol: E, meaning: electric field, unit: V/m}
  field_rise: {symbol: k_field, meaning: factor that scales a measured field up with power}
  pulse_factor: {symbol: k_pulse, meaning: how many times the level a pulse may reach}
  pulse_w_m2: {symbol: S_pulse, meaning: "power density in a pulse, from 20 cm", unit: W/m2}
  pulse_rise: {symbol: k_peak, meaning: burst power over the mean power in the test}

rules:
  - id: low-power
    title: Low-power exclusion
    citation: EN 62479; EN 50663
    kind: exemption
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
      # A low mean does not excuse a pulse that is over the lowest level, 2 W/m², times the factor.
      - not pulsed or pulse_w_m2 <= 2 * pulse_factor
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
      - not pulsed
    value: density_w_m2
    limit: level
    unit: W/m2
    equivalents:
      - {title: Field, value: field_v_m, limit: e_level, unit: V/m}
    notes:
      - &workers
        when: occupational
        text: Workers are held to the limits for the general public, which are stricter.
        matters: on-failure
      - &near
        when: d_mm < near_field_mm
        text: The distance is less than λ/2π, where the far-field formula is only an estimate.
    examples:
      - source: Calculated; 500 mW into 2 dBi at 20 cm
        given: {f_mhz: 863, d_mm: 200, power_mw: 500, gain_dbi: 2}
        expect: {value: 1.577, limit: 4.315, passes: true}

  - id: pulse
    title: Reference level in a pulse, by calculated power density
    citation: 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
      - d_mm >= 200
      - pulsed
    value: pulse_w_m2
    limit: pulse_factor * level
    unit: W/m2
    equivalents:
      - {title: Field, value: sqrt(120 * pi * pulse_w_m2), limit: sqrt(pulse_factor) * e_level, unit: V/m}
    notes: [*workers, *near]
    examples:
      - source: Calculated; pulses of 10 kW EIRP at 20 cm
        given: {f_mhz: 9400, d_mm: 200, power_mw: 10, peak_power_mw: 100000, gain_dbi: 20}
        expect: {value: 19894, limit: 10000, passes: false}

  - id: measured
    quantity: sar
    mass: 10
    title: Measured SAR, over 10 g
    citation: 1999/519/EC, Annex II
    kind: evaluation
    provenance: reproduced
    applies:
      - not implant
      - 0.1 <= f_mhz <= 10000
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
        text: A lab result is scaled up with power, and supports a pass up to 2 dB, after KDB 447498 practice.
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
    holds: &density_holds
      - when: d_mm >= 200 or f_mhz > 10000
        otherwise: nearer than 20 cm and up to 10 GHz, exposure is judged by SAR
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
    provenance: reproduced
    applies: &field_applies
      - not implant
      - 0.003 <= f_mhz <= 300000
    holds: &field_holds
      - when: d_mm >= 200 or f_mhz < 30 or f_mhz > 10000
        otherwise: nearer than 20 cm and from 30 MHz to 10 GHz, exposure is judged by SAR
    value: result * field_rise
    limit: e_level
    unit: V/m
    term: &heating ratio ** 2 if f_mhz >= 0.1 else 0
    # Each field is taken against its reference level, which is at most the level for stimulation alone.
    other_terms: &stimulation {stimulation: ratio if f_mhz <= 10 else 0}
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
    provenance: reproduced
    applies: *field_applies
    holds: *field_holds
    value: result * field_rise
    limit: h_level
    unit: A/m
    term: *heating
    other_terms: *stimulation
    notes: *field_notes
    examples:
      - {source: Calculated, given: {f_mhz: 0.125, result: 1}, expect: {limit: 5.000, term: 0.0400}}

  - id: measured
    quantity: power_density
    title: Measured power density, in a pulse
    citation: 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies: &measured_pulse
      - not implant
      - 10 <= f_mhz <= 300000
      - pulse_rise > pulse_factor
    holds: *density_holds
    value: result * pulse_rise
    limit: pulse_factor * level
    unit: W/m2
    notes: [*workers]
    examples:
      - source: Calculated; pulses at 10000 times the tested mean
        given: {d_mm: 200, result: 2, peak_power_mw: 10000}
        expect: {value: 20000, limit: 10000, passes: false}

  - id: measured
    quantity: e_field
    title: Measured electric field, in a pulse
    citation: 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies: *measured_pulse
    holds: *field_holds
    value: result * sqrt(pulse_rise)
    limit: sqrt(pulse_factor) * e_level
    unit: V/m
    term: ratio ** 2
    notes: [*workers]
    examples:
      - source: Calculated; pulses at 10000 times the tested mean
        given: {d_mm: 200, result: 2, peak_power_mw: 10000}
        expect: {value: 200.0, limit: 1929, passes: true}

  - id: measured
    quantity: h_field
    title: Measured magnetic field, in a pulse
    citation: 1999/519/EC, Annex III
    kind: evaluation
    provenance: reproduced
    applies: *measured_pulse
    holds: *field_holds
    value: result * sqrt(pulse_rise)
    limit: sqrt(pulse_factor) * h_level
    unit: A/m
    term: ratio ** 2
    notes: [*workers]
    examples:
      - source: Calculated; pulses at 10000 times the tested mean
        given: {d_mm: 200, result: 2, peak_power_mw: 10000}
        expect: {value: 200.0, limit: 5.060, passes: false}

lab_results_need:
  - quantity: e_field
    needs: h_field
    when: f_mhz < 30
    otherwise: below 30 MHz an electric field alone passes nothing, since a coil is judged by its magnetic field

other_sums:
  stimulation:
    title: Nerve stimulation, added linearly
    citation: 1999/519/EC, Annex IV
    provenance: unchecked

sum:
  title: Simultaneous transmission
  citation: EN IEC 62311
  provenance: unchecked
  examples:
    - source: Calculated; 12 / 20 + 10 / 20
      given: [{f_mhz: 2450, power_mw: 12}, {f_mhz: 868, power_mw: 10}]
      expect: {value: 1.100, passes: false}

filings:
  - changes: [power, gain, frequency, duty_cycle, distance, antenna, service, with, radio]
    needs: reassess
    text: nothing is filed. The maker likely must reassess the product, and update its declaration of conformity
    citation: Directive 2014/53/EU, Articles 10(5) and 18(2)
    provenance: checked

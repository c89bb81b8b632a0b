# Canada's exposure limits and the exemption from 20 cm, as RSS-102 Issue 5 gives them.
tables:
  eirp_exempt_w:
    title: EIRP that is exempt from 20 cm
    citation: RSS-102 Issue 5, 2.5.2
    unit: W
    provenance: reproduced
    ranges:
      - {from: 10, below: 20, value: 1}
      - {from: 20, below: 48, value: 4.49 / sqrt(f_mhz)}
      - {from: 48, below: 300, value: 0.6}
      - {from: 300, below: 6000, value: 0.0131 * f_mhz ** 0.6834}
      - {from: 6000, to: 300000, value: 5}
  level_general:
    title: Power density reference level, general public
    citation: RSS-102 Issue 5, Table 4
    unit: W/m2
    provenance: reproduced
    ranges:
      - {from: 10, to: 20, value: 2}
      - {from: 20, to: 48, value: 8.944 / sqrt(f_mhz)}
      - {from: 48, to: 300, value: 1.291}
      - {from: 300, to: 6000, value: 0.02619 * f_mhz ** 0.6834}
      - {from: 6000, to: 150000, value: 10}
      - {from: 150000, to: 300000, value: 6.67e-5 * f_mhz}
  level_occupational:
    title: Power density reference level, controlled use
    citation: RSS-102 Issue 5, controlled environment
    unit: W/m2
    provenance: reproduced
    ranges:
      - {from: 10, to: 20, value: 10}
      - {from: 20, to: 48, value: 44.72 / sqrt(f_mhz)}
      - {from: 48, to: 100, value: 6.455}
      - {from: 100, to: 6000, value: 0.6455 * sqrt(f_mhz)}
      - {from: 6000, to: 150000, value: 50}
      - {from: 150000, to: 300000, value: 3.33e-4 * f_mhz}
  e_level:
    title: Electric field reference level, time-averaged, general public
    citation: RSS-102 Issue 5, Table 4
    unit: V/m
    provenance: reproduced
    ranges:
      - {from: 1.1, to: 10, value: 87 / sqrt(f_mhz)}
      - {from: 10, to: 20, value: 27.46}
      - {from: 20, to: 48, value: 58.07 / f_mhz ** 0.25}
      - {from: 48, to: 300, value: 22.06}
      - {from: 300, to: 6000, value: 3.142 * f_mhz ** 0.3417}
      - {from: 6000, to: 150000, value: 61.4}
      - {from: 150000, to: 300000, value: 0.158 * sqrt(f_mhz)}
  h_level:
    title: Magnetic field reference level, time-averaged, general public
    citation: RSS-102 Issue 5, Table 4
    unit: A/m
    provenance: reproduced
    ranges:
      - {from: 0.1, to: 10, value: 0.73 / f_mhz}
      - {from: 10, to: 20, value: 0.0728}
      - {from: 20, to: 48, value: 0.1540 / f_mhz ** 0.25}
      - {from: 48, to: 300, value: 0.05852}
      - {from: 300, to: 6000, value: 0.008335 * f_mhz ** 0.3417}
      - {from: 6000, to: 150000, value: 0.163}
      - {from: 150000, to: 300000, value: 4.21e-4 * sqrt(f_mhz)}

define:
  level: level_occupational if occupational else level_general
  output_mw: max(power_mw, eirp_mw)
  # The two factors are never multiplied together.
  use_factor: 5 if occupational else 2.5 if limb else 1
  # Nerve stimulation is not time-averaged, so its field follows the power during a burst.
  peak_rise: max(1, peak_power_mw / tested_peak_power_mw)

symbols:
  eirp_exempt_w: {symbol: EIRP_th}
  level: {symbol: S_RL, meaning: power density reference level, unit: W/m2}
  level_general: {symbol: S_gen}
  level_occupational: {symbol: S_ctl}
  e_level: {symbol: E_RL}
  h_level: {symbol: H_RL}
  output_mw: {symbol: P_out, meaning: "output power, the greater of conducted and EIRP", unit: mW}
  use_factor: {symbol: k_use, meaning: factor for a limb or for controlled use}
  peak_rise: {symbol: k_peak, meaning: factor that scales a lab result up with burst power}

# Below 10 MHz nerve stimulation is limited too, so no rule but a field measurement passes there.
rules:
  - id: eirp-threshold
    title: Exemption from RF exposure evaluation
    citation: RSS-102, EIRP exemption limits
    kind: exemption
    provenance: reproduced
    applies:
      - not implant
      - 10 <= f_mhz <= 300000
      - d_mm >= 200
    value: eirp_mw
    limit: 1000 * eirp_exempt_w
    unit: mW
    notes:
      - &at_20_cm
        when: d_mm == 200
        text: Exactly 20 cm is judged as mobile, as labs do; RSS-102's wording puts it under the SAR table.
        matters: if-nearer-fails
    examples:
      - {source: "A lab's exhibit: 2.68 W", given: {f_mhz: 2402, d_mm: 200}, expect: {limit: 2.68e3}}
      - {source: Calculated; 4.49 / √25 W, given: {f_mhz: 25, d_mm: 200}, expect: {limit: 898.0}}
      - source: Nerve stimulation is limited too, which EIRP does not show
        given: {f_mhz: 0.125, d_mm: 200}
        expect: {applies: false}

  - id: power-density
    title: Reference level, by calculated power density
    citation: RSS-102, power density reference levels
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
      - *at_20_cm
      - when: d_mm < near_field_mm
        text: The distance is less than λ/2π, where the far-field formula is only an estimate.
    examples:
      - source: IC 2851A-JPZ0129, RF exposure report
        given: {f_mhz: 2402, d_mm: 200, eirp_mw: 327.34}
        expect: {value: 0.65, limit: 5.35, passes: true}

  - id: one-milliwatt
    title: 1 mW exemption above 6 GHz
    citation: ISED Notice 2021-DRS0005
    kind: exemption
    provenance: checked
    applies:
      - not implant
      - 6000 < f_mhz <= 30000
    value: output_mw
    limit: 1
    unit: mW
    term: 0.1 * ratio
    # From 20 cm the term comes from the two rules above.
    term_when: d_mm < 200
    examples:
      - source: The notice's text
        given: {f_mhz: 8000, d_mm: 5, power_mw: 0.5}
        expect: {limit: 1.000, term: 0.0500, passes: true}

  - id: measured
    quantity: sar
    mass: 10 if limb else 1
    title: Measured SAR
    citation: RSS-102, SAR limits
    kind: evaluation
    provenance: reproduced
    applies: [0.1 <= f_mhz <= 6000]
    holds:
      - when: f_mhz >= 10
        otherwise: below 10 MHz nerve stimulation is limited too, and only a field measurement shows it
    value: result * rise
    limit: (20 if limb else 8) if occupational else (4 if limb else 1.6)
    unit: W/kg
    notes:
      - &scaled
        when: rise_db > 0
        text: A lab result is scaled up with power, and supports a pass up to 2 dB, after KDB 447498 practice.
        provenance: unchecked
      - when: occupational
        text: The SAR limits for controlled use are 8 W/kg, and 20 W/kg for a limb.
        provenance: unchecked
    examples:
      - source: Calculated; a result is never scaled down
        given: {result: 1.2, power_mw: 10, tested_power_mw: 40}
        expect: {value: 1.200, limit: 1.600, term: 0.750, passes: true}

  - id: measured
    quantity: power_density
    title: Measured power density
    citation: RSS-102, power density reference levels
    kind: evaluation
    provenance: reproduced
    applies: [10 <= f_mhz <= 300000]
    holds:
      - &outside_the_body
        when: not implant
        otherwise: an implant is judged by SAR
      - when: d_mm >= 200 or f_mhz > 6000
        otherwise: nearer than 20 cm and up to 6 GHz, exposure is judged by SAR
    value: result * rise
    limit: level
    unit: W/m2
    notes: [*scaled]
    examples:
      - {source: Calculated, given: {f_mhz: 60000, result: 5}, expect: {limit: 10.00, passes: true}}

  - id: measured
    quantity: e_field
    title: Measured electric field
    citation: RSS-102, field strength reference levels
    kind: evaluation
    provenance: reproduced
    applies: [1.1 <= f_mhz <= 300000]
    holds: &field_holds
      - *outside_the_body
      - when: d_mm >= 200 or f_mhz < 30 or f_mhz > 6000
        otherwise: nearer than 20 cm and from 30 MHz to 6 GHz, exposure is judged by SAR
    value: result * sqrt(rise)
    limit: e_level
    unit: V/m
    term: ratio ** 2
    notes: &field_notes
      - *scaled
      - text: The electric and the magnetic field each have a limit; only the results listed are judged.
      - when: occupational
        text: Fields are held to the levels for the general public.
        matters: on-failure
      - when: d_mm < 200 and f_mhz >= 10
        text: Nearer than 20 cm, the certification body may ask for SAR in place of a field measurement.
    examples:
      - {source: Calculated, given: {f_mhz: 13.56, result: 13.73}, expect: {limit: 27.46, term: 0.2500}}

  - id: measured
    quantity: h_field
    title: Measured magnetic field
    citation: RSS-102, field strength reference levels
    kind: evaluation
    provenance: reproduced
    applies: [0.1 <= f_mhz <= 300000]
    holds: *field_holds
    value: result * sqrt(rise)
    limit: h_level
    unit: A/m
    term: ratio ** 2
    notes: *field_notes
    examples:
      - {source: Calculated; 0.73 / 0.125, given: {f_mhz: 0.125, result: 1}, expect: {limit: 5.840}}

  - id: measured
    quantity: e_field
    title: Measured electric field, against nerve stimulation
    citation: RSS-102, field strength reference levels
    kind: evaluation
    provenance: reproduced
    applies: [0.003 <= f_mhz <= 10]
    holds: *field_holds
    value: result * sqrt(peak_rise)
    limit: 83
    unit: V/m
    term: 0
    other_terms: {stimulation: ratio}
    notes: *field_notes
    examples:
      - source: Calculated; bursts at four times the tested power double the field
        given: {f_mhz: 0.125, result: 50, power_mw: 100, peak_power_mw: 400}
        expect: {value: 100.0, limit: 83.00, passes: false}

  - id: measured
    quantity: h_field
    title: Measured magnetic field, against nerve stimulation
    citation: RSS-102, field strength reference levels
    kind: evaluation
    provenance: reproduced
    applies: [0.003 <= f_mhz <= 10]
    holds: *field_holds
    value: result * sqrt(peak_rise)
    limit: 90
    unit: A/m
    term: 0
    other_terms: {stimulation: ratio}
    notes: *field_notes
    examples:
      - {source: Calculated, given: {f_mhz: 0.02, result: 45}, expect: {limit: 90.00, passes: true}}

lab_results_need:
  - quantity: e_field
    needs: h_field
    when: f_mhz < 30
    otherwise: below 30 MHz an electric field alone passes nothing, since a coil is judged by its magnetic field

other_sums:
  stimulation:
    title: Nerve stimulation, added linearly
    citation: Safety Code 6
    provenance: unchecked

filings:
  - changes: [power]
    needs: class-3
    text: likely a Class 3 change if the firmware raises it, or a Class 2 change if an amplifier does
    citation: RSP-100 Issue 12
    provenance: unchecked
  - changes: [gain, antenna]
    needs: class-2
    text: likely a Class 2 change, for more gain or for another type of antenna
    citation: RSP-100 Issue 12
    provenance: reproduced
  - changes: [frequency]
    needs: new
    text: likely a new certification, or a Class 3 change if only the firmware differs
    citation: RSP-100 Issue 12
    provenance: reproduced
  - changes: [service]
    needs: new
    text: likely a new certification, or a Class 3 change if only the firmware differs
    citation: RSP-100 Issue 12
    provenance: unchecked
  - changes: [distance]
    module: true
    needs: class-4
    text: likely a Class 4 change for the module in this host, unless the host gets its own certification
    citation: RSP-100 Issue 12
    provenance: reproduced
  - changes: [distance]
    needs: new
    text: likely a certification of the product for that use
    citation: RSP-100 Issue 12
    provenance: unchecked
  - changes: [duty_cycle]
    needs: class-3
    text: likely a Class 3 change, since the mean power rises
    citation: RSP-100 Issue 12
    provenance: unchecked
  - changes: [radio, with]
    module: true
    from_mm: 200
    needs: class-1
    text: likely a Class 1 change, which is not filed, if the modules' ratios add up to at most 1
    citation: RSP-100 Issue 12
    provenance: reproduced
  - changes: [radio, with]
    module: true
    needs: new
    text: likely the host's own certification, even if its modules never transmit together
    citation: RSP-100 Issue 12, section 8.2
    provenance: reproduced
  - changes: [radio, with]
    needs: new
    text: likely a new certification
    citation: RSP-100 Issue 12
    provenance: unchecked

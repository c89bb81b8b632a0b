# The FCC's exposure limits, which hold under both editions of its exemptions.
tables:
  mpe_general:
    title: Power density limit, general population
    citation: 47 CFR 1.1310, Table 1
    unit: mW/cm2
    provenance: checked
    ranges:
      - {from: 0.3, to: 1.34, value: 100}
      - {from: 1.34, to: 30, value: 180 / f_mhz ** 2}
      - {from: 30, to: 300, value: 0.2}
      - {from: 300, to: 1500, value: f_mhz / 1500}
      - {from: 1500, to: 100000, value: 1.0}
  mpe_occupational:
    title: Power density limit, occupational
    citation: 47 CFR 1.1310, Table 1
    unit: mW/cm2
    provenance: checked
    ranges:
      - {from: 0.3, to: 3, value: 100}
      - {from: 3, to: 30, value: 900 / f_mhz ** 2}
      - {from: 30, to: 300, value: 1.0}
      - {from: 300, to: 1500, value: f_mhz / 300}
      - {from: 1500, to: 100000, value: 5}
  e_general:
    title: Electric field limit, general population
    citation: 47 CFR 1.1310, Table 1; KDB 680106 below 300 kHz
    unit: V/m
    provenance: reproduced
    ranges:
      - {from: 0.1, to: 1.34, value: 614}
      - {from: 1.34, to: 30, value: 824 / f_mhz}
      - {from: 30, to: 300, value: 27.5}
  e_occupational:
    title: Electric field limit, occupational
    citation: 47 CFR 1.1310, Table 1; KDB 680106 below 300 kHz
    unit: V/m
    provenance: reproduced
    ranges:
      - {from: 0.1, to: 3, value: 614}
      - {from: 3, to: 30, value: 1842 / f_mhz}
      - {from: 30, to: 300, value: 61.4}
  h_general:
    title: Magnetic field limit, general population
    citation: 47 CFR 1.1310, Table 1; KDB 680106 below 300 kHz
    unit: A/m
    provenance: reproduced
    ranges:
      - {from: 0.1, to: 1.34, value: 1.63}
      - {from: 1.34, to: 30, value: 2.19 / f_mhz}
      - {from: 30, to: 300, value: 0.073}
  h_occupational:
    title: Magnetic field limit, occupational
    citation: 47 CFR 1.1310, Table 1; KDB 680106 below 300 kHz
    unit: A/m
    provenance: reproduced
    ranges:
      - {from: 0.1, to: 3, value: 1.63}
      - {from: 3, to: 30, value: 4.89 / f_mhz}
      - {from: 30, to: 300, value: 0.163}

define:
  mpe_limit: mpe_occupational if occupational else mpe_general
  sar_general: 4.0 if limb else 1.6
  sar_occupational: 20 if limb else 8

symbols:
  density_mw_cm2: {symbol: S, meaning: power density, unit: mW/cm2}
  density_w_m2: {symbol: S_W/m², meaning: power density, unit: W/m2}
  mpe_limit: {symbol: S_lim, meaning: power density limit, unit: mW/cm2}
  mpe_general: {symbol: S_gen}
  mpe_occupational: {symbol: S_occ}
  e_general: {symbol: E_gen}
  e_occupational: {symbol: E_occ}
  h_general: {symbol: H_gen}
  h_occupational: {symbol: H_occ}
  sar_general: {symbol: SAR_gen, meaning: "SAR limit, general population", unit: W/kg}
  sar_occupational: {symbol: SAR_occ, meaning: "SAR limit, occupational", unit: W/kg}
  general_limits_in_mixed_sums: {symbol: summed against general limits}

# Each pack that includes this part defines `general_limits_in_mixed_sums`.
rules:
  - id: mpe
    title: Maximum permissible exposure, by calculated power density
    citation: 47 CFR 1.1310, 2.1091
    kind: evaluation
    provenance: checked
    applies:
      - not implant
      - 0.3 <= f_mhz <= 100000
      - d_mm >= 200 or (f_mhz > 6000 and d_mm >= near_field_mm)
    value: density_mw_cm2
    limit: mpe_limit
    unit: mW/cm2
    term: ratio
    term_beside_exemptions: value / mpe_general if general_limits_in_mixed_sums else ratio
    notes:
      - when: d_mm < near_field_mm
        text: The distance is less than λ/2π, where the far-field formula is only an estimate.
      - when: d_mm < 50
        text: >-
          Above 6 GHz the calculation is used down to λ/2π. The order of 2020 removed
          the least distance of 5 cm (summary at 85 FR 18131).
        provenance: checked
        matters: on-failure
    examples:
      - source: FCC ID JPZ0129, RF exposure report
        given: {f_mhz: 2402, d_mm: 200, eirp_mw: 327.34}
        expect: {value: 0.07, limit: 1.00, passes: true}
      - source: FCC ID X2U-SHAMU-M2M, RF exposure exhibit
        given: {f_mhz: 824.7, d_mm: 200, eirp_mw: 248.3}
        expect: {value: 0.0494, limit: 0.5498}
      - source: Calculated; a portable at or below 6 GHz needs SAR
        given: {f_mhz: 6000, d_mm: 199}
        expect: {applies: false}

  - id: measured
    quantity: sar
    mass: 10 if limb else 1
    title: Measured SAR
    citation: 47 CFR 1.1310, 2.1093
    kind: evaluation
    provenance: checked
    applies: [0.1 <= f_mhz <= 6000]
    value: result * rise
    limit: sar_occupational if occupational else sar_general
    unit: W/kg
    term_beside_exemptions: value / sar_general if general_limits_in_mixed_sums else ratio
    notes:
      - &scaled
        when: rise_db > 0
        text: A lab result is scaled up with power, and supports a pass up to 2 dB, after KDB 447498 practice.
        provenance: unchecked
    examples:
      - source: Calculated; 1 dB above the test
        given: {result: 1.2, power_mw: 50.119, tested_power_mw: 39.811}
        expect: {value: 1.511, limit: 1.600, term: 0.944, passes: true}
      - source: Calculated; 3 dB above the test
        given: {result: 0.1, power_mw: 80, tested_power_mw: 40}
        expect: {holds: false, passes: false}

  - id: measured
    quantity: power_density
    title: Measured power density
    citation: 47 CFR 1.1310
    kind: evaluation
    provenance: checked
    applies: [0.3 <= f_mhz <= 100000]
    holds:
      - &outside_the_body
        when: not implant
        otherwise: an implant is judged by SAR
      - when: d_mm >= 200 or f_mhz > 6000
        otherwise: nearer than 20 cm and up to 6 GHz, exposure is judged by SAR
    value: result / 10 * rise
    limit: mpe_limit
    unit: mW/cm2
    term_beside_exemptions: value / mpe_general if general_limits_in_mixed_sums else ratio
    notes: [*scaled]
    examples:
      - source: Calculated; 5 W/m² is 0.5 mW/cm²
        given: {f_mhz: 60000, result: 5}
        expect: {value: 0.500, limit: 1.000, passes: true}

  - id: measured
    quantity: e_field
    title: Measured electric field
    citation: 47 CFR 1.1310; KDB 680106 below 300 kHz
    kind: evaluation
    provenance: reproduced
    applies: [0.1 <= f_mhz <= 300]
    holds: &field_holds
      - *outside_the_body
      # 47 CFR 2.1093(d), in its 2020 text. The 30 MHz is rfcheck's own choice.
      - when: d_mm >= 200 or f_mhz < 30
        otherwise: nearer than 20 cm and from 30 MHz, exposure is judged by SAR
    value: result * sqrt(rise)
    limit: e_occupational if occupational else e_general
    unit: V/m
    term: ratio ** 2
    term_beside_exemptions: (value / e_general if general_limits_in_mixed_sums else ratio) ** 2
    notes: &field_notes
      - *scaled
      - text: The electric and the magnetic field each have a limit; only the results listed are judged.
      - when: d_mm < 200
        text: Nearer than 20 cm, the certification body may ask for SAR in place of a field measurement.
    examples:
      - source: Calculated; 824 / 13.56
        given: {f_mhz: 13.56, result: 30}
        expect: {limit: 60.77, term: 0.2437, passes: true}

  - id: measured
    quantity: h_field
    title: Measured magnetic field
    citation: 47 CFR 1.1310; KDB 680106 below 300 kHz
    kind: evaluation
    provenance: reproduced
    applies: [0.1 <= f_mhz <= 300]
    holds: *field_holds
    value: result * sqrt(rise)
    limit: h_occupational if occupational else h_general
    unit: A/m
    term: ratio ** 2
    term_beside_exemptions: (value / h_general if general_limits_in_mixed_sums else ratio) ** 2
    notes: *field_notes
    examples:
      - source: Calculated; the 300 kHz limit serves at 125 kHz
        given: {f_mhz: 0.125, result: 0.815}
        expect: {limit: 1.630, term: 0.2500, passes: true}

  - id: measured
    quantity: e_field
    title: Measured electric field, up to 100 kHz
    citation: KDB 680106 D01 v04
    kind: evaluation
    provenance: reproduced
    applies: [0.003 <= f_mhz <= 0.1]
    holds: [*outside_the_body]
    value: result * sqrt(max(1, peak_power_mw / tested_peak_power_mw))
    limit: 83
    unit: V/m
    term: 0
    other_terms: {stimulation: ratio}
    notes: *field_notes
    examples:
      - source: Calculated; bursts at four times the tested power double the field
        given: {f_mhz: 0.085, result: 10, power_mw: 100, peak_power_mw: 400}
        expect: {value: 20.00, limit: 83.00, passes: true}

  - id: measured
    quantity: h_field
    title: Measured magnetic field, up to 100 kHz
    citation: KDB 680106 D01 v04
    kind: evaluation
    provenance: reproduced
    applies: [0.003 <= f_mhz <= 0.1]
    holds: [*outside_the_body]
    value: result * sqrt(max(1, peak_power_mw / tested_peak_power_mw))
    limit: 90
    unit: A/m
    term: 0
    other_terms: {stimulation: ratio}
    notes: *field_notes
    examples:
      - source: Calculated; bursts at four times the tested power double the field
        given: {f_mhz: 0.085, result: 10, power_mw: 100, peak_power_mw: 400}
        expect: {value: 20.00, limit: 90.00, passes: true}

lab_results_need:
  - quantity: e_field
    needs: h_field
    when: f_mhz < 30
    otherwise: below 30 MHz an electric field alone passes nothing, since a coil is judged by its magnetic field

# No FCC text on adding these was seen. They are added as Canada and the EU add them, which is the safe side.
other_sums:
  stimulation:
    title: Nerve stimulation, added linearly
    citation: KDB 680106 D01 v04
    provenance: unchecked

remarks:
  # A declaration does not say what a coil is for, so this goes by frequency and power.
  - when: f_mhz < 1 or (f_mhz < 30 and peak_power_mw >= 1000)
    text: >-
      A wireless charger needs an FCC inquiry, unless it works under 1 MHz, at 15 W or less for each coil,
      in contact with what it charges, and as a mobile device (KDB 680106).
    provenance: reproduced
  - when: occupational and (5150 <= f_mhz <= 5350 or 5470 <= f_mhz <= 5895 or 5925 <= f_mhz <= 7125)
    text: >-
      A U-NII device, such as 5 or 6 GHz Wi-Fi, is always held to the limits for the general population
      (47 CFR 15.407(f), 2020 text). If this is one, an occupational result does not serve.
    provenance: checked

filings:
  - changes: [power]
    needs: new
    text: likely a new grant, or a Class III permissive change for a software-defined radio. No ±0.5 dB is allowed
    citation: 47 CFR 2.1043(a), (b)(3)
    provenance: checked
  - changes: [gain, antenna]
    needs: class-2
    text: likely a Class II permissive change, for more gain or for another type of antenna even at less gain
    citation: 47 CFR 15.204(c)(4), 2.1043
    provenance: reproduced
  - changes: [frequency, service]
    needs: new
    text: likely a new grant; if the hardware stays the same, a Class II or Class III permissive change may do
    citation: 47 CFR 2.1043
    provenance: unchecked
  - changes: [distance]
    needs: new
    text: likely a Class II permissive change or a new FCC ID, even if the radio is exempt at that distance
    citation: 47 CFR 2.1043
    provenance: reproduced
  - changes: [duty_cycle]
    needs: class-2
    text: likely a Class II permissive change, since the mean power rises
    citation: 47 CFR 2.1043
    provenance: unchecked
  - changes: [radio, with]
    module: true
    from_mm: 200
    needs: class-1
    text: likely a Class I permissive change, which is not filed, if the modules' ratios add up to at most 1
    citation: KDB 996369
    provenance: reproduced
  - changes: [radio, with]
    needs: new
    text: likely a new grant, or a Class II permissive change
    citation: 47 CFR 2.1043
    provenance: unchecked

# What the band limits of the US and Canada share: hopping, and limits on field strength at 3 m.
tables:
  low_power_uv_m:
    title: Field strength of a low-power device at 3 m
    citation: 47 CFR 15.249(a); in Canada, RSS-210, Annex B
    unit: uV/m
    provenance: checked
    ranges:
      - {from: 902, to: 928, value: 50000}
      - {from: 2400, to: 2483.5, value: 50000}
      - {from: 5725, to: 5875, value: 50000}
      - {from: 24000, to: 24250, value: 250000}
  control_uv_m:
    title: Field strength of control signals at 3 m
    citation: 47 CFR 15.231(b); in Canada, RSS-210, Annex A
    unit: uV/m
    provenance: checked
    ranges:
      - {from: 40.66, to: 40.70, value: 2250}
      - {from: 70, to: 130, value: 1250}
      - {from: 130, to: 174, value: 1250 + (3750 - 1250) * (f_mhz - 130) / (174 - 130)}
      - {from: 174, to: 260, value: 3750}
      - {from: 260, to: 470, value: 3750 + (12500 - 3750) * (f_mhz - 260) / (470 - 260)}
      - {from: 470, to: 300000, value: 12500}
  timed_uv_m:
    title: Field strength of any other periodic signal at 3 m
    citation: 47 CFR 15.231(e); in Canada, RSS-210, Annex A
    unit: uV/m
    provenance: checked
    ranges:
      - {from: 40.66, to: 40.70, value: 1000}
      - {from: 70, to: 130, value: 500}
      - {from: 130, to: 174, value: 500 + (1500 - 500) * (f_mhz - 130) / (174 - 130)}
      - {from: 174, to: 260, value: 1500}
      - {from: 260, to: 470, value: 1500 + (5000 - 1500) * (f_mhz - 260) / (470 - 260)}
      - {from: 470, to: 300000, value: 5000}
  hopping_mw:
    title: Conducted power of a frequency hopper with few channels
    citation: 47 CFR 15.247(b)(1), (2); in Canada, RSS-247
    unit: mW
    provenance: checked
    ranges:
      - {from: 902, to: 928, value: 250}
      - {from: 2400, to: 2483.5, value: 125}
      - {from: 5725, to: 5850, value: 1000}

define:
  at_900: 902 <= f_mhz <= 928
  at_2400: 2400 <= f_mhz <= 2483.5
  at_5800: 5725 <= f_mhz <= 5850
  least_channels: (50 if bandwidth_mhz < 0.25 else 25) if at_900 else 15 if at_2400 else 75
  # A hopper with too few channels is left with the limit of a low-power device. Unstated, they count as 0.
  too_few_channels: (hopping or rfid) and 0 < hopping_channels < least_channels
  # Digital modulation is at least 500 kHz wide (47 CFR 15.247(a)(2), 15.407(e)).
  too_narrow: >-
    ((digital or point_to_point) and (at_900 or at_2400 or at_5800) or (client or access_point) and at_5800)
    and bandwidth_mhz < 0.5
  hopper_mw: 1000 if hopping_channels >= (50 if at_900 else 75) else hopping_mw
  # A low-power device has no row of its own below 902 MHz.
  is_periodic: periodic or low_power and f_mhz < 902
  # EIRP is (E × 3 m)² / 30 Ω. A declared reading became an EIRP by the labs' 104.7 dB, and is compared by it.
  mw_per_uv2: 9 / 10 ** 10.47 if field_distance_mm > 0 else 9 / 30e9
  # The average is of voltage, and the peak may be at most 20 dB above it (47 CFR 15.35(b), (c)).
  averaging: (100 / max(pulse_duty_percent, 10)) ** 2
  # Up to 1000 MHz the detector is quasi-peak, which averages nothing (47 CFR 15.35(a)).
  low_power_mw: low_power_uv_m ** 2 * mw_per_uv2 * (1 if at_900 else averaging)
  periodic_mw: (control_uv_m if control_only else timed_uv_m) ** 2 * mw_per_uv2 * averaging
  # 11 dBm in each MHz of width.
  narrow_mw: min(250, 10 ** 1.1 * bandwidth_mhz)
  needs_radar_detection: 5250 <= f_mhz <= 5350 or 5470 <= f_mhz <= 5725

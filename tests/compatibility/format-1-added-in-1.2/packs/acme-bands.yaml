rfcheck_pack: 1
id: acme-bands
title: In-house band limits
rules:
  - id: wifi
    title: By the width of the range
    citation: ACME-8
    kind: band-limit
    provenance: checked
    applies:
      - digital
      - 2400 <= f_mhz <= 2483.5
      - not (hybrid or uwb or radar or rfid or standard_power or licensed or cellular or radiated)
    value: peak_power_mw
    limit: range_to_mhz - range_from_mhz if bandwidth_stated else 1
    unit: mW
    examples:
      - source: ACME-8
        given: {range_from_mhz: 2410, range_to_mhz: 2470, bandwidth_stated: true}
        expect: {limit: 60}
  - id: closed
    title: Kept free
    citation: ACME-9
    kind: band-limit
    provenance: checked
    applies: [digital, 2483.5 < f_mhz <= 2500]
    value: peak_power_mw
    limit: 0
    unit: mW
    examples:
      - source: ACME-9
        given: {f_mhz: 2490}
        expect: {passes: false}

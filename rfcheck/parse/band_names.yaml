# Names of bands, and the range in MHz in which a user's device transmits: the uplink.
#
# `spelling` must match the whole name, in lower case and without spaces, hyphens or brackets, except that
# one hyphen stays between two digits. Its group picks the entry under `bands`.
# `standard` defines the ranges, and was not opened. `compared_with` is what they were checked against,
# but for those under `unchecked`.
families:
  - name: LTE B{}
    technology: cellular
    spelling: >-
      (?:4g)?(?:fdd|tdd?)?(?:lte(?:fdd|tdd)?(?=[0-9]{1,2}$)|(?:lte|eutran?|nbiot|emtc|ltem|(?:lte)?cat\.?(?:m1?|nb[12]|[14]))(?:fdd|tdd)?(?:band|b))0?([0-9]{1,3})
    standard: 3GPP TS 36.101, Table 5.5-1
    compared_with: srsRAN 4G, lib/src/phy/common/phy_common.c (lower edges, duplex spacings and channel numbers)
    # srsRAN starts band 22 10 MHz lower, and gives no upper edge for 11 and 14. The UMTS bands agree with these.
    unchecked: [22, 53, 72, 73, 74, 85, 87, 88, 103, 106]
    downlink_only: [29, 32, 67, 69, 75, 76]
    bands:
      1: 1920-1980
      2: 1850-1910
      3: 1710-1785
      4: 1710-1755
      5: 824-849
      6: 830-840
      7: 2500-2570
      8: 880-915
      9: 1749.9-1784.9
      10: 1710-1770
      11: 1427.9-1447.9
      12: 699-716
      13: 777-787
      14: 788-798
      17: 704-716
      18: 815-830
      19: 830-845
      20: 832-862
      21: 1447.9-1462.9
      22: 3410-3490
      23: 2000-2020
      24: 1626.5-1660.5
      25: 1850-1915
      26: 814-849
      27: 807-824
      28: 703-748
      30: 2305-2315
      31: 452.5-457.5
      33: 1900-1920
      34: 2010-2025
      35: 1850-1910
      36: 1930-1990
      37: 1910-1930
      38: 2570-2620
      39: 1880-1920
      40: 2300-2400
      41: 2496-2690
      42: 3400-3600
      43: 3600-3800
      44: 703-803
      45: 1447-1467
      46: 5150-5925
      47: 5855-5925
      48: 3550-3700
      49: 3550-3700
      50: 1432-1517
      51: 1427-1432
      52: 3300-3400
      53: 2483.5-2495
      65: 1920-2010
      66: 1710-1780
      68: 698-728
      70: 1695-1710
      71: 663-698
      72: 451-456
      73: 450-455
      74: 1427-1470
      85: 698-716
      87: 410-415
      88: 412-417
      103: 787-788
      106: 896-901

  - name: n{}
    technology: cellular
    spelling: (?:(?:5g|5gnr|nr)(?:fr[12])?(?:fdd|tdd)?(?:band|bandn|n)|bandn|n)([0-9]{1,3})
    standard: 3GPP TS 38.101-1, -2 and -5, operating bands
    compared_with: srsRAN Project, lib/ran/band_helper.cpp (uplink channel numbers)
    # srsRAN's first channel of n102 is 20 MHz above this edge.
    unchecked: [102, 105, 261]
    downlink_only: [29, 67, 75, 76]
    bands:
      1: 1920-1980
      2: 1850-1910
      3: 1710-1785
      5: 824-849
      7: 2500-2570
      8: 880-915
      12: 699-716
      13: 777-787
      14: 788-798
      18: 815-830
      20: 832-862
      24: 1626.5-1660.5
      25: 1850-1915
      26: 814-849
      28: 703-748
      30: 2305-2315
      34: 2010-2025
      38: 2570-2620
      39: 1880-1920
      40: 2300-2400
      41: 2496-2690
      46: 5150-5925
      48: 3550-3700
      50: 1432-1517
      51: 1427-1432
      53: 2483.5-2495
      65: 1920-2010
      66: 1710-1780
      70: 1695-1710
      71: 663-698
      74: 1427-1470
      77: 3300-4200
      78: 3300-3800
      79: 4400-5000
      80: 1710-1785
      81: 880-915
      82: 832-862
      83: 703-748
      84: 1920-1980
      85: 698-716
      86: 1710-1780
      89: 824-849
      90: 2496-2690
      91: 832-862
      92: 832-862
      93: 880-915
      94: 880-915
      95: 2010-2025
      96: 5925-7125
      97: 2300-2400
      98: 1880-1920
      99: 1626.5-1660.5
      100: 874.4-880
      101: 1900-1910
      102: 5925-6425
      104: 6425-7125
      105: 663-703
      254: 1610-1626.5
      255: 1626.5-1660.5
      256: 1980-2010
      257: 26500-29500
      258: 24250-27500
      259: 39500-43500
      260: 37000-40000
      261: 27500-28350

  - name: WCDMA B{}
    technology: cellular
    spelling: (?:3g)?(?:wcdma|umts|utran?|hs[du]?pa\+?)(?:fdd)?(?:band|b)?([0-9]{1,4}|[ivx]+)(?:mhz)?
    standard: 3GPP TS 25.101, Table 5.0
    compared_with: Wikipedia's table of UMTS frequency bands
    downlink_only: [32]
    aliases: {
      i: 1, ii: 2, iii: 3, iv: 4, v: 5, vi: 6, vii: 7, viii: 8, ix: 9, x: 10, xi: 11, xii: 12, xiii: 13, xiv: 14,
      xix: 19, xx: 20, xxi: 21, xxii: 22, xxv: 25, xxvi: 26, xxxii: 32, 2100: 1, 900: 8,
      # Bands 25 and 26 share these two names, but data sheets mean the older bands.
      1900: 2, 850: 5,
    }
    bands:
      1: 1920-1980
      2: 1850-1910
      3: 1710-1785
      4: 1710-1755
      5: 824-849
      6: 830-840
      7: 2500-2570
      8: 880-915
      9: 1749.9-1784.9
      10: 1710-1770
      11: 1427.9-1447.9
      12: 699-716
      13: 777-787
      14: 788-798
      19: 830-845
      20: 832-862
      21: 1447.9-1462.9
      22: 3410-3490
      25: 1850-1915
      26: 814-849

  - name: GSM{}
    technology: cellular
    spelling: (?:2g)?(?:e?gsm|e?gprs|edge|dcs(?=1800)|pcs(?=1900))([0-9]{3,4})(?:mhz)?
    standard: 3GPP TS 45.005, clause 2
    compared_with: Wikipedia's table of GSM frequency bands
    bands:
      450: 450.4-457.6
      480: 478.8-486
      850: 824-849
      900: 880-915  # The extended band, which holds the primary one.
      1800: 1710-1785
      1900: 1850-1910

  # The whole band of each plan, since a network may add channels anywhere in it.
  - name: "{}"
    technology: lora
    spelling: (?:lora|lorawan)?((?:eu|us|au|as|cn|kr|in|ru)[0-9]{3}(?:-[0-9]{1,3})?)(?:mhz)?
    standard: LoRaWAN Regional Parameters (RP002)
    compared_with: LoRaWAN Regional Parameters 1.0.3 revision A, section 2.1 (the plans' formal names)
    unchecked: [EU433, AS923]
    aliases: {
      eu863-870: EU868, us902-928: US915, au915-928: AU915, cn470-510: CN470, cn779-787: CN779,
      kr920-923: KR920, in865-867: IN865, ru864-870: RU864,
      as923-1: AS923, as923-2: AS923, as923-3: AS923, as923-4: AS923,
    }
    bands:
      EU868: 863-870
      EU433: 433.05-434.79
      US915: 902-928
      AU915: 915-928
      AS923: 915-928
      CN470: 470-510
      CN779: 779-787
      KR920: 920-923.3  # LoRaMac-node's last channel, which lies above the plan's name.
      IN865: 865-867
      RU864: 864-870

  # From the lowest channel's centre to the highest one's, as filings give them.
  - name: "{}"
    technology: bluetooth
    spelling: (?:2\.4g(?:hz)?)?(ble|bt|btle|bluetooth)(?:le|lowenergy|classic|br|edr|br/edr|\+edr)?(?:[12]m|2\.4g(?:hz)?)?
    standard: Bluetooth Core Specification
    unchecked: [BLE, Bluetooth]
    aliases: {bt: Bluetooth, btle: BLE}
    bands: {BLE: 2402-2480, Bluetooth: 2402-2480}

  - name: "{}"
    technology: "802.15.4"
    spelling: (?:2\.4g(?:hz)?)?(zigbee|thread|(?:ieee)?802\.15\.4(?=-2\.4))(?:-?2\.4g(?:hz)?)?
    standard: IEEE 802.15.4, channels 11 to 26
    unchecked: [Zigbee, Thread]
    aliases: {802.15.4: Zigbee, ieee802.15.4: Zigbee}
    bands: {Zigbee: 2405-2480, Thread: 2405-2480}

  # 2.4 GHz is channels 1 to 14, by their centres. The others span their U-NII bands.
  - name: Wi-Fi {} GHz
    technology: wifi
    spelling: (?:wifi|wlan)(2\.4|[56](?=g))(?:g|ghz)?|(2\.4|5|6)g(?:hz)?(?:wifi|wlan)
    standard: IEEE 802.11
    unchecked: [2.4]
    compared_with: the U-NII bands below
    bands: {2.4: 2412-2484, 5: 5150-5895, 6: 5925-7125}

  - name: U-NII-{}
    technology: wifi
    spelling: (?:wifi|wlan)?unii(?:band)?([0-9](?:[a-z]|ext|extended)?)
    standard: 47 CFR 15.407
    compared_with: the SAR ranges of Linux's ath11k driver and, for 2A to 3, the tables of open Wi-Fi tools
    unchecked: [4]
    aliases: {2e: 2C, 2ext: 2C, 2extended: 2C}
    bands:
      1: 5150-5250
      2A: 5250-5350
      2C: 5470-5725
      3: 5725-5850
      4: 5850-5895
      5: 5925-6425
      6: 6425-6525
      7: 6525-6875
      8: 6875-7125

  - name: "{}"
    technology: nfc
    spelling: (nfc)
    standard: ISO/IEC 18092
    unchecked: [NFC]
    bands: {NFC: 13.56-13.56}

# Names that could mean several ranges, with what to write.
ambiguous:
  - spelling: (?:fdd|tdd)?(?:band|b)(?:[0-9]{1,3}[a-c]?|[ivx]+)
    fix: name the system too, like `LTE B4`, `WCDMA B4`, `n41` or `U-NII-1`
  - spelling: (?:wifi|wlan)(?:[4-7]|6e)?|(?:ieee)?802\.11[a-z/]*
    fix: list its bands, of `Wi-Fi 2.4 GHz`, `Wi-Fi 5 GHz` and `Wi-Fi 6 GHz`, or of `U-NII-1` to `U-NII-8`
  - spelling: unii2?
    fix: say which, like `U-NII-2A` or `U-NII-2C`
  - spelling: (?:lte|4g|nbiot|ltem|(?:lte)?catm1?)(?:[0-9]{3,4}(?:mhz)?)?|aws|pcs|cellular
    fix: list the bands by number, like `[LTE B4, LTE B13]`
  - spelling: 5g|nr|5gnr|fr[12]|sub6
    fix: list the bands by number, like `[n41, n77]`; for Wi-Fi, write `Wi-Fi 5 GHz`
  - spelling: (?:3g|wcdma|umts)(?:(?:700|800|1500|1700)(?:mhz)?)?
    fix: list the bands by number, like `[WCDMA B2, WCDMA B5]`
  - spelling: 2g|gsm|gprs|edge
    fix: list the bands, like `[GSM850, GSM1900]`
  - spelling: lora(?:wan)?(?:[0-9]{3}(?:mhz)?)?
    fix: name the regional plan, like `EU868` or `US915`, or give the range, like `902-928 MHz`
  - spelling: ism|srd|subghz|uwb|zwave|(?:ieee)?802\.15\.4
    fix: give the range that the radio uses, like `902-928 MHz`

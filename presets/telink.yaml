title: Telink's radio driver
source: A copy of the B85's rf_drv.h, and projects that use it
confirmed: true
not_confirmed: The default, the names with INDEX or of negative levels, `rf_set_power_level`, and chips other than the B85 and B87.
technology: [bluetooth, "802.15.4", other]
unit: dBm
default: 11.26 dBm
maximum: 11.26 dBm
levels:
  'RF_POWER_(?:INDEX_)?P(\d+)p(\d+)dBm': '\1.\2 dBm'
  'RF_POWER_(?:INDEX_)?N(\d+)p(\d+)dBm': '-\1.\2 dBm'
read:
  - {call: rf_set_power_level_index, argument: 1, numbers: unknown}
  - {call: rf_set_power_level, argument: 1, numbers: unknown, unsure: {with: RF_POWER_, regex: 'RF_POWER_\w*[PN]\d+p\d+dBm'}}
starter: {radio: radio, frequency: 2402-2480 MHz}

title: RAIL on Silicon Labs
source: Copies of rail.h, sl_rail.h and sl_rail_util_pa_config.h from Silicon Labs' SDKs
confirmed: true
not_confirmed: The maximum, which depends on the part.
technology: [other, "802.15.4"]
chips: [efr32]
sdk: [gecko_sdk, simplicity_sdk]
unit: dBm
scale: 0.1
default: 10 dBm
maximum: 20 dBm
every_build: sl_rail_util_pa_config.h
read:
  # Projects on every stack have this macro, so it is a known setting only where RAIL itself transmits.
  - define: SL_RAIL_UTIL_PA_POWER_DECI_DBM
    unsure: &sends {with: RAIL_Start, regex: '\b(?:RAIL_Start\w*Tx|sl_rail_start_\w*tx)\('}
  # In spite of their names, these take tenths of a dBm.
  - {call: [RAIL_SetTxPowerDbm, sl_rail_set_tx_power_dbm], argument: 2, valid: [-1000, 220]}
  - {call: RAIL_SetTxPower, argument: 2, numbers: unknown}
starter: {radio: rail, files: ["*.c", "*.cpp"], sign: *sends}

title: Z-Wave on Silicon Labs
source: Copies of zw_config_rf.h from Silicon Labs' SDKs
confirmed: true
technology: other
chips: [efr32]
sdk: [gecko_sdk, simplicity_sdk]
unit: dBm
scale: 0.1
# That of Long Range, which is 14 dBm in some releases and parts.
default: 20 dBm
maximum: 20 dBm
every_build: zw_config_rf.h
read:
  - {define: APP_MAX_TX_POWER, role: raises, unsure: [APP_MEASURED_0DBM_TX_POWER, ZW_REGION]}
  - {define: APP_MAX_TX_POWER_LR}
starter:
  radio: zwave
  caution: Long Range counts, whether or not the region uses it.

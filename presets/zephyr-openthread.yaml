title: OpenThread on Zephyr
source: >-
  zephyrproject-rtos/zephyr, modules/openthread/Kconfig.thread; nrfconnect/sdk-connectedhomeip,
  config/nrfconnect/chip-module/Kconfig.defaults; OpenThread's platform/radio.h
confirmed: true
not_confirmed: When Matter's default is 20 dBm. The maximum is that of Nordic's Kconfig range.
technology: "802.15.4"
needs_zephyr: true
on_chip: true
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr]
unit: dBm
default: 0 dBm
# Matter defaults to 3, 8 or 20 dBm, by the board.
default_with: [{with: CONFIG_CHIP, regex: '^CONFIG_CHIP=y', power: 20 dBm}]
maximum: 20 dBm
every_build: ["prj*.conf"]
displaces: {"prj_*.conf": prj.conf, "sysbuild/*/prj.conf": prj.conf}
covers: openthread
read:
  - kconfig: CONFIG_OPENTHREAD_DEFAULT_TX_POWER
  - call: otPlatRadioSetTransmitPower
    argument: 2
    unsure: {with: [OPENTHREAD, CONFIG_CHIP], regex: '^CONFIG_(?:NET_L2_OPENTHREAD|OPENTHREAD|CHIP)=y'}
starter:
  radio: thread
  frequency: 2405-2480 MHz
  files: ["*.conf", "*_defconfig", .config]
  sign: {with: [OPENTHREAD, CONFIG_CHIP], regex: '^[ \t]*CONFIG_(NET_L2_OPENTHREAD=y|OPENTHREAD=y|CHIP=y)'}
  caution: A vendor's Kconfig may raise the default. Set the power in prj.conf to be sure.

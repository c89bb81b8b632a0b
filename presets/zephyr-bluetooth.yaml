title: Bluetooth LE on Zephyr, nRF Connect SDK or ZMK
source: >-
  nrfconnect/sdk-zephyr, subsys/bluetooth/controller/Kconfig and hci_vs.h; zephyrproject-rtos/zephyr,
  drivers/bluetooth/hci/hci_silabs_efr32.c and cmake/modules/configuration_files.cmake; zmkfirmware/zmk,
  app/boards/post_boards_shields.cmake; copies of Zephyr's bluetooth.h and of the SoftDevice Controller's sdc.h
confirmed: true
not_confirmed: >-
  How Nordic's front-end support and LE Power Control raise the power. The maximum is that of Nordic's chips;
  another vendor's needs a `ceiling`.
technology: bluetooth
needs_zephyr: true
on_chip: true
sdk: [nrf, sdk-nrf, zephyr, sdk-zephyr, zmk]
unit: dBm
default: 0 dBm
maximum: 8 dBm
# A front end, an EFR32 or an nRF54H.
maximum_with:
  - with: [nrf21540, radio-fem, skyworks, CONFIG_MPSL_FEM]
    regex: (?:nrf|NRF)21540|radio-fem-two-ctrl-pins|skyworks,sky66|^CONFIG_MPSL_FEM\w*=y
    power: 20 dBm
  - with: [silabs, efr32]
    regex: ^CONFIG_(?:BT_SILABS|SOC_FAMILY_SILABS|SOC_SERIES_EFR32)\w*=y|silabs,bt-hci-efr32
    power: 20 dBm
  - {with: nrf54h, regex: '(?i)nrf54h', power: 10 dBm}
# These boards of ZMK's own tree choose 8 dBm in their defconfig.
default_with:
  - {with: [glove80, adv360pro, bt60, bt65, bt75], regex: '^[ -]*board:.*\b(?:glove80_[lr]h|adv360pro_\w+|bt(?:60|65|75)\w*)', power: 8 dBm}
displaces: {"prj_*.conf": prj.conf, "sysbuild/*/prj.conf": prj.conf}
zmk: true
# On a chip with a network core, the controller is an image of its own.
every_build: ["prj*.conf", sysbuild/ipc_radio.conf, "sysbuild/hci_*.conf", "child_image/hci_*.conf"]
read:
  - kconfig:
      - CONFIG_BT_CTLR_TX_PWR_PLUS_*
      - CONFIG_BT_CTLR_TX_PWR_0
      - CONFIG_BT_CTLR_TX_PWR_MINUS_*
      - CONFIG_BT_CTLR_TX_PWR_DBM
    ignored_with:
      with: [silabs, efr32, xg2]
      regex: ^CONFIG_(?:BT_SILABS|SOC_FAMILY_SILABS|SOC_SERIES_EFR32)\w*=y|\b(?:boards|socs)/(?:efr32|xg2\d_)
  # One controller takes this in place of the choice and another ignores it, so the larger counts.
  - {kconfig: CONFIG_BT_CTLR_TX_PWR_ANTENNA, role: raises, ignore: 0}
  # The field of the vendor command that writes the power. 127 asks for the configured one.
  - assign: tx_power_level
    languages: c
    unsure: bt_hci_cp_vs_write_tx_power_level
    valid: [-127, 126]
    levels: {BT_HCI_VS_LL_TX_POWER_LEVEL_NO_PREF: unchanged}
  # An extended advertising set takes its own power, but only with this option.
  - {assign: tx_power, languages: c, only_with: &option BT_LE_ADV_OPT_TX_POWER, unsure: *option, role: raises}
  # The SoftDevice Controller's own call, in dBm at the antenna.
  - {call: sdc_default_tx_power_set, argument: 1, type: int8_t}
# With any of these, the configured power is only the one at boot.
require:
  CONFIG_BT_CTLR_TX_PWR_DYNAMIC_CONTROL: n
  CONFIG_BT_CTLR_LE_POWER_CONTROL: n
  CONFIG_BT_TRANSMIT_POWER_CONTROL: n
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: ["*.conf", "*_defconfig", "*.defconfig", .config]
  sign: {with: [CONFIG_BT, CONFIG_CHIP, CONFIG_ZMK_], regex: '^[ \t]*(?:CONFIG_BT=y|CONFIG_CHIP=y|CONFIG_ZMK_)'}
  caution: >-
    A board outside this repository may raise the default, so set the power in prj.conf. `_ANTENNA` already holds
    the gain of a front end, so add no `amplifier` for that.

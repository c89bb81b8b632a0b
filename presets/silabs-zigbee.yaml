title: Zigbee on Silicon Labs
source: >-
  Copies of the config headers and callbacks of the plugins network-steering and network-creator, and of the stack's
  headers, from the Gecko and Simplicity SDKs
confirmed: true
not_confirmed: >-
  The ids of components, the form of a setting in a .slcp file, the macros of other plugins, the calls that form a
  network, and the newer name of the steering callback are recalled. The maximum is the end of the plugins' range.
technology: "802.15.4"
chips: [efr32]
sdk: [gecko_sdk, simplicity_sdk]
unit: dBm
default: 3 dBm
maximum: 20 dBm
read:
  - define:
      - EMBER_AF_PLUGIN_*_RADIO_TX_POWER
      - EMBER_AF_PLUGIN_NETWORK_CREATOR_RADIO_POWER
      - SL_ZIGBEE_AF_PLUGIN_*_RADIO_TX_POWER
      - SL_ZIGBEE_AF_PLUGIN_NETWORK_CREATOR_RADIO_POWER
  # In a .slcp file. Without a `value` right after the name, it cannot be computed.
  - script: '\bname: *["\x27]?(?:EMBER|SL_ZIGBEE)_AF_PLUGIN_\w+_RADIO_(?:TX_)?POWER\b(?:["\x27,\s]*value: *["\x27]?)?([^"\x27}#\r\n]*)'
    with: _AF_PLUGIN_
  - {call: sl_zigbee_set_radio_power, argument: 1, type: int8_t}
  # The Connect stack has a call of this name too.
  - call: emberSetRadioPower
    argument: 1
    type: int8_t
    valid: [-128, 20]
    unsure: &stack
      with: [zigbee_pro_, zigbee_ncp]
      regex: '\bid: *zigbee_(?:pro_(?:leaf_)?stack|ncp)|\bSL_CATALOG_ZIGBEE_PRO_(?:LEAF_)?STACK\w*_PRESENT\b'
  - {call: [emberAfPluginNetworkCreatorNetworkForm, sl_zigbee_af_network_creator_network_form], argument: 3, type: int8_t}
  - assign: radioTxPower
    on: &parameters [EmberNetworkParameters, sl_zigbee_network_parameters_t]
    languages: c
    unsure: *parameters
    type: int8_t
    role: raises
  # The application's own callback replaces the macro, and what it returns is not followed.
  - script:
      - '^int8_t\s+(emberAfPluginNetwork(?:SteeringGetPowerForRadioChannel|CreatorGetRadioPower)Callback)\s*\([^()]*\)(?!\s*;)'
      - '^int8_t\s+(sl_zigbee_af_network_(?:steering_get_power_for_radio_channel|creator_get_radio_power)_cb)\s*\([^()]*\)(?!\s*;)'
    with: [GetPowerForRadioChannelCallback, GetRadioPowerCallback, get_power_for_radio_channel_cb, get_radio_power_cb]
    role: raises
    means: 20 dBm
  # The host of a co-processor can set any power.
  - {script: '\bid: *(zigbee_ncp)', with: zigbee_ncp, role: raises, means: 20 dBm}
starter:
  radio: zigbee
  frequency: 2405-2480 MHz
  files: ["*.slcp", sl_component_catalog.h]
  sign: *stack
  caution: The stack takes the nearest level that the chip has, which may be higher. Allow for it in `tolerance`.

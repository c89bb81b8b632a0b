title: OpenThread on a vendor's port
source: Copies of radio.h and the config headers from openthread/openthread, and of the EFR32 and SAMR21 ports
confirmed: true
not_confirmed: The macro's form in a .slcp file, the maximum, and the default of other ports.
technology: "802.15.4"
sdk: [gecko_sdk, simplicity_sdk]
unit: dBm
default: 0 dBm
maximum: 20 dBm
read:
  - {call: otPlatRadioSetTransmitPower, argument: 2, type: int8_t}
  - {define: OPENTHREAD_CONFIG_DEFAULT_TRANSMIT_POWER}
  # In a .slcp file. Without a `value` right after the name, it cannot be computed.
  - script: '\bname: *["\x27]?OPENTHREAD_CONFIG_DEFAULT_TRANSMIT_POWER\b(?:["\x27,\s]*value: *["\x27]?)?([^"\x27}#\r\n]*)'
    with: OPENTHREAD_CONFIG_DEFAULT_TRANSMIT_POWER
  # Espressif's port starts at the chip's maximum.
  - {script: '\b(esp_openthread_init)\(', with: esp_openthread_init, role: raises, means: 20 dBm}
starter:
  radio: thread
  frequency: 2405-2480 MHz
  files: ["*.slcp"]
  sign: {with: ot_stack_, regex: '\bid: *ot_stack_(?:ftd|mtd|rcp)\b'}
  caution: A port may start above 0 dBm. If yours does, give the binding its `default`.

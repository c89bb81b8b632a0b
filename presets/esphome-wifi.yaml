title: Wi-Fi on ESPHome
source: esphome/esphome, esphome/components/{wifi,packages,substitutions} and esphome/yaml_util.py
confirmed: true
not_confirmed: The default on chips other than the ESP8266 and the ESP32.
technology: wifi
unit: dBm
default: 20 dBm
# The end of the range that ESPHome accepts.
if_included: 20.5 dBm
maximum: 20.5 dBm
every_build_with: {with: [esphome, packages, include], regex: '^(?:(?:esphome|packages):|<<:\s*[-\[]?\s*!include)'}
read:
  - key: wifi.output_power
    substitutions: substitutions
    includes: packages
    ignored_with: {with: [rp2, bk72xx, rtl87xx, ln882x], regex: '^(?:rp2040|rp2|bk72xx|rtl87xx|ln882x):'}
  # A lambda may call the component itself.
  - {call: set_output_power, argument: 1, on: global_wifi_component, role: raises}
starter:
  radio: wifi
  frequency: 2412-2472 MHz
  files: ["*.yaml", "*.yml"]
  # A package from elsewhere may bring Wi-Fi.
  sign: {with: [wifi, espnow, github], regex: '^(?:wifi|espnow):|^packages:\n(?:[ \t].*\n)*?[ \t].*github'}
  unless: {with: [nrf52, host], regex: '^(?:nrf52|host):'}

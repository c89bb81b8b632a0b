title: Wi-Fi on ESPHome
source: esphome/esphome, esphome/components/wifi/__init__.py
confirmed: true
not_confirmed: The default on chips other than the ESP8266 and the ESP32.
unit: dBm
default: 20 dBm
# The end of the range that ESPHome accepts.
if_included: 20.5 dBm
read:
  - {key: wifi.output_power, substitutions: substitutions, includes: packages}
starter:
  radio: wifi
  frequency: 2412-2484 MHz
  files: ["*.yaml", "*.yml"]
  sign: (?s)^wifi:(?=.{0,2000}?(ssid|output_power|!include|\bap:))|^esphome:(?=.{0,5000}?^(packages|<<):)|^(packages|<<):(?=.{0,5000}?^esphome:)

title: Wi-Fi on the ESP8266
source: A copy of ESP8266WiFiGeneric.cpp from esp8266/Arduino
confirmed: true
not_confirmed: The default, which the PHY's init data sets. The top of the API's range stands in for it.
technology: wifi
chips: [esp8266]
sdk: ["*espressif8266"]
unit: dBm
default: 20.5 dBm
maximum: 20.5 dBm
read:
  - {call: setOutputPower, on: [WiFi, ESP8266WiFiClass], argument: 1, steps: [0], valid: [-128, 20.5]}
  - {call: system_phy_set_max_tpw, argument: 1, scale: 0.25, valid: [0, 82]}
starter:
  radio: wifi
  frequency: 2412-2472 MHz
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: ESP8266WiFi, regex: '^[ \t]*#[ \t]*include[ \t]*[<"]ESP8266WiFi\.h'}

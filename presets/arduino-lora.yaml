title: LoRa with arduino-LoRa
source: sandeepmistry/arduino-LoRa, src/LoRa.cpp; HelTecAutomation/Heltec_ESP32, src/lora/LoRa.cpp
confirmed: true
technology: lora
sdk: [lora, arduino-lora]
unit: dBm
default: 17 dBm
maximum: 20 dBm
read:
  - {call: setTxPower, on: &objects [LoRa, LoRaClass], argument: 1, steps: [2], valid: [-128, 20]}
  - {call: setTxPowerMax, on: *objects, argument: 1, steps: [5], valid: [-128, 20]}
starter:
  radio: lora
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: LoRa.h, regex: '^[ \t]*#[ \t]*include[ \t]*<LoRa\.h>'}
  caution: LoRa.begin() sets 17 dBm, so a call before it is lost.

title: Bluetooth on the Raspberry Pi Pico W
source: Copies of CMakeLists.txt from projects on the Pico SDK; the tracker of georgerobotics/cyw43-driver
confirmed: false
not_confirmed: >-
  The chip's firmware is closed, and its data sheet was not read. A user reports 9 dBm as both the default and the
  maximum of Bluetooth LE. 12 dBm is the basic rate of a related chip, the CYW43570. Arduino's flag is recalled.
technology: bluetooth
chips: [rp2]
sdk: [pico-sdk, cyw43-driver, "*raspberrypi*", "*arduinopico*", arduino-pico]
unit: dBm
default: 12 dBm
maximum: 12 dBm
read:
  # Classic Bluetooth counts even if the binding has the lower `default` of LE.
  - {script: '\b(pico_btstack_classic)\b', with: pico_btstack_classic, role: raises, means: 12 dBm}
starter:
  radio: ble
  frequency: 2402-2480 MHz
  files: [CMakeLists.txt, "*.cmake", "*.ini"]
  sign:
    with: [pico_btstack_cyw43, PIO_FRAMEWORK_ARDUINO_ENABLE_BLUETOOTH]
    regex: '\bpico_btstack_cyw43\b|-D ?PIO_FRAMEWORK_ARDUINO_ENABLE_BLUETOOTH\b'
  caution: 12 dBm is an estimate on the high side. If the board's test report gives another power, state that.

title: Wi-Fi on the Raspberry Pi Pico W
source: georgerobotics/cyw43-driver, firmware/wifi_nvram_43439.h
confirmed: true
not_confirmed: >-
  The chip's firmware is closed, so that it keeps to the table's limit is assumed. The table's unit, and the names
  of the calls, are recalled.
technology: wifi
chips: [rp2]
sdk: [pico-sdk, cyw43-driver, "*raspberrypi*", "*arduinopico*", arduino-pico]
unit: dBm
# The limit in the driver's table for the CYW43439: 84 quarters of a dBm, with no back-off taken.
default: 21 dBm
maximum: 21 dBm
read:
  # The driver has no call for the power, but passes on the firmware's own variable, whose value is not followed.
  - {script: '"(qtxpower)\b', with: qtxpower, role: raises, means: 21 dBm}
starter:
  radio: wifi
  frequency: 2412-2472 MHz
  files: ["*.c", "*.cpp", "*.ino", "*.rs"]
  # cyw43_arch_init is no sign, since the board's LED needs it too.
  sign:
    with: [cyw43_arch_, cyw43_wifi_join, join_wpa2, join_open, start_ap_]
    regex: '\bcyw43_(?:arch_(?:enable_(?:sta|ap)_mode|wifi_connect\w*)|wifi_join)\(|\bcontrol\.(?:join|start_ap)_(?:wpa2|open)\('
  sign_on_its_chip: {with: WiFi.h, regex: '^[ \t]*#[ \t]*include[ \t]*[<"]WiFi\.h'}

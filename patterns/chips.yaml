# What rfcheck knows of the chip that a build is for.
#
# A family shares a toolchain or an SDK.
#   platforms  A regex, searched in the lower-case `platform` of a PlatformIO env, which may be a URL, and
#              matched to the top-level keys of an ESPHome node.
#   macros     Globs that no toolchain sets but those of the families that list them. Elsewhere they are
#              undefined.
#   arduino    Macros on the command line when the framework is Arduino.
families:
  esp32:
    platforms: 'espressif32|^esp32$'
    macros: [ESP32, ARDUINO_ARCH_ESP32, 'ESP_ARDUINO_*', ESP_PLATFORM, 'CONFIG_IDF_TARGET*', 'ESP_IDF_*',
      IDF_VER]
    arduino: [ESP32, ARDUINO_ARCH_ESP32, ESP_PLATFORM]
    source: Copies of the PlatformIO build scripts of espressif/arduino-esp32
    not_confirmed: That Zephyr builds for these chips without ESP_PLATFORM, which keeps it out of `always`.
  # Its RTOS SDK uses the names of ESP-IDF.
  esp8266:
    platforms: 'espressif8266|^esp8266$'
    macros: [ESP8266, ARDUINO_ARCH_ESP8266, 'ARDUINO_ESP8266_*', ESP_PLATFORM, 'CONFIG_IDF_TARGET*',
      'ESP_IDF_*', IDF_VER]
    arduino: [ESP8266, ARDUINO_ARCH_ESP8266]
    not_confirmed: The macros are recalled.
  nrf5:
    platforms: 'nordicnrf5|^nrf52$'
    macros: [NRF5, NRF51, NRF52, NRF53, 'NRF5?_SERIES', 'NRF54?_SERIES', 'NRF51???', 'NRF528??', 'NRF5*_XX??',
      ARDUINO_ARCH_NRF5, ARDUINO_ARCH_NRF52, ARDUINO_NRF52_ADAFRUIT, SOFTDEVICE_PRESENT,
      'CONFIG_SOC_SERIES_NRF5*']
    arduino: []
    source: platformio/platform-nordicnrf52, boards/*.json
    not_confirmed: The macros that those files do not show are recalled.
  nrf91:
    platforms: 'nordicnrf91'
    macros: [NRF91_SERIES, 'NRF91??_XX??', 'CONFIG_SOC_SERIES_NRF91*']
    arduino: []
    not_confirmed: The macros are recalled.
  rp2:
    platforms: 'raspberrypi|^rp2(?:040)?$'
    macros: [ARDUINO_ARCH_RP2040, 'ARDUINO_RASPBERRY_PI_PICO*', PICO_RP2040, PICO_RP2350, TARGET_RP2040,
      TARGET_RP2350, 'CONFIG_SOC_SERIES_RP2*']
    arduino: []
    not_confirmed: The macros are recalled.
  stm32:
    platforms: 'ststm32'
    macros: ['ARDUINO_ARCH_STM32*', 'STM32*xx', 'STM32_CORE_VERSION*', CONFIG_SOC_FAMILY_STM32,
      'CONFIG_SOC_SERIES_STM32*']
    arduino: []
    not_confirmed: The macros are recalled.
  efr32:
    platforms: 'siliconlabs'
    macros: [ARDUINO_ARCH_SILABS, ARDUINO_SILABS, '_SILICON_LABS_*', 'CONFIG_SOC_FAMILY_SILABS*']
    arduino: []
    not_confirmed: The macros are recalled.
  libretiny:
    platforms: 'libretiny|^(?:bk72xx|rtl87xx|ln882x)$'
    macros: [LIBRETINY, 'LIBRETINY_*', 'LT_BK72*', 'LT_RTL87*', 'LT_LN882*']
    arduino: []
    not_confirmed: The macros are recalled.
  avr:
    platforms: 'atmel(?:mega)?avr'
    macros: [__AVR__, '__AVR_*', ARDUINO_ARCH_AVR, ARDUINO_ARCH_MEGAAVR]
    arduino: []
    not_confirmed: The macros are recalled.
  samd:
    platforms: 'atmelsam'
    macros: [ARDUINO_ARCH_SAMD, ARDUINO_ARCH_SAM, 'ARDUINO_SAMD_*', '__SAMD*', '__SAM3*']
    arduino: []
    not_confirmed: The macros are recalled.
  # The first ones are AVRs, and the Arduino IDE files them all under that architecture.
  teensy:
    platforms: '(?:^|[/-])teensy\b'
    macros: [TEENSYDUINO, CORE_TEENSY, 'ARDUINO_TEENSY*', __AVR__, '__AVR_*', ARDUINO_ARCH_AVR]
    arduino: []
    not_confirmed: The macros are recalled.
  host:
    platforms: '(?:^|/|platform-)(?:native|linux_\w+|windows_x86)\b|portduino|^host$'
    macros: [PORTDUINO, 'PORTDUINO_*']
    arduino: []
    not_confirmed: The macros are recalled.

# The first chip whose `names` matches wins.
#   names         A regex, searched in the lower-case name of an MCU, SoC, target or board. It must never
#                 match a board with another chip. Where a name holds two chips, as nrf9160dk/nrf52840 does,
#                 the build is for the last.
#   macros        Globs that only this chip's toolchain sets. They also tell the chip from a list of flags.
#   radios        Every transmitter on the chip, without a front end. `default` is given where it differs
#                 between the chips of one SDK. Nordic's NFC is a passive tag, and so is not listed.
#   network_core  The Bluetooth controller runs in another image.
#   boards        Boards of PlatformIO, Zephyr and ZMK whose names do not show the chip. A board with two
#                 chips to build for, such as thingy91x or nrfmicro, is left to its qualifier.
chips:
  esp32s31:
    family: esp32
    names: 'esp32[-_]?s31(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32S31]
    radios:
      bluetooth: {default: 9 dBm, maximum: 20 dBm}
      wifi: {maximum: 20 dBm}
      "802.15.4": {maximum: 20 dBm}
    source: espressif/esp-idf, components/bt/controller/esp32s31 and porting_btdm/controller/ble/Kconfig.in
    not_confirmed: Wi-Fi and 802.15.4 are recalled.
  esp32s3:
    family: esp32
    names: 'esp32[-_]?s3(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32S3]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, wifi: {maximum: 20 dBm}}
    boards: >-
      adafruit_qualia_s3_rgb666 arduino_nano_esp32 atd147_s3 aventen_s3_sync bee_data_logger bee_motion_s3
      bee_s3 bpi-centi-s3 bpi_leaf_s3 cytron_maker_feather_aiot_s3 deneyapkart1av2 edgebox-esp-100
      heltec_wifi_kit_32_v3 heltec_wifi_lora_32_v3 huidu_hd_wf2 huidu_hd_wf4 lilka_v2 lilygo-t-display-s3
      lilygo-t-energy-s3 lilygo-t3-s3 lionbits3 lolin_s3 lolin_s3_mini lolin_s3_mini_pro lolin_s3_pro
      m5stack-atoms3 m5stack-atoms3u m5stack-cores3 m5stack-stamps3 motorgo_mini_1 namino_arancio namino_rosso
      nebulas3 tamc_termod_s3 um_bling um_edges3_d um_feathers3 um_feathers3_neo um_nanos3 um_omgs3 um_pros3
      um_squixl um_tinys3 unphone8 unphone9 wifiduino32s3 wt32-sc01-plus
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32s2:
    family: esp32
    names: 'esp32[-_]?s2(?!\d|_thing_plus_c\b)'
    macros: [CONFIG_IDF_TARGET_ESP32S2]
    radios: {wifi: {maximum: 20 dBm}}
    boards: >-
      bee_motion deneyapmini deneyapminiv2 huidu_hd_wf1 lolin_s2_mini lolin_s2_pico micros2 nodemcu-32s2
      um_feathers2 um_feathers2_neo um_rmp um_tinys2
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radio and the maximum are recalled.
  esp32c2:
    family: esp32
    names: 'esp32[-_]?c2(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32C2]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, wifi: {maximum: 20 dBm}}
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32c3:
    family: esp32
    names: 'esp32[-_]?c3(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32C3]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, wifi: {maximum: 20 dBm}}
    boards: >-
      bee_motion_mini deneyapkartg lolin_c3_mini ttgo-t-oi-plus wifiduino32c3
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32c5:
    family: esp32
    names: 'esp32[-_]?c5(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32C5]
    radios:
      bluetooth: {default: 9 dBm, maximum: 20 dBm}
      wifi: {maximum: 20 dBm}
      "802.15.4": {maximum: 20 dBm}
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32c61:
    family: esp32
    names: 'esp32[-_]?c61(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32C61]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, wifi: {maximum: 20 dBm}}
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32c6:
    family: esp32
    names: 'esp32[-_]?c6(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32C6]
    radios:
      bluetooth: {default: 9 dBm, maximum: 20 dBm}
      wifi: {maximum: 20 dBm}
      "802.15.4": {maximum: 20 dBm}
    boards: >-
      arduino_nesso_n1 um_tinyc6
    source: >-
      espressif/esp-idf, components/bt/controller/esp32c6/Kconfig.in; boards/*.json of
      platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: The maxima of Wi-Fi and 802.15.4 are recalled.
  esp32h21:
    family: esp32
    names: 'esp32[-_]?h21(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32H21]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, "802.15.4": {maximum: 20 dBm}}
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32h2:
    family: esp32
    names: 'esp32[-_]?h2(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32H2]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, "802.15.4": {maximum: 20 dBm}}
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32h4:
    family: esp32
    names: 'esp32[-_]?h4(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32H4]
    radios: {bluetooth: {default: 9 dBm, maximum: 20 dBm}, "802.15.4": {maximum: 20 dBm}}
    not_confirmed: Its radios, their maxima and the default are recalled.
  esp32p4:
    family: esp32
    names: 'esp32[-_]?p4(?!\d)'
    macros: [CONFIG_IDF_TARGET_ESP32P4]
    radios:
      bluetooth: {default: 9 dBm, maximum: 20 dBm}
      wifi: {maximum: 20 dBm}
      "802.15.4": {maximum: 20 dBm}
    boards: >-
      m5stack-tab5-p4
    source: boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: It has no radio. These are those of its usual companion, an ESP32-C6.
  esp32:
    family: esp32
    names: '^esp32$'
    macros: [CONFIG_IDF_TARGET_ESP32]
    radios: {bluetooth: {default: 3 dBm, maximum: 9 dBm}, wifi: {maximum: 20 dBm}}
    boards: >-
      adafruit_feather_esp32_v2 adafruit_itsybitsy_esp32 adafruit_qtpy_esp32 alksesp32 az-delivery-devkit-v4
      bpi-bit cnrs_aw2eth connaxio_espoir d-duino-32 deneyapkart deneyapkart1a denky32 denky_d4
      dfrobot_firebeetle2_esp32e dpu_esp32 esp-wrover-kit esp32-devkitlipo esp32-evb esp32-gateway
      esp32-pico-devkitm-2 esp32-poe esp32-poe-iso esp32-pro esp32-solo1 esp320 esp32_devkitc
      esp32_devkitc_wroom esp32_devkitc_wrover esp32_ethernet_kit esp32cam esp32dev esp32doit-devkit-v1
      esp32doit-espduino esp32thing esp32thing_plus esp32vn-iot-uno esp_wrover_kit espea32 espectro32 espino32
      etboard featheresp32 firebeetle32 fm-devkit freenove_esp32_wrover frogboard healthypi4
      heltec_wifi_kit_32 heltec_wifi_kit_32_v2 heltec_wifi_lora_32 heltec_wifi_lora_32_v2
      heltec_wireless_stick heltec_wireless_stick_lite honeylemon hornbill32dev hornbill32minima
      imbrios-logsens-v1p1 inex_openkb intorobot iotaap_magnolia iotbusio iotbusproteus ioxesp32 ioxesp32ps
      jczn_2432s028r kb32-ft kits-edu labplus_mpython lilygo-t-display lionbit lolin32 lolin32_lite lolin_d32
      lolin_d32_pro lopy lopy4 m5stack-atom m5stack-core-esp32 m5stack-core-esp32-16m m5stack-core2
      m5stack-coreink m5stack-fire m5stack-grey m5stack-station m5stack-timer-cam m5stack_paper m5stamp-pico
      m5stick-c magicbit mgbot-iotik32a mgbot-iotik32b mhetesp32devkit mhetesp32minikit microduino-core-esp32
      nano32 nina_w10 node32s nodemcu-32s nscreen-32 odroid_esp32 olimex_esp32_evb onehorse32dev oroca_edubot
      pico32 piranha_esp32 pocket_32 pycom_gpy qchip quantum roboheart_hercules rymcu-esp32-devkitc
      s_odi_ultra sensesiot_weizen sg-o_airmon sparkfun_esp32_iot_redboard sparkfun_esp32micromod
      sparkfun_esp32s2_thing_plus_c sparkfun_lora_gateway_1-channel tinypico trueverit-iot-driver
      trueverit-iot-driver-mk2 trueverit-iot-driver-mk3 ttgo-lora32-v1 ttgo-lora32-v2 ttgo-lora32-v21
      ttgo-t-beam ttgo-t-watch ttgo-t1 ttgo-t7-v13-mini32 ttgo-t7-v14-mini32 turta_iot_node unphone7
      upesy_wroom upesy_wrover vintlabs-devkit-v1 watchy wemos_d1_mini32 wemos_d1_uno32 wemosbat wesp32
      widora-air wifiduino32 wipy3 wt32-eth01 xinabox_cw02
    source: >-
      Copies of esp_bt.h; boards/*.json of platformio/platform-espressif32 and pioarduino/platform-espressif32
    not_confirmed: The maxima and Zephyr's boards are recalled.
  esp8266:
    family: esp8266
    names: 'esp82(?:66|85)'
    macros: [CONFIG_IDF_TARGET_ESP8266]
    radios: {wifi: {maximum: 20.5 dBm}}
    boards: >-
      d1_mini d1_mini_lite d1_mini_pro esp01 esp01_1m esp07 esp07s esp12e esp_wroom_02 huzzah nodemcu
      nodemcuv2
    not_confirmed: The boards are recalled. The maximum is that of the preset esp8266-wifi.
  nrf51:
    family: nrf5
    names: 'nrf51(?!.*nrf[59]\d)'
    macros: [NRF51, NRF51_SERIES, 'NRF51???', 'NRF51???_XX??', 'CONFIG_SOC_SERIES_NRF51*']
    radios: {bluetooth: {maximum: 4 dBm}, other: {maximum: 4 dBm}}
    boards: >-
      bbc_microbit bbcmicrobit
    source: nrfconnect/sdk-zephyr, subsys/bluetooth/controller/Kconfig
    not_confirmed: The macros and the boards are recalled.
  nrf52805:
    family: nrf5
    names: 'nrf52805(?!.*nrf[59]\d)'
    macros: ['NRF52805_XX??', 'CONFIG_SOC_NRF52805*']
    radios: {bluetooth: {maximum: 4 dBm}, other: {maximum: 4 dBm}}
    not_confirmed: The maximum and the macros are recalled.
  nrf52810:
    family: nrf5
    names: 'nrf52810(?!.*nrf[59]\d)'
    macros: ['NRF52810_XX??', 'CONFIG_SOC_NRF52810*']
    radios: {bluetooth: {maximum: 4 dBm}, other: {maximum: 4 dBm}}
    not_confirmed: The maximum and the macros are recalled.
  nrf52811:
    family: nrf5
    names: 'nrf52811(?!.*nrf[59]\d)'
    macros: ['NRF52811_XX??', 'CONFIG_SOC_NRF52811*']
    radios: {bluetooth: {maximum: 4 dBm}, "802.15.4": {maximum: 4 dBm}, other: {maximum: 4 dBm}}
    not_confirmed: The maximum and the macros are recalled.
  nrf52820:
    family: nrf5
    names: 'nrf52820(?!.*nrf[59]\d)'
    macros: ['NRF52820_XX??', 'CONFIG_SOC_NRF52820*']
    radios: {bluetooth: {maximum: 8 dBm}, "802.15.4": {maximum: 8 dBm}, other: {maximum: 8 dBm}}
    not_confirmed: The maximum and the macros are recalled.
  nrf52832:
    family: nrf5
    names: 'nrf52832(?!.*nrf[59]\d)'
    macros: ['NRF52832_XX??', 'CONFIG_SOC_NRF52832*']
    radios: {bluetooth: {maximum: 4 dBm}, other: {maximum: 4 dBm}}
    boards: >-
      96b_nitrogen bluey decawave_dwm1001_dev delta_dfbm_nq620 dwm1001_dev hackable holyiot_yj16019
      laird_bl652_dvk nicla_sense_me nrf52_adafruit_feather nrf52_dk pinetime_devkit0 redbear_blenano2
      redbear_blend2 ruuvi_ruuvitag ruuvitag sdt52832b stct_nrf52_minidev thingy52 thingy_52 ublox_evk_nina_b1
      vbluno52
    source: >-
      nrfconnect/sdk-zephyr, subsys/bluetooth/controller/Kconfig; platformio/platform-nordicnrf52,
      boards/*.json
    not_confirmed: Zephyr's boards are recalled.
  nrf52833:
    family: nrf5
    names: 'nrf52833(?!.*nrf[59]\d)'
    macros: ['NRF52833_XX??', 'CONFIG_SOC_NRF52833*']
    radios: {bluetooth: {maximum: 8 dBm}, "802.15.4": {maximum: 8 dBm}, other: {maximum: 8 dBm}}
    boards: >-
      bbc_microbit_v2 bbcmicrobit_v2 calliopemini_v3 laird_bl653_dvk nrfmicro_13_52833
    source: platformio/platform-nordicnrf52, boards/*.json
    not_confirmed: The maximum and the boards of Zephyr and ZMK are recalled.
  nrf52840:
    family: nrf5
    names: 'nrf52840(?!.*nrf[59]\d)'
    macros: ['NRF52840_XX??', 'CONFIG_SOC_NRF52840*']
    radios: {bluetooth: {maximum: 8 dBm}, "802.15.4": {maximum: 8 dBm}, other: {maximum: 8 dBm}}
    boards: >-
      adv360pro_left adv360pro_right arduino_nano_33_ble bluemicro840 bluemicro840_v1 bt60 bt60_hs bt60_v1
      bt60_v1_hs bt60_v2 bt65 bt65_v1 bt75 bt75_v1 corneish_zen_left corneish_zen_right corneish_zen_v1_left
      corneish_zen_v1_right corneish_zen_v2_left corneish_zen_v2_right electronut_blip electronut_papyr
      glove80_lh glove80_rh laird_bl654_dvk laird_pinnacle_100_dvk mikoto mikoto_520 nano33ble nice60
      nice_nano nice_nano_v2 nrfmicro_11 nrfmicro_11_flipped nrfmicro_13 particle_argon particle_boron
      particle_xenon pillbug puchi_ble puchi_ble_v1 rak4631 raytac_mdbt50q_rx reel_board reel_board_v2 s40nc
      seeeduino_xiao_ble xiao_ble xiao_ble_sense
    source: >-
      nrfconnect/sdk-zephyr, subsys/bluetooth/controller/Kconfig; platformio/platform-nordicnrf52,
      boards/*.json; zmkfirmware/zmk, app/boards
    not_confirmed: Zephyr's boards and ZMK's older names are recalled.
  nrf5340:
    family: nrf5
    names: 'nrf5340(?!.*nrf[59]\d)'
    macros: ['NRF5340_XX*', 'CONFIG_SOC_NRF5340*']
    radios: {bluetooth: {maximum: 3 dBm}, "802.15.4": {maximum: 3 dBm}, other: {maximum: 3 dBm}}
    network_core: true
    boards: >-
      nrf7002dk thingy53
    source: The nRF Connect SDK's manual, Configuring transmission power
    not_confirmed: The macros and the boards are recalled.
  nrf54l:
    family: nrf5
    names: 'nrf54l(?!.*nrf[59]\d)'
    macros: ['NRF54L*_XX??', NRF54L_SERIES, 'CONFIG_SOC_SERIES_NRF54L*']
    radios: {bluetooth: {maximum: 8 dBm}, "802.15.4": {maximum: 8 dBm}, other: {maximum: 8 dBm}}
    source: The nRF Connect SDK's manual, Configuring transmission power
    not_confirmed: The macros, and the maximum of chips other than the nRF54L15.
  nrf54h20:
    family: nrf5
    names: 'nrf54h20(?!.*nrf[59]\d)'
    macros: ['NRF54H20*_XX??', 'CONFIG_SOC_NRF54H20*']
    radios: {bluetooth: {maximum: 10 dBm}, "802.15.4": {maximum: 10 dBm}, other: {maximum: 10 dBm}}
    network_core: true
    not_confirmed: The maximum and the macros are recalled.
  nrf9160:
    family: nrf91
    names: 'nrf9160(?!.*nrf[59]\d)'
    macros: ['NRF9160_XX??', 'CONFIG_SOC_NRF9160*']
    radios: {cellular: {maximum: 23 dBm}}
    boards: >-
      actinius_icarus actinius_icarus_bee actinius_icarus_som actinius_icarus_som_dk
    not_confirmed: All is recalled. The maximum is that of power class 3.
  nrf9151:
    family: nrf91
    names: 'nrf9151(?!.*nrf[59]\d)'
    macros: ['CONFIG_SOC_NRF9151*']
    radios: {cellular: {maximum: 23 dBm}, other: {maximum: 23 dBm}}
    not_confirmed: All is recalled. The maximum is that of power class 3. `other` is DECT NR+.
  nrf9161:
    family: nrf91
    names: 'nrf9161(?!.*nrf[59]\d)'
    macros: ['CONFIG_SOC_NRF9161*']
    radios: {cellular: {maximum: 23 dBm}, other: {maximum: 23 dBm}}
    not_confirmed: All is recalled. The maximum is that of power class 3. `other` is DECT NR+.
  rp2350:
    family: rp2
    names: 'rp235[04]'
    macros: ['CONFIG_SOC_RP2350*']
    radios: {}
    boards: >-
      pico2 pico2_w rpi_pico2 rpipico2 rpipico2w
    not_confirmed: The macro and the boards are recalled.
  rp2040:
    family: rp2
    names: 'rp2040'
    macros: [CONFIG_SOC_RP2040]
    radios: {}
    boards: >-
      adafruit_kb2040 pico pico_w rpi_pico rpipico rpipicow
    not_confirmed: The macro and the boards are recalled.
  stm32wba:
    family: stm32
    names: 'stm32wba|nucleo[-_]wba'
    macros: ['STM32WBA*xx', 'CONFIG_SOC_SERIES_STM32WBA*']
    radios: {bluetooth: {maximum: 10 dBm}, "802.15.4": {maximum: 10 dBm}, other: {maximum: 10 dBm}}
    not_confirmed: The macros are recalled. The maximum is that of the preset stm32wba.
  stm32wb0:
    family: stm32
    names: 'stm32wb0|nucleo[-_]wb0'
    macros: ['STM32WB0?', 'CONFIG_SOC_SERIES_STM32WB0*']
    radios: {bluetooth: {maximum: 8 dBm}, other: {maximum: 8 dBm}}
    not_confirmed: The maximum and the macros are recalled.
  stm32wb:
    family: stm32
    names: 'stm32wb[1-9]|nucleo[-_]wb[1-9]'
    macros: ['STM32WB??xx', CONFIG_SOC_SERIES_STM32WBX]
    radios: {bluetooth: {maximum: 6 dBm}, "802.15.4": {maximum: 6 dBm}, other: {maximum: 6 dBm}}
    not_confirmed: The macros are recalled. The maximum is that of the preset stm32wb.
  stm32wl:
    family: stm32
    names: 'stm32wl[5e]|nucleo[-_]wl5'
    macros: ['STM32WL5?xx', 'STM32WLE?xx', CONFIG_SOC_SERIES_STM32WLX]
    radios: {lora: {maximum: 22 dBm}, other: {maximum: 22 dBm}}
    boards: >-
      lora_e5_dev_board lora_e5_mini rak3172
    not_confirmed: All is recalled.

# Names that a compiler, C library, SDK, RTOS, Arduino core, board file or radio library may define by itself.
# In an `#if`, any other name that no file of the project defines is undefined. So a name too few can hide a
# power, while a name too many only makes both branches count. Most are recalled.
sdk_macros: [
  # Compilers and C libraries
  '_*', linux, unix, i386, WIN32, WIN64, NDEBUG, DEBUG, 'NULL', EOF, BUFSIZ, 'true', 'false', bool, assert,
  static_assert, offsetof, min, max, abs, MIN, MAX, BIT, ARRAY_SIZE, 'M_PI*', CHAR_BIT, 'CHAR_M??',
  '?CHAR_M??', 'SHRT_M??', USHRT_MAX, 'INT*_MAX', 'INT*_MIN', 'UINT*_MAX', 'LONG_M??', 'LLONG_M??', ULONG_MAX,
  ULLONG_MAX, SIZE_MAX, SSIZE_MAX, PATH_MAX, RAND_MAX, 'FLT_*', 'DBL_*', 'PRI?8', 'PRI?16', 'PRI?32',
  'PRI?64', BYTE_ORDER, BIG_ENDIAN, LITTLE_ENDIAN, CLOCK_MONOTONIC, HAVE_CONFIG_H, WITH_POSIX, 'ARM_MATH_*',
  # Build systems
  PLATFORMIO, 'PIO_*', UNIT_TEST, 'UNITY_*', F_CPU, F_BUS, 'CONFIG_*', 'SB_CONFIG_*',
  # Arduino cores and their boards
  'ARDUINO*', 'PIN_*', PINS_COUNT, 'LED_BUILTIN*', BUILTIN_LED, 'RGB_BUILTIN*', RGB_BRIGHTNESS, LED_RED,
  LED_GREEN, LED_BLUE, LED_CONN, LED_STATE_ON, LEDR, LEDG, LEDB, 'NEOPIXEL_*', NUM_DIGITAL_PINS,
  'NUM_ANALOG_*', '*_INTERFACES_COUNT', VARIANT_MCK, HIGH, LOW, INPUT, 'INPUT_PULL*', OUTPUT, PI, PROGMEM,
  PSTR, F, SS, MOSI, MISO, SCK, SDA, SCL, 'A?', 'digitalPin*', analogInputToDigitalPin, Serial, 'Serial?',
  SerialUSB, 'SERIAL_PORT_*', 'SERIAL_?X_BUFFER_SIZE', 'HAVE_HWSERIAL*', HAVE_CDCSERIAL, 'SPI_HAS_*',
  'WIRE_HAS_*', BUFFER_LENGTH, I2C_BUFFER_LENGTH, USBCON, USB_VID, USB_PID, USB_MANUFACTURER, USB_PRODUCT,
  'USBD_*', 'USE_TINYUSB*', 'TUSB_*', 'TUD_*', BOARD_NAME, BOARD_HAS_PSRAM, BOARD_HAS_PIN_REMAP,
  BOARD_HAS_1BIT_SDMMC, BOARD_HAS_SDMMC, BOARD_HAS_SDIO_ESP_HOSTED, BOARD_USES_HW_GPIO_NUMBERS, 'ADAFRUIT_*',
  'SPARKFUN_*', 'EXTERNAL_FLASH_*', UNPHONE_SPIN, LILKA_VERSION, CORE32SOLO1,
  # Boards with a LoRa radio
  LORA_SCK, LORA_MISO, LORA_MOSI, LORA_CS, LORA_RST, LORA_IRQ, LORA_BUSY, 'LORA_DIO?', 'LORA_IO?',
  'LORA_DEFAULT_*', OLED_SDA, OLED_SCL, OLED_RST, DISPLAY_HEIGHT, DISPLAY_WIDTH, 'WIFI_LoRa_32*',
  'WIFI_Kit_32*', 'Wireless_Stick*', 'CubeCell_*', ACTIVE_REGION,
  # Espressif and ESPHome
  ESP32, ESP8266, 'ESP_*', 'IDF_*', 'SOC_*', 'XCHAL_*', 'XTENSA*', CORE_DEBUG_LEVEL, 'ARDUHAL_*',
  LOG_LOCAL_LEVEL, IRAM_ATTR, DRAM_ATTR, 'RTC_*_ATTR', 'ICACHE_*', 'NONOSDK*', 'MMU_*', 'ESPHOME_*',
  'USE_ESP32*', 'USE_ESP8266*', 'USE_ESP_IDF*', 'USE_ARDUINO*', 'USE_RP2*', 'USE_LIBRETINY*', USE_ZEPHYR,
  USE_HOST,
  # Nordic
  'NRF_*', 'NRFX_*', NRF5, NRF51, NRF52, NRF53, NRF91, 'NRF*_SERIES', 'NRF51???', 'NRF528??', 'NRF*_XX??',
  'NRF*_XXAA_*', 'NRF5?_ERRATA_*', 'NRF52_PAN_*', NRF52_S132, NRF52840_CIRCUITPLAY, 'DEVELOP_IN_NRF*',
  'NCS_*', 'MPSL_*', 'SDC_*', SOFTDEVICE_PRESENT, 'S1??', 'S2??', 'S3??', 'SD_*_VERSION',
  BLE_STACK_SUPPORT_REQD, 'BOARD_PCA*', 'RADIO_TXPOWER_*', 'RADIO_MODE_MODE_*', RADIO_PRESENT, 'VREQCTRL_*',
  'POWER_*_Msk', GPIO_COUNT, USE_LFXO, USE_LFRC, USE_LFSYNT, 'FLOAT_ABI_*', 'ZB_*',
  # Zephyr and ZMK
  'DT_*', IS_ENABLED, 'ZEPHYR_*', KERNEL, 'KERNEL_VERSION*', KERNELVERSION, 'APP_VERSION_*', BUILD_VERSION,
  'FIXED_PARTITION_*', 'PM_*', 'Z_*', 'K_*', 'BT_HCI_*', 'BT_GAP_*', 'BT_LE_*', 'ZMK_*',
  # STMicroelectronics
  'STM32??', 'STM32???', 'STM32WB0?', 'STM32*xx', 'STM32*x?', 'STM32_CORE_*', 'HAL_*', USE_HAL_DRIVER,
  USE_FULL_LL_DRIVER, 'CORE_CM*', HSE_VALUE, LSE_VALUE, 'SUBGHZ*', 'RCC_*', 'PWR_*', 'GPIO?', 'USART?',
  'UART?', 'LPUART?', 'SPI?', 'I2C?', 'TIM?', 'ADC?',
  # Raspberry Pi
  'PICO_*', 'LIB_PICO_*', 'RASPBERRYPI_*', 'CYW43_*', ENABLE_BLE, ENABLE_CLASSIC,
  # Silicon Labs, TI and others
  'SL_*', 'SLI_*', 'EFR32*', 'EFM32*', 'RAIL_*', 'EMBER_*', 'DeviceFamily_*', 'LIBRETINY*', 'LT_*',
  TEENSYDUINO, CORE_TEENSY, 'KINETIS?', AVR, RAMEND, FLASHEND, E2END, 'PORTDUINO*', PARTICLE, PLATFORM_ID,
  SPARK, ENERGIA,
  # Other systems and stacks
  'TARGET_*', 'DEVICE_*', 'MBED_*', 'MBEDTLS_*', 'TOOLCHAIN_*', FREERTOS, INC_FREERTOS_H, 'config*', 'port*',
  'pd*', 'tskKERNEL_*', 'INCLUDE_?Task*', 'LWIP_*', 'MYNEWT*', 'NIMBLE_*', 'BLE_GAP_*', 'BLE_GATT*',
  'BLE_HS_*', 'BLE_HCI_*', 'OPENTHREAD_*', 'OT_*', 'CHIP_CONFIG_*', 'CHIP_DEVICE_*', 'CHIP_SYSTEM_*',
  'RIOT_*', 'CONTIKI*', 'MICROPY_*', 'CIRCUITPY*',
  # Radio libraries
  'RADIOLIB*', 'RH_*', 'RF24_*', 'RF69_*', 'LMIC_*', 'CFG_*', 'MY_*', 'MYSENSORS_*', 'PA_OUTPUT_*',
  'LORAMAC_*', 'TINY_GSM_*', 'TINYGSM_*',
]

# Headers of a project that an SDK or a library includes by itself, in lower case. They are recalled.
sdk_headers: [variant.h, pins_arduino.h, sdkconfig.h, autoconf.h, sdk_config.h, app_config.h, custom_board.h,
  nrfx_config.h, nrfx_glue.h, lmic_project_config.h, buildoptuser.h, myconfig.h, rf24_config.h, nimconfig.h,
  user_setup.h, lv_conf.h, freertosconfig.h, lwipopts.h, btstack_config.h, tusb_config.h, cyw43_configport.h,
  mbed_config.h, mbedtls_config.h, user_config.h, user_settings.h, app_conf.h, app_common.h, ble_conf.h,
  hw_conf.h, radio_conf.h, lorawan_conf.h, utilities_conf.h, hal_conf_extra.h, hal_conf_custom.h,
  stm32wbxx_hal_conf.h, stm32wbaxx_hal_conf.h, stm32wlxx_hal_conf.h, build_opt.h, chipprojectconfig.h,
  chip_project_config.h, mpconfigboard.h, project-conf.h]

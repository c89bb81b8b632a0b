title: A cellular modem beside the processor
source: >-
  zephyrproject-rtos/zephyr, drivers/modem/Kconfig.cellular; vshymanskyy/TinyGSM, src/TinyGsmClient.h; copies of
  projects that use esp_modem
confirmed: false
not_confirmed: >-
  The power classes, which modems have only 2G, the symbols of Zephyr's other drivers, and the names from the other
  libraries are recalled.
technology: cellular
unit: dBm
# The network sets the power. GSM's class 4 is the strongest, and many LTE modems fall back on it.
default: 33 dBm
maximum: 33 dBm
read:
  # These show 2G, so they count even if the binding has a lower `default`.
  - script:
      - '(?:define[ \t]+|-D ?)(TINY_GSM_MODEM_(?:SIM(?:800|808|868|900)|A[67]|M590|M95|MC60E?))\b'
      - '\b(ESP_MODEM_DCE_SIM800)\b'
    with: [TINY_GSM_MODEM_, ESP_MODEM_DCE_SIM800]
    role: raises
    means: 33 dBm
  - {kconfig: CONFIG_MODEM_CELLULAR_RAT_4G_3G_2G, role: raises, means: 33 dBm}
starter:
  radio: cellular
  files: ["*.conf", "*_defconfig", .config, "*.ini", "*.ino", "*.c", "*.cpp", "*.h", "*.yaml", "*.yml"]
  sign:
    with: [CONFIG_MODEM_, TINY_GSM_MODEM_, esp_modem_new, _dce, PPP_MODEM_, U_DEVICE_TYPE_CELL, sim800l, MKRGSM, MKRNB,
      Adafruit_FONA, BotleticsSIM7000, Arduino_Cellular, WalterModem, SparkFun_LTE, SparkFun_u-blox_]
    regex: "^[ \\t]*CONFIG_MODEM_\
      (?:CELLULAR|GSM_PPP|HL78(?:00|XX)|QUECTEL_BG9X|SIM7080|ST87MXX|UBLOX_SARA(?:_R4)?|WNCM14A2A)=y\
      |(?:^[ \\t]*#[ \\t]*define[ \\t]+|-D ?)TINY_GSM_MODEM_(?!ESP|HAS_)\\w\
      |\\besp_modem_new(?:_dev(?:_usb)?)?\\(|\\bcreate_(?:generic|SIM\\d+|BG96)_dce\\(\
      |\\bPPP_MODEM_(?:GENERIC|SIM\\d+|BG96)\\b|=[ \\t]*U_DEVICE_TYPE_CELL\\b|^sim800l:\
      |^[ \\t]*#[ \\t]*include[ \\t]*[<\"](?:MKRGSM|MKRNB|Adafruit_FONA|BotleticsSIM7000|Arduino_Cellular|WalterModem\
      |SparkFun_LTE\\w*|SparkFun_u-blox_(?:SARA|Cellular)[\\w-]*)\\.h"
  caution: >-
    33 dBm is the burst of a modem with 2G. If yours has none, give the binding the `default` of its power class,
    which is 23 dBm for most LTE modems.

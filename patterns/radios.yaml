# Signs that a firmware turns on a transmitter or a front end. Those of a radio with a preset are under
# `starter` in that preset.

# In MHz, the ranges in which one of a radio's bands must lie for it to be taken for a technology.
frequencies:
  bluetooth: [2400-2484]
  wifi: [2400-2500, 5150-7125]
  "802.15.4": [779-928, 2400-2484]
  lora: [137-1020, 2400-2500]
  # The uplinks of LTE and NR, less the bands of Wi-Fi and of North America's ISM devices.
  cellular: [410-470, 663-862, 869-916, 1427-2400, 2483.5-5000, 24250-52600]
  uwb: [3100-10600]
  nfc: [13-14]
  other: [0-3000000]
  # Those of a sign, by its title.
  A transmitter for remote controls: [260-930]
  A transceiver below 1 GHz: [100-1050]
  A radar: [5725-5875, 10000-130000]

# `sign`, `unless` and `files` are as in a preset. A sign is matched outside comments, and must mean that the
# part is driven. `is` holds lines that must match, and `not` lines that must not. `init` names a radio
# that is `other` for the second word of its title.
signs:
  - title: An external amplifier
    technology: amplifier
    files: ["*.overlay", "*.dts", "*.dtsi"]
    sign:
      with: [nrf21540, nrf2220, radio-fem, skyworks]
      regex: 'compatible\s*=[^;]*"(?:nordic,nrf(?:21540|2220)-fem|radio-fem-two-ctrl-pins|skyworks,sky66)[^"]*"'
    is: ['compatible = "nordic,nrf21540-fem";', 'compatible = "skyworks,sky66112-11", "radio-fem-two-ctrl-pins";']
    not: ['compatible = "nordic,nrf21540-fem-spi-x', 'model = "nrf21540dk";']
  - title: An external amplifier
    technology: amplifier
    files: ["*.conf", "*_defconfig", .config]
    sign: {with: _FEM, regex: '^[ \t]*CONFIG_(?:MPSL_FEM(?:_NRF\w+|_SIMPLE_GPIO)?|FEM_AL_LIB)=y'}
    is: [CONFIG_MPSL_FEM=y, CONFIG_MPSL_FEM_NRF21540_GPIO=y]
    not: [CONFIG_MPSL_FEM_API_AVAILABLE=y, CONFIG_MPSL_FEM=n]
  - title: An external amplifier
    technology: amplifier
    files: &code ["*.c", "*.cpp", "*.h", "*.hpp", "*.ino", "*.ini"]
    sign:
      with: [PA_, PAEN, FEM_, RFX24, SKY66, GC1109, KCT8103]
      regex: '(?:define[ \t]+|-D ?)((?:\w+_)?(?:(?:RF|RADIO|LORA|RF95|BLE|GPIO|PIN)_PA_?(?:\w\w_)?(?:EN|ENABLE|POWER|MODE|PIN)|PA_?EN(?:ABLE)?_PIN|FEM_(?:\w+_)?EN|RFX24\d\d\w*|SKY66\d+|GC1109|KCT8103L?)(?:_\w+)?)\b(?![ \t=(]*-1)'
    is: ["#define RADIO_PAEN_PIN 19", "#define RADIO_PA_RX_EN 20", "-D P_LORA_PA_POWER=7", "#define USE_GC1109_PA"]
    not: ["#define PIN_PA10 3", "#define RF_PA_EN -1", "#define AUDIO_PA_EN 46"]
  - title: A LoRa module with an amplifier
    technology: amplifier
    files: *code
    sign:
      with: [M30S, M33S, M27S, NICERF_]
      regex: '(?:define[ \t]+|-D ?)(\w*(?:E\d+_\d+M(?:27|30|33)S|NICERF_(?:MINI)?F\d\d)\w*)'
    is: ["#define EBYTE_E22_900M33S", "-DE22_400M30S"]
    not: ["#define EBYTE_E22_900M22S"]
  - title: Ultra-wideband
    technology: uwb
    files: [ "*.c", "*.cpp", "*.ino", "*.conf"]
    sign:
      with: [dwt_starttx, DW1000, DW3000]
      regex: '\bdwt_starttx\((?!\w+ \w)|\bDW1000(?:Ng|Ranging)?(?:\.|::)(?:startTransmit|startAs\w+)\(|^CONFIG_(?:IEEE802154_DW1000|DW3000)=y'
    is: ["dwt_starttx(DWT_START_TX_IMMEDIATE);", "DW1000Ranging.startAsTag(a, b);", CONFIG_DW3000=y]
    not: ["int dwt_starttx(uint8 mode)"]
  # A tag only answers a field, and is no transmitter.
  - title: An NFC reader
    technology: nfc
    files: ["*.c", "*.cpp", "*.ino", "*.conf", "*.yaml", "*.yml"]
    sign:
      with: [PCD_Init, readPassiveTargetID, rfalNfcDiscover, ST25R3911B, pn532, rc522, pn71]
      regex: '\.(?:PCD_Init|readPassiveTargetID)\(|=\s*rfalNfcDiscover\(|^CONFIG_ST25R3911B_LIB=y|^(?:pn532|rc522|pn71[56]0)_(?:spi|i2c):'
    is: ["reader.PCD_Init();", "pn532_i2c:"]
    not: [CONFIG_NFC_T2T_NRFXLIB=y]
  - title: A transmitter for remote controls
    technology: other
    files: ["*.c", "*.cpp", "*.ino", "*.yaml", "*.yml"]
    sign:
      with: [enableTransmit, transmit_rc_switch, RH_ASK]
      regex: '\.enableTransmit\(|\bremote_transmitter\.transmit_rc_switch_\w+:'
    is: ["remote.enableTransmit(10);", "- remote_transmitter.transmit_rc_switch_raw:"]
    not: ["- remote_transmitter.transmit_nec:"]
  - title: Bluetooth
    technology: bluetooth
    files: ["*.ino", "*.cpp", "*.py"]
    sign: {with: [BLE], regex: '\bBLE\.(?:advertise|scan)\(|\b(?:u?bluetooth\.BLE|BLERadio)\(\)'}
    is: ["BLE.advertise();", "ble = bluetooth.BLE()"]
    not: ["TABLE.scan();"]
  - title: Wi-Fi
    technology: wifi
    files: ["*.ino", "*.cpp", "*.h", "*.py", "*.conf"]
    sign:
      with: [WiFiNINA, WiFi101, WiFiS3, WLAN, wifi.radio, CONFIG_WIFI_]
      regex: '^[ \t]*#[ \t]*include[ \t]*[<"](?:WiFiNINA|WiFi101|WiFiS3)\.h|\bnetwork\.WLAN\(|\bwifi\.radio\.(?:connect|start_ap)\(|^CONFIG_WIFI_(?:ESP32|ESP_AT|AIROC|WINC1500|NXP|SILABS\w*)=y'
    is: ["#include <WiFiNINA.h>", "wlan = network.WLAN(network.STA_IF)", CONFIG_WIFI_ESP32=y]
    not: [CONFIG_WIFI_LOG_LEVEL_DBG=y]
  - title: A transceiver below 1 GHz
    technology: other
    files: ["*.c", "*.cpp", "*.ino"]
    sign:
      with: [_GoTx, si446x_start_tx, CmdStrobeTx, X_STX]
      regex: '(?i:\b(?:CMT23\d\dA_GoTx|si446x_start_tx|(?:S2LP|Spirit)CmdStrobeTx)\()|[(,] *CC1[12][02]X_STX\)'
    is: ["if (!CMT2300A_GoTx()) {", "SI446X_START_TX(0, 0, 8);", "S2LPCmdStrobeTx();", "strobe(CC112X_STX);"]
    not: ["#define CC112X_STX 0x35", "CMT2300A_GoRx();"]
  - title: A cellular modem that the firmware drives itself
    technology: cellular
    files: ["*.c", "*.cpp", "*.h", "*.hpp", "*.ino", "*.py", "*.rs"]
    sign:
      with: [CGDCONT, CGATT, CellularM]
      regex: '\+CGDCONT=(?!\?)|\+CGATT=1|\bnew CellularMod(?:ule|em)\w*\('
    is: ['send("AT+CGDCONT=1,\"IP\"");', 'at.write("+CGATT=1")', "card = new CellularModuleA7672XX(serial);"]
    not: ['send("AT+CGATT=0");', 'send("AT+CGDCONT?");', "class CellularModule;"]
  - title: A radar
    technology: other
    files: ["*.yaml", "*.yml", "*.ino", "*.cpp", "*.h"]
    sign:
      with: [ld24, at581x, dfrobot_sen0395, seeed_mr]
      regex: '^(?:ld24\d\d\w?|at581x|dfrobot_sen0395|seeed_mr\d\d\w+):|^[ \t]*#[ \t]*include[ \t]*[<"](?i:(?:My)?ld24\d\d)\.h'
    is: ["ld2410:", "seeed_mr24hpc1:", "#include <ld2410.h>"]
    not: ["ld2410_id: radar"]
  - title: A LoRa module or stack with a firmware of its own
    technology: lora
    files: &sketches ["*.ino", "*.cpp", "*.h"]
    sign:
      with: [LoRa_E, MKRWAN, TheThingsNetwork, rn2xx3, WisBlock]
      regex: '^[ \t]*#[ \t]*include[ \t]*[<"](?:LoRa_E\d\d+|MKRWAN(?:_v2)?|TheThingsNetwork|rn2xx3|WisBlock-API(?:-V2)?)\.h'
    is: ['#include "LoRa_E220.h"', "#include <MKRWAN.h>", "#include <WisBlock-API-V2.h>"]
    not: ["#include <LoRa.h>"]
  - title: Bluetooth, which the WisBlock API starts
    technology: bluetooth
    files: *sketches
    sign: {with: [g_enable_ble], regex: '\bg_enable_ble *= *true\b'}
    is: ["g_enable_ble = true;"]
    not: ["g_enable_ble = false;"]
  - title: A LoRa chip, with a driver of the project's own
    technology: lora
    files: ["*.c", "*.cpp", "*.ino"]
    sign:
      with: [_SET_TX, MODE_TX]
      regex: '[(,|] *(?:SX12[678]\w|LR11\w\w|LLCC68|RFLR)_(?:[A-Za-z]+_)?(?:SET_TX(?:_OC)?|(?:OP)?MODE_TX)\b'
    is: ["hal.WriteCommand(SX1280_RADIO_SET_TX, buf, 3);", "SetMode(SX127x_OPMODE_TX);"]
    not: ["#define SX1280_RADIO_SET_TX 0x83", "command(RADIOLIB_SX126X_CMD_SET_TX);"]

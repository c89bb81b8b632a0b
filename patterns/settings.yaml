# What makes a line suspect. A name is matched in lower case, with `_` between its words, so that
# `setTxPower`, `SET_TX_POWER` and `set-tx-power` are all `set_tx_power`. `<` and `>` are a word's ends.
# Each pattern has examples that it must match (`is`) and must not (`not`), and the tests run them all.
# Every board has what is marked `routine`, so in a new file that is no news. No lookalike overrules `even_a_pin`.

# Picks the files and names that are looked at. `keywords` is matched against text in lower case, and
# `abbreviations` against text as it is written. Every example of `settings`, `vague`, `levels`, `switches`
# and `commands` must hold one of the two.
keywords: >-
  pow|pwr|dbm|gain|atten|eirp|boost|back.?off|ocp|rfo|txp|ampli|current.?lim|regdom
  |pa(?:conf|cfg|ctrl|tab|tbl|dac|val|sel|level|lvl|duty|bias|drive|out|setting|mode)
  |country|e22|e32|nicerf|21540|reg set|[tr][xf].?(?:level|strength|amp|switch|sw_|setup|bank)|frend|amp.?en|apc|drive.?str|testpa|hp.?max|fem|hgm|mw(?![a-z])
  |maxp[256]g|transmit.?(?:level|strength)|reg_rule|@ ?\d+\), ?\(
# PA and ERP, as a word or as a hump of one. The letters come first, since a search can then skip to them.
abbreviations: (?:(?:pa|Pa|PA)(?<![A-Za-z]..)|(?:erp|ERP)(?<![A-Za-z]...)|P[aA](?<=[a-z]..))(?![a-z])

# Names that set power by their words alone.
settings:
  - why: names a transmit power
    pattern: (?:<|set|max|min|cfg|lora|ble|wifi)(?:tx|xmit|transmit(?:ter|ting)?|transmission|txrx)_?(?:[a-z0-9]+_){0,2}?(?:power|pwr|pow>|powe?r?_?l|powdef|pwer)|<(?:power|pwr)_(?:[a-z]+_)?tx>|<txp>
    is: [sd_ble_gap_tx_power_set, setTxPower, txpower, CONFIG_BT_CTLR_TX_PWR_PLUS_8, tx_output_power, LORATXPOWDEFAULT,
         LMIC_setDrTxpow, wifi-max-tx-pwr-2g-dsss, otPlatRadioSetTransmitPower, TXPOWER, POWER_TX, adrTxPow, TXP]
    not: [ctx_power, rx_power, txPacket, power]
  - why: names a radio's power
    pattern: <(?:rf\d*|radio|lora(?:wan)?|wi_?fi|wlan|ble|bt|bluetooth|zigbee|zb|nrf\d*|sx\d+x?|lr\d+|rfm\d*|cc\d{3,4}|si\d{4}|aprs|beacon|adv|esb|uwb|vtx|phy|rail|fsk|ook|wspr|espnow|mesh|antenna|ant|uplink|tlm|telem|cyrf|a7105|subghz|pa)(?:[a-z]?\d[a-z0-9]*)?(?:_(?:[a-z0-9]+_){0,2}?|max)?(?:power|pwr|pow)(?:s|level|lvl)?>|<(?:power|pwr)_(?:rf|lora|pa)>
    is: [SX126X_MAX_POWER, rf_power, LORA_POWER, RFPOWER, nrfPower, ESP_BLE_PWR_TYPE_ADV, pa_power, NRF24L01_SetPower,
         SL_RAIL_UTIL_PA_POWER_DECI_DBM, SL_BT_CONTROLLER_MAX_POWER_LEVEL]
    not: [usb_power, table_power, panel_max_power, constant_power]
  - why: names an output power
    pattern: <(?:set)?(?:output|out|conducted|radiated)_?(?:power|pwr)|<(?:power|pwr)_?(?:output|out)_?(?:values?|dbm)|<(?:max_?)?ei?rp>
    is: [setOutputPower, output_power, POWER_OUTPUT_VALUES, maxEirp, DEFAULT_MAX_EIRP]
    not: [timeout_power, interp]
  - why: names the power of an RFID reader, or a Broadcom chip's limit
    pattern: ^set_?(?:read|write)_?power|^maxp[256]g
    is: [setReadPower, set_write_power, maxp2ga0]
    not: [read_power, maxpower]
  - why: is in dBm
    pattern: dbm(?![a-v])
    is: [TXdbmW, max_dbm, setDbm]
    not: [dbmanager]
  - why: names an amplifier's setting
    pattern: <(?:set|reg)?pa_?(?:level|lvl|gain|boost|conf|cfg|dac|table|tbl|val|duty|sel|bias|drive|output|out>|setting|ctrl|control|mode|type|index|points|curve|lna|[012]_?(?:on|off|en))|<(?:set|use|enable|disable|high|ext|external|has|with|rfo|hp|init)_?pa>|<hp_?max|<use_?rfo|<rfo_(?:hp|lp|hf)|<(?:power|pwr|rf|tx)_?amp(?:lifier)?>|<hgm>|<(?:fem|nrf21540)_(?:[a-z0-9]+_){0,2}?(?:gain|mode|power|pwr)|<mpsl_fem$|test_?pa\d|<amp_?enable
    is: [setPALevel, PA_BOOST, RegPaConfig, PA_TABLE, PATABLE0, highPA, HAL_PA_LNA, paDutyCycle, hpMax, useRFO, enablePA,
         paselect, palevel, pabias, CONFIG_MPSL_FEM, CONFIG_MPSL_FEM_NRF21540_RUNTIME_PA_GAIN_CONTROL]
    not: [PA5, GPIO_PA_3, parse_level, pressure_pa, spa_mode]
  - why: names a gain or a back-off on the way to the antenna
    pattern: <(?:tx|rf|ant|antenna|regulatory|dig|mix|txvga|transmit)_?(?:[a-z]+_)?(?:gain|atten|boost)|<(?:gain|atten[a-z]*)_tx>|<(?:power|pwr|sar)_?back_?off|<back_?off_(?:q?db|power)|<(?:tx|transmit)_?(?:level|strength)>
    is: [TX_GAIN_LORA, tx-gain-db, REGULATORY_GAIN_LORA, antenna_gain, SL_BT_CONFIG_RF_PATH_GAIN_TX, txAttenuation,
         power_backoff, backoff_db, TX_LEVEL, transmitLevel]
    not: [rx_gain, mic_gain, retry_backoff_ms]
  - why: limits or switches an amplifier
    routine: true
    pattern: <(?:sx\d+x?|lr\d+|lora|radio|rf\d*|pa)_(?:[a-z]+_)?(?:current_?limit|ocp)>|<reg_?(?:lr_)?ocp>|rf_?switch
    even_a_pin: true
    is: [SX126X_CURRENT_LIMIT, REG_OCP, setDio2AsRfSwitch, setRfSwitchPins]
    not: [motor_current_limit]
  - why: names a register or a feature that holds the power
    pattern: <rf_?setup>|<frend0|tx_?bank>|smart_?(?:tx_?)?power|<tx_?gain_?(?:lut|table)
    is: [NRF24_RF_SETUP, CC1101_FREND0, g_cmt2300aTxBank, dwUseSmartPower]
    not: [rx_bank, uart_setup]
  - why: selects a module with an amplifier
    pattern: <e(?:22|220|32)_?\d{3}_?[mt]_?(?:27|3\d)|<nicerf_(?:minif|f)\d\d
    is: [EBYTE_E22_900M30S, NICERF_F30_HF]
    not: [EBYTE_E22_900M22S]
  - why: picks the country whose power limits apply
    pattern: <(?:wi_?fi|wlan|wireless)_(?:set_)?(?:country|regdom)|<regdom(?:ain)?>
    is: [esp_wifi_set_country_code, WIRELESS_REGDOM]
    not: [country_name]

# Names that set power only where a radio is near: in their object, their function or their file.
vague:
  - why: names a power, in code for a radio
    pattern: ^(?:[a-z0-9_]+_(?=set_?p))?(?:(?:[a-z]+\d+[a-z]?|[a-z](?=_)|set|get|max|maximum|min|def|default|high|hi|mid|full|cur|curr|current|new|target|desired|init|initial|start|limit|module|my|cfg|config|app|user|apply|change|update|adjust|increase|use|send|link|node|range|boost)_?){0,3}(?:power|pwr)(?:_?(?:levels?|lvl|limits?|max|min|high|idx|index|setting|values?|val|table|tbl|default|cap|offset|reg|boost|db|set|\d+)){0,2}$
    is: [setPower, power, power_limit, MAX_POWER, setHighPower, POWER_LEVEL, pwr_idx, XN297_SetPower, DefaultPower, setpower]
    not: [powered, empower, powerful, pow, setCompassPower, POWER_CONFIG_IRQ_PRIORITY, power_txen]
  - why: may limit an amplifier, in code for a radio
    routine: true
    pattern: ^set_(?:current_limit|ocp)$|^(?:set_|use_|enable_)?(?:pa|attenuation|boost(?:_mode)?|drive_strength)$
    is: [setCurrentLimit, setOCP, BOOST_MODE, drive_strength]
    not: [getCurrentLimit]

# Names that speak of a power or a gain in any way. They count where a number changes and a radio is near.
related:
  - why: names a power or a gain, and concerns a radio
    pattern: ^(?!empower).*power(?!ed|ful)|pwr|<gains?>|<atten
    is: [nominal_power, hotspotPower, gain, attenuation]
    not: [empower, powered, again]

# Names that choose the frequencies. They count where their value changes.
tuning:
  - why: sets a radio's frequency
    pattern: <(?:rf\d*|radio|lora(?:wan)?|tx|carrier|cent(?:er|re)|subghz|aprs|sx\d+x?|rfm\d*|cc\d{4})_?(?:[a-z]+_)?freq(?:uency)?(?:_?(?:[mk]?hz|start|end|min|max|default))?$
    is: [LORA_FREQ, RF_FREQUENCY, sx126x_set_rf_freq, center_frequency_hz]
    not: [LORA_SPI_FREQ_DIV, cpu_freq, RF_FREQ_OFFSET]
  - why: picks the region or the bands
    pattern: <(?:lora(?:wan|mac)?|rf|radio|lmic|zwave|zw|active|default|regulatory)_(?:set_)?(?:region|domain)>|<(?:lte|gsm|catm|nbiot)_?(?:[a-z]+_)?bands?>|<band_?(?:mask|lock)|<(?:cfg|region)_(?:eu|us|au|as|kr|in|cn|ru)_?\d{3}>
    is: [CONFIG_LORAMAC_REGION_EU868, ACTIVE_REGION, CFG_us915, CONFIG_LTE_LOCK_BAND_MASK, bandmask]
    not: [memory_region, bandwidth]
  - why: sets a frequency, in code for a radio
    needs_a_radio: true
    pattern: ^(?:set_?|default_)?(?:freq|frequency|band|region)(?:_?[mk]?hz)?$
    is: [setFrequency, frequency, BAND]
    not: [getFrequency, freq_count]
clocks:
  - why: has a frequency that is not sent
    pattern: <(?:spi\d?|i2c\d?|i2s|wire\d?|pwm|ledc|cpu|clk|clock|xtal|osc|tcxo|timer|uart|buzzer|tone|audio|sample|scan|display|lcd|rx)>
    is: [SPI, cpu_clock, RX]
    not: [lora, TX]

# Constants that stand for a power, wherever they are used as a value.
levels:
  - why: names a power level
    pattern: \d_?d_?bm|<pwr_lvl_[pn]\d|<(?:pwr|power)_?\d+_?(?:m_?w|u_?w|w)>|<pa_(?:min|low|high|max|boost)>|<tx_?(?:power|pwr)_(?:plus_|minus_|p|n)?\d+>|<tx_?power_(?:max|min|high|low)>
    is: [WIFI_POWER_19_5dBm, ESP_PWR_LVL_P9, Plus4dBm, RF24_PA_MAX, PWR_500mW, TX_POWER_0, TX_PWR_PLUS_19,
         RF_POWER_P10p46dBm, RADIO_TXPOWER_TXPOWER_Pos4dBm]
    not: [tx_power, POWER_3V3]

# Pins that turn an amplifier on. Their numbers are no settings, but what is written to them is.
switches:
  - why: switches an amplifier
    even_a_pin: true
    routine: true
    pattern: <(?:pa|fem|rf_?amp|nrf21540|hgm)_(?:[a-z0-9]+_)?(?:en|enable|on|pwr|power|mode|hgm|cps|bypass|pin)>|<hgm>|<apc\d?>
    is: [PA_EN_PIN, LORA_PA_POWER, FEM_TX_EN, RADIO_PA_PIN, GPIO_PIN_RFamp_APC2]
    not: [LED_EN_PIN, PA10]

# Keys that decide whether a receiver sends too. This one is matched against the key, after that of its map.
sending_keys:
  - why: decides whether Bluetooth only listens, or sends too
    pattern: ^(?:bluetooth_proxy|scan_parameters)\.active$
    is: [bluetooth_proxy.active, scan_parameters.active]
    not: [bluetooth_proxy.id, light.active]

# Text that a shell or a modem is given. This one is matched against the text, whatever its case.
commands:
  - why: is a command that sets the power
    pattern: \bat\+\w*(?:txp|pow|pwr|rfop)\w*=\s*[-\d%"{]|\b(?:txpower|txpwr1?)\s+(?:fixed|limit|auto|-[a-z]\b|["']?\$|\d+(?:mw|dbm)?["']?\s*(?:$|[;&|>"']))|\bset pwr(?:idx)?\s+[-\d%"{]|\biw\s+reg\s+set\b
    is: [AT+CRFOP=15, AT+TXP=0, iw dev wlan0 set txpower fixed 3000, iwconfig wlan0 txpower 30, radio set pwr 14,
         iw reg set BO, "AT+RFPOWER=%d"]
    not: ["AT+TXP?", the txpower is 30, iw reg get, "txpower %d"]
  - why: is a rule of the Wi-Fi regulatory database, which limits the power
    pattern: '^\(\d[\d.]* ?- ?\d[\d.]* ?@ ?\d+\), ?\('
    is: ["(2400 - 2483.5 @ 40), (100 mW)", "(5170 - 5250 @ 80), (23), AUTO-BW", "(2402-2482@40), (N/A, 20)"]
    not: ["(2400 - 2483.5)", "x = (a - b @ 4), (c)"]

# Calls that take a power among other arguments, under a name that does not say so. `arguments` count from 1.
carriers:
  - why: takes a power among its arguments
    pattern: <(?:radio|lora|sx\d+x?|lr\d+|rfm?\d*)\d?_begin(?:_?(?:g?fsk|flrc|ble|lrfhss))?$
    arguments: [5, 6]
    is: [radio.begin, lora.beginFSK]
    not: [Serial.begin, radio.beginPacket]
  - why: takes a power among its arguments
    pattern: set_?tx_?(?:config|continuous_wave)$
    arguments: [2]
    is: [Radio.SetTxConfig]
    not: [Radio.SetRxConfig]
  - why: takes a power among its arguments
    pattern: set_?tx_?params$
    arguments: [1, 2]
    is: [SX126xSetTxParams, sx126x_set_tx_params]
    not: [SX126xSetRxParams]
  - why: is a regulatory rule of a Wi-Fi driver, which limits the power
    pattern: ^reg_rule(?:_ext)?$
    arguments: [4, 5]
    is: [REG_RULE, REG_RULE_EXT]
    not: [freq_reg_rule, reg_rule_to_flags]

# What only looks like a setting. These overrule `settings` and `vague`, the first also for the parts of an object.
lookalikes:
  - why: another kind of power
    covers_its_parts: true
    pattern: <(?:usbd?|batt?|battery|vbus|pmu|pmic|axp\d*|charger?|charging|solar|motor|led|display|lcd|oled|tft|screen|backlight|gps|gnss|sensor|cpu|sd_power|sdcard|audio|speaker|mic|heater|fan|laser|supply|rail_en|dcdc|ldo|regulator|inverter|watts?|cycling|meter|energy|consumption|camera|imu|adc|vext|peripherals?|periph|ina\d*|pd|fft)>|^nrfx?_power_(?!level)
    is: [usb.max_power, battery_power, nrf_power_dcdcen_set, cycling_power]
    not: [sd_ble_gap_tx_power_set, LORA_TX_POWER]
  - why: on, off or asleep
    pattern: ^(?!.*<tx_?(?:power|pwr)_?(?:mode|ctrl|mgmt|manage)).*(?:power|pwr)_?(?:on|off|up|down|dn|dwn|save|saving|saver|cycle|state|status|mgmt|manage|domain|gate|gating|good|fail|loss|button|btn|key|switch|source|en|enable|disable|enabled|pin|gpio|ctrl_pin|toggle|mode|hold|reset|rail|delay|timer|fsm|of|mon)(?:ment|r|s)?>|<(?:sleep|suspend|standby|wake|wakeup|shutdown|idle|low_?power_(?:mode|clock|timer)|enter_low)>
    is: [set_power_mode, POWER_PIN, radio_power_down, wifi_power_save, LORA_POWER_EN, deep_sleep_power]
    not: [set_tx_power, POWER_LEVEL, EZSP_CONFIG_TX_POWER_MODE]
  - why: what is received or measured
    pattern: <(?:rx|rssi|snr|noise|sensitivity|cca|lbt|ed|rcv|received?|measured|ibeacon|remote|peer|signal|squelch|path_?loss|thresh(?:old)?)>
    is: [rx_power, rssi_dbm, CCA_THRESHOLD_DBM, measured_power]
    not: [tx_power]
  - why: a pin, a label or a message about the power, and not its value
    pattern: <(?:pins?|gpios?|port|mask|msk|pos|shift|tag|uuid|opcode|evt|event|str|string|text|label|menu|icon|name|help|desc|fmt|url|handler?|cb|callback|err|error|invalid|len|length|size|count|addr|offset_addr|ms|us|timeout|h|hpp|t|supported|support|header|changed|valid|present|flags?)$|<(?:id_type|pin|gpio|err|error|uuid|evt|str|opcode|op|ogf|ocf|ad_type|soc|include|includes|incl|has_tx)>
    is: [TX_POWER_PIN, tx_power_tag, BT_HCI_OP_READ_TX_POWER, ERR_INVALID_OUTPUT_POWER, TX_POWER_H, include_tx_power]
    not: [TX_POWER_DBM, tx_power_table]

# Functions that set nothing, whatever they are given.
readers:
  - why: reads
    pattern: ^(?!set|write|change|switch)(?:.*<(?:get|read|is|has|have|query|show|print|dump|report|parse|display|draw|format|fmt|load|check|validate|to)>|get|read)
    is: [radio_get_tx_power, getTxPower, readRegister, dbm_to_mw]
    not: [setTxPower, target_power, writeValueToBytes]
quiet:
  - why: logs, tests or waits
    pattern: <(?:log[a-z]?|logger|logging|[a-z]*print[a-z]*|puts|echo|debug[a-z]*|dbg[a-z]*|trace|warn|warning|info|fatal|panic|assert[a-z]*|zassert|expect|console|delay|sleep|usleep|msleep|message|comment|strn?(?:case)?cmp|memcmp|strstr|equals|sizeof|grep)>
    is: [ESP_LOGI, Serial.println, LOG_INF, snprintf, TEST_ASSERT_EQUAL, delay]
    not: [write_reg, analog_write]
writers:
  - why: writes a register, a pin or a setting
    pattern: write|<(?:wr|wreg|set|put|cmd|command|reg|register|ioctl|config|configure|init|begin|poke|strobe|update|modify|store|save|high|low|on|off|value)>|^set|reg$
    is: [write_reg, spiWrite, digitalWrite, SPIsetRegValue, gpio_set_level]
    not: [malloc, offset_of]

# Arguments and names that carry no power into a call that sets one.
bystanders:
  - why: says which radio, link or channel is meant
    pattern: <(?:handle|hdl|role|type|instance|inst|conn|connection|dev|device|ctx|context|self|this|radio|spi|channel|chan|freq|frequency|iface|interface|id|ret|err|rc|status|result|len|size|buf|buffer|data|ramp|ramp_time|true|false|null|nullptr|none|modem|bandwidth|sf|datarate|dr|preamble|length|word|rate|factor|timeout|cs|nss|pin|voltage|i|j|u?int\d*(?:_t)?|float|static_cast|as|[iu]\d+)$
    is: [adv_handle, BLE_ROLE, uint8_t, LORA_FREQUENCY]
    not: [RANGE_LEVEL, dbm, level, gain, n]
  - why: is what a chip or a bus gives back
    pattern: <read_?reg(?:ister)?$|<transfer$
    is: [readReg, spi_transfer]
    not: [writeReg, read_level]

# Words that show that a radio is near.
radio:
  - why: names a radio
    pattern: <(?:rf\d*|radio|lora|lorawan|wi_?fi|wlan|ble|nim_?ble|bluetooth|bluefruit|zigbee|transceiver|transmitter|antennas?|rfid|trx|sx\d+x?|lr\d{4}|rfm\d*|nrf24[a-z0-9]*|cc\d{4}|si\d{4}|aprs|subghz|uwb|dbm|tx|regions?|e32|e22)>
    is: [LoRa, RH_RF95, NimBLEDevice, sx1262, WiFi]
    not: [table, perf, motor]

# A comment beside a number that says what the number is. It is matched against the text.
hints:
  - why: its comment speaks of transmit power
    pattern: ^(?!.*(?:rssi|sensitiv|\brx\b|thresh|noise|receiv|\bsnr\b|\bcca\b)).*?(?:\d\s?dbm\b|\bin dbm|[(\[]dbm|\b(?:tx|rf|output|transmit\w*|transmission)[ _-]?(?:power|pwr)\b|(?-i:\bPA(?:CTL|_[A-Z]+)?\b)|\b(?:power|rf|tx) amp|\d\s?(?-i:mW)\b|^\W*dbm\W*$)
    is: ["// +20 dBm", "# max TX power", "/* dBm */", "// PA_BOOST on", "// turn the PA on", "// 500 mW"]
    not: ["// RSSI of -90 dBm", "// power up", "// 100 ms", "// in Pa"]

# A command that is handed to a modem or a file, though the call that does so only seems to print.
sending:
  - why: sends a command
    pattern: at\+|>
    is: [AT+TXP=0, echo 30 > txpower]
    not: [txpower is 30]

# What a name or a comment says of a number's unit. The first that fits counts. `scale` gives dBm, mW or dB.
units:
  - why: is no figure, but picks one
    pattern: <(?:index|idx|code|enum|step|steps|reg|register|raw|percent|pct|ratio|offset|delta|diff|count|num)>
    is: [TX_POWER_INDEX, power_code, TX_POWER_OFFSET_DBM]
    not: [TX_POWER_DBM]
  - {why: tenths of a dBm, unit: dBm, scale: 0.1, pattern: '<(?:deci_?|d_?)dbm|dbm_?x?_?10$', is: [PA_POWER_DECI_DBM, tx_dbm_x10], not: [tx_dbm]}
  - {why: hundredths of a dBm, unit: dBm, scale: 0.01, pattern: '<(?:centi_?|c_?)dbm|<mbm>|dbm_?x?_?100$', is: [power_cdbm, tx_mbm], not: [tx_dbm]}
  - {why: thousandths of a dBm, unit: dBm, scale: 0.001, pattern: '<(?:milli_?|m_?)dbm|<md_bm', is: [max_out_mdBm], not: [max_dbm]}
  - {why: quarters of a dBm, unit: dBm, scale: 0.25, pattern: '<(?:quarter_?|q_?)dbm|dbm_?x?_?4$', is: [tx_qdbm], not: [tx_dbm]}
  - {why: dBm, unit: dBm, pattern: 'dbm(?![a-v])|<ei?rp$', is: [TxPowerDBm, TXdbmW, MAX_EIRP], not: [dbmanager]}
  - {why: mW, unit: mW, pattern: '<(?:mw|m_w|milliwatts?)>', is: [TX_POWER_MW, powerMilliwatts], not: [mwifi]}
  - {why: dB, unit: dB, pattern: '<d_?b[id]?$|<ant(?:enna)?_?gain$', is: [gain_db, gainDbi, antenna_gain], not: [gain]}

# What else a comment says of a number. These are matched against the text.
encodings:
  - why: says that the number only stands for a power
    pattern: \b(?:index|idx|enum|code|register|raw|percent|steps?|tenths?|quarters?|deci|units? (?:of|is)|offset)\b|%|\b0?\.\d+ ?dB|[*x/] ?(?:4|10|100)\b|1/\d|\d ?(?:=|:|->|is) ?[-+]?[\d.]+ ?dB
    is: ["// index, 0 to 63", "// in 0.25 dBm steps", "// dBm * 10", "// 0 = -18 dBm, 3 = 0 dBm"]
    not: ["// in dBm [default = 14]", "// -9 to 22 dBm"]
ranges:
  - why: gives a limit, and not this value
    pattern: \b(?:max\w*|min\w*|default|range|between|limit\w*|was|up to|from|or|not|if)\b|\d ?(?:\.\.|to|-|~) ?[-+]?\d
    is: ["// max 20 dBm", "// 2..17 dBm", "// was 14 dBm"]
    not: ["// set output power to 17 dBm", "// -4 dBm"]

# Which radio a name or a path is about.
technologies:
  - {why: bluetooth, pattern: '<(?:ble|bt|bluetooth|nim_?ble|bluefruit|gap|adv)>', is: [BLE_TX_POWER], not: [table]}
  - {why: wifi, pattern: '<(?:wi_?fi|wlan|espnow|esp_now)>', is: [WiFi], not: [lora]}
  - {why: lora, pattern: '<(?:lora(?:wan|mac)?|lmic|sx12\d+x?|lr11\d+|rf9\d|rfm9\w)>', is: [LoraTxPower], not: [floral]}
  - {why: "802.15.4", pattern: '<(?:zigbee|zb|openthread|ieee802154)>', is: [zb_power], not: [thread]}
  - {why: cellular, pattern: '<(?:lte|gsm|cellular|nbiot)>', is: [lte_power], not: [filter]}
  - {why: uwb, pattern: '<(?:uwb|dwt|dw[13]000)>', is: [dwt_configuretxrf], not: [dwarf]}

# Words in a name that tell a vague one from a setting.
actions:
  - why: changes something
    pattern: set|enable|disable|use|max|high|boost|increase|raise|apply
    is: [setPower, useHighPower]
    not: [power, linkPower]
high:
  - why: turns on the high power
    pattern: high
    is: [setHighPower]
    not: [setPower]
utmost:
  - why: asks for the most
    pattern: high|max|full|boost
    is: [MAX_POWER, boost_mode]
    not: [power_level]
grades:
  - why: is one of several levels
    pattern: high|low|max|min|mid|boost|full
    is: [TX_POWER_HIGH, kMinTxPower]
    not: [tx_power]
bounds:
  - why: is a level, or the end of a range
    pattern: high|max|low|min|power|pwr|dbm
    is: [LEVEL_MAX, PWR_20]
    not: [MODE_2]
pin_setup:
  - why: says how a pin is used, and not what it puts out
    pattern: mode|dir
    is: [pinMode, gpio_set_direction]
    not: [digitalWrite]

# The groups below tell the evaluator that a mention changes no value. Whatever is not here may.

# Functions and types outside the sources that take a copy of a number, and keep no reference to it.
by_value:
  - why: prints or logs
    pattern: ^(?:esp_|nrf_|app_|zephyr_)?(?:log[a-z]?|print[a-z]*|[a-z]{0,3}printf|write|trace|debug|info|warn(?:ing)?|error)(?:_(?:[a-z]|inf|dbg|wrn|err|info|debug|warn(?:ing)?|error|trace|print[a-z]*))?$|^(?:format|panic|assert(?:_eq|_ne)?|static_assert|eprintln|unwrap)$
    is: [printf, println, ESP_LOGI, LOG_INF, NRF_LOG_INFO, log_i, snprintf, printk]
    not: [load, scanf, debug_read]
  - why: calculates, converts, waits or stores
    pattern: ^(?:min|max|abs|constrain|clamp|map|round|floor|ceil|pow|string|to_string|str|into|clone|some|ok|itoa|delay|delay_microseconds|put(?:_[a-z_]+)?|push_back|nvs_set_[iu]\d+|vector|array|optional|atomic|memset|len|size|sizeof|array_size|length|empty|is_empty|iter|contains|count|keys)$
    is: [MIN, String, to_string, putInt, nvs_set_i8]
    not: [get, swap, tie, iter_mut, bitSet]
# Those among them that may be given a whole table or object too.
inspecting:
  - why: only looks at a table
    pattern: ^(?:print[a-z]*|len|size|sizeof|array_size|length|empty|is_empty|iter|contains|count|keys|min|max|memset)$
    is: [len, ARRAY_SIZE, size]
    not: [iter_mut, clone, snprintf]
references:
  - why: is a type that holds a reference
    pattern: ref|span|view|tuple|pair
    is: [reference_wrapper, IntRef]
    not: [esb_config]

# A line of a build file that only reads a macro or a config symbol. `\0` stands for the name.
reading:
  - why: fills in its value
    pattern: \$[({]?(?:env[{.:])?\0|[@%]\0[@%]|-D ?\w+=\(?\0|(?<![\w-])-U ?\0
    is: ["$(\0)", "${\0}", "@\0@", "-DLEVEL=\0", "-U\0"]
    not: ["-D\0", "DEFS += \0"]
  - why: tests it, prints it or searches for it
    pattern: ^[\s@(-]*(?:(?:else ?|el)?if(?:n?def|n?eq)?\b(?!.*(?:then|;).*\0)|(?:and|or|not)\b|filter:|message\b|\$\((?:info|error|warning) |(?:echo|grep|printf)\b(?!.*>))|_ifn?def ?\( ?\0|\b(?:defined|not|and|or)\b[ (]+\0
    is: ["if(\0)", "  elseif(NOT \0)", "ifdef \0", "zephyr_sources_ifdef(\0 a.c)", "filter: \0", "echo no \0"]
    not: ["set(DEFS \0)", "echo \0 >> flags", "if true; then add \0", "macros: \0"]

# Objects and classes outside the sources that are no radio, though they share the name of a radio's method.
other_objects:
  - why: is a port, a bus or a file system of Arduino, or a driver for something else
    pattern: ^(?:\w*Serial\w*|Wire\d?|TwoWire|SPI\d?|SPIClass|I2S\w*|ETH|Ethernet|SD|SD_MMC|SPIFFS|LittleFS|FFat|EEPROM|Update|M5|WiFi|Adafruit_\w+|U8G2\w*|TFT_eSPI|LiquidCrystal\w*)$
    is: [Serial1, HardwareSerial, Wire, ETH, Adafruit_SSD1306]
    not: [Radio, lora, PhysicalLayer]

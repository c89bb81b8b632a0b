title: Semtech LoRa gateway
source: Lora-net/sx1302_hal and Lora-net/packet_forwarder, lora_pkt_fwd.c
confirmed: true
technology: lora
unit: dBm
read:
  - key: ["SX130x_conf.radio_*.tx_gain_lut[*].rf_power", SX1301_conf.tx_lut_*.rf_power]
starter:
  radio: lora
  caution: "`rf_power` only labels a row of gain settings, and `antenna_gain` there is a back-off."

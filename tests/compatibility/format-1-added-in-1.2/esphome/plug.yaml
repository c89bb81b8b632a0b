esphome:
  name: plug
esp32:
  board: esp32dev
wifi:
  ssid: home
  output_power: 14dB

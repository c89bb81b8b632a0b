# A made-up Zephyr wearable. It is exempt at 0 dBm. Choose PLUS_8 in prj.conf and it is not.
rfcheck: 1
device: {name: Wrist tag, model: WT-1}
rules: [fcc-2021, ised-issue6]
exposure:
  # It may be carried in a pocket too, so it takes the limits for the body and not those for a limb.
  worn: {distance: 5 mm}
radios:
  ble:
    frequency: 2402-2480 MHz
    power: {preset: zephyr-bluetooth, from: [prj.conf, boards/*.conf]}
    tolerance: 1 dB
    gain: 0 dBi

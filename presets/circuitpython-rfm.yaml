title: An RFM9x or RFM69 on CircuitPython
source: adafruit/Adafruit_CircuitPython_RFM9x, adafruit_rfm9x.py; adafruit/Adafruit_CircuitPython_RFM69, adafruit_rfm69.py
confirmed: true
not_confirmed: The newer adafruit_rfm package.
technology: [lora, other]
unit: dBm
default: 13 dBm
maximum: 20 dBm
read:
  - {assign: tx_power, on: [RFM9x, RFM9xFSK, RFM69], languages: python}
  - {assign: tx_power, languages: python, unsure: adafruit_rfm}
  # Without the boost pin, an RFM9x sends 1 dB more than is asked for.
  - {script: '\bhigh_power *= *(False)\b', with: high_power, role: raises, means: 15 dBm}
starter:
  radio: rfm
  files: ["*.py"]
  sign: {with: adafruit_rfm, regex: '^[ \t]*(?:import|from) adafruit_rfm'}

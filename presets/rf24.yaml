title: An nRF24L01 with the RF24 library
source: nRF24/RF24, RF24.h and RF24.cpp
confirmed: true
not_confirmed: That the chip starts at its maximum.
technology: other
sdk: [rf24]
default: 0 dBm
maximum: 0 dBm
levels: {RF24_PA_MIN: -18 dBm, RF24_PA_LOW: -12 dBm, RF24_PA_HIGH: -6 dBm, RF24_PA_MAX: 0 dBm}
map: {0: -18 dBm, 1: -12 dBm, 2: -6 dBm, 3: 0 dBm}
read:
  - {call: [setPALevel, setRadiation, startConstCarrier], argument: 1, unsure: {with: RF24, regex: '\bRF24\b'}}
starter:
  radio: nrf24
  frequency: 2400-2483 MHz
  files: ["*.ino", "*.cpp", "*.h"]
  sign: {with: RF24, regex: '^[ \t]*#[ \t]*include[ \t]*[<"](?:RF24/)?RF24\.h'}
  asks_for_amplifier: true
  caution: >-
    The band holds channels 0 to 83. These are the levels of Nordic's chip. The Si24R1 clone sends up to 12 dB more,
    and 7 dBm at most.

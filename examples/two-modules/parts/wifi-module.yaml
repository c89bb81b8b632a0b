# A made-up module, with an antenna of its own.
technology: wifi
frequency: 2412-2462 MHz
power: 19 ± 1 dBm
gain: 3 dBi
antenna: PCB trace
certified:
  - {regulator: FCC, id: 2ZZZZ-WF1, power: 20 dBm, gain: 3 dBi, distance: 20 cm}
  - {regulator: ISED, id: 99999-WF1, power: 20 dBm, gain: 3 dBi, distance: 20 cm}

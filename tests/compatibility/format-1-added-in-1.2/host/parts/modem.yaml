technology: cellular
table: power.csv
certified:
  - {regulator: FCC, id: 2ZZZZ-M1, net_gain: 6 dBi, antenna: [dipole], distance: 20 cm, with: [wifi]}
  - {regulator: ISED, id: 99999-M1, gain: 4 dBi, distance: 20 cm}
  - {regulator: EU, gain: 0 dBi}

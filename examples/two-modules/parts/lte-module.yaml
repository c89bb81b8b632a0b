# A made-up module. Copy these from the maker's integration guide and from its grants.
table: lte-power.csv
certified:
  - {regulator: FCC, id: 2ZZZZ-LTE1, antenna: [dipole], distance: 20 cm}
  - {regulator: ISED, id: 99999-LTE1, antenna: [dipole], distance: 20 cm}

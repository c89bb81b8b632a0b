# From the public exhibit for FCC ID 2AGGZMT011328069001 (2020), which starts from a field strength.
# The lab prints 0.53 mW EIRP and a score of 0.07 against 3.0.
rfcheck: 1
device: {name: Tubular motor, model: MT01-1328-069001, fcc_id: 2AGGZMT011328069001}
rules: [fcc-kdb-v06]
exposure:
  portable: {distance: 5 mm}
radios:
  remote:
    frequency: 433.925 MHz
    field_strength: 92.40 dBuV/m @ 3 m

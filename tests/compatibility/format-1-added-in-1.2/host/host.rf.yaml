rfcheck: 1
device:
  name: Host
  applicant: Example Ltd
  address: 1 Example Road
  hardware_version: B
  firmware_version: "2.0"
  date: 2026-01-31
rules: [fcc-2021, ised-issue6]
exposure:
  mounted: {distance: 20 cm}
radios:
  cell: {module: parts/modem.yaml, gain: 2 dBi, antenna: dipole}
  wifi:
    frequency: 2412-2462 MHz
    power: 15 dBm
    gain: 3 dBi
    loss: 1 dB
    service: digital
    certified: {id: 2ZZZZ-H1, eirp: 17 dBm, net_gain: 2 dBi, service: [digital], with: [cell]}

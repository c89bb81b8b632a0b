rfcheck: 1
device: {name: Fleet gateway, model: FG-1, hardware_version: B}
rules: [fcc-2021, fcc-bands, ised-issue6, ised-bands]
exposure:
  mounted: {distance: 20 cm}
radios:
  cell: {module: parts/lte-module.yaml, gain: 2 dBi, antenna: dipole}
  wifi: {module: parts/wifi-module.yaml}

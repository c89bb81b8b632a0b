# What each regulator's exhibit calls things, by the `regulator` of its packs. Nothing here decides a verdict.
#   id:        the key under `device` that holds the product's number with this regulator
#   contains:  the label of a module's number
#   labels:    its own names for keys under `device`
#   category:  its names for a product that is used nearer than a distance, and for one that is not
FCC:
  id: fcc_id
  contains: Contains FCC ID
  category: {from_mm: 200, nearer: Portable, further: Mobile}
ISED:
  id: ic
  contains: Contains IC
  labels: {hardware_version: Hardware version (HVIN), firmware_version: Firmware version (FVIN)}
  category: {from_mm: 200, nearer: Portable, further: Mobile}

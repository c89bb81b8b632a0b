rfcheck: 1
device: {name: Reviewed}
rules: [fcc-2021]
firmware: .
exposure:
  wall: {distance: 50 cm}
radios:
  wifi:
    frequency: 2412-2462 MHz
    power: {preset: esp-idf-wifi}
    gain: 1 dBi
    antenna: whip
    certified: {power: 24 dBm, gain: 2 dBi}
absent: {cellular: not fitted}
variants:
  one:
    build: {platformio: one}
    exposure: {wall: {distance: 60 cm}}
  two:
    build: {platformio: two}
    skip: no longer sold
accepted:
  - change: the variant two is no longer checked
    reason: Reviewed
    fingerprint: 75fd-6a22-68ef-d5b3
  - change: "board.sch: AE1 CHIP-2400 → AE1 WHIP-2400"
    reason: Reviewed
    fingerprint: 1888-a09b-3e4a-c582
  - change: "src/link.go: TxPowerDBm: 10 → TxPowerDBm: 17"
    reason: Reviewed
    fingerprint: 317c-c4b1-3927-52a5
  - change: "src/main.cpp: radio_set_tx_power(4) → radio_set_tx_power(8)"
    reason: Reviewed
    fingerprint: c130-d949-2b69-ff1e
  - change: "src/main.cpp: radio_set_frequency(868100000) → radio_set_frequency(915000000)"
    reason: Reviewed
    fingerprint: ddc7-b4cd-104f-a9ef
  - change: "src/old.c: radio_set_tx_power(3) was removed"
    reason: Reviewed
    fingerprint: 1d9c-2c74-375b-4935
  - change: "wifi has another type of antenna; antenna: chip → whip"
    reason: Reviewed
    fingerprint: 4255-3ad8-f5a3-cd55
  - change: "a transmitter is declared absent; absent: added: cellular"
    reason: Reviewed
    fingerprint: f43b-43cc-276c-02a7
  - change: "one: people are taken to be farther away; distance in wall: 50 cm → 60 cm"
    reason: Reviewed
    fingerprint: 4144-f9ca-599b-14f9
  - change: "the SDK changed: espressif32 6.5.0 → espressif32 6.9.0"
    reason: Reviewed
    fingerprint: 253e-0bd5-d955-7f3d

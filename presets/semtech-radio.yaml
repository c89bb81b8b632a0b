title: Semtech's radio driver, as in Heltec's and SX126x-Arduino
source: >-
  beegee-tokyo/SX126x-Arduino, src/radio/radio.h and sx126x.cpp; HelTecAutomation/Heltec_ESP32, src/radio/radio.h;
  copies of Semtech's sx126x.h and of ST's radio_driver.c
confirmed: true
not_confirmed: SetTxContinuousWave, the SX127x drivers, and Heltec's limits and front ends.
technology: [lora, other]
unit: dBm
maximum: 22 dBm
read:
  # An SX127x on its boost pin sends no less than 2 dBm.
  - call: [SetTxConfig, SetTxContinuousWave]
    argument: 2
    unsure: {with: [MODEM_LORA, MODEM_FSK, SetTx], regex: '\bMODEM_(?:LORA|FSK)\b|\bRadio\.SetTx'}
    type: int8_t
    steps: [2]
  - {call: SX126xSetTxParams, argument: 1, type: int8_t, steps: [-9]}
  - {call: sx126x_set_tx_params, argument: 2, type: int8_t, steps: [-9]}
  - {call: SUBGRF_SetRfTxPower, argument: 1, type: int8_t, steps: [-9]}
  # Some boards' ports raise a lower request to -3 dBm.
  - {call: SX126xSetRfTxPower, argument: 1, type: int8_t, steps: [-3]}
starter: {radio: lora, asks_for_amplifier: true}

title: LoRaWAN with LoRaMac-node or STM32WL
source: STMicroelectronics/stm32-mw-lorawan, Mac/Region and LmHandler.c; beegee-tokyo/SX126x-Arduino
confirmed: true
not_confirmed: Lora-net's own copy of the stack.
technology: lora
sdk: [sx126x-arduino, loramac-node]
unit: dBm
default: 22 dBm
maximum: 22 dBm
covers: semtech-radio
# The region is not read, so these are for the strongest: 30 dBm less 2 dB a step, within the chip's range.
levels:
  'TX_POWER_[0-4]': 22 dBm
  TX_POWER_5: 20 dBm
  TX_POWER_6: 18 dBm
  TX_POWER_7: 16 dBm
  TX_POWER_8: 14 dBm
  TX_POWER_9: 12 dBm
  TX_POWER_10: 10 dBm
  TX_POWER_11: 8 dBm
  TX_POWER_12: 6 dBm
  TX_POWER_13: 4 dBm
  'TX_POWER_1[45]': 2 dBm
read:
  # A bare number is an index in some projects, and dBm in others.
  - {assign: [ChannelsTxPower, ChannelsDefaultTxPower], numbers: unknown}
  - {assign: TxPower, on: [LmHandlerParams, Join], unsure: LmHandler, numbers: unknown}
  - {call: LmHandlerSetTxPower, argument: 1, numbers: unknown}
  - {define: LORAWAN_DEFAULT_TX_POWER, numbers: unknown}
starter:
  radio: lorawan
  files: ["*.c", "*.cpp", "*.ino"]
  sign:
    with: [LoRaMacInitialization, LmHandlerInit, lmh_init]
    regex: '\b(?:LoRaMacInitialization|LmHandlerInit|lmh_init)\('
  caution: This reads the strongest region. ADR returns to TX_POWER_0, so do not add `always_set` while it is on.

#include <RadioLib.h>

#ifndef LORA_DBM
#if defined(REGION_EU868)
#define LORA_DBM 12
#elif defined(HAS_AMPLIFIER)
#define LORA_DBM 18
#else
#define LORA_DBM 20
#endif
#endif

#ifndef REGION_EU868
#include <WiFi.h>
#endif

SX1262 radio = new Module(8, 14, 12, 13);

void setup() {
  radio.begin();
  radio.setOutputPower(LORA_DBM);
}

void loop() {}

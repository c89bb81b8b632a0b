#include <RadioLib.h>

#ifndef LORA_DBM
#if defined(REGION_EU868)
#define LORA_DBM (10 + LEVEL)
#elif defined(FAR)
#define LORA_DBM 18
#else
#define LORA_DBM 16
#endif
#endif

SX1262 radio = new Module(8, 14, 12, 13);

void setup() {
  radio.begin();
  radio.setOutputPower(LORA_DBM);
}

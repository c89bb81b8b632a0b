#pragma once

#ifdef REGION_US915
#define LORA_POWER_DBM 22
#else
#define LORA_POWER_DBM 14
#endif

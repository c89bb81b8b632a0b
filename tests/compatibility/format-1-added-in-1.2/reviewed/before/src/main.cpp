#include <WiFi.h>

void setup() {
  WiFi.begin();
  radio_set_tx_power(4);
  radio_set_frequency(868100000);
}

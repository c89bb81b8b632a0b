#include <WiFi.h>

void setup() {
  WiFi.begin();
  radio_set_tx_power(8);
  radio_set_frequency(915000000);
}

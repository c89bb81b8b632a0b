void start(void) {
  radio_set_tx_power(3);
}

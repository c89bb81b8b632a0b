void start(void) {
}

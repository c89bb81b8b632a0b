"""The earlier stages joined into one run over many declarations."""

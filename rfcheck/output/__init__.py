"""Stage 6: one file per output format."""

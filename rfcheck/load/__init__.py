"""Stage 2: files become devices and packs, or located errors."""

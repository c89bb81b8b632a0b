"""Stage 3: devices and packs become results. Pure, and ignorant of every regulator."""

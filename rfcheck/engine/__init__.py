"""Stage 3: devices and packs become results. The code is pure, and knows no regulator."""

"""Stage 4: how far a value may move before the gate fails."""

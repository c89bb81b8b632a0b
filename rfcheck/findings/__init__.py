"""Stage 5: results become messages that say where, why and what to do."""

"""Finding files in other directories (4.5), their modification times, and implicit rules for them (10.8)."""

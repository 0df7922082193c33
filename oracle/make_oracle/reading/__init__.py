"""Reading makefiles (chapters 3, 4 and 7)."""

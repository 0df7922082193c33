"""Reading makefiles (chapters 3 and 7)."""

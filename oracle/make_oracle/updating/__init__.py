"""Deciding what is out of date, and remaking it (3.5, 4.2, 9.2, 9.3)."""

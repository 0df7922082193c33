"""Deciding what is out of date and bringing it up to date (2.3, 3.5, 9.2)."""

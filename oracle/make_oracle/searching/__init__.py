"""Searching for files (4.5) and for implicit rules (chapter 10)."""

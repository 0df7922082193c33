"""The manual with the cases that cite each statement, as text, JSON and HTML (docs/manual.md)."""

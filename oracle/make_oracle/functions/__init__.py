"""Functions for transforming text (chapter 8)."""

"""Running recipes (chapter 5)."""

"""How to use variables (chapter 6)."""

"""Running recipes (chapter 5), and sharing job slots (chapter 13)."""

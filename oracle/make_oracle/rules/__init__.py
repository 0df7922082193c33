"""Writing rules (chapter 4), and archive members as targets (chapter 11)."""

"""How to run make (chapter 9): options, MAKEFLAGS and start-up."""

"""The commands that build on a run: explain, fuzz, diff, changes, export and the tools for authors."""

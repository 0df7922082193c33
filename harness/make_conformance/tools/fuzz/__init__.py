"""Generating programs on which two makes may differ (docs/fuzzing.md)."""

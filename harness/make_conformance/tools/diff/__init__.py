"""Running a user's project under two makes (docs/diff.md)."""

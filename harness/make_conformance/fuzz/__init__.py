"""Finding differences between two makes, and cutting them down to small cases (docs/fuzzing.md)."""

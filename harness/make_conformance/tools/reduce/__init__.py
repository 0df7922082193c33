"""What `fuzz` and `diff` share: comparing two makes, cutting a difference down, and writing it as a case."""

"""What the cases are made from: YAML, the manual, features, releases, and their tables."""

"""What to fix first: one cause for each failure, from the verdicts and the cases' features."""

"""Reports that are derived from a JSON result alone (docs/reports.md)."""

"""Tools for the authors of cases: checking, recording, and the generated pages."""

"""Telling why make does what it does, from the trace of the oracle (docs/explaining.md)."""

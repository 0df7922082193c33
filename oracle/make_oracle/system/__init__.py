"""Bytes, files, processes and signals: all that keeps Python from showing through."""

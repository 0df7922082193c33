"""The GNU Make Manual (edition 0.77, for version 4.4.1), made executable."""

__version__ = "0.1.0"

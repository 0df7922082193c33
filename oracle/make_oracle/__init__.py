"""The GNU Make Manual (edition 0.77, for version 4.4.1), made executable."""

__version__ = "0.2.dev0"  # hatch_build.py puts the commit's version here in a wheel

"""The functions of chapter 8, a module for each family. Importing them registers them."""

from . import conditions, control, file_names, scoping, strings

__all__ = ["conditions", "control", "file_names", "scoping", "strings"]

"""The places where GNU make 4.4.1 departs from its manual. reports/errata.md shows each with a makefile."""

from .host import ENVIRONMENT

# name: (section, what the manual says, what GNU make does)
ERRATA = {
    "append-empty-text": ("6.6", "`+=` of nothing to a simple variable adds a space", "adds none"),
    "shell-final-newlines": ("8.14", "`$(shell)` drops one final newline", "drops them all"),
    "default-suffix-list": ("10.2", "the default suffixes include `.lm`", "has `.yl` in its place"),
    "arflags-default": ("10.3", "`ARFLAGS` is `rv`", "has `-rv`"),
}

SIDE = ENVIRONMENT.get("MAKE_ORACLE_FOLLOW") or "manual"

# Asked as `follows_gnu["name"]`, so that a name that is not in the table cannot go unnoticed.
follows_gnu = dict.fromkeys(ERRATA, SIDE == "gnu")

"""Notices, warnings and errors in GNU make's form (appendix B)."""

from __future__ import annotations

from .options import settings
from .output import STDERR, STDOUT, program_name, write, write_unannounced

Location = tuple[str, int]  # a makefile and a line


class _Where:
    reading: Location | None = None  # the makefile line or recipe line being expanded
    variable: Location | None = None  # the definition of the variable being expanded

    @property
    def expanding(self) -> Location | None:
        return self.variable or self.reading


where = _Where()


class Stop(Exception):
    """Make gives up, with this exit status. The reason has been printed."""

    def __init__(self, status: int = 2) -> None:
        self.status = status


def say(text: str) -> None:
    write(STDOUT, text + "\n")


def notice(text: str) -> None:
    say(f"{program_name()}: {text}")


def error(location: Location | None, text: str) -> None:
    source = f"{location[0]}:{location[1]}" if location else program_name()
    write(STDERR, f"{source}: {text}\n")


def fatal(location: Location | None, text: str) -> Stop:
    """Print a fatal error, and return the exception that the caller raises."""
    error(location, f"*** {text}.  Stop.")
    return Stop()


def debug(kind: str, text: str, depth: int = 0) -> None:
    """Output of `--debug`; `kind` is the letter that asks for it (9.8)."""
    if kind in settings.debug:
        write_unannounced(STDOUT, " " * depth + text + "\n")

"""Notices, warnings and errors (appendix B)."""

from ..state.make import Make
from ..state.progress import Goal
from ..system.files import STDERR, STDOUT
from ..trace import Event, Location
from .output import program_name, write

SUCCESS, NOT_UP_TO_DATE, ERROR = range(3)  # the exit statuses (chapter 9)


class Stop(Exception):
    """Make gives up, with this exit status. The reason has been printed."""

    def __init__(self, status: int = ERROR) -> None:
        self.status = status


def say(make: Make, text: str) -> None:
    write(make, STDOUT, text + "\n")


def notice(make: Make, text: str) -> None:
    say(make, f"{program_name(make)}: {text}")


def error(make: Make, location: Location | None, text: str) -> None:
    """B: a message begins with the makefile and line that it is about, or else with make's name."""
    make.trace.announce(Event.COMPLAINED, location, message=text)
    _write_error(make, location, text)


def _write_error(make: Make, location: Location | None, text: str) -> None:
    write(make, STDERR, f"{location or program_name(make)}: {text}\n")


def fatal(make: Make, location: Location | None, text: str) -> Stop:
    """B: a fatal error is marked with `***`. The caller raises the result."""
    make.trace.announce(Event.STOPPED, location, message=text)
    _write_error(make, location, f"*** {text}.  Stop.")
    return Stop()


def report_missing_makefile(make: Make, goal: Goal) -> None:
    """3.3: that an included makefile is missing is said only once it turns out that it cannot be made."""
    makefile = goal.makefile
    if makefile and makefile.included and makefile.problem and not goal.has_complained:
        goal.has_complained = True
        # Observed: the place is that of the first `include` of it, even an optional one.
        places = (each.location for each in make.database.makefiles if each.name == makefile.name)
        error(make, next(filter(None, places), None), f"{makefile.name}: {makefile.problem}")

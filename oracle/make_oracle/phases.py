"""A run of make: it is invoked, reads the makefiles, remakes them, and updates the goals (3.7)."""

import os
from typing import NoReturn

from . import limits
from .functions.table import FUNCTIONS
from .invoking import ending
from .invoking.makeflags import define_makeflags, makeflags_assigned
from .invoking.settings import adopt_process, apply_own_settings
from .invoking.startup import always_makes_makefiles, finish_reading, invoke, working_directory
from .reading.makefiles import read_all_makefiles
from .recipes.launching import command_output
from .reporting.messages import Stop, error, fatal
from .rules.special_targets import check_unused_default_goal
from .state.make import Language, Make
from .system.signals import Interrupted
from .trace import Event
from .updating.goals import assume_new_files, assume_old_files, update_goals
from .updating.makefiles import remake_makefiles


def run_until_exit() -> NoReturn:
    """3.5: whenever a makefile has been remade, make starts over with a clean slate."""
    process = adopt_process()
    while True:
        make = Make(process, Language(FUNCTIONS, command_output, makeflags_assigned))
        try:
            status = _run_to_the_end(make)
            if status is not None:
                ending.leave(make, status)
        except Interrupted as interruption:
            ending.die(make, interruption.number)
        process.restarts += 1
        make.trace.announce(Event.RESTARTED, count=process.restarts, command=" ".join(process.arguments))
        if make.options.directories:
            _return_to_first_directory(make)


def _return_to_first_directory(make: Make) -> None:
    """A restart obeys `-C` again."""
    try:
        os.chdir(make.process.first_directory)
    except OSError as problem:
        error(make, None, f"chdir: {problem.strerror}")
        ending.leave(make, fatal(make, None, "Couldn't change back to original directory").status)


def run(make: Make) -> int | None:
    """The exit status, or None if the makefiles must be read again."""
    is_first = not make.process.restarts
    if is_first:
        make.process.first_directory = working_directory(make)
    _choose_side(make)
    apply_own_settings(make)
    if make.trace.listeners:
        from . import watching  # only a traced run pays for importing it

        watching.install(make)
    invocation = invoke(make)
    read_all_makefiles(make)
    finish_reading(make, invocation)

    # 9.8: after a restart, `-B` no longer applies to makefiles. Observed: nor does `-W`.
    assume_old_files(make)
    if is_first:
        assume_new_files(make)
    define_makeflags(make, make.scope, for_makefiles=True)
    if remake_makefiles(make, always_make=is_first and always_makes_makefiles(make, invocation)):
        if make.process.restarts >= limits.RESTARTS:
            raise fatal(make, None, f"the makefiles have been remade {limits.RESTARTS} times")
        return None
    define_makeflags(make, make.scope)
    if not is_first:
        assume_new_files(make)

    if make.options.goals:
        check_unused_default_goal(make)
    status = update_goals(make)
    if make.has_seen_future:
        error(make, None, "warning:  Clock skew detected.  Your build may be incomplete.")
    return status


def _choose_side(make: Make) -> None:
    """Where GNU make contradicts its manual, the oracle follows the manual unless it is asked not to."""
    side = make.process.own_settings.get("MAKE_ORACLE_FOLLOW", "manual")
    if side == "gnu":
        try:
            from .gnu import replacements
        except ImportError:
            raise fatal(make, None, "MAKE_ORACLE_FOLLOW=gnu needs the folder make_oracle/gnu") from None
        make.replacements = replacements()
    elif side != "manual":
        raise fatal(make, None, "MAKE_ORACLE_FOLLOW must be 'manual' or 'gnu'")


def _run_to_the_end(make: Make) -> int | None:
    try:
        status = run(make)
    except Stop as stop:
        status = stop.status
    except (MemoryError, OSError) as problem:  # such as a limit on descriptors or processes
        cause = problem.strerror if isinstance(problem, OSError) else "virtual memory exhausted"
        status = fatal(make, None, str(cause)).status
    except ValueError as problem:  # `$(file <...)` can read a NUL, which no name or command can hold
        if "null" not in str(problem):
            raise
        status = fatal(make, make.reading, "a file name or a command contains a NUL character").status
    ending.wait_for_jobs(make)
    ending.clean_up(make)
    return status

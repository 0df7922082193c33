"""The two phases of make (3.7): reading the makefiles, then updating them and the goals."""

from __future__ import annotations

from . import builtin, database, output, temporary
from .apply_options import goals
from .assignment import ON_ASSIGNMENT
from .database import (
    FAILED,
    OUT_OF_DATE,
    SUCCESS,
    VERY_NEW,
    VERY_OLD,
    File,
    enter_file,
    new_double_colon_entry,
)
from .errata import follows_gnu
from .jobs import jobserver
from .makeflags import define_makeflags, read_flags
from .messages import debug, error
from .options import settings
from .reading.include import makefiles, set_search_path
from .reading.top_level import read_all_makefiles
from .searching import times
from .searching.directories import read_path_variables
from .special_targets import add_extra_prerequisites, apply_special_targets
from .updating.goals import choose_goals, update_goals
from .updating.makefiles import remake_makefiles
from .updating.outcome import progress
from .variables import ENVIRONMENT, OVERRIDE, Scope, define


class Restart(Exception):
    """A makefile has been remade, and make must start again (3.5)."""


def join_parent_jobserver() -> None:
    """5.7.3"""
    if settings.jobserver_auth is None:
        return
    if settings.command_line_jobs is not None:
        _reset_jobserver("submake")
    elif not jobserver.join(settings.jobserver_auth):
        error(None, "warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.")
        settings.jobs = 1
        jobserver.leave()


def _reset_jobserver(place: str) -> None:
    if not settings.restarts:
        error(None, f"warning: -j{settings.jobs} forced in {place}: resetting jobserver mode.")
    jobserver.leave()


def read() -> None:
    ON_ASSIGNMENT["MAKEFLAGS"] = _obey_makeflags
    jobs, had_rules, had_variables = (
        settings.jobs,
        not settings.no_builtin_rules,
        not settings.no_builtin_variables,
    )
    settings.always_make_before_reading = settings.always_make
    settings.shuffle_before_reading = settings.shuffle
    _start_synchronizing()
    if settings.synchronize in ("line", "target"):
        output.state.capture = output.Capture()

    read_all_makefiles()

    read_flags("GNUMAKEFLAGS", ENVIRONMENT)
    define("GNUMAKEFLAGS", "", OVERRIDE)
    read_flags("MAKEFLAGS", ENVIRONMENT)
    settings.no_builtin_rules |= settings.no_builtin_variables  # 9.8; not yet while reading
    if had_rules and settings.no_builtin_rules:
        builtin.withdraw_suffixes()
    if had_variables and settings.no_builtin_variables:
        builtin.withdraw_variables()
    _settle_job_slots(jobs)
    _complete_data_base()
    output.close_capture()


def _obey_makeflags(origin: int, scope: Scope) -> None:
    """5.7.3: options that a makefile adds take effect at once."""
    read_flags("MAKEFLAGS", origin, scope)
    set_search_path()
    define_makeflags(scope, for_makefiles=progress.makefile is not None)


def _start_synchronizing() -> None:
    settings.synchronize = "" if settings.output_sync in (None, "none") else str(settings.output_sync)


def _settle_job_slots(jobs_before_reading: int | None) -> None:
    if settings.command_line_jobs is not None:
        settings.jobs = settings.command_line_jobs
    elif jobserver.is_active() and settings.jobs != jobs_before_reading:
        _reset_jobserver("makefile")
    if not jobserver.is_active() and settings.jobs is not None and settings.jobs > 1:
        jobserver.serve(settings.jobs)
    _start_synchronizing()
    if not jobserver.is_parallel():
        settings.synchronize = ""
    if settings.synchronize and not settings.sync_mutex:
        settings.sync_mutex = "fnm:" + temporary.new_file(b"")


def _complete_data_base() -> None:
    database.state.is_complete = True
    apply_special_targets()
    extra = add_extra_prerequisites()
    builtin.complete_pattern_rules()
    for rule in database.pattern_rules if extra else ():
        rule.prerequisites = rule.prerequisites + extra
    read_path_variables()


def update() -> int:
    """Return the exit status."""
    for file in _entries_named(settings.old_files):  # 9.4
        file.time = file.time_before_update = VERY_OLD
        file.updated, file.status, file.state = True, SUCCESS, database.FINISHED
    # 3.5: -B and -W would have the makefiles remade for ever, so they apply to them only once.
    always_make = settings.always_make
    if not settings.restarts:
        _mark_new_files()
    define_makeflags(for_makefiles=True)
    settings.always_make = settings.always_make_before_reading and not settings.restarts
    if remake_makefiles(makefiles):
        raise Restart
    settings.always_make = always_make
    define_makeflags()
    if settings.restarts:
        _mark_new_files()

    chosen = choose_goals(goals)
    debug("b", "Updating goal targets....")
    status = update_goals(chosen)
    if times.state.clock_skew:
        error(None, "warning:  Clock skew detected.  Your build may be incomplete.")
    return {OUT_OF_DATE: 1, FAILED: 2}.get(status, 0)


def _mark_new_files() -> None:
    """9.3"""
    for file in _entries_named(settings.new_files):
        file.time = file.time_before_update = VERY_NEW


def _entries_named(names: list[str]) -> list[File]:
    entries = []
    for file in map(enter_file, names):
        is_missed = file.double_colon and follows_gnu["double-colon-old-and-new"]
        entries += [new_double_colon_entry(file)] if is_missed else file.entries
    return entries

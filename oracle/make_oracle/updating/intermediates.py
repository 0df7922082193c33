"""Removing intermediate files (10.4)."""

import os

from ..reporting.messages import error
from ..reporting.output import write
from ..state.database import Target
from ..state.make import Make
from ..state.progress import Progress, Status
from ..system.files import STDOUT, VERY_OLD
from ..trace import Event


def remove_intermediate_files(make: Make, *, after_signal: bool = False) -> None:
    """10.4: those that make has created are deleted at the end, with an `rm` command printed.

    Observed: `-n` only prints it, and `-q` and `-t` leave them.
    """
    options = make.options
    if options.question or options.touch or make.modes.all_secondary or (after_signal and options.just_print):
        return
    names = [progress.name for target, progress in make.progress.items() if _is_to_go(make, target, progress)]
    removed: list[str] = []
    is_listing = False
    for name in names:
        problem = None if options.just_print else _remove(name)
        if isinstance(problem, FileNotFoundError):
            continue
        if after_signal:
            error(make, None, f"*** Deleting intermediate file '{name}'")
        else:
            if not removed:
                make.trace.used("rule:intermediate-removed")
                make.trace.announce(Event.REMOVAL_BEGINS, targets=names)
            if not make.is_silent:
                write(make, STDOUT, f" {name}" if is_listing else f"rm {name}")
            is_listing = True
        removed.append(name)
        if problem:
            error(make, None, f"\nunlink: {name}: {problem.strerror}")
            is_listing = False
    if is_listing and not make.is_silent:
        write(make, STDOUT, "\n")


def _is_to_go(make: Make, target: Target, progress: Progress) -> bool:
    """4.9: a secondary or precious file stays. Observed: so does a goal of the command line."""
    if (
        not progress.is_intermediate
        or target.secondary
        or target.precious
        or target.name in make.options.goals
    ):
        return False
    if target.not_intermediate or make.modes.no_intermediates:
        return False
    if progress.was_there and not make.follows_gnu["existing-file-removed"]:
        return False  # 10.4: make has not created it
    if progress.outcome:
        return progress.outcome.status is not Status.UP_TO_DATE or progress.time == VERY_OLD
    return any(job.target is target for job in make.jobs)


def _remove(name: str) -> OSError | None:
    try:
        os.unlink(name)
    except OSError as problem:
        return problem
    return None

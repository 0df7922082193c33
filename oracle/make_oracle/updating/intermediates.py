"""Intermediate files (10.4, 4.9): which files they are, and the two ways in which they are treated.

The first way is a part of the recursion in `update.py`. If `may_be_left_alone` holds, `look_through` gives
the file its `time_when_left_alone`. `make_intermediate_files` runs only if the target is then out of date.
"""

import os
from enum import Enum

from ..disputed import disputed
from ..reporting.messages import error, say
from ..state.database import Target
from ..state.make import Make
from ..state.progress import Source
from ..system.files import MISSING, VERY_OLD
from ..trace import Event


class Cause(Enum):
    """What makes a file intermediate."""

    CHAIN = "it is a link of a chain of implicit rules, and the makefile does not mention it"
    INTERMEDIATE = "it is a prerequisite of `.INTERMEDIATE`"
    SECONDARY = "it is a prerequisite of `.SECONDARY`"
    ALL_SECONDARY = "`.SECONDARY` has no prerequisites, and so applies to every target"


def why_intermediate(make: Make, file: Target) -> Cause | None:
    """10.4: why the file is intermediate, or None if it is an ordinary one."""
    progress = make.progress[file]
    # A prerequisite of `.NOTINTERMEDIATE` is never intermediate.
    if file.not_intermediate:
        return None
    # Marking a file as secondary also marks it as intermediate.
    if file.secondary:
        return Cause.SECONDARY
    # `.INTERMEDIATE` takes effect even if the file is mentioned in some other way.
    if file.intermediate:
        return Cause.INTERMEDIATE
    # 4.9: `.SECONDARY` without prerequisites makes all targets secondary. Observed: all that were read.
    if make.modes.all_secondary and file.was_read:
        return Cause.ALL_SECONDARY
    # Any other is intermediate only as the missing link between two implicit rules.
    if not progress.is_link or progress.existed:
        return None
    # It cannot be if the makefile mentions it.
    if is_mentioned(make, file):
        return None
    if is_covered_by_notintermediate(make, file):
        return None
    return Cause.CHAIN


def is_covered_by_notintermediate(make: Make, file: Target) -> bool:
    """10.4: `.NOTINTERMEDIATE` without prerequisites applies to every file.

    With a target pattern, it applies to the files that are made by that pattern rule.
    """
    if make.modes.no_intermediates:
        return True
    return any(entry.not_intermediate for entry in pattern_entries(make, file))


@disputed("double-colon-intermediate", "mentioned-file-removed")
def is_mentioned(make: Make, file: Target) -> bool:
    """10.4: does the makefile name the file as a target or as a prerequisite, in any kind of rule?"""
    if file.rules or file.is_mentioned or file.name in make.database.fixed_prerequisites:
        return True
    return make.progress[file].is_named_by_pattern_rule  # which may be only after a second expansion


@disputed("old-intermediate-looked-through", "existing-intermediate-looked-through")
def may_be_left_alone(make: Make, file: Target, needed_by: Target) -> bool:
    """10.4, the first difference: an intermediate file that does not exist is not created for that reason.

    4.6: a phony target is remade whenever it is considered.
    """
    progress = make.progress[file]
    if progress.existed or file.phony or not why_intermediate(make, file):
        return False
    if progress.outcome:  # its turn has come already, but its recipe need not have created it
        return progress.outcome.time == MISSING and not progress.outcome.failed
    return not progress.has_begun


def time_when_left_alone(make: Make, file: Target, sources: list[Source]) -> int:
    """10.4: it is created only if its own prerequisites call for that, so it counts as their newest."""
    times = [source.outcome.time for source in sources if not source.prerequisite.order_only]
    if MISSING in times:
        return MISSING
    return max([VERY_OLD, make.progress[file].time or MISSING, *times])


@disputed("touch-keeps-intermediate")
def is_to_be_deleted(make: Make, file: Target) -> bool:
    """10.4, the second difference: an intermediate file that make creates is deleted again."""
    progress = make.progress[file]
    if not progress.is_made or progress.existed or not why_intermediate(make, file):
        return False
    # A secondary file is never deleted. 4.9: nor is a precious one.
    if file.secondary or make.modes.all_secondary or is_precious(make, file):
        return False
    # Nor is one that `.NOTINTERMEDIATE` covers, even if `.INTERMEDIATE` names it.
    if is_covered_by_notintermediate(make, file):
        return False
    # It is deleted if it was made "in order to update something else", which a goal of the user's was not.
    return file.name not in make.options.goals


def is_precious(make: Make, file: Target) -> bool:
    """4.9: `.PRECIOUS` names the file, or the target pattern of the implicit rule that makes it."""
    return file.precious or any(entry.precious for entry in pattern_entries(make, file))


def pattern_entries(make: Make, file: Target) -> list[Target]:
    """What special targets say of the target patterns by which the file is made."""
    entries = [make.database.find(str(pattern)) for pattern in make.progress[file].target_patterns]
    return [entry for entry in entries if entry]


def remove_intermediate_files(make: Make, *, after_signal: bool = False) -> None:
    """10.4: make reports the deletion by printing an `rm` command. 9.3: under `-n` it only prints it.

    Observed: that is done at the end of the run, and after a fatal signal with a message for each file.
    """
    names = [progress.name for file, progress in list(make.progress.items()) if is_to_be_deleted(make, file)]
    if make.options.just_print:
        if not after_signal:
            _print_rm_command(make, names)
        return
    names = [name for name in names if os.path.lexists(name)]
    if after_signal:
        for name in names:
            error(make, None, f"*** Deleting intermediate file '{name}'")
    else:
        _print_rm_command(make, names)
    for name in names:
        try:
            os.unlink(name)
        except OSError as problem:
            error(make, None, f"unlink: {name}: {problem.strerror}")


def _print_rm_command(make: Make, names: list[str]) -> None:
    """5.2: like any command, it is not printed under `-s`. 9.3: and `-q` prints nothing."""
    if not names:
        return
    make.trace.used("rule:intermediate-removed")
    make.trace.announce(Event.REMOVAL_BEGINS, targets=names)
    if not (make.is_silent or make.options.question):
        say(make, "rm " + " ".join(names))

"""How makefiles are remade (3.5)."""

import errno
import os

from ..disputed import disputed
from ..reporting.messages import Stop, error
from ..searching.locating import locate, time_on_disk
from ..state.database import Makefile
from ..state.make import Make
from ..state.progress import Goal, Outcome, Status
from ..system.files import MISSING
from ..trace import Event
from .goals import pursue_all
from .kept_makefiles import keeping_existing


def remake_makefiles(make: Make, *, always_make: bool) -> bool:
    """3.5: each makefile is a goal, in the order in which they were read. Says whether any has changed."""
    make.trace.announce(Event.REMAKING_BEGINS)
    makefiles = [makefile for makefile in make.database.makefiles if _may_be_remade(make, makefile)]
    before = {makefile.name: _time_of(make, makefile) for makefile in makefiles}
    goals = [_goal_for(make, makefile, always_make) for makefile in makefiles]
    make.is_remaking_makefiles = True
    outcomes = _pursue(make, keeping_existing(make, goals))
    changed = [
        goal for goal, outcome in outcomes.items() if _has_changed(make, goal, outcome, before[goal.name])
    ]
    _announce_remade(make, changed)
    make.is_remaking_makefiles = False
    failed = _report_failures(make, outcomes)
    missing = _report_missing(make, makefiles)
    if (failed or missing) and not changed:
        raise Stop
    return bool(changed)


def _announce_remade(make: Make, changed: list[Goal]) -> None:
    for goal in changed:
        make.trace.used("syntax:remade-makefile", goal.makefile.location if goal.makefile else None)
        make.trace.announce(Event.MAKEFILE_REMADE, makefile=goal.name)


def _time_of(make: Make, makefile: Makefile) -> int | None:
    """A makefile is where it was read from, so there is no directory search for it.

    Observed: one that cannot be read counts as missing, so that its rule can replace it.
    """
    progress = make.progress[locate(make, makefile.name, search=False)]
    if makefile.problem == os.strerror(errno.EACCES) and not _was_ever_read(make, makefile.name):
        progress.time = MISSING
    return progress.time


def _was_ever_read(make: Make, name: str) -> bool:
    return any(each.name == name and not each.problem for each in make.database.makefiles)


def _may_be_remade(make: Make, makefile: Makefile) -> bool:
    """3.5: not one that is phony, or has a double-colon rule with a recipe and no prerequisites."""
    target = make.database.enter(makefile.name)
    unconditional = target.double_colon and any(
        rule.recipe and not rule.prerequisites for rule in target.rules
    )
    if target.phony or unconditional:
        make.trace.announce(Event.MAKEFILE_LEFT_ALONE, makefile=makefile.name)
        return False
    return makefile.name != make.process.standard_input


def _goal_for(make: Make, makefile: Makefile, always_make: bool) -> Goal:
    """3.5: `-n`, `-q` and `-t` apply to a makefile only if it is also a goal of the command line."""
    options = make.options
    is_named = makefile.name in options.goals
    return Goal(
        makefile.name,
        just_print=is_named and options.just_print,
        question=is_named and options.question,
        touch=is_named and options.touch,
        always_make=always_make,
        makefile=makefile,
    )


def _pursue(make: Make, goals: list[Goal]) -> dict[Goal, Outcome]:
    defaults = [goal for goal in goals if goal.makefile and goal.makefile.is_default]
    outcomes = make.scheduler.run(pursue_all(make, [goal for goal in goals if goal not in defaults]))
    return outcomes | make_a_default_makefile(make, defaults)


@disputed("default-makefiles-all-made")
def make_a_default_makefile(make: Make, defaults: list[Goal]) -> dict[Goal, Outcome]:
    """3.5: if no default makefile exists, their names are tried only until one is made."""
    outcomes: dict[Goal, Outcome] = {}
    for goal in defaults:
        outcomes |= make.scheduler.run(pursue_all(make, [goal]))
        if time_on_disk(make, goal.name) != MISSING:
            break
    return outcomes


def _has_changed(make: Make, goal: Goal, outcome: Outcome, before: int | None) -> bool:
    return outcome.status is Status.REMADE and not goal.is_pretended and outcome.time != before


def _report_failures(make: Make, outcomes: dict[Goal, Outcome]) -> bool:
    """Without `-k`, make has stopped at the first. With it, each is named once all have been tried."""
    failed = [
        goal for goal, outcome in outcomes.items() if outcome.status is Status.FAILED and not goal.is_optional
    ]
    for goal in failed:
        error(
            make,
            goal.makefile.location if goal.makefile else None,
            f"Failed to remake makefile '{goal.name}'.",
        )
    return bool(failed)


def _report_missing(make: Make, tried: list[Makefile]) -> bool:
    """3.3: an included makefile that is missing, and that may not be remade, is a fatal error."""
    untried = set(make.database.makefiles).difference(tried)
    missing = [
        each for each in make.database.makefiles if each in untried and each.problem and not each.optional
    ]
    for makefile in missing:
        error(make, makefile.location, f"{makefile.name}: {makefile.problem}")
    return bool(missing)

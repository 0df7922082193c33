"""How makefiles are remade (3.5)."""

from ..reporting.messages import Stop, error
from ..searching.locating import locate, time_on_disk
from ..state.database import Makefile
from ..state.make import Make
from ..state.progress import Goal, Outcome, Status
from ..system.files import MISSING
from ..trace import Event
from .goals import pursue_all


def remake_makefiles(make: Make, *, always_make: bool) -> bool:
    """3.5: each makefile is a goal, in the order in which they were read. Says whether any has changed."""
    make.trace.announce(Event.REMAKING_BEGINS)
    makefiles = [makefile for makefile in make.database.makefiles if _may_be_remade(make, makefile)]
    # A makefile is where it was read from, so there is no directory search for it.
    before = {each.name: make.progress[locate(make, each.name, search=False)].time for each in makefiles}
    goals = [_goal_for(make, makefile, always_make) for makefile in makefiles]
    make.is_remaking_makefiles = True
    outcomes = _pursue(make, goals)
    changed = [
        goal for goal, outcome in outcomes.items() if _has_changed(make, goal, outcome, before[goal.name])
    ]
    for goal in changed:
        make.trace.used("syntax:remade-makefile", goal.makefile.location if goal.makefile else None)
        make.trace.announce(Event.MAKEFILE_REMADE, makefile=goal.name)
    make.is_remaking_makefiles = False
    lacking = _report_failures(make, outcomes) + _report_missing(make, makefiles)
    if lacking and not changed:
        raise Stop
    return bool(changed)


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
    pretences = (is_named and options.just_print, is_named and options.question, is_named and options.touch)
    return Goal(makefile.name, *pretences, always_make, makefile)


def _pursue(make: Make, goals: list[Goal]) -> dict[Goal, Outcome]:
    """3.5: if no default makefile exists, their names are tried only until one is made."""
    defaults = [goal for goal in goals if goal.makefile and goal.makefile.is_default]
    if not defaults or make.follows_gnu["default-makefiles-all-made"]:
        return make.scheduler.run(pursue_all(make, goals))
    outcomes = make.scheduler.run(pursue_all(make, goals[: -len(defaults)]))
    for goal in defaults:
        outcomes |= make.scheduler.run(pursue_all(make, [goal]))
        if time_on_disk(make, goal.name) != MISSING:
            break
    return outcomes


def _has_changed(make: Make, goal: Goal, outcome: Outcome, before: int | None) -> bool:
    return outcome.status is Status.REMADE and not goal.is_pretended and outcome.time != before


def _report_failures(make: Make, outcomes: dict[Goal, Outcome]) -> int:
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
    return len(failed)


def _report_missing(make: Make, tried: list[Makefile]) -> int:
    """3.3: an included makefile that is missing, and that may not be remade, is a fatal error."""
    untried = set(make.database.makefiles).difference(tried)
    missing = [
        each for each in make.database.makefiles if each in untried and each.problem and not each.optional
    ]
    for makefile in missing:
        error(make, makefile.location, f"{makefile.name}: {makefile.problem}")
    return len(missing)

"""`MAKE_ORACLE_KEEP_MAKEFILES`, with which `explain` asks that no existing makefile be remade.

It is no part of the manual: under `-n`, make does remake its makefiles (3.5).
"""

import os

from ..state.database import Target
from ..state.make import Make
from ..state.progress import Goal
from ..trace import Event, Location


def _is_asked(make: Make) -> bool:
    return "MAKE_ORACLE_KEEP_MAKEFILES" in make.process.own_settings


def keeping_existing(make: Make, goals: list[Goal]) -> list[Goal]:
    """The missing makefiles are really made, so they come before anything that they need is pretended."""
    if not _is_asked(make):
        return goals
    existing = [goal for goal in goals if os.path.lexists(goal.name)]
    missing = [goal for goal in goals if not os.path.lexists(goal.name)]
    for goal in existing:
        goal.just_print = True
    for goal in missing:
        goal.always_make = False
    return missing + existing


def is_withheld(make: Make, goal: Goal, targets: list[Target], location: Location | None) -> bool:
    """Such a recipe is not even expanded, since `$(file)`, `$(shell)` or a `+` line could write the file."""
    if not (make.is_remaking_makefiles and _is_asked(make)):
        return False
    names = [target.name for target in targets]
    if goal.just_print and os.path.lexists(goal.name):
        kept = [goal.name]
    else:
        kept = [each.name for each in make.database.makefiles if each.name in names]
        kept = list(filter(os.path.lexists, kept))
    if kept:
        make.trace.announce(Event.RECIPE_WITHHELD, location, target=names[0], makefile=kept[0])
    return bool(kept)

"""How makefiles are remade (3.5)."""

from __future__ import annotations

from ..database import FAILED, MISSING, SUCCESS, File
from ..messages import Stop, debug, error
from ..options import settings
from ..reading.include import Makefile
from ..searching.times import time_of
from .goals import Goal, update_goals


def remake_makefiles(makefiles: list[Makefile]) -> bool:
    """Return whether one has changed, so that make must start again."""
    debug("b", "Updating makefiles....")
    goals, unreadable = [], []
    for makefile in makefiles:
        if not _is_always_out_of_date(makefile.file):
            goals.append(Goal(makefile.file, makefile))
            continue
        debug("v", f"Makefile '{makefile.name}' might loop; not remaking it.")
        if makefile.problem and not makefile.optional:
            unreadable.append(makefile)
    times = [time_of(goal.file, search=False) for goal in goals]

    kinds = settings.debug
    settings.debug = kinds if "m" in kinds else ""
    status = update_goals(goals)
    settings.debug = kinds

    for makefile in unreadable[::-1]:
        error(makefile.location, f"{makefile.name}: {makefile.problem}")
    failed = _report_failures(goals) if status == FAILED else False
    if status == FAILED and any(_was_remade(goal, before) for goal, before in zip(goals, times, strict=True)):
        return True
    if failed or unreadable:
        raise Stop
    return status == SUCCESS


def _is_always_out_of_date(file: File) -> bool:
    """Remaking such a makefile would start make again without end."""
    return file.phony or any(
        entry.recipe and not (entry.prerequisites or entry.unexpanded) for entry in file.double_colon
    )


def _report_failures(goals: list[Goal]) -> bool:
    failed = [
        goal.makefile for goal in goals if goal.makefile and goal.file.updated and goal.file.status != SUCCESS
    ]
    needed = [makefile for makefile in failed if not makefile.optional]
    for makefile in needed:
        error(makefile.location, f"Failed to remake makefile '{makefile.name}'.")
    return bool(needed)


def _was_remade(goal: Goal, before: int) -> bool:
    after = time_of(goal.file, search=False)
    if goal.file.status == SUCCESS:
        return after != before
    return not (goal.makefile and goal.makefile.optional) and after not in (MISSING, before)

"""Choosing the goals (9.2) and visiting them until each is finished."""

from __future__ import annotations

import os

from ..database import OUT_OF_DATE, SUCCESS, UNTRIED, File, enter_file, find_file
from ..errata import follows_gnu
from ..expansion import expand_if_defined
from ..jobs import scheduler
from ..messages import fatal, notice
from ..names import parse_names
from ..options import settings
from ..reading.include import Makefile
from ..searching.times import time_of
from ..variables import GLOBALS
from .outcome import progress
from .shuffle import shuffled
from .targets import update


class Goal:
    waits = False
    ran_commands = False

    def __init__(self, file: File, makefile: Makefile | None = None) -> None:
        self.file = file
        self.makefile = makefile  # if the goal is to remake one (3.5)


def choose_goals(named: list[File]) -> list[Goal]:
    """The goals of the command line, or else the default goal (6.14)."""
    if named:
        return shuffled([Goal(file) for file in named], "")
    text = expand_if_defined(".DEFAULT_GOAL")
    names = [text] if find_file(text) else parse_names(text)
    if len(names) > 1:
        raise fatal(None, ".DEFAULT_GOAL contains more than one target")
    if names:
        return [Goal(enter_file(names[0]))]
    if "MAKEFILE_LIST" in GLOBALS and GLOBALS["MAKEFILE_LIST"].value:
        raise fatal(None, "No targets")
    raise fatal(None, "No targets specified and no makefile found")


def update_goals(goals: list[Goal]) -> int:
    """The first failure; or else SUCCESS if some goal has changed, and UNTRIED if none has."""
    run = _Run()
    unfinished = list(goals)
    ended_before = -1
    while unfinished:
        progress.visit += 1
        scheduler.start_postponed_jobs()
        scheduler.reap(block=scheduler.state.commands_ended == ended_before)
        ended_before = scheduler.state.commands_ended
        visited, unfinished = unfinished, []
        for goal in visited:
            if not run.visit(goal):
                unfinished.append(goal)
    run.restore_modes()
    return run.status


class _Run:
    status = UNTRIED

    def __init__(self) -> None:
        self.modes = settings.just_print, settings.question, settings.touch

    def restore_modes(self) -> None:
        settings.just_print, settings.question, settings.touch = self.modes

    def visit(self, goal: Goal) -> bool:
        """Return whether the goal is finished."""
        progress.makefile = goal.makefile
        rivals = goal.makefile.rivals if goal.makefile else ()
        if any(map(os.path.exists, rivals)) and not follows_gnu["default-makefiles-all-made"]:
            return True
        is_finished = True
        for entry in goal.file.entries:
            entry.optional = bool(goal.makefile and goal.makefile.optional)
            file = entry.current
            self.restore_modes()
            if goal.makefile and not file.is_goal:  # 3.5: -n, -q and -t do not apply to makefiles
                settings.just_print = settings.question = settings.touch = False
            started = progress.commands_started
            status = update(file, 1 if goal.makefile else 0)
            file = file.current
            goal.ran_commands |= progress.commands_started > started
            stops = (status != SUCCESS or file.updated) and self._note_status(file, goal)
            file.optional = False
            if stops:
                return True
            is_finished &= file.updated
        if is_finished and not goal.makefile:
            _say_if_nothing_was_done(goal)
        return is_finished

    def _note_status(self, file: File, goal: Goal) -> bool:
        """Return whether the goal's further rules can be left out."""
        if self.status >= OUT_OF_DATE:
            return False
        if file.status != SUCCESS:
            self.status = file.status
            return settings.question and not settings.keep_going and not goal.makefile
        if not file.updated or time_of(file, search=not goal.makefile) == file.current.time_before_update:
            return False
        if not (goal.makefile and (settings.just_print or settings.question)):
            self.status = SUCCESS
        return file.optional


def _say_if_nothing_was_done(goal: Goal) -> None:
    """Nothing is said of a goal that directory search has found to be another target."""
    file = goal.file
    if file.status == SUCCESS and not (goal.ran_commands or settings.is_silent or settings.question):
        has_work = file.recipe and not file.phony
        notice(f"'{file.name}' is up to date." if has_work else f"Nothing to be done for '{file.name}'.")

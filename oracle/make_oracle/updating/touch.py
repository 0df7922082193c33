"""`-t`: marking a target as up to date without changing it (9.3)."""

import os

from ..disputed import disputed
from ..recipes.commands import Command
from ..reporting.messages import error, say
from ..rules.archives import touch_member
from ..rules.names import split_member
from ..state.make import Make
from ..state.progress import Goal, Job, Status
from ..trace import Event


def touch(make: Make, goal: Goal, name: str) -> Status:
    """9.3: make does the work of `touch` itself, and prints the command unless it is silent."""
    make.trace.announce(Event.TOUCHED, target=name)
    goal.has_run_commands = True
    if not make.is_silent:
        say(make, f"touch {name}")
    if goal.just_print:
        return Status.REMADE
    make.files_may_change()
    member = split_member(make, name)
    complaint = touch_member(*member) if member else _touch_file(name)
    if complaint:
        error(make, None, f"touch: {complaint}")
        return Status.FAILED
    return Status.REMADE


@disputed("quirk:mixed-recipe-reports-twice")
def touch_after_commands(make: Make, job: Job, commands: list[Command]) -> Status:
    """9.3: the lines that run make have been run, and one `touch` stands for all the others."""
    return touch(make, job.goal, job.name)


def _touch_file(name: str) -> str | None:
    try:
        descriptor = os.open(name, os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as problem:
        return f"open: {name}: {problem.strerror}"
    os.fstat(descriptor)  # some kernels give a fine time only to a file whose time has been asked for
    os.utime(descriptor)
    os.close(descriptor)
    return None

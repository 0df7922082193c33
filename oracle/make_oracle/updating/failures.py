"""Targets that cannot be made (5.5, 9.6, appendix B)."""

from ..reporting.messages import error, fatal, report_missing_makefile
from ..state.database import Target
from ..state.make import Make
from ..state.progress import Goal, Outcome, Source, Status
from ..system.files import MISSING
from ..trace import Event


def no_rule(make: Make, goal: Goal, target: Target, needed_by: Target | None) -> Status:
    """9.6: not knowing how to make a file is an error, and without `-k` a fatal one.

    3.3: for an optional makefile it is not even a warning.
    """
    make.trace.announce(Event.NO_WAY_TO_MAKE, target=target.name)
    if goal.is_optional:
        return Status.FAILED
    report_missing_makefile(make, goal)
    text = f"No rule to make target '{make.progress[target].name}'"
    if needed_by:
        text += f", needed by '{make.progress[needed_by].name}'"
    if not make.options.keep_going:
        raise fatal(make, None, text)
    error(make, None, f"*** {text}.")
    return Status.FAILED


def give_up(make: Make, goal: Goal, target: Target, culprit: Source) -> Outcome:
    """5.5: a target that depends on one that failed cannot be remade either. Under `-k` a goal says so."""
    progress = make.progress[target]
    make.trace.announce(Event.GIVEN_UP, target=target.name, source=culprit.outcome.name)
    progress.culprit = culprit.target
    progress.failed_quietly = goal.is_optional
    is_goal = progress.needed_by is None and goal.makefile is None
    if is_goal and make.options.keep_going and not (goal.just_print or goal.question):
        error(make, None, f"Target '{progress.name}' not remade because of errors.")
    return Outcome(culprit.outcome.status, progress.name, MISSING if progress.time is None else progress.time)


def report_quiet_failure(make: Make, goal: Goal, target: Target, needed_by: Target | None) -> None:
    """Observed: what failed in silence for an optional makefile has "no rule" once something really
    needs it.
    """
    while (culprit := make.progress[target].culprit) and make.progress[culprit].failed_quietly:
        needed_by = target
        target = culprit
    make.progress[target].failed_quietly = False
    no_rule(make, goal, target, needed_by)

"""Choosing the goals and updating them (9.2), and what `-o` and `-W` pretend (9.3, 9.4)."""

from ..disputed import disputed
from ..recipes.slots import is_parallel
from ..reporting.messages import ERROR, NOT_UP_TO_DATE, SUCCESS, fatal, notice
from ..rules.names import parse_names
from ..searching.locating import locate
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.progress import Goal, Outcome, Status
from ..system.files import VERY_NEW, VERY_OLD
from ..system.scheduler import Task
from ..trace import Event
from ..variables.expansion import setting
from .shuffle import shuffled
from .update import begin_update


def update_goals(make: Make) -> int:
    """9.2: update the goals. Gives the exit status."""
    options = make.options
    names = _goal_names(make)
    make.trace.announce(Event.UPDATING_BEGINS, goals=names, by_default=not options.goals)
    goals = [
        Goal(name, options.just_print, options.question, options.touch, options.always_make) for name in names
    ]
    outcomes = make.scheduler.run(pursue_all(make, goals))
    return exit_status(make, [outcome.status for outcome in outcomes.values() if outcome.failed])


@disputed("question-hides-error")
def exit_status(make: Make, failures: list[Status]) -> int:
    """9: it is 2 after any error, 1 if `-q` finds something out of date, and otherwise 0."""
    if Status.FAILED in failures:
        return ERROR
    return NOT_UP_TO_DATE if failures else SUCCESS


def _goal_names(make: Make) -> list[str]:
    """9.2: those of the command line. 6.14: without any, the one that `.DEFAULT_GOAL` names."""
    if make.options.goals:
        return make.options.goals
    value = setting(make, ".DEFAULT_GOAL")
    names = [value] if value and make.database.find(value) else parse_names(make, value)
    if len(names) > 1:
        raise fatal(make, None, ".DEFAULT_GOAL contains more than one target")
    if names:
        return names
    makefiles = make.variables.get("MAKEFILE_LIST")
    if makefiles and makefiles.value:
        raise fatal(make, None, "No targets")
    raise fatal(make, None, "No targets specified and no makefile found")


async def pursue_all(make: Make, goals: list[Goal]) -> dict[Goal, Outcome]:
    """9.2: the goals are taken in turn, in the order in which they are named; under `-j`, side by side."""
    scheduler = make.scheduler
    tasks: dict[Goal, Task[Outcome]] = {}
    for index in shuffled(make, [Prerequisite(goal.name) for goal in goals]):
        goal = goals[index]
        task = tasks[goal] = scheduler.new_task(_pursue(make, goal), None)
        await scheduler.start(task)
        if not is_parallel(make):
            await scheduler.result_of(task)
        if task.is_done and task.result.failed and not (make.options.keep_going or goal.makefile):
            break
    return {goal: await scheduler.result_of(task) for goal, task in tasks.items()}


async def _pursue(make: Make, goal: Goal) -> Outcome:
    """Observed: a goal for which no command was needed gets a notice."""
    target = locate(make, goal.name)
    await make.scheduler.result_of(await begin_update(make, goal, target, None))
    progress = make.progress[target]
    outcome = progress.outcome
    assert outcome is not None
    if not (outcome.failed or goal.has_run_commands or goal.makefile or goal.question or make.is_silent):
        rules = progress.rules or target.rules
        if rules and rules[0].recipe and not target.phony:
            notice(make, f"'{outcome.name}' is up to date.")
        else:
            notice(make, f"Nothing to be done for '{outcome.name}'.")
    return outcome


def assume_old_files(make: Make) -> None:
    for name in make.options.old_files:
        assume_old(make, make.database.enter(name))


def assume_new_files(make: Make) -> None:
    for name in make.options.new_files:
        assume_new(make, make.database.enter(name))


@disputed("double-colon-old-and-new", "existing-file-removed")
def assume_old(make: Make, file: Target) -> None:
    """9.4: a file named by `-o` is not remade, and nothing is remade on its account."""
    make.trace.announce(Event.ASSUMED_OLD, target=file.name)
    progress = make.progress[file]
    progress.note_existence(True)
    progress.time = VERY_OLD
    progress.outcome = Outcome(Status.UP_TO_DATE, file.name, VERY_OLD)


@disputed("double-colon-old-and-new")
def assume_new(make: Make, file: Target) -> None:
    """9.3: a file named by `-W` counts as just modified."""
    make.trace.announce(Event.ASSUMED_NEW, target=file.name)
    progress = make.progress[file]
    progress.note_existence(True)
    progress.time = VERY_NEW
    if progress.outcome:
        progress.outcome = progress.outcome._replace(time=VERY_NEW)

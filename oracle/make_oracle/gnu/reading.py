"""Where GNU make departs from chapter 3."""

from ..reading.makefiles import makefiles_to_read
from ..reading.parser import eval_sets_default_goal
from ..reading.rule_line import rest_of_value
from ..state.make import Make
from .replacing import replaces


@replaces(eval_sets_default_goal)
def eval_always_sets_default_goal(make: Make) -> bool:
    """GNU make takes the default goal from an `eval` in a makefile of MAKEFILES."""
    return True


@replaces(makefiles_to_read)
def lose_a_makefile_at_each_restart(make: Make, names: list[str]) -> list[str]:
    """After `-f -`, GNU make drops the last later makefile at the second restart and at each after it."""
    standard_input = make.process.standard_input
    if standard_input is None or make.process.restarts < 2:
        return names
    lost = make.process.restarts - 1
    return names[: max(len(names) - lost, names.index(standard_input) + 1)]


@replaces(rest_of_value)
def rest_of_value_with_its_comment(make: Make, after_semicolon: str) -> str:
    """GNU make treats what follows a semicolon as it would a recipe."""
    return after_semicolon

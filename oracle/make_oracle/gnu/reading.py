"""Where GNU make departs from the manual in reading makefiles."""

import re

from ..patterns import Pattern
from ..reading.conditionals import split_argument
from ..reading.lines import text_of_makefile
from ..reading.makefiles import makefiles_to_read
from ..reading.parser import begins_define, begins_skipped_rule, eval_sets_default_goal
from ..reading.rule_context import directive_ends_context, named_makefile_ends_context
from ..reading.rule_line import assignment_from_macro, has_second_percent, rest_of_value
from ..state.make import Make
from ..text import first_word
from ..variables.assignment_syntax import Assignment
from .replacing import by_the_manual, replaces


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


@replaces(directive_ends_context)
def every_directive_ends_context(make: Make) -> bool:
    """For GNU make, any directive but a conditional ends a rule."""
    return True


@replaces(named_makefile_ends_context)
def every_makefile_ends_context(make: Make) -> bool:
    """For GNU make, a rule ends with its file."""
    return True


@replaces(begins_skipped_rule)
def sees_no_skipped_rule(make: Make, text: str) -> bool:
    """GNU make does not notice a rule in a skipped branch, so it obeys an `else` in that rule's recipe."""
    return False


@replaces(begins_define)
def begins_plain_define(make: Make, line: str) -> bool:
    """GNU make counts a nested `define` only if it has no modifier."""
    return first_word(line)[0] == "define"


@replaces(assignment_from_macro)
def no_assignment_from_macro(make: Make, expanded: str) -> Assignment | None:
    """GNU make looks for an assignment only before it expands the line."""
    return None


@replaces(split_argument)
def split_argument_ignoring_braces(make: Make, end: str, text: str) -> tuple[str, str] | None:
    """GNU make splits the arguments of `ifeq` even within `${...}`."""
    parts = by_the_manual(split_argument)(make, end, text.replace("{", " "))
    if parts is None:
        return None
    position = len(parts[0])
    return text[:position], text[position + 1 :]


@replaces(has_second_percent)
def sees_no_second_percent(make: Make, pattern: Pattern) -> bool:
    """GNU make takes a second `%` as ordinary text."""
    return False


@replaces(text_of_makefile)
def text_with_lines_joined_at_nul(make: Make, data: bytes) -> str:
    """For GNU make, a NUL that does not begin its line hides the newline too."""
    return re.sub(r"(?m)^([^\n\0]+)\0.*\n", r"\1", by_the_manual(text_of_makefile)(make, data))

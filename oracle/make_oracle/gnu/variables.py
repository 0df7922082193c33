"""Where GNU make departs from chapter 6."""

from ..state.database import PatternValue
from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..variables.assignment import adds_space_for_nothing, apply_modifiers
from ..variables.assignment_syntax import SIMPLE_OPERATORS, Assignment
from ..variables.definitions import define, reset_recipe_prefix, set_shell_status, warn_undefined
from ..variables.expansion import expand_unclosed, expand_variable
from ..variables.export import deciding_definitions, definitions_for_export
from ..variables.target_specific import (
    assign_pattern_value,
    is_immediate,
    modify_outer_variable,
    operator_after_defeat,
    takes_precedence,
)
from .replacing import by_the_manual, replaces


@replaces(adds_space_for_nothing)
def never_adds_space(make: Make, variable: Variable) -> bool:
    """GNU make leaves a simple variable as it is when the appended text expands to nothing."""
    return False


@replaces(takes_precedence)
def only_the_command_line_takes_precedence(make: Make, outer: Variable, assignment: Assignment) -> bool:
    """GNU make lets a target beat a global `override`, and heeds `-e` only after a global assignment."""
    if outer.origin in (Origin.OVERRIDE, Origin.ENVIRONMENT):
        return False
    return by_the_manual(takes_precedence)(make, outer, assignment)


@replaces(is_immediate)
def is_simple(make: Make, operator: str) -> bool:
    """After a pattern, GNU make defers `:::=`, `!=` and the test of `?=` until a target matches."""
    return operator in SIMPLE_OPERATORS


@replaces(modify_outer_variable)
def modify_the_global_variable(make: Make, table: Table, outer: Variable, assignment: Assignment) -> None:
    """When a target's `?=` finds the global variable, GNU make gives the modifiers to that one."""
    apply_modifiers(outer, assignment)
    outer.private = assignment.private


@replaces(operator_after_defeat)
def same_operator(make: Make, operator: str, outer: Variable) -> str:
    """GNU make gives the command line's value to the pattern's own operator.

    So `+=` repeats the value, and `=` or `:=` changes its flavor.
    """
    return operator


@replaces(definitions_for_export)
def definitions_without_distant_private_ones(make: Make, scope: Scope, name: str) -> list[Variable]:
    """GNU make exports a private value only from the innermost scope.

    So it omits a pattern's, and any within a loop or a `call` or in a later double-colon rule.
    """
    definitions = list(scope.definitions(name))
    if not any(variable.private for variable in definitions):
        return definitions
    innermost = _innermost_definition(make, scope, name)
    return [variable for variable in definitions if not variable.private or variable is innermost]


def _innermost_definition(make: Make, scope: Scope, name: str) -> Variable | None:
    if scope.covered:
        return None
    automatic = scope.own[1].get("@")
    target = make.database.find(automatic.value) if automatic else None
    if target is None:
        return scope.lookup(name)
    if len(make.progress[target].rules) > 1:
        return None
    return (target.variables or {}).get(name)


@replaces(assign_pattern_value)
def assign_and_reset_export(make: Make, table: Table, value: PatternValue) -> None:
    """In GNU make, a pattern's later assignment without `export` undoes the `export` of an earlier one."""
    by_the_manual(assign_pattern_value)(make, table, value)
    if variable := table.get(value.variable.name) or make.variables.get(value.variable.name):
        variable.export = value.variable.export
        variable.private = value.variable.private


@replaces(expand_unclosed)
def expand_name_as_written(make: Make, name: str, scope: Scope) -> str:
    """GNU make ends the name at the inner closer, and drops the rest of the text."""
    return expand_variable(make, name, scope)


@replaces(warn_undefined)
def warn_unless_special(make: Make, name: str) -> None:
    """GNU make never warns of these."""
    if name not in (".DEFAULT", "GPATH", "MAKE_RESTARTS", "MAKE_TERMERR", "MAKE_TERMOUT", "VPATH"):
        by_the_manual(warn_undefined)(make, name)


@replaces(reset_recipe_prefix)
def keep_recipe_prefix(make: Make) -> None:
    """GNU make keeps the prefix after `undefine .RECIPEPREFIX`."""


@replaces(set_shell_status)
def set_local_shell_status(make: Make, status: int, scope: Scope) -> None:
    """GNU make sets the status only in the innermost scope, such as a recipe's or a `call`'s."""
    define(make, ".SHELLSTATUS", str(status), Origin.OVERRIDE, table=scope.innermost_table(".SHELLSTATUS"))


@replaces(deciding_definitions)
def all_definitions(make: Make, definitions: list[Variable]) -> list[Variable]:
    """GNU make applies a target's or a pattern's `export` to any value that hides that one."""
    return definitions

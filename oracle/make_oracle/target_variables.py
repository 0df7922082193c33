"""Target-specific and pattern-specific variable values (6.11 to 6.13)."""

from __future__ import annotations

from .assignment import Assignment, assign, expand_name
from .database import File, enter_file
from .errata import follows_gnu
from .expansion import expand
from .messages import Location
from .options import settings
from .patterns import Pattern, find_stem, parse_pattern, with_stem
from .variables import (
    COMMAND_LINE,
    ENVIRONMENT,
    ENVIRONMENT_OVERRIDE,
    GLOBAL_SCOPE,
    GLOBALS,
    OVERRIDE,
    Scope,
    Table,
    Variable,
    define,
)

_GLOBAL_TABLES = GLOBAL_SCOPE.own


class PatternValue:
    def __init__(self, pattern: Pattern, operator: str, variable: Variable) -> None:
        self.pattern = pattern
        self.operator = operator
        self.variable = variable  # holds the text; the assignment happens for each target that matches


pattern_values: list[PatternValue] = []


def record_specific_value(
    target: str, assignment: Assignment, scope: Scope, location: Location | None
) -> None:
    pattern = parse_pattern(target)
    if pattern[1] is None:
        file = enter_file(pattern[0])
        if file.variables is None:
            file.variables = {}
        own_scope = Scope([file.variables], _GLOBAL_TABLES)
        name = expand_name(assignment, own_scope, location)
        variable = assign(name, assignment, own_scope, location, file.variables)
    else:
        name = expand_name(assignment, scope, location)
        operator, value = assignment.operator, assignment.value
        if operator in (":::=", "!=") and not follows_gnu["pattern-assignment-deferred"]:
            operator, value = "=", assign(name, assignment, scope, location, {}).value
        elif operator in (":=", "::="):
            value = expand(value, scope)
        variable = Variable(name, value, assignment.origin, operator not in (":=", "::="), location)
        pattern_values.append(PatternValue(pattern, operator, variable))
    variable.private = assignment.private
    if assignment.export is not None:
        variable.export = assignment.export
    rival = scope.lookup(name)
    if variable.origin != OVERRIDE and rival and _outranks_specific_values(rival):
        variable.pieces = [rival.value]
        variable.origin, variable.recursive, variable.appends = rival.origin, rival.recursive, False
        if pattern[1] is not None and not follows_gnu["pattern-append-repeats-command-line"]:
            pattern_values[-1].operator = "=" if rival.recursive else ":="


def _outranks_specific_values(variable: Variable) -> bool:
    """6.11: those that are not marked `override`."""
    if variable.origin == ENVIRONMENT:
        return settings.environment_overrides and not follows_gnu["target-value-beats-dash-e"]
    if variable.origin == OVERRIDE:
        return not follows_gnu["target-value-beats-override"]
    return variable.origin in (COMMAND_LINE, ENVIRONMENT_OVERRIDE)


def scope_of(file: File, automatic: Table) -> Scope:
    """A target sees its own values, then those of patterns, then those of the targets that need it."""
    inherited = _bequest(file.first_entry.parent)
    scope = Scope([automatic, *_own_tables(file)], inherited)
    scope.is_of_later_rule = file is not file.first_entry
    return scope


def _bequest(file: File | None) -> list[Table]:
    """The tables that the prerequisites of `file` inherit."""
    if file is None:
        return _GLOBAL_TABLES
    if file.bequest is None:
        file.bequest = _GLOBAL_TABLES  # what a cycle of parents finds
        inherited = _bequest(file.first_entry.parent)
        own = _own_tables(file)
        file.bequest = own + inherited if own else inherited
    return file.bequest


def _own_tables(file: File) -> list[Table]:
    file = file.first_entry
    if file.pattern_variables is None:
        file.pattern_variables = _pattern_table(file.name)
    return [table for table in (file.variables, file.pattern_variables) if table]


def _pattern_table(target: str) -> Table:
    """6.12: values with longer stems are interpreted first, so that the more specific ones prevail."""
    table: Table = {}
    matching = [value for value in pattern_values if find_stem(value.pattern, target)]
    for value in sorted(matching, key=lambda value: len(with_stem(value.pattern, ""))):
        written = value.variable
        if value.operator in (":=", "::="):
            variable = define(
                written.name, written.value, written.origin, location=written.location, table=table
            )
        else:
            assignment = Assignment(written.name, value.operator, written.value)
            assignment.origin = written.origin
            scope = Scope([table, GLOBAL_SCOPE.bound, GLOBALS], [])
            variable = assign(written.name, assignment, scope, written.location, table)
        variable.export, variable.private = written.export, written.private
        variable.pattern_specific = True
    return table

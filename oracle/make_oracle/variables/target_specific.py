"""Target-specific and pattern-specific variable values (6.11 to 6.13)."""

from ..patterns import Pattern, parse_pattern
from ..state.database import PatternValue, Target
from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..trace import Event
from .assignment import SIMPLE_OPERATORS, Assignment, announce_assignment, assign, assigned_text, expand_name
from .definitions import define


def record_specific_value(make: Make, owner: str, assignment: Assignment, scope: Scope) -> None:
    """6.11: the assignment is made for one target, with the priority of any other in a makefile."""
    pattern = parse_pattern(owner)
    assignment.owner = owner
    if pattern.suffix is None:
        make.trace.used("syntax:target-specific", assignment.location)
        target = make.database.enter(pattern.prefix)
        if target.variables is None:
            target.variables = {}
        own_scope = Scope([target.variables], make.scope.own)
        name = expand_name(make, assignment, own_scope)
        variable = assign(make, name, assignment, own_scope, target.variables)
    else:
        make.trace.used("syntax:pattern-specific", assignment.location)
        variable = _record_pattern_value(make, pattern, assignment, scope)
    variable.private = assignment.private
    if assignment.export is not None:
        variable.export = assignment.export
    rival = scope.lookup(variable.name)
    if (
        variable.origin is not Origin.OVERRIDE
        and rival
        and _outranks_specific_values(make, rival, assignment)
    ):
        variable.pieces = [rival.value]
        variable.origin, variable.recursive, variable.appends = rival.origin, rival.recursive, False
        announce_assignment(make, Event.OVERRULED, variable.name, assignment, rival)
        if pattern.suffix is not None and not make.follows_gnu["pattern-append-repeats-command-line"]:
            make.database.pattern_values[-1] = PatternValue(
                pattern, "=" if rival.recursive else ":=", variable
            )


def _record_pattern_value(make: Make, pattern: Pattern, assignment: Assignment, scope: Scope) -> Variable:
    """6.12: it is kept for the targets that will match. Its text is expanded now if the operator says so."""
    name, operator, value = expand_name(make, assignment, scope), assignment.operator, assignment.value
    if operator in SIMPLE_OPERATORS:
        value = assigned_text(make, assignment, scope)
    elif operator in (":::=", "!=") and not make.follows_gnu["pattern-assignment-deferred"]:
        operator, value = "=", assigned_text(make, assignment, scope)
    variable = Variable(name, value, assignment.origin, operator not in SIMPLE_OPERATORS, assignment.location)
    make.database.pattern_values.append(PatternValue(pattern, operator, variable))
    return variable


def _outranks_specific_values(make: Make, variable: Variable, assignment: Assignment) -> bool:
    """6.11: the command line wins over a value that is not marked `override`, and the environment under
    `-e`.
    """
    match variable.origin:
        case Origin.ENVIRONMENT:
            return make.options.environment_overrides and not make.follows_gnu["target-value-beats-dash-e"]
        case Origin.OVERRIDE:
            # 6.7: an append without `override` is ignored. Observed: a value that replaces it is not.
            return assignment.operator == "+=" and not make.follows_gnu["target-value-beats-override"]
    return variable.origin in (Origin.COMMAND_LINE, Origin.ENVIRONMENT_OVERRIDE)


def scope_of(make: Make, target: Target, automatic: Table) -> Scope:
    """6.12: a target sees its own values, then those of patterns, then those of the target that needs it."""
    inherited = _bequest(make, make.progress[target].needed_by)
    return Scope([automatic, *_own_tables(make, target)], inherited)


def _bequest(make: Make, target: Target | None) -> list[Table]:
    """6.11: a target's values are in effect for its prerequisites, and for all of theirs."""
    if target is None:
        return make.scope.own
    progress = make.progress[target]
    if progress.bequest is None:
        progress.bequest = make.scope.own  # what a circle of targets that need each other finds
        inherited = _bequest(make, progress.needed_by)
        own = _own_tables(make, target)
        progress.bequest = own + inherited if own else inherited
    return progress.bequest


def _own_tables(make: Make, target: Target) -> list[Table]:
    progress = make.progress[target]
    if progress.pattern_variables is None:
        progress.pattern_variables = _pattern_table(make, progress.name)
    return [table for table in (target.variables, progress.pattern_variables) if table]


def _pattern_table(make: Make, name: str) -> Table:
    """6.12: values with longer stems are interpreted first, and equal ones in the order of the makefile."""
    table: Table = {}
    matching = [value for value in make.database.pattern_values if value.pattern.stem_of(name)]
    if matching:
        make.trace.announce(Event.PATTERN_VALUES, target=name)
    for pattern, operator, held in sorted(matching, key=lambda value: len(str(value.pattern))):
        assignment = Assignment(
            held.name,
            operator,
            held.value,
            held.origin,
            held.location,
            private=held.private,
            owner=str(pattern),
        )
        if operator in SIMPLE_OPERATORS:
            variable = define(make, held.name, held.value, held.origin, location=held.location, table=table)
            announce_assignment(make, Event.ASSIGNED, held.name, assignment, variable, held.value)
        else:
            variable = assign(make, held.name, assignment, Scope([table, *make.scope.own], []), table)
        variable.export, variable.private = held.export, held.private
        variable.pattern_specific = True
    return table

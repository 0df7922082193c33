"""Target-specific and pattern-specific values (6.11, 6.12), and how prerequisites inherit them."""

from ..disputed import disputed
from ..patterns import Pattern, parse_pattern
from ..state.database import PatternValue, Target
from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..trace import Event
from .assignment import announce_assignment, apply_modifiers, assign, assigned_text, expand_name
from .assignment_syntax import SIMPLE_OPERATORS, Assignment


def record_specific_value(make: Make, owner: str, assignment: Assignment, scope: Scope) -> None:
    """6.11: a target's value is assigned at once. 6.12: a pattern's waits for a target that matches."""
    pattern = parse_pattern(owner)
    make.trace.used(
        "syntax:target-specific" if pattern.suffix is None else "syntax:pattern-specific", make.reading
    )
    if pattern.suffix is not None:
        _record_pattern_value(make, pattern, assignment, scope)
        return
    target = make.database.enter(pattern.prefix)
    table = _own_table(target)
    if not table:
        make.specific.inherited.clear()  # `eval` can get here from a recipe
    # 6.11: the assignment is evaluated with the values that the target has so far.
    context = Scope([table], [scope.bound, make.variables])
    _assign_in(make, table, expand_name(make, assignment, context), assignment, context)


def _own_table(target: Target) -> Table:
    if target.variables is None:
        target.variables = {}
    return target.variables


def _assign_in(make: Make, table: Table, name: str, assignment: Assignment, context: Scope) -> None:
    """6.11: the variable is distinct from the global one, and the modifiers apply to it alone."""
    outer = make.variables.get(name)
    would_hide_outer = name not in table and assignment.operator != "?="
    if outer and would_hide_outer and takes_precedence(make, outer, assignment):
        if outer.origin is Origin.OVERRIDE and assignment.export is None:  # it may yet change, so no copy
            announce_assignment(make, Event.OVERRULED, name, assignment, outer)
            return
        table[name] = outer.copy()  # its origin now defeats the assignment, as it would a global one
    variable = assign(make, name, assignment, context, table)
    if name not in table:
        modify_outer_variable(make, table, variable, assignment)
        return
    apply_modifiers(variable, assignment)
    variable.private = assignment.private  # Observed: here the last assignment decides


@disputed("target-modifier-marks-global")
def modify_outer_variable(make: Make, table: Table, outer: Variable, assignment: Assignment) -> None:
    """6.11: when `?=` finds the global variable, the modifiers still apply to the target's instance only."""
    if assignment.export is not None:
        table[outer.name] = outer.copy()
        apply_modifiers(table[outer.name], assignment)


@disputed("target-value-beats-dash-e", "target-value-beats-override", "target-value-hides-override")
def takes_precedence(make: Make, outer: Variable, assignment: Assignment) -> bool:
    """6.11, 6.12: without `override`, the command line takes precedence, and under `-e` the environment.

    6.7: a variable that was set with `override` takes precedence too.
    """
    if assignment.origin > Origin.FILE:
        return False
    match outer.origin:
        case Origin.COMMAND_LINE | Origin.OVERRIDE:
            return True
        case Origin.ENVIRONMENT | Origin.ENVIRONMENT_OVERRIDE:
            return make.options.environment_overrides
    return False


def _record_pattern_value(make: Make, pattern: Pattern, assignment: Assignment, scope: Scope) -> None:
    name = expand_name(make, assignment, scope)
    operator, text = assignment.operator, assignment.value
    is_simple = operator in SIMPLE_OPERATORS
    if operator == "?=":
        if is_immediate(make, operator) and not _is_set_so_far(make, name, scope):
            operator = "="
    elif is_immediate(make, operator):
        text = assigned_text(make, assignment, scope)
        operator = ":=" if is_simple else "="
    held = Variable(name, text, assignment.origin, not is_simple, assignment.location)
    outer = make.variables.get(name)
    if outer and outer.origin is not Origin.OVERRIDE and takes_precedence(make, outer, assignment):
        held = outer.copy()
        operator = operator_after_defeat(make, operator, outer)
        held.recursive = operator != ":="
    apply_modifiers(held, assignment)
    values = make.database.pattern_values
    make.specific.patterns.add(pattern, len(values))
    values.append(PatternValue(pattern, operator, held))
    announce_assignment(make, Event.ASSIGNED, name, assignment, held, text)


def _is_set_so_far(make: Make, name: str, scope: Scope) -> bool:
    by_patterns = (value.variable.name for value in make.database.pattern_values)
    return scope.lookup(name) is not None or name in by_patterns


@disputed("pattern-append-repeats-command-line", "pattern-value-changes-flavor")
def operator_after_defeat(make: Make, operator: str, outer: Variable) -> str:
    """6.12: a value that takes precedence stands in place of the pattern's, whatever its operator was."""
    return "=" if outer.recursive else ":="


@disputed("pattern-assignment-deferred")
def is_immediate(make: Make, operator: str) -> bool:
    """3.7: these operators expand their text when it is read. 6.2.4: that is also when `?=` tests."""
    return operator in (":=", "::=", ":::=", "!=", "?=")


def scope_of(make: Make, target: Target, automatic: Table) -> Scope:
    """6.11, 6.12: the search goes from the target to its patterns, to its parents, to the global values."""
    own = [automatic, _own_table(target), pattern_table(make, target)]
    return Scope(own, _inherited_tables(make, target))


def _inherited_tables(make: Make, target: Target) -> list[Table]:
    """6.11: a target's values hold for its prerequisites, and for theirs. Each has one parent: the first."""
    tables = [make.variables]
    ancestors: dict[Target, None] = {}
    parent = make.progress[target].needed_by
    while parent and parent not in ancestors:
        grandparent = make.progress[parent].needed_by
        if known := make.specific.inherited.get((parent, grandparent)):
            tables = known
            break
        ancestors[parent] = None
        parent = grandparent
    for ancestor in reversed(ancestors):
        if own := [table for table in (ancestor.variables, pattern_table(make, ancestor)) if table]:
            tables = own + tables
        make.specific.inherited[ancestor, make.progress[ancestor].needed_by] = tables
    return tables


def pattern_table(make: Make, target: Target) -> Table:
    """The values of the patterns that a target matches. They are assigned once, when first needed."""
    specific = make.specific
    if target not in specific.pattern_tables:
        matching = specific.patterns.matching(make.progress[target].name)
        table = specific.shared_tables.get(matching)
        if table is None:
            values = [make.database.pattern_values[number] for number in matching]
            table = _merge(make, target, values)
            if not make.trace.listeners and all(map(_is_constant, values)):
                specific.shared_tables[matching] = table
        specific.pattern_tables[target] = table
    return specific.pattern_tables[target]


def _is_constant(value: PatternValue) -> bool:
    """Whether the assignment has the same effect for every target."""
    return value.operator in ("=", ":=") or (value.operator == "+=" and "$" not in value.variable.value)


def _merge(make: Make, target: Target, values: list[PatternValue]) -> Table:
    """6.12: the values with longer stems are interpreted first, and equal ones in the makefile's order."""
    table: Table = {}
    if values:
        make.trace.announce(Event.PATTERN_VALUES, target=target.name)
    for value in sorted(values, key=lambda value: len(str(value.pattern))):
        assign_pattern_value(make, table, value)
    return table


@disputed("quirk:export-is-lost-to-a-later-pattern-value")
def assign_pattern_value(make: Make, table: Table, value: PatternValue) -> None:
    """6.12: each target that matches gets the assignment as it was read."""
    held = value.variable
    text = held.value if held.recursive else held.value.replace("$", "$$")  # it is expanded already
    assignment = Assignment(held.name, value.operator, text)
    assignment.origin = held.origin
    assignment.location = held.location
    assignment.export = held.export
    assignment.private = held.private
    assignment.owner = str(value.pattern)
    _assign_in(make, table, held.name, assignment, Scope([table], [make.variables]))

"""Carrying out variable assignments (6.2, 6.5 to 6.7)."""

from ..disputed import disputed
from ..reporting.messages import fatal
from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..text import BLANKS, WHITESPACE
from ..trace import Event
from .assignment_syntax import SIMPLE_OPERATORS, Assignment
from .definitions import SPECIAL_VARIABLES, define, may_replace
from .expansion import expand

_SECTIONS = {
    "=": "6.2.1",
    ":=": "6.2.2",
    "::=": "6.2.2",
    ":::=": "6.2.3",
    "?=": "6.2.4",
    "!=": "6.5",
    "+=": "6.6",
}
_OVERRULING_SECTIONS = {Origin.COMMAND_LINE: "9.5", Origin.ENVIRONMENT_OVERRIDE: "6.10"}


def expand_name(make: Make, assignment: Assignment, scope: Scope) -> str:
    """3.7: the name on the left is expanded at once. B: it may not be empty."""
    if make.trace.listeners:
        _announce_syntax(make, assignment)
    name = expand(make, assignment.name, scope)
    if assignment.directive:
        name = name.lstrip(WHITESPACE).rstrip(BLANKS)
    if not name:
        raise fatal(make, assignment.location, "empty variable name")
    if name in SPECIAL_VARIABLES:
        make.trace.used(f"variable:{name}", assignment.location)
    return name


def _announce_syntax(make: Make, assignment: Assignment) -> None:
    features = {
        f"operator:{assignment.operator}": assignment.directive != "undefine",
        f"directive:{assignment.directive}": bool(assignment.directive),
        "directive:override": assignment.origin is Origin.OVERRIDE,
        "directive:private": assignment.private,
        "directive:export": assignment.export is True,
        "directive:unexport": assignment.export is False,
    }
    for feature, is_used in features.items():
        if is_used:
            make.trace.used(feature, assignment.location)


def assign(
    make: Make, name: str, assignment: Assignment, scope: Scope, table: Table | None = None
) -> Variable:
    """Carry out the assignment, in `table` or globally, and return the variable that `name` now stands for.

    6.2.4: `?=` acts only if the variable is not defined. 6.6: `+=` acts as `=` if it is not.
    """
    operator = assignment.operator
    if operator == "?=" and (existing := scope.lookup(name)):
        announce_assignment(make, Event.ALREADY_DEFINED, name, assignment, existing)
        return existing
    if operator == "+=" and (existing := scope.lookup(name) if table is None else table.get(name)):
        variable = _append(make, existing, assignment, scope, table)
    else:
        value = assigned_text(make, assignment, scope)
        variable = _set(make, name, value, operator not in SIMPLE_OPERATORS, assignment, table)
        if variable.origin == assignment.origin:
            variable.appends = operator == "+=" and table is not None
        announce_assignment(make, Event.ASSIGNED, name, assignment, variable, value)
    if table is None and name == "MAKEFLAGS":
        make.language.makeflags_assigned(make, assignment.origin, scope)
    elif table is None and name == ".RECIPEPREFIX":
        # 6.14: its first character introduces a recipe line from now on, or a tab if it is empty.
        make.modes.recipe_prefix = variable.value[:1] or "\t"
    return variable


def assigned_text(make: Make, assignment: Assignment, scope: Scope) -> str:
    """3.7: which operators expand their text at once."""
    match assignment.operator:
        case ":=" | "::=":  # 6.2.2
            return expand(make, assignment.value, scope)
        case ":::=":  # 6.2.3: each `$` of the result is doubled, so that it survives later expansion
            return expand(make, assignment.value, scope).replace("$", "$$")
        case "!=":  # 6.5: the text is a command, and its output is the value
            return make.language.command_output(make, expand(make, assignment.value, scope), scope)
    return assignment.value


def _set(
    make: Make, name: str, value: str, recursive: bool, assignment: Assignment, table: Table | None
) -> Variable:
    origin, location = assignment.origin, assignment.location
    return define(make, name, value, origin, recursive=recursive, location=location, table=table)


def _append(make: Make, old: Variable, assignment: Assignment, scope: Scope, table: Table | None) -> Variable:
    """6.6: `+=` adds a space and its text, which is expanded first if the variable is simple."""
    more = assignment.value if old.recursive else expand(make, assignment.value, scope)
    if not more and not adds_space_for_nothing(make, old):
        announce_assignment(make, Event.APPENDED, old.name, assignment, old)
        return old
    variable = old
    if old.name == "MAKEFLAGS" and " -- " in old.value:  # more options must not land among the variables
        variable = _set(
            make, old.name, f"{old.value.partition(' -- ')[0]} {more}", old.recursive, assignment, table
        )
    elif old is not (make.variables if table is None else table).get(old.name) or old.pieces == [""]:
        value = f"{old.value} {more}" if old.value else more
        variable = _set(make, old.name, value, old.recursive, assignment, table)
    elif may_replace(make, old, assignment.origin):
        old.pieces.append(more)
        old.origin, old.location = assignment.origin, assignment.location
    announce_assignment(make, Event.APPENDED, old.name, assignment, variable, more)
    return variable


@disputed("append-empty-text")
def adds_space_for_nothing(make: Make, variable: Variable) -> bool:
    """6.6: for a simple variable, `v += text` is exactly `v := $(v) text`, so the space is always added."""
    return not variable.recursive


def apply_modifiers(variable: Variable, assignment: Assignment) -> None:
    """5.7.2, 6.13: `export`, `unexport` and `private` mark the variable, even if its value stays."""
    if assignment.export is not None:
        variable.export = assignment.export
    if assignment.private:
        variable.private = True


def announce_assignment(
    make: Make, event: Event, name: str, assignment: Assignment, variable: Variable, value: str = ""
) -> None:
    if not make.trace.listeners:
        return
    section = _SECTIONS[assignment.operator]
    if assignment.owner is not None:
        section = "6.12" if "%" in assignment.owner else "6.11"
    if event is not Event.ALREADY_DEFINED and variable.origin > assignment.origin:
        event, section = Event.OVERRULED, _OVERRULING_SECTIONS.get(variable.origin, "6.7")
    make.trace.announce(
        event,
        assignment.location,
        section="9.5" if assignment.origin is Origin.COMMAND_LINE else section,
        variable=name,
        operator=assignment.operator,
        written=assignment.value,
        value=value,
        flavor=variable.flavor,
        origin=variable.origin,
        owner=assignment.owner,
        private=assignment.private,
    )

"""Recognizing and carrying out variable assignments (6.2, 6.5 to 6.7)."""

from __future__ import annotations

from .errata import follows_gnu
from .expansion import expand
from .messages import Location, fatal
from .shell import shell_output
from .text import BLANKS, WHITESPACE, end_of_reference, first_word, skip
from .variables import FILE, GLOBALS, OVERRIDE, Scope, Table, Variable, define, may_replace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_OPERATORS = ("=", ":=", "::=", ":::=", "+=", "?=", "!=")

# What happens as soon as one of the special variables is assigned to; it is told the origin and scope.
ON_ASSIGNMENT: dict[str, Callable[[int, Scope], None]] = {}


class Assignment:
    origin = FILE
    export: bool | None = None
    private = False
    directive = ""  # `define` or `undefine`; `name` is then the rest of the line

    def __init__(self, name: str, operator: str = "=", value: str = "") -> None:
        self.name = name
        self.operator = operator
        self.value = value


def parse_assignment(line: str) -> Assignment | None:
    """A name without blanks (other than in references), an operator and a value."""
    if "=" not in line:
        return None
    start = position = skip(line, 0, WHITESPACE)
    while position < len(line):
        character = line[position]
        if character == "$":
            position = end_of_reference(line, position)
        elif character in " \t#:" or line.startswith(_OPERATORS, position):
            break
        else:
            position += 1
    name = line[start:position]
    position = skip(line, position, WHITESPACE)
    for operator in _OPERATORS:
        if line.startswith(operator, position):
            return Assignment(name, operator, line[position + len(operator) :].lstrip(WHITESPACE))
    return None


def parse_modified_assignment(line: str, *, for_target: bool = False) -> Assignment | None:
    """An assignment, `define` or `undefine`, after any of `export`, `unexport`, `override` and `private`."""
    modifiers = []
    while (assignment := parse_assignment(line)) is None:
        word, line = first_word(line)
        if word in ("define", "undefine") and not for_target:
            assignment = Assignment(line)
            assignment.directive = word
            break
        if word not in ("export", "unexport", "override", "private"):
            return None
        modifiers.append(word)
    for word in modifiers:
        if word == "override":
            assignment.origin = OVERRIDE
        elif word == "private":
            assignment.private = True
        else:
            assignment.export = word == "export"
    return assignment


def expand_name(assignment: Assignment, scope: Scope, location: Location | None) -> str:
    name = expand(assignment.name, scope)
    if assignment.directive:
        name = name.lstrip(WHITESPACE).rstrip(BLANKS)
    if not name:
        raise fatal(location, "empty variable name")
    return name


def assign(
    name: str, assignment: Assignment, scope: Scope, location: Location | None, table: Table = GLOBALS
) -> Variable:
    """Carry out the assignment in `table`, and return the variable that `name` now stands for."""
    operator, value = assignment.operator, assignment.value
    if operator == "?=" and (existing := scope.lookup(name)):
        return existing
    if operator == "+=" and (existing := scope.lookup(name) if table is GLOBALS else table.get(name)):
        variable = _append(existing, assignment, scope, location, table)
    else:
        if operator in (":=", "::="):
            value = expand(value, scope)
        elif operator == ":::=":
            value = expand(value, scope).replace("$", "$$")
        elif operator == "!=":
            value = shell_output(expand(value, scope), scope)
        recursive = operator not in (":=", "::=")
        variable = define(name, value, assignment.origin, recursive=recursive, location=location, table=table)
        variable.appends = operator == "+=" and table is not GLOBALS
    if table is GLOBALS and name in ON_ASSIGNMENT:
        ON_ASSIGNMENT[name](assignment.origin, scope)
    return variable


def _append(
    old: Variable, assignment: Assignment, scope: Scope, location: Location | None, table: Table
) -> Variable:
    """6.6"""
    more = assignment.value if old.recursive else expand(assignment.value, scope)
    if not more and (old.recursive or follows_gnu["append-empty-text"]):
        return old
    if old.name == "MAKEFLAGS" and " -- " in old.value:  # more options must not land among the variables
        value = old.value.partition(" -- ")[0] + " " + more
    elif old is table.get(old.name) and old.pieces != [""]:
        if may_replace(old, assignment.origin):
            old.pieces.append(more)
            old.origin, old.location = assignment.origin, location
        return old
    else:
        value = f"{old.value} {more}" if old.value else more
    return define(old.name, value, assignment.origin, recursive=old.recursive, location=location, table=table)

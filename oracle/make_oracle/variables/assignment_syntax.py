"""The grammar of assignments (6.5), with their modifiers (5.7.2, 6.7, 6.13) and directives (6.8, 6.9).

    definition  =  modifier definition | "define" TEXT | "undefine" TEXT | assignment
    modified    =  modifier modified | assignment
    assignment  =  NAME operator VALUE

Observed: an assignment is tried first, so that a variable may have the name of a modifier or a directive.
"""

from collections.abc import Callable

from ..state.variables import Origin
from ..text import WHITESPACE, end_of_reference, first_word, skip
from ..trace import Location

OPERATORS = ("=", ":=", "::=", ":::=", "?=", "!=", "+=")
SIMPLE_OPERATORS = (":=", "::=")
_MODIFIERS = ("export", "unexport", "override", "private")


class Assignment:
    origin = Origin.FILE
    location: Location | None = None
    export: bool | None = None
    private = False
    owner: str | None = None  # the target or pattern that it is specific to

    def __init__(self, name: str, operator: str = "=", value: str = "", directive: str = "") -> None:
        self.name = name
        self.operator = operator
        self.value = value
        self.directive = directive  # `define` or `undefine`; `name` is then the rest of the line


def parse_assignment(line: str) -> Assignment | None:
    """6.5: a name without blanks (other than in references), an operator, and the value after its blanks."""
    if "=" not in line:
        return None
    start = position = skip(line, 0, WHITESPACE)
    while position < len(line):
        character = line[position]
        if character == "$":
            position = end_of_reference(line, position)
        elif character in " \t#:" or line.startswith(OPERATORS, position):
            break
        else:
            position += 1
    name = line[start:position]
    position = skip(line, position, WHITESPACE)
    for operator in OPERATORS:
        if line.startswith(operator, position):
            return Assignment(name, operator, line[position + len(operator) :].lstrip(WHITESPACE))
    return None


def parse_definition(line: str) -> Assignment | None:
    """A line that sets or removes a global variable."""
    if assignment := parse_assignment(line):
        return assignment
    word, rest = first_word(line)
    if word in ("define", "undefine"):
        return Assignment(rest, directive=word)
    return _modified(word, rest, parse_definition)


def parse_modified_assignment(line: str) -> Assignment | None:
    """6.11: what may follow the colon of a target-specific value."""
    if assignment := parse_assignment(line):
        return assignment
    word, rest = first_word(line)
    return _modified(word, rest, parse_modified_assignment)


def _modified(word: str, rest: str, parse_rest: Callable[[str], Assignment | None]) -> Assignment | None:
    if word not in _MODIFIERS or (assignment := parse_rest(rest)) is None:
        return None
    if word == "override":
        assignment.origin = Origin.OVERRIDE
    elif word == "private":
        assignment.private = True
    elif assignment.export is None:  # of `export` and `unexport`, the later one counts
        assignment.export = word == "export"
    return assignment

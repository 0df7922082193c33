"""The grammar of a line that is neither a directive nor a global assignment (3.8, 4.2, 6.11).

    line           =  rule | specific-value | macro
    rule           =  TARGETS separator PREREQUISITES [";" RECIPE]
    specific-value =  TARGETS separator ASSIGNMENT
    macro          =  TEXT [";" RECIPE]
    separator      =  ["&"] (":" | "::")

Nothing here expands a reference or changes the run. A separator within a reference is not seen.
"""

from typing import NamedTuple

from ..text import find_separator, find_unquoted
from ..variables.assignment_syntax import Assignment, parse_modified_assignment


class RuleLine(NamedTuple):
    targets: str
    separator: str
    prerequisites: str  # with the target pattern, in a static pattern rule
    recipe: str | None


class SpecificValueLine(NamedTuple):
    targets: str
    assignment: Assignment
    after_semicolon: str | None  # more of the value, which has no recipe


class MacroLine(NamedTuple):
    """3.8: no colon is written, so the line is a rule only if its references supply one."""

    targets: str
    recipe: str | None


Line = RuleLine | SpecificValueLine | MacroLine


def split_off_recipe(line: str) -> tuple[str, str | None]:
    """4.2: a semicolon starts the recipe. 3.1: a `#` starts a comment, but not within the recipe."""
    line, end = find_unquoted(line, ";#", skip_references=True)
    if end < 0:
        return line, None
    if line[end] == "#":
        return line[:end], None
    return line[:end], line[end + 1 :]


def split_expansion(text: str, separator: str) -> tuple[str, str | None]:
    """The text before and after a separator that an expansion has supplied, if there is one."""
    text, end = find_unquoted(text, separator)
    if end < 0:
        return text, None
    return text[:end], text[end + 1 :]


def parse_line(header: str, recipe: str | None) -> Line:
    """`header` is the line without its recipe and comment."""
    colon = find_separator(header, ":")
    if colon >= 0:
        targets, separator, rest = _partition(header, colon)
        return _line(targets, separator, "", rest, recipe)
    equals = find_separator(header, "=")  # 3.7: what follows may be a value, whose expansion is deferred
    return MacroLine(header if equals < 0 else header[:equals], recipe)


def supplies_syntax(targets: str) -> bool:
    """Whether the expanded targets hold a separator, so that the line must be parsed again."""
    return ":" in targets or ";" in targets


def parse_expanded_line(expanded: str, written: str, recipe: str | None) -> Line:
    """3.8: a macro can expand to a whole rule, or to its start. `written` is the rest of the header.

    The targets of the result are expanded already.
    """
    if recipe is None:
        expanded, recipe = split_expansion(expanded, ";")
        if recipe is not None:
            recipe += written
            written = ""
    colon = find_separator(expanded + written[:1], ":", skip_references=False)
    if colon < 0:
        return MacroLine(expanded + written, recipe)
    targets, separator, rest = _partition(expanded + written, colon)
    rest_of_expansion = expanded[len(targets + separator) :]
    return _line(targets, separator, rest_of_expansion, rest[len(rest_of_expansion) :], recipe)


def _partition(header: str, colon: int) -> tuple[str, str, str]:
    """4.10, 4.13: the colon may have an `&` before it and a second colon after it."""
    start = colon - 1 if header.endswith("&", 0, colon) else colon
    end = colon + 2 if header.startswith("::", colon) else colon + 1
    return header[:start], header[start:end], header[end:]


def _line(targets: str, separator: str, expanded: str, written: str, recipe: str | None) -> Line:
    """6.11: what follows the separator is an assignment if it looks like one."""
    if assignment := parse_modified_assignment(expanded + written):
        return SpecificValueLine(targets, assignment, recipe)
    return RuleLine(targets, separator, expanded.replace("$", "$$") + written, recipe)

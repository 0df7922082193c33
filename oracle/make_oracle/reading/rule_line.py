"""The line that starts a rule (4.2) or gives a target-specific value (6.11).

The line is expanded a word at a time until its colon appears, because the text after the colon must stay
unexpanded if it turns out to be an assignment.
"""

from typing import NamedTuple

from ..patterns import Pattern, parse_pattern
from ..reporting.messages import Stop, fatal
from ..rules.names import parse_names, split_names
from ..rules.recording import RuleText
from ..state.database import without_dot_slash
from ..state.make import Make
from ..state.variables import Scope
from ..text import WHITESPACE, backslashes_before, end_of_reference, find_unquoted, skip
from ..variables.assignment import parse_modified_assignment
from ..variables.expansion import expand
from ..variables.target_specific import record_specific_value
from .lines import join_continuations

_SEPARATORS = ("&::", "&:", "::=", "::", ":=", ":", "+=", "?=", "!=", "=", ";")


class _Head(NamedTuple):
    text: str  # expanded, up to the end of the word that holds the colon
    colon: int  # -1: there is none
    rest: str  # not expanded
    recipe: str | None


def parse_rule_line(make: Make, whole_line: str, scope: Scope) -> RuleText | None:
    """4.2: targets, a colon, prerequisites, and perhaps a semicolon and the first line of the recipe.

    3.7: the targets and prerequisites are expanded at once. None: it was an assignment, or came to nothing.
    """
    line, written_recipe = _split_off_recipe(make, whole_line)
    if not line.strip(WHITESPACE):
        raise fatal(make, make.reading, "missing rule before recipe")
    head, colon, rest, recipe = _expand_up_to_colon(make, line, written_recipe, scope)
    if colon < 0:
        if head.strip(WHITESPACE):
            raise _missing_separator(make, line)
        return None
    grouped = head[:colon].endswith("&")
    rule = RuleText(parse_names(make, head[: colon - grouped]), make.reading)
    if not rule.targets:
        return rule
    rule.grouped, rule.double_colon = grouped, head.startswith("::", colon)
    after_colon = head[colon + 1 + rule.double_colon :]

    if assignment := parse_modified_assignment(after_colon + rest, for_target=True):
        assignment.location = rule.location
        if written_recipe is not None:
            assignment.value += ";" + join_continuations(make, written_recipe)
        for target in rule.targets:
            record_specific_value(make, target, assignment, scope)
        return None

    prerequisites = after_colon + expand(make, find_unquoted(rest, "=")[0], scope)
    if recipe is None and rest:
        prerequisites, recipe = _split_at_semicolon(prerequisites)
    rule.target_pattern, prerequisites = _split_off_target_pattern(make, prerequisites)
    rule.prerequisites = prerequisites.strip(WHITESPACE)
    if recipe is not None:
        make.trace.used("recipe:after-semicolon", rule.location)
        rule.add_recipe_line(make, recipe)
    return rule


def _split_off_recipe(make: Make, line: str) -> tuple[str, str | None]:
    """5.1: after a semicolon, a `#` and a backslash-newline are left for the shell."""
    line, end = find_unquoted(line, ";#", skip_references=True)
    if end < 0:
        return join_continuations(make, line), None
    return join_continuations(make, line[:end]), line[end + 1 :] if line[end] == ";" else None


def _split_at_semicolon(text: str) -> tuple[str, str | None]:
    text, semicolon = find_unquoted(text, ";")
    return (text, None) if semicolon < 0 else (text[:semicolon], text[semicolon + 1 :])


def _expand_up_to_colon(make: Make, line: str, recipe: str | None, scope: Scope) -> _Head:
    """3.8: the separators may come from a variable, so one that is a line long can be a whole rule."""
    expanded = []
    length = 0
    word, position = _next_word(line, 0)
    while word:
        text = expand(make, word, scope)
        if recipe is None:
            text, recipe = _split_at_semicolon(text)
            if recipe is not None:
                recipe += expand(make, line[position:], scope)
                position = len(line)
        text, colon = find_unquoted(text, ":")
        expanded.append(text)
        if colon >= 0:
            return _Head(" ".join(expanded), length + colon, line[position:], recipe)
        length += len(text) + 1
        word, position = _next_word(line, position)
    return _Head(" ".join(expanded), -1, "", recipe)


def _next_word(line: str, position: int) -> tuple[str, int]:
    """A separator, or the text up to a blank or separator outside references; and the position after it."""
    start = position = skip(line, position, WHITESPACE)
    for separator in _SEPARATORS if line[start : start + 1] in "&:+?!=;" else ():
        if line.startswith(separator, start):
            return separator, start + len(separator)
    while position < len(line):
        character = line[position]
        if (
            character in WHITESPACE
            or character in "=:"
            or (character in "?+&" and line.startswith(("?=", "+=", "&:"), position))
        ):
            break
        if character == "$":
            position = end_of_reference(line, position)
        else:
            position += 2 if character == "\\" and line[position + 1 : position + 2] in ":;=\\" else 1
    return line[start:position], position


def _missing_separator(make: Make, line: str) -> Stop:
    """B: a line that is neither a rule, an assignment nor a directive. Two common slips get a hint."""
    hint = ""
    if make.modes.recipe_prefix == "\t" and line.startswith(" " * 8):
        hint = " (did you mean TAB instead of 8 spaces?)"
    else:
        for directive in ("ifeq", "ifneq"):
            before, found, after = line.lstrip(WHITESPACE).partition(directive)
            if found and not before and not after.startswith((" ", "\t")):
                hint = " (ifeq/ifneq must be followed by whitespace)"
    return fatal(make, make.reading, "missing separator" + hint)


def _split_off_target_pattern(make: Make, text: str) -> tuple[Pattern | None, str]:
    """4.12.1: a second colon makes it a static pattern rule. B: before it stands one word, with a `%`."""
    colon = text.find(":")
    while colon >= 0 and backslashes_before(text, colon) % 2:
        colon = text.find(":", colon + 1)
    if colon < 0:
        return None, text
    patterns, prerequisites = split_names(make, text, ":")
    if len(patterns) != 1:
        raise fatal(make, make.reading, "multiple target patterns" if patterns else "missing target pattern")
    pattern = parse_pattern(without_dot_slash(patterns[0]))
    if pattern.suffix is None:
        raise fatal(make, make.reading, "target pattern contains no '%'")
    return pattern, prerequisites or ""

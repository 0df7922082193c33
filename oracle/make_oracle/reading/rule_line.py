"""The line that starts a rule (4.2) or gives a target-specific value (6.11).

The line is expanded a word at a time until its colon appears, because the text after the colon must stay
unexpanded if it turns out to be an assignment.
"""

from __future__ import annotations

from ..assignment import parse_modified_assignment
from ..database import without_dot_slash
from ..expansion import expand
from ..messages import Stop, fatal, where
from ..names import parse_names, split_names
from ..options import settings
from ..patterns import Pattern, parse_pattern
from ..rules import Rule
from ..target_variables import record_specific_value
from ..text import WHITESPACE, backslashes_before, end_of_reference, find_unquoted, skip
from ..variables import Scope
from .lines import join_continuations

_SEPARATORS = ("&::", "&:", "::=", "::", ":=", ":", "+=", "?=", "!=", "=", ";")


def parse_rule_line(whole_line: str, scope: Scope) -> Rule | None:
    """The rule that the line starts. None if it was an assignment or expanded to nothing."""
    line, written_recipe = _split_off_recipe(whole_line)
    if not line.strip(WHITESPACE):
        raise fatal(where.reading, "missing rule before recipe")
    head, colon, rest, recipe = _expand_up_to_colon(line, written_recipe, scope)
    if colon < 0:
        if head.strip(WHITESPACE):
            raise _missing_separator(line)
        return None
    grouped = head[:colon].endswith("&")
    rule = Rule(parse_names(head[: colon - grouped]))
    if not rule.targets:
        return rule
    rule.grouped, rule.double_colon = grouped, head.startswith("::", colon)
    after_colon = head[colon + 1 + rule.double_colon :]

    if assignment := parse_modified_assignment(after_colon + rest, for_target=True):
        if written_recipe is not None:
            assignment.value += ";" + join_continuations(written_recipe)
        for target in rule.targets:
            record_specific_value(target, assignment, scope, rule.location)
        return None

    prerequisites = after_colon + expand(find_unquoted(rest, "=")[0], scope)
    if recipe is None and rest:
        prerequisites, recipe = _split_at_semicolon(prerequisites)
    rule.target_pattern, prerequisites = _split_off_target_pattern(prerequisites)
    rule.prerequisites = prerequisites.strip(WHITESPACE)
    if recipe is not None:
        rule.add_recipe_line(recipe)
    return rule


def _split_off_recipe(line: str) -> tuple[str, str | None]:
    line, end = find_unquoted(line, ";#", skip_references=True)
    if end < 0:
        return join_continuations(line), None
    return join_continuations(line[:end]), line[end + 1 :] if line[end] == ";" else None


def _split_at_semicolon(text: str) -> tuple[str, str | None]:
    text, semicolon = find_unquoted(text, ";")
    return (text, None) if semicolon < 0 else (text[:semicolon], text[semicolon + 1 :])


def _expand_up_to_colon(line: str, recipe: str | None, scope: Scope) -> tuple[str, int, str, str | None]:
    """The expanded text, the position of its colon (-1: none), the unexpanded rest, and the recipe."""
    expanded = []
    length = 0
    word, position = _next_word(line, 0)
    while word:
        text = expand(word, scope)
        if recipe is None:  # a semicolon may come from a variable, and the recipe with it (3.8)
            text, recipe = _split_at_semicolon(text)
            if recipe is not None:
                recipe += expand(line[position:], scope)
                position = len(line)
        text, colon = find_unquoted(text, ":")
        expanded.append(text)
        if colon >= 0:
            return " ".join(expanded), length + colon, line[position:], recipe
        length += len(text) + 1
        word, position = _next_word(line, position)
    return " ".join(expanded), -1, "", recipe


def _next_word(line: str, position: int) -> tuple[str, int]:
    """A separator, or the text up to a blank or separator outside references; and the position after it."""
    start = position = skip(line, position, WHITESPACE)
    for separator in _SEPARATORS if line[start : start + 1] in "&:+?!=;" else ():
        if line.startswith(separator, start):
            return separator, start + len(separator)
    while position < len(line):
        character = line[position]
        if character in " \t=:" or (character in "?+&" and line.startswith(("?=", "+=", "&:"), position)):
            break
        if character == "$":
            position = end_of_reference(line, position)
        else:
            position += 2 if character == "\\" and line[position + 1 : position + 2] in ":;=\\" else 1
    return line[start:position], position


def _missing_separator(line: str) -> Stop:
    hint = ""
    if settings.recipe_prefix == "\t" and line.startswith(" " * 8):
        hint = " (did you mean TAB instead of 8 spaces?)"
    else:
        for directive in ("ifeq", "ifneq"):
            before, found, after = line.lstrip(WHITESPACE).partition(directive)
            if found and not before and not after.startswith((" ", "\t")):
                hint = " (ifeq/ifneq must be followed by whitespace)"
    return fatal(where.reading, "missing separator" + hint)


def _split_off_target_pattern(text: str) -> tuple[Pattern | None, str]:
    """A second colon makes it a static pattern rule (4.12.1)."""
    colon = text.find(":")
    while colon >= 0 and backslashes_before(text, colon) % 2:
        colon = text.find(":", colon + 1)
    if colon < 0:
        return None, text
    patterns, prerequisites = split_names(text, ":")
    if len(patterns) != 1:
        raise fatal(where.reading, "multiple target patterns" if patterns else "missing target pattern")
    pattern = parse_pattern(without_dot_slash(patterns[0]))
    if pattern[1] is None:
        raise fatal(where.reading, "target pattern contains no '%'")
    return pattern, prerequisites or ""

"""Evaluating a rule line, once `rule_syntax` has parsed it (3.7, 4.2, 4.12.1, 6.11)."""

from ..disputed import disputed
from ..patterns import Pattern, parse_pattern
from ..reporting.messages import fatal
from ..rules.names import parse_names, split_names
from ..rules.recording import RuleText
from ..state.database import without_dot_slash
from ..state.make import Make
from ..state.variables import Scope
from ..text import WHITESPACE, find_separator, unquote
from ..variables.assignment import apply_modifiers, assign, expand_name
from ..variables.assignment_syntax import Assignment, parse_modified_assignment
from ..variables.expansion import expand
from ..variables.target_specific import record_specific_value
from .lines import join_continuations, without_comment
from .rule_syntax import (
    MacroLine,
    RuleLine,
    SpecificValueLine,
    parse_expanded_line,
    parse_line,
    split_expansion,
    split_off_recipe,
    supplies_syntax,
)


def read_rule_line(make: Make, text: str, scope: Scope) -> RuleText | None:
    """3.7: the targets are expanded at once. Gives the rule that the line begins, if it begins one."""
    header, recipe = split_off_recipe(text)
    header = join_continuations(make, header)
    if not header.strip(WHITESPACE):
        raise fatal(make, make.reading, "missing rule before recipe")
    line = parse_line(header, recipe)
    targets = expand(make, line.targets, scope)
    written = header[len(line.targets) :]
    if isinstance(line, MacroLine) and (assignment := assignment_from_macro(make, targets + written)):
        _complete(make, assignment, recipe)
        apply_modifiers(assign(make, expand_name(make, assignment, scope), assignment, scope), assignment)
        return None
    if isinstance(line, MacroLine) or supplies_syntax(targets):
        line = parse_expanded_line(targets, written, recipe)
        targets = line.targets

    if isinstance(line, MacroLine):
        if targets.strip(WHITESPACE):
            raise fatal(make, make.reading, "missing separator" + _hint(make, text))
        return None
    names = parse_names(make, unquote(targets + ":", ":").removesuffix(":"))
    if not names:  # Observed: the rest of the line is not expanded, and a recipe is skipped
        return RuleText([], make.reading)
    if isinstance(line, SpecificValueLine):
        _assign_to_each(make, names, line, scope)
        return None
    return _rule(make, names, line, scope)


@disputed("expanded-line-no-assignment")
def assignment_from_macro(make: Make, expanded: str) -> Assignment | None:
    """3.8: the line is scanned for `=` or `:` after its expansion, so a macro can supply either."""
    return parse_modified_assignment(expanded)


def _hint(make: Make, text: str) -> str:
    """B: spaces in place of a tab get a hint. Observed: so does a test without its blank."""
    if make.modes.recipe_prefix == "\t" and text.startswith(" " * 8):
        return " (did you mean TAB instead of 8 spaces?)"
    if text.lstrip(WHITESPACE).startswith(("ifeq", "ifneq")):
        return " (ifeq/ifneq must be followed by whitespace)"
    return ""


def _assign_to_each(make: Make, names: list[str], line: SpecificValueLine, scope: Scope) -> None:
    """6.11, 6.12: each target or pattern gets a value of its own."""
    _complete(make, line.assignment, line.after_semicolon)
    for name in names:
        line.assignment.owner = name
        record_specific_value(make, name, line.assignment, scope)


def _complete(make: Make, assignment: Assignment, after_semicolon: str | None) -> None:
    assignment.location = make.reading
    if after_semicolon is not None:
        assignment.value += ";" + rest_of_value(make, join_continuations(make, after_semicolon))


@disputed("comment-in-target-value")
def rest_of_value(make: Make, after_semicolon: str) -> str:
    """3.1: a value is no recipe, so a `#` starts a comment after a semicolon too."""
    return without_comment(after_semicolon)


def _rule(make: Make, targets: list[str], line: RuleLine, scope: Scope) -> RuleText:
    """3.7: the prerequisites are expanded at once, and the recipe is not."""
    rule = RuleText(targets, make.reading)
    rule.grouped = line.separator.startswith("&")
    rule.double_colon = line.separator.endswith("::")
    prerequisites = expand(make, line.prerequisites, scope)
    recipe = line.recipe
    if recipe is None:  # 3.8: the semicolon too may come from a macro
        prerequisites, recipe = split_expansion(prerequisites, ";")
    colon = find_separator(prerequisites, ":", skip_references=False)
    if colon >= 0:  # 4.12.1: a second colon makes it a static pattern rule
        rule.target_pattern = _target_pattern(make, prerequisites[:colon])
        prerequisites = prerequisites[colon + 1 :]
    rule.prerequisites = unquote(prerequisites, ":").lstrip(WHITESPACE)
    if recipe is not None:
        make.trace.used("recipe:after-semicolon", make.reading)
        rule.add_recipe_line(make, recipe)
    return rule


def _target_pattern(make: Make, text: str) -> Pattern:
    """B: there must be exactly one target pattern, and it must have a `%`."""
    written, _ = split_names(make, unquote(text, ":"))
    if not written:
        raise fatal(make, make.reading, "missing target pattern")
    pattern = parse_pattern(without_dot_slash(written[0]))
    if len(written) > 1 or has_second_percent(make, pattern):
        raise fatal(make, make.reading, "multiple target patterns")
    if pattern.suffix is None:
        raise fatal(make, make.reading, "target pattern contains no '%'")
    return pattern


@disputed("second-percent-in-target-pattern")
def has_second_percent(make: Make, pattern: Pattern) -> bool:
    """B: several pattern characters in the target pattern are an error."""
    return find_separator(pattern.suffix or "", "%", skip_references=False) >= 0

"""Entering a rule into the data base (chapter 4, 10.5)."""

from __future__ import annotations

from . import database
from .database import (
    File,
    Mention,
    PatternRule,
    Prerequisite,
    Recipe,
    add_pattern_rule,
    enter_file,
    new_double_colon_entry,
)
from .errata import follows_gnu
from .messages import error, fatal, where
from .names import parse_prerequisites
from .options import settings
from .patterns import Pattern, find_stem, parse_pattern, with_stem
from .text import backslashes_before

_wait_complaints: set[str] = set()


class Rule:
    """A rule as it was read, with its first expansion done (3.7)."""

    prerequisites = ""
    target_pattern: Pattern | None = None  # of a static pattern rule
    double_colon = False
    grouped = False
    recipe: Recipe | None = None

    def __init__(self, targets: list[str]) -> None:
        self.targets = targets
        self.location = where.reading

    def add_recipe_line(self, line: str) -> None:
        if self.recipe is None:
            self.recipe = Recipe([], where.reading, settings.recipe_prefix)
        self.recipe.lines.append(line)


def record_rule(rule: Rule) -> None:
    if database.state.is_complete:
        raise fatal(rule.location, "prerequisites cannot be defined in recipes")
    if rule.grouped and rule.recipe is None:
        raise fatal(rule.location, "grouped targets must provide a recipe")
    targets = [parse_pattern(target) for target in rule.targets]
    mentions = _mentions(_unquote_colons(rule.prerequisites))
    if targets[0][1] is not None:
        _record_pattern_rule(rule, targets, mentions)
        return
    group = []
    for target in targets:
        if target[1] is not None:
            error(rule.location, "*** mixed implicit and normal rules: deprecated syntax")
        group.append(_record_explicit_rule(rule, with_stem(target, "%"), mentions))
    if rule.recipe:
        _regroup(group[::-1], rule.grouped)


def _regroup(targets: list[File], grouped: bool) -> None:
    """4.10: a new recipe takes its targets out of the groups that they were in."""
    for file in targets:
        if file.peers and grouped:
            error(file.recipe_location, f"warning: overriding group membership for target '{file.name}'")
        if file.peers and not follows_gnu["regrouped-target-stays"]:
            for peer in file.peers:
                peer.peers = [other for other in peer.peers if other is not file]
            file.peers = []
        if grouped:
            file.peers = targets


def _mentions(text: str) -> list[Mention]:
    if not (settings.second_expansion and "$" in text):
        return parse_prerequisites(text)
    mention = Mention(text)
    mention.deferred = True
    return [mention]


def _unquote_colons(text: str) -> str:
    if "\\:" not in text:
        return text
    *parts, last = text.split(":")
    counts = [backslashes_before(part, len(part)) for part in parts]
    parts = [
        part[: len(part) - (count + 1) // 2] if count % 2 else part
        for part, count in zip(parts, counts, strict=True)
    ]
    return ":".join([*parts, last])


def _record_pattern_rule(rule: Rule, targets: list[Pattern], mentions: list[Mention]) -> None:
    if rule.target_pattern:
        raise fatal(rule.location, "mixed implicit and static pattern rules")
    if any(suffix is None for _, suffix in targets):
        raise fatal(rule.location, "mixed implicit and normal rules")
    add_pattern_rule(PatternRule(targets, mentions, rule.recipe, terminal=rule.double_colon), replace=True)


def _record_explicit_rule(rule: Rule, name: str, mentions: list[Mention]) -> File:
    stem = rule.target_pattern and find_stem(rule.target_pattern, name)
    if rule.target_pattern and stem is None:
        error(rule.location, f"target '{name}' doesn't match the target pattern")
        mentions, stem = [], name
    file = enter_file(name)
    if file.is_target and bool(file.double_colon) != rule.double_colon:
        raise fatal(rule.location, f"target file '{file.name}' has both : and :: entries")
    if rule.double_colon:
        file = new_double_colon_entry(file)
    elif not mentions and name == ".SUFFIXES":  # 10.7
        file.prerequisites = []
    elif not mentions and name == ".DEFAULT" and rule.recipe is None:  # 10.6
        file.recipe = None
    if rule.recipe:
        _warn_of_second_recipe(rule, rule.recipe, file)
        file.recipe = rule.recipe
    if name == ".WAIT":
        _warn_of_wait_rule(rule, "prerequisites" * bool(mentions))
        _warn_of_wait_rule(rule, "commands" * bool(rule.recipe))
    file.is_target = True
    file.is_explicit |= not (rule.double_colon and follows_gnu["double-colon-intermediate"])
    if rule.target_pattern:
        file.stem = stem
    _add_prerequisites(file, mentions, stem, first=rule.recipe is not None)
    return file


def _warn_of_second_recipe(rule: Rule, recipe: Recipe, file: File) -> None:
    """4.11"""
    if file.recipe is recipe:
        error(rule.location, f"target '{file.name}' given more than once in the same rule")
    elif file.recipe and file.is_target and (file.name[0] != "." or follows_gnu["dot-target-recipe-warning"]):
        error(recipe.location, f"warning: overriding recipe for target '{file.name}'")
        error(file.recipe.location, f"warning: ignoring old recipe for target '{file.name}'")


def _warn_of_wait_rule(rule: Rule, part: str) -> None:
    """5.4.1: each part is complained of once."""
    if part and part not in _wait_complaints:
        _wait_complaints.add(part)
        error(rule.location, f".WAIT should not have {part}")


def _add_prerequisites(file: File, mentions: list[Mention], stem: str | None, *, first: bool) -> None:
    """Those of the rule with the recipe come first, so that `$<` is the one that the recipe means."""
    added: list[Prerequisite | Mention]
    if mentions and mentions[0].deferred:
        deferred = Mention(mentions[0].name)
        deferred.stem, deferred.has_recipe = stem, first
        file.unexpanded = file.unexpanded or list(file.prerequisites)
        added = [deferred]
    else:
        entered = enter_prerequisites(mentions, explicit=True) if stem is None else _static(mentions, stem)
        position = 0 if first else len(file.prerequisites)
        file.prerequisites[position:position] = entered
        added = list(entered) if file.unexpanded else []
    position = 0 if first else len(file.unexpanded)
    file.unexpanded[position:position] = added


def _static(patterns: list[Mention], stem: str) -> list[Prerequisite]:
    """4.12.1"""
    mentions = []
    for mention in patterns:
        pattern = parse_pattern(mention.name)
        as_written = pattern[1] is None and follows_gnu["static-prerequisite-quoted-percent"]
        if name := mention.name if as_written else with_stem(pattern, stem):
            mentions.append(Mention(name, mention.order_only, mention.waits))
    return enter_prerequisites(mentions, explicit=False)


def enter_prerequisites(mentions: list[Mention], *, explicit: bool) -> list[Prerequisite]:
    prerequisites = [Prerequisite(enter_file(mention.name), mention) for mention in mentions]
    for prerequisite in prerequisites if explicit else ():
        prerequisite.file.is_explicit = True
    return prerequisites

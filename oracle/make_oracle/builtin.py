"""Putting the catalogue to use, unless `-r` or `-R` forbids it (10.2, 10.3), and suffix rules (10.7)."""

from __future__ import annotations

from . import catalogue
from .database import (
    Mention,
    PatternRule,
    Recipe,
    add_pattern_rule,
    enter_file,
    files,
    prerequisite_names,
)
from .errata import follows_gnu
from .messages import error
from .options import settings
from .patterns import parse_pattern
from .rules import enter_prerequisites
from .variables import DEFAULT, define, undefine


def define_variables_and_suffixes() -> None:
    for name, value in {} if settings.no_builtin_variables else catalogue.VARIABLES.items():
        define(name, value, DEFAULT, recursive=True)
    suffixes = "" if settings.no_builtin_rules else catalogue.SUFFIXES
    define("SUFFIXES", suffixes, DEFAULT)
    known = enter_file(".SUFFIXES")
    known.prerequisites = enter_prerequisites([Mention(name) for name in suffixes.split()], explicit=True)
    for file in [known, *[suffix.file for suffix in known.prerequisites]]:
        file.is_builtin = True


def withdraw_suffixes() -> None:
    """For `-r` in a makefile's MAKEFLAGS. A list of suffixes that the makefile has touched stays."""
    if not files[".SUFFIXES"].is_target:
        files[".SUFFIXES"].prerequisites = []
    define("SUFFIXES", "", DEFAULT)


def withdraw_variables() -> None:
    """For `-R` in a makefile's MAKEFLAGS."""
    for name in catalogue.VARIABLES:
        undefine(name, DEFAULT)


def complete_pattern_rules() -> None:
    """After the makefile's pattern rules come the suffix rules, and then the built-in pattern rules."""
    for name, text in {} if settings.no_builtin_rules else catalogue.SUFFIX_RULES.items():
        file = enter_file(name)
        if file.recipe is None:
            file.recipe, file.is_builtin = Recipe([text], None), True
    if not follows_gnu["cweb-change-file"]:  # they can apply only if they come before the rule for `.w` alone
        _add_built_in(catalogue.CHANGE_FILE_RULES)
    _convert_suffix_rules()
    _add_built_in(catalogue.PATTERN_RULES + catalogue.CHANGE_FILE_RULES)
    _add_built_in(catalogue.TERMINAL_RULES, terminal=True)


def _add_built_in(rules: list[tuple[str, str, str]], terminal: bool = False) -> None:
    for target, sources, text in [] if settings.no_builtin_rules else rules:
        _add(target, sources.split(), Recipe([text], None), terminal)


def _convert_suffix_rules() -> None:
    suffixes = prerequisite_names(".SUFFIXES")
    for source in suffixes:
        _add("%" + source, [], None)  # a dummy rule keeps match-anything rules away (10.5.5)
        if single := files[source].recipe:
            _add("%", ["%" + source], single)
        for target in suffixes:
            double = files.get(source + target)
            if double is None or double.recipe is None or source == target:
                continue
            if double.prerequisites or double.unexpanded:
                if settings.posix:
                    continue
                error(double.recipe.location, "warning: ignoring prerequisites on suffix rule definition")
            if target == ".a":  # 11.4
                _add("(%.o)", ["%" + source], double.recipe)
            _add("%" + target, ["%" + source], double.recipe)


def _add(target: str, sources: list[str], recipe: Recipe | None, terminal: bool = False) -> None:
    rule = PatternRule([parse_pattern(target)], [Mention(name) for name in sources], recipe, terminal)
    add_pattern_rule(rule, replace=False)

"""`-p` (9.8): the data base, in the layout that tools such as shell completion parse."""

from __future__ import annotations

import time

from . import database
from .database import (
    FAILED,
    MISSING,
    OUT_OF_DATE,
    SUCCESS,
    VERY_OLD,
    File,
    Mention,
    Recipe,
    list_prerequisites,
)
from .messages import Location
from .options import settings
from .output import STDOUT, write
from .patterns import with_stem
from .searching.candidates import describe
from .searching.directories import general_path, selective_paths
from .searching.times import SECOND, is_real
from .target_variables import pattern_values
from .usage import print_version
from .variables import GLOBALS, Variable

_ORIGINS = (
    *("default", "environment", "makefile", "environment under -e"),
    *("command line", "'override' directive", "automatic"),
)
_OUTCOMES = {
    SUCCESS: "Successfully updated.",
    OUT_OF_DATE: "Needs to be updated (-q is set).",
    FAILED: "Failed to be updated.",
}


def print_data_base() -> None:
    print_version()
    lines = ["", f"# Make data base, printed on {time.ctime()}", "", "# Variables", ""]
    for variable in GLOBALS.values():
        lines += _variable(variable, "")
    lines += [*_pattern_values(), "", "# Directories", "", *_pattern_rules(), "", "# Files"]
    for file in database.files.values():
        for entry in file.entries:
            lines += (
                [] if entry.is_builtin and settings.no_builtin_rules and not entry.is_target else _file(entry)
            )
    lines += ["", "# files hash-table stats:", f"# {len(database.files)} files", *_search_paths()]
    write(STDOUT, "\n".join([*lines, "", f"# Finished Make data base on {time.ctime()}", "", ""]))


def _source(location: Location | None) -> str:
    return f"(from '{location[0]}', line {location[1]})" if location else ""


def _variable(variable: Variable, prefix: str) -> list[str]:
    heading = (
        f"# {_ORIGINS[variable.origin]}{' private' * variable.private} {_source(variable.location)}".rstrip()
    )
    if variable.recursive and "\n" in variable.value:
        return [heading, f"{prefix}define {variable.name}", variable.value, "endef"]
    operator = "+=" if variable.appends else "=" if variable.recursive else ":="
    value = variable.value if variable.recursive else variable.value.replace("$", "$$")
    if value and not value.strip():
        value = f"$(subst ,,{value})"
    return [heading, f"{prefix}{variable.name} {operator} {value}"]


def _pattern_values() -> list[str]:
    lines = ["", "# Pattern-specific Variable Values"]
    for value in pattern_values:
        held = value.variable  # GNU make shows each as simple, since it has not been assigned yet
        shown = Variable(held.name, held.value, held.origin, False, held.location)
        shown.private = held.private
        lines += ["", f"{with_stem(value.pattern, '%')} :", *_variable(shown, "# ")]
    count = len(pattern_values)
    return [
        *lines,
        "",
        f"# {count} pattern-specific variable values" if count else "# No pattern-specific variable values.",
    ]


def _pattern_rules() -> list[str]:
    rules = database.pattern_rules
    lines = ["# Implicit Rules"]
    for rule in rules:
        lines += ["", describe(rule), *_recipe(rule.recipe)]
    if not rules:
        return [*lines, "", "# No implicit rules."]
    terminal = sum(rule.terminal for rule in rules)
    return [*lines, "", f"# {len(rules)} implicit rules, {terminal} ({terminal / len(rules):.1%}) terminal."]


def _recipe(recipe: Recipe | None) -> list[str]:
    if recipe is None:
        return []
    heading = f"#  recipe to execute {_source(recipe.location) or '(built-in)'}:"
    return [
        heading,
        *[
            settings.recipe_prefix + line.removeprefix(recipe.prefix)
            for text in recipe.lines
            for line in text.split("\n")
        ],
    ]


def _file(file: File) -> list[str]:
    lines = [""]
    for variable in (file.variables or {}).values():
        lines += _variable(variable, f"{file.name}: ")
    if not file.is_target:
        lines.append("# Not a target:")
    mentions = [
        item if isinstance(item, Mention) else Mention(item.file.name, item.order_only, item.waits)
        for item in file.unexpanded or file.prerequisites
    ]
    lines.append(file.name + ("::" if file.double_colon else ":") + list_prerequisites(mentions))
    return lines + ["#  " + remark for remark in _remarks(file)] + _recipe(file.recipe)


def _remarks(file: File) -> list[str]:
    remarks = {
        "Precious file (prerequisite of .PRECIOUS).": file.precious,
        "Phony target (prerequisite of .PHONY).": file.phony,
        "Command line target.": file.is_goal,
        "Builtin rule": file.is_builtin and not file.is_target,
        f"Implicit rule search has {'' if file.searched else 'not '}been done.": True,
        f"Implicit/static pattern stem: '{file.stem}'": file.stem is not None,
        "File is an intermediate prerequisite.": file.intermediate,
        "File is a prerequisite of .NOTINTERMEDIATE.": file.not_intermediate,
        "File is secondary (prerequisite of .SECONDARY).": file.secondary,
        "Also makes: " + " ".join([peer.name for peer in file.peers]): bool(file.peers),
        _modification(file.time): True,
        f"File has {'' if file.updated else 'not '}been updated.": True,
        _OUTCOMES.get(file.status, ""): file.status in _OUTCOMES,
    }
    return [remark for remark, applies in remarks.items() if applies]


def _modification(moment: int | None) -> str:
    if moment is None:
        return "Modification time never checked."
    if not is_real(moment):
        return {MISSING: "File does not exist.", VERY_OLD: "File is very old."}.get(
            moment, "File is very new."
        )
    seconds = time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(moment // SECOND))
    return f"Last modified {seconds}" + f".{moment % SECOND:09}".rstrip("0").rstrip(".")


def _search_paths() -> list[str]:
    lines = ["# VPATH Search Paths", ""]
    lines += [f"vpath {with_stem(pattern, '%')} {':'.join(path)}" for pattern, path in selective_paths]
    lines += (
        ["", f"# {len(selective_paths)} 'vpath' search paths."]
        if selective_paths
        else ["# No 'vpath' search paths."]
    )
    if general_path:
        return [*lines, "", "# General ('VPATH' variable) search path:", "# " + ":".join(general_path)]
    return [*lines, "", "# No general ('VPATH' variable) search path."]

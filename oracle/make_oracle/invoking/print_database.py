"""`-p` (9.8): the data base. Observed: its layout, which tools such as shell completion parse."""

import time

from ..reporting.output import write
from ..reporting.version import print_version
from ..rules.groups import peers_of
from ..state.database import Prerequisite, Recipe, Rule, Target, Written, spell_prerequisites
from ..state.make import Make
from ..state.progress import ChosenRule, Status
from ..state.variables import Origin, Variable
from ..system.files import MISSING, SECOND, STDOUT, VERY_OLD, is_real
from ..trace import Location
from ..updating.intermediates import is_precious, why_intermediate

_ORIGINS = {
    Origin.FILE: "makefile",
    Origin.ENVIRONMENT_OVERRIDE: "environment under -e",
    Origin.OVERRIDE: "'override' directive",
}
_FAILURES = {Status.OUT_OF_DATE: "Needs to be updated (-q is set).", Status.FAILED: "Failed to be updated."}


def print_data_base(make: Make) -> None:
    """9.8: the version, and then the variables and rules, each with the line that defined it."""
    print_version(make)
    lines = ["", f"# Make data base, printed on {time.ctime()}", "", "# Variables", ""]
    for variable in make.variables.values():
        lines += _variable(variable, "")
    lines += [*_pattern_values(make), "# Directories", "", *_pattern_rules(make), "# Files"]
    targets = dict.fromkeys(make.database.targets.values())
    for target in targets:
        lines += _target(make, target)
    lines += _built_in_entries(make)
    lines += ["", "# files hash-table stats:", f"# {len(targets)} files", *_search_paths(make)]
    write(make, STDOUT, "\n".join([*lines, "", f"# Finished Make data base on {time.ctime()}", "", ""]))


def _source(location: Location | None) -> str:
    return f"(from '{location.file}', line {location.line})" if location else ""


def _variable(variable: Variable, prefix: str) -> list[str]:
    origin = _ORIGINS.get(variable.origin, str(variable.origin))
    private = " private" if variable.private else ""
    heading = f"# {origin}{private} {_source(variable.location)}".rstrip()
    if variable.recursive and "\n" in variable.value:
        return [heading, f"{prefix}define {variable.name}", variable.value, "endef"]
    operator = "+=" if variable.appends else "=" if variable.recursive else ":="
    value = variable.value if variable.recursive else variable.value.replace("$", "$$")
    if value and not value.strip():
        value = f"$(subst ,,{value})"
    return [heading, f"{prefix}{variable.name} {operator} {value}"]


def _pattern_values(make: Make) -> list[str]:
    lines = ["", "# Pattern-specific Variable Values"]
    for pattern, _, held in make.database.pattern_values:
        shown = Variable(held.name, held.value, held.origin, False, held.location)  # Observed: as simple
        shown.private = held.private
        lines += ["", f"{pattern} :", *_variable(shown, "# ")]
    if count := len(make.database.pattern_values):
        return [*lines, "", f"# {count} pattern-specific variable values"]
    return [*lines, "", "# No pattern-specific variable values.", ""]


def _pattern_rules(make: Make) -> list[str]:
    rules = make.database.pattern_rules
    lines = ["# Implicit Rules"]
    for rule in rules:
        lines += ["", str(rule), *_recipe(make, rule.recipe)]
    if not rules:
        return [*lines, "", "# No implicit rules.", ""]
    terminal = len([rule for rule in rules if rule.terminal])
    return [*lines, "", f"# {len(rules)} implicit rules, {terminal} ({terminal / len(rules):.1%}) terminal."]


def _recipe(make: Make, recipe: Recipe | None) -> list[str]:
    if recipe is None:
        return []
    lines = [line.removeprefix(recipe.prefix) for text in recipe.lines for line in text.split("\n")]
    heading = f"#  recipe to execute {_source(recipe.location) or '(built-in)'}:"
    return [heading, *[make.modes.recipe_prefix + line for line in lines]]


def _target(make: Make, target: Target) -> list[str]:
    """Each rule as it was chosen or, if the target was never considered, as it was written."""
    if target.name == ".SUFFIXES":
        return []
    progress = make.progress[target]
    rules: list[Rule | ChosenRule] = [*progress.rules, *target.rules[len(progress.rules) :]]
    lines = []
    for rule in rules or [Rule(None)]:
        lines.append("")
        for variable in (target.variables or {}).values():
            lines += _variable(variable, f"{target.name}: ")
        if not (target.is_target or progress.implicit):
            lines.append("# Not a target:")
        colon = "::" if target.double_colon else ":"
        lines.append(target.name + colon + spell_prerequisites(rule.prerequisites))
        lines += _remarks(make, target, rule) + _recipe(make, rule.recipe)
    return lines


def _built_in_entries(make: Make) -> list[str]:
    """Two special targets, the known suffixes and the built-in suffix rules always have entries."""
    database = make.database
    untouched = _remarks(make, Target(""), Rule(None))
    suffixes: list[Written] = [Prerequisite(suffix) for suffix in database.suffixes]
    lines = ["", "# Not a target:", ".SUFFIXES:" + spell_prerequisites(suffixes), *untouched]
    if ".DEFAULT" not in database.targets:
        lines += ["", "# Not a target:", ".DEFAULT:", *untouched]
    for name in dict.fromkeys([*database.suffixes, *database.builtin_suffix_rules]):
        if name not in database.targets:
            lines += ["", "# Not a target:", f"{name}:", "#  Builtin rule", *untouched]
            lines += _recipe(make, database.builtin_suffix_rules.get(name))
    return lines


def _remarks(make: Make, target: Target, rule: Rule | ChosenRule) -> list[str]:
    progress = make.progress[target]
    outcome = progress.outcome
    has_run = bool(outcome and rule.recipe and outcome.status is not Status.UP_TO_DATE)
    peers = rule.group if isinstance(rule, Rule) else [peer.name for peer in peers_of(make, target, rule)]
    remarks = {
        "Precious file (prerequisite of .PRECIOUS).": is_precious(make, target),
        "Phony target (prerequisite of .PHONY).": target.phony,
        "Command line target.": target.name in make.options.goals,
        f"Implicit rule search has {'' if progress.searched else 'not '}been done.": True,
        f"Implicit/static pattern stem: '{rule.stem or ''}'": rule.stem is not None or has_run,
        "File is an intermediate prerequisite.": bool(why_intermediate(make, target))
        and not progress.existed,
        "File is a prerequisite of .NOTINTERMEDIATE.": target.not_intermediate,
        "File is secondary (prerequisite of .SECONDARY).": target.secondary,
        "Also makes: " + " ".join(peers): bool(peers),
        _modification(MISSING if target.phony else progress.time): True,
        f"File has {'' if outcome else 'not '}been updated.": True,
    }
    if outcome:
        remarks[_FAILURES.get(outcome.status, "Successfully updated.")] = True
    return ["#  " + remark for remark, applies in remarks.items() if applies]


def _modification(moment: int | None) -> str:
    if moment is None:
        return "Modification time never checked."
    if not is_real(moment):
        return {MISSING: "File does not exist.", VERY_OLD: "File is very old."}.get(
            moment, "File is very new."
        )
    seconds = time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(moment // SECOND))
    return f"Last modified {seconds}" + f".{moment % SECOND:09}".rstrip("0").rstrip(".")


def _search_paths(make: Make) -> list[str]:
    selective, general = make.database.selective_paths, make.database.general_path
    lines = ["# VPATH Search Paths", ""]
    lines += [f"vpath {pattern} {':'.join(path)}" for pattern, path in selective]
    lines += (
        ["", f"# {len(selective)} 'vpath' search paths."] if selective else ["# No 'vpath' search paths."]
    )
    if general:
        return [*lines, "", "# General ('VPATH' variable) search path:", "# " + ":".join(general)]
    return [*lines, "", "# No general ('VPATH' variable) search path."]

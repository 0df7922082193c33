"""Where GNU make departs from the manual in entering rules into its data base."""

from ..patterns import Pattern, parse_pattern
from ..rules.extra_prerequisites import gets_global_value, value_from_patterns, without_itself
from ..rules.names import name_separators, unmatched_name
from ..rules.recording import leave_group, overridden_rule, reports_second_recipe, static_prerequisite
from ..rules.special_targets import (
    check_unused_default_goal,
    expand_special_target,
    export_all_from_here,
    is_pattern_target,
    stands_alone,
)
from ..state.database import PatternRule, Prerequisite, Rule, Target
from ..state.make import Make
from ..state.variables import Variable
from ..text import BLANKS
from .replacing import replaces


@replaces(name_separators)
def only_blanks(make: Make) -> str:
    """GNU make keeps a newline that follows a name as part of it."""
    return BLANKS


@replaces(unmatched_name)
def name_with_its_backslashes(make: Make, name: str) -> str:
    """GNU make removes the backslash before a wildcard character only if the file exists."""
    return name


@replaces(reports_second_recipe)
def reports_every_second_recipe(make: Make, name: str) -> bool:
    """GNU make warns for a name that begins with a period too."""
    return True


@replaces(static_prerequisite)
def static_prerequisite_as_written(make: Make, written: str, stem: str) -> str:
    """GNU make keeps the backslashes of a word that has no unquoted `%`."""
    pattern = parse_pattern(written)
    return written if pattern.suffix is None else pattern.with_stem(stem)


@replaces(leave_group)
def stay_in_group(make: Make, name: str, rule: Rule) -> None:
    """GNU make leaves the target in its old group."""


@replaces(export_all_from_here)
def export_all_only_after_reading(make: Make) -> None:
    """GNU make heeds `.EXPORT_ALL_VARIABLES` only once all makefiles are read."""


@replaces(is_pattern_target)
def has_any_percent(make: Make, name: str) -> bool:
    """GNU make takes no name with a `%` for the default goal, even if that is quoted."""
    return "%" in name


@replaces(check_unused_default_goal)
def ignore_unused_default_goal(make: Make) -> None:
    """GNU make does not look at `.DEFAULT_GOAL` when a goal is given."""


@replaces(stands_alone)
def has_no_prerequisites_at_all(make: Make, special: str) -> bool:
    """For GNU make, a list of prerequisites in any rule cancels a bare mention."""
    target = make.database.targets.get(special)
    return (
        target is not None and target.is_target and not any(each.prerequisites for each in target.rules[:1])
    )


@replaces(expand_special_target)
def leave_special_target_unexpanded(make: Make, target: Target) -> None:
    """GNU make uses the prerequisites of a special target before any second expansion."""


@replaces(value_from_patterns)
def no_value_from_patterns(make: Make, target: Target) -> Variable | None:
    """GNU make ignores a pattern-specific `.EXTRA_PREREQS`."""
    return None


@replaces(gets_global_value)
def is_target_without_variables(make: Make, target: Target) -> bool:
    """GNU make withholds the global `.EXTRA_PREREQS` from a target that has any variable of its own."""
    return target.is_target and not target.variables


@replaces(without_itself)
def nothing_if_listed(make: Make, target: Target, extra: list[Prerequisite]) -> list[Prerequisite]:
    """GNU make adds none of the extra prerequisites to a file that is one of them."""
    return [] if any(each.name == target.name for each in extra) else extra


@replaces(overridden_rule)
def first_rule_for_any_target(
    make: Make, targets: list[Pattern], names: tuple[str, ...]
) -> PatternRule | None:
    """GNU make replaces only a rule with one target, and any of the new rule's targets may be that one."""
    database = make.database
    found = [database.replaceable.get((frozenset([target]), names)) for target in targets]
    return min([rule for rule in found if rule], key=database.pattern_rules.index, default=None)

"""`.EXTRA_PREREQS` (6.14)."""

from ..disputed import disputed
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.variables import Variable
from ..variables.expansion import expand
from ..variables.target_specific import pattern_table
from .names import parse_prerequisites

EXTRA_PREREQS = ".EXTRA_PREREQS"


def add_extra_prerequisites(make: Make) -> None:
    """6.14: a file gets those of its own value of the variable, or if it is a target, of the global one."""
    database = make.database
    database.extra_prerequisites = _listed(make, make.variables.get(EXTRA_PREREQS))
    is_set_by_pattern = any(value.variable.name == EXTRA_PREREQS for value in database.pattern_values)
    for target in list(database.targets.values()):
        own = (target.variables or {}).get(EXTRA_PREREQS)
        if own is None and is_set_by_pattern:
            own = value_from_patterns(make, target)
        if own:
            target.extra_prerequisites = without_itself(make, target, _listed(make, own))
        elif database.extra_prerequisites and gets_global_value(make, target):
            target.extra_prerequisites = without_itself(make, target, database.extra_prerequisites)


@disputed("extra-prereqs-by-pattern")
def value_from_patterns(make: Make, target: Target) -> Variable | None:
    """6.12: a pattern-specific value is defined for each target that matches."""
    return pattern_table(make, target).get(EXTRA_PREREQS)


@disputed("extra-prereqs-lost")
def gets_global_value(make: Make, target: Target) -> bool:
    """6.14: the global value is for every target."""
    return target.is_target


@disputed("extra-prereqs-skip-each-other")
def without_itself(make: Make, target: Target, extra: list[Prerequisite]) -> list[Prerequisite]:
    """6.14: each word is added to the target, but no file is its own prerequisite."""
    return [each for each in extra if each.name != target.name]


def _listed(make: Make, variable: Variable | None) -> list[Prerequisite]:
    if variable is None:
        return []
    listed = parse_prerequisites(make, expand(make, variable.value, make.scope))
    make.database.fixed_prerequisites.update(each.name for each in listed)  # 10.4
    return [each._replace(name=make.database.enter(each.name).name, extra=True) for each in listed]

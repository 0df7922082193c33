"""Special built-in target names (4.9), the default goal and `.EXTRA_PREREQS` (6.14)."""

from ..reporting.messages import fatal
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.variables import Origin, Variable
from ..trace import Event
from ..variables.definitions import define
from ..variables.expansion import expand
from .names import parse_prerequisites
from .secondary import expand_explicit

_SPECIAL_TARGETS = {
    *(".PHONY", ".SUFFIXES", ".DEFAULT", ".PRECIOUS", ".INTERMEDIATE", ".NOTINTERMEDIATE", ".SECONDARY"),
    *(".SECONDEXPANSION", ".DELETE_ON_ERROR", ".IGNORE", ".LOW_RESOLUTION_TIME", ".SILENT"),
    *(".EXPORT_ALL_VARIABLES", ".NOTPARALLEL", ".ONESHELL", ".POSIX", ".WAIT"),
}
# 5.3.2 gives the first. Observed: the others.
_POSIX_DEFAULTS = {
    ".SHELLFLAGS": "-ec",
    "ARFLAGS": "-rv",
    "CC": "c99",
    "CFLAGS": "-O1",
    "FC": "fort77",
    "FFLAGS": "-O1",
    "SCCSGETFLAGS": "-s",
}


def notice_special_targets(make: Make, targets: list[str]) -> None:
    """4.9: three special targets change how the lines after them are read."""
    for name in targets:
        if name in _SPECIAL_TARGETS:
            make.trace.used(f"target:{name}", make.reading)
            make.trace.announce(Event.SPECIAL_TARGET, make.reading, target=name)
        if name == ".POSIX":
            make.modes.posix = True
            for variable, value in _POSIX_DEFAULTS.items():
                define(make, variable, value, Origin.DEFAULT)
        elif name == ".SECONDEXPANSION":
            make.modes.second_expansion = True
        elif name == ".ONESHELL":
            make.modes.one_shell = True


def offer_default_goal(make: Make, targets: list[str]) -> None:
    """4, 6.14: while `.DEFAULT_GOAL` is empty, it gets the first target that is no pattern.

    One that starts with a period does not count unless it has a slash. Observed: nor does a suffix rule.
    """
    if (goal := make.variables.get(".DEFAULT_GOAL")) and goal.value:
        return
    for name in targets:
        if "%" in name:
            return
        if (not name.startswith(".") or "/" in name) and not _names_suffix_rule(make, name):
            define(make, ".DEFAULT_GOAL", name, Origin.FILE)
            return


def _names_suffix_rule(make: Make, name: str) -> bool:
    suffixes = make.database.suffixes
    return any(name.startswith(suffix) and name[len(suffix) :] in ("", *suffixes) for suffix in suffixes)


def apply_special_targets(make: Make) -> None:
    """4.9: the others hold wherever they stand: for their prerequisites or, without any, for all files."""
    for target in _listed(make, ".PHONY"):
        target.phony = True
    for target in _listed(make, ".PRECIOUS"):
        target.precious = True
    for target in _listed(make, ".LOW_RESOLUTION_TIME"):
        target.low_resolution_time = True
    for target in _listed(make, ".IGNORE"):
        target.ignores_errors = True
    for target in _listed(make, ".SILENT"):
        target.silent = True
    for target in _listed(make, ".NOTPARALLEL"):
        target.not_parallel = True
    modes = make.modes
    make.options.ignore_errors |= _stands_alone(make, ".IGNORE")  # Observed: so sub-makes get `-i`
    modes.all_silent = _stands_alone(make, ".SILENT")
    modes.not_parallel = _stands_alone(make, ".NOTPARALLEL")
    modes.export_all |= _is_target(make, ".EXPORT_ALL_VARIABLES")
    modes.delete_on_error = _is_target(make, ".DELETE_ON_ERROR")
    _mark_intermediate_files(make)


def _mark_intermediate_files(make: Make) -> None:
    """10.4: a file can be declared intermediate, secondary (intermediate, but kept), or never
    intermediate.
    """
    for target in _listed(make, ".NOTINTERMEDIATE"):
        target.not_intermediate = True
    for special in (".INTERMEDIATE", ".SECONDARY"):
        for target in _listed(make, special):
            if target.not_intermediate:
                raise fatal(make, None, f"{target.name} cannot be both .NOTINTERMEDIATE and {special}")
            target.intermediate = True
            target.secondary |= special == ".SECONDARY"
    modes = make.modes
    modes.no_intermediates = _stands_alone(make, ".NOTINTERMEDIATE")
    modes.all_secondary = _stands_alone(make, ".SECONDARY")
    if modes.no_intermediates and modes.all_secondary:
        raise fatal(make, None, ".NOTINTERMEDIATE and .SECONDARY are mutually exclusive")


def add_extra_prerequisites(make: Make) -> None:
    """6.14: `.EXTRA_PREREQS` adds to each target that has no value of its own, but not to a file that
    it names.
    """
    database = make.database
    database.extra_prerequisites = _extra(make, make.variables.get(".EXTRA_PREREQS"))
    for target in list(database.targets.values()):
        own = target.variables
        if own is not None and (".EXTRA_PREREQS" in own or make.follows_gnu["extra-prereqs-lost"]):
            extra = _extra(make, own.get(".EXTRA_PREREQS"))
        else:
            extra = database.extra_prerequisites if target.is_target else []
        if all(each.name != target.name for each in extra):
            target.extra_prerequisites = extra


def _extra(make: Make, variable: Variable | None) -> list[Prerequisite]:
    if variable is None:
        return []
    listed = parse_prerequisites(make, expand(make, variable.value, make.scope))
    make.database.fixed_prerequisites.update(each.name for each in listed)
    return [each._replace(name=make.database.enter(each.name).name, extra=True) for each in listed]


def _is_target(make: Make, special: str) -> bool:
    return special in make.database.targets and make.database.targets[special].is_target


def _stands_alone(make: Make, special: str) -> bool:
    return _is_target(make, special) and not any(
        r.prerequisites for r in make.database.targets[special].rules[:1]
    )


def _listed(make: Make, special: str) -> list[Target]:
    """4.9: the prerequisites of a special target. Like any, they may have a second expansion."""
    if (target := make.database.targets.get(special)) is None:
        return []
    for rule in () if make.follows_gnu["special-target-not-expanded-again"] else target.rules:
        rule.prerequisites = list(expand_explicit(make, target, rule))
    listed = [each for rule in target.rules for each in rule.prerequisites]
    return [make.database.enter(each.name) for each in listed if isinstance(each, Prerequisite)]

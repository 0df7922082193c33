"""Special built-in target names (4.9), and the default goal (6.14)."""

from ..disputed import disputed
from ..patterns import parse_pattern
from ..reporting.messages import fatal
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.variables import Origin
from ..trace import Event
from ..variables.definitions import define
from ..variables.expansion import setting
from .names import split_names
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
    """4.9: four special targets change how the lines after them are read."""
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
        elif name == ".EXPORT_ALL_VARIABLES":
            export_all_from_here(make)


@disputed("export-all-variables-late")
def export_all_from_here(make: Make) -> None:
    """4.9: `.EXPORT_ALL_VARIABLES` is an alternative to a bare `export`, which acts at once."""
    make.modes.export_all = True


def offer_default_goal(make: Make, targets: list[str]) -> None:
    """4, 6.14: while `.DEFAULT_GOAL` is empty, it gets the first target that is no pattern.

    One that starts with a period does not count unless it has a slash. Observed: nor does a suffix rule.
    """
    if (goal := make.variables.get(".DEFAULT_GOAL")) and goal.value:
        return
    for name in targets:
        if is_pattern_target(make, name):
            return
        if (not name.startswith(".") or "/" in name) and not _names_suffix_rule(make, name):
            define(make, ".DEFAULT_GOAL", str(parse_pattern(name)), Origin.FILE)
            return


@disputed("quoted-percent-default-goal")
def is_pattern_target(make: Make, name: str) -> bool:
    """4.12.1: a quoted `%` makes no pattern."""
    return parse_pattern(name).suffix is not None


@disputed("default-goal-checked-only-if-used")
def check_unused_default_goal(make: Make) -> None:
    """6.14: more than one name in `.DEFAULT_GOAL` is an error, even if the command line gives a goal."""
    value = setting(make, ".DEFAULT_GOAL")
    if not make.database.find(value) and len(split_names(make, value)[0]) > 1:
        raise fatal(make, None, ".DEFAULT_GOAL contains more than one target")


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
    make.options.ignore_errors |= stands_alone(make, ".IGNORE")  # Observed: so sub-makes get `-i`
    modes.all_silent = stands_alone(make, ".SILENT")
    modes.not_parallel = stands_alone(make, ".NOTPARALLEL")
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
    modes.no_intermediates = stands_alone(make, ".NOTINTERMEDIATE")
    modes.all_secondary = stands_alone(make, ".SECONDARY")
    if modes.no_intermediates and modes.all_secondary:
        raise fatal(make, None, ".NOTINTERMEDIATE and .SECONDARY are mutually exclusive")


def _is_target(make: Make, special: str) -> bool:
    return special in make.database.targets and make.database.targets[special].is_target


@disputed("bare-special-target-narrowed")
def stands_alone(make: Make, special: str) -> bool:
    """4.9: whether it is mentioned as a target with no prerequisites."""
    return special in make.modes.bare_special_targets


def _listed(make: Make, special: str) -> list[Target]:
    """4.9: the prerequisites of a special target."""
    if (target := make.database.targets.get(special)) is None:
        return []
    expand_special_target(make, target)
    listed = [each for rule in target.rules for each in rule.prerequisites]
    return [make.database.enter(each.name) for each in listed if isinstance(each, Prerequisite)]


@disputed("special-target-not-expanded-again")
def expand_special_target(make: Make, target: Target) -> None:
    """3.9: like any prerequisites, those of a special target have a second expansion."""
    for rule in target.rules:
        rule.prerequisites = list(expand_explicit(make, target, rule))

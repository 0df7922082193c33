"""Special built-in target names (4.9), the default goal and `.EXTRA_PREREQS` (6.14)."""

from __future__ import annotations

from .catalogue import POSIX_VARIABLES
from .database import MISSING, File, Mention, Prerequisite, enter_file, files, prerequisite_names
from .errata import follows_gnu
from .expansion import expand
from .messages import fatal
from .names import parse_prerequisites
from .options import settings
from .variables import DEFAULT, FILE, GLOBALS, Variable, define


def notice_targets(targets: list[str], sets_default_goal: bool) -> None:
    """What takes effect as soon as the line of a rule is read."""
    for name in targets:
        if name == ".POSIX":
            settings.posix = True
            for variable, value in POSIX_VARIABLES.items():
                define(variable, value, DEFAULT)
        elif name == ".SECONDEXPANSION":
            settings.second_expansion = True
        elif name == ".ONESHELL":
            settings.one_shell = True
    goal = GLOBALS.get(".DEFAULT_GOAL")
    for name in targets if sets_default_goal and not (goal and goal.value) else ():
        if "%" in name:
            break
        if (not name.startswith(".") or "/" in name) and not _names_suffix_rule(name):
            define(".DEFAULT_GOAL", name, FILE)
            break


def _names_suffix_rule(name: str) -> bool:
    suffixes = prerequisite_names(".SUFFIXES")
    return any(name.startswith(suffix) and name[len(suffix) :] in ("", *suffixes) for suffix in suffixes)


def apply_special_targets() -> None:
    """What takes effect once all makefiles are read."""
    for file in _listed(".PRECIOUS"):
        file.precious = True
    for file in _listed(".LOW_RESOLUTION_TIME"):
        file.low_resolution_time = True
    for file in _listed(".PHONY"):
        file.phony = file.is_target = True
        file.time = file.time_before_update = MISSING
    for file in _listed(".IGNORE"):
        file.ignores_errors = True
    for file in _listed(".SILENT"):
        file.silent = True
    for file in _listed(".NOTPARALLEL"):
        for prerequisite in file.prerequisites[1:]:
            prerequisite.waits = True
    settings.ignore_errors |= _stands_alone(".IGNORE")
    settings.all_silent = _stands_alone(".SILENT")
    settings.not_parallel = _stands_alone(".NOTPARALLEL")
    settings.export_all |= _is_target(".EXPORT_ALL_VARIABLES")
    settings.delete_on_error = _is_target(".DELETE_ON_ERROR")
    _mark_intermediate_files()


def _mark_intermediate_files() -> None:
    """10.4"""
    for file in _listed(".NOTINTERMEDIATE"):
        file.not_intermediate = True
    for special in (".INTERMEDIATE", ".SECONDARY"):
        for file in _listed(special):
            if file.not_intermediate:
                raise fatal(None, f"{file.name} cannot be both .NOTINTERMEDIATE and {special}")
            file.intermediate = True
            file.secondary |= special == ".SECONDARY"
    settings.no_intermediates = _stands_alone(".NOTINTERMEDIATE")
    settings.all_secondary = _stands_alone(".SECONDARY")
    if settings.no_intermediates and settings.all_secondary:
        raise fatal(None, ".NOTINTERMEDIATE and .SECONDARY are mutually exclusive")
    for file in files.values() if settings.all_secondary else ():
        file.intermediate = not file.not_intermediate


def add_extra_prerequisites() -> list[Mention]:
    """Add them to the explicit rules, and return those that the pattern rules are to get."""
    for_all = _extra(GLOBALS.get(".EXTRA_PREREQS"))
    for file in list(files.values()):
        if file.variables is not None and (
            ".EXTRA_PREREQS" in file.variables or follows_gnu["extra-prereqs-lost"]
        ):
            mentions = _extra(file.variables.get(".EXTRA_PREREQS"))
        else:
            mentions = for_all if file.is_target else []
        if mentions and all(mention.name != file.name for mention in mentions):
            added = [Prerequisite(enter_file(mention.name), mention) for mention in mentions]
            file.prerequisites += added
            file.unexpanded += added if file.unexpanded else []
    return for_all


def _extra(variable: Variable | None) -> list[Mention]:
    mentions = parse_prerequisites(expand(variable.value)) if variable else []
    for mention in mentions:
        mention.extra = True
        enter_file(mention.name)
    return mentions


def _is_target(special: str) -> bool:
    return special in files and files[special].is_target


def _stands_alone(special: str) -> bool:
    return _is_target(special) and not (files[special].prerequisites or files[special].unexpanded)


def _listed(special: str) -> list[File]:
    rules = files[special].entries if special in files else []
    return [entry for rule in rules for listed in rule.prerequisites for entry in listed.file.entries]

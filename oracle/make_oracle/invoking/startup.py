"""From the arguments and the environment to a make that is ready to read, and on to one ready to update."""

import os
from typing import NamedTuple

from .. import limits
from ..reading.include import set_include_path
from ..reporting.messages import SUCCESS, Stop, error, fatal
from ..reporting.output import write_unannounced
from ..reporting.version import print_version
from ..rules.special_targets import add_extra_prerequisites, apply_special_targets
from ..searching import builtin
from ..searching.directories import read_path_variables
from ..state.make import Make
from ..state.variables import Origin
from ..system.files import STDOUT
from ..system.host import from_system
from ..trace import Event
from ..variables.definitions import define
from . import parallelism, predefined
from .arguments import parse_arguments
from .makeflags import define_makeflags, define_overrides, read_flags
from .options import apply_arguments
from .usage import usage


class Invocation(NamedTuple):
    """Options as they stood before any makefile could add to them."""

    own_jobs: int | None  # of the command line itself
    jobs: int | None
    always_make: bool
    no_builtin_rules: bool
    no_builtin_variables: bool
    shuffle: str | None


def invoke(make: Make) -> Invocation:
    """9: take in the environment and the arguments, go to the directory, and define what is built in."""
    options = make.options
    make.level = _level(make.process.environment.get("MAKELEVEL", ""))
    predefined.define_special_variables(make)
    predefined.import_environment(make)
    own_jobs = _read_arguments(make)
    _answer_questions(make)
    if make.level > limits.SUB_MAKE_LEVELS:
        raise fatal(make, None, f"sub-makes are more than {limits.SUB_MAKE_LEVELS} levels deep")
    predefined.define_make(make)
    parallelism.hold_output_while_reading(make)
    _change_directory(make)
    parallelism.join_parent(make, own_jobs)
    options.no_builtin_rules |= options.no_builtin_variables  # 9.8
    define_overrides(make)
    set_include_path(make)
    predefined.define_run_variables(make)
    builtin.define_variables_and_suffixes(make)
    define_makeflags(make, make.scope).export = True  # 5.7.2
    predefined.announce_variables(make, Event.PREDEFINED)
    built_in = options.no_builtin_rules, options.no_builtin_variables
    return Invocation(own_jobs, options.jobs, options.always_make, *built_in, options.shuffle)


def _level(text: str) -> int:
    """5.7.2: MAKELEVEL is the depth, in decimal. Observed: what follows the digits is ignored."""
    return int(text[: len(text) - len(text.lstrip("0123456789"))] or 0)


def _read_arguments(make: Make) -> int | None:
    """5.7.3: GNUMAKEFLAGS is parsed and emptied, then MAKEFLAGS, then the command line.

    Gives that one's `-j`.
    """
    arguments = make.process.arguments[1:]
    read_flags(make, "GNUMAKEFLAGS", Origin.COMMAND_LINE, make.scope)
    if "GNUMAKEFLAGS" in make.variables:
        define(make, "GNUMAKEFLAGS", "", Origin.ENVIRONMENT)
    # 5.7.3: the argument `MAKEFLAGS=` keeps a parent's flags from being passed down.
    is_cleared = "MAKEFLAGS=" in list(parse_arguments(arguments))
    if not is_cleared or make.follows_gnu["makeflags-argument-keeps-options"]:
        read_flags(make, "MAKEFLAGS", Origin.COMMAND_LINE, make.scope)
    inherited, make.options.jobs = make.options.jobs, None
    apply_arguments(make, arguments, Origin.COMMAND_LINE, in_makeflags=False)
    own_jobs = make.options.jobs
    make.options.jobs = inherited if own_jobs is None else own_jobs
    return own_jobs


def _answer_questions(make: Make) -> None:
    """9.8: `-h` and `-v` print their answer, and make exits. Observed: debugging begins with the version."""
    options = make.options
    if options.version or "b" in options.debug_levels:
        print_version(make)
    if options.help:
        write_unannounced(make, STDOUT, usage(make.name))
    if options.help or options.version:
        raise Stop(SUCCESS)


def _change_directory(make: Make) -> None:
    """9.8: each `-C` is relative to the one before."""
    make.directory = make.process.first_directory
    for directory in make.options.directories:
        try:
            os.chdir(directory)
        except OSError as problem:
            raise fatal(make, None, f"{directory}: {problem.strerror}") from None
    if make.options.directories:
        make.directory = working_directory(make)


def working_directory(make: Make) -> str:
    try:
        return from_system(os.getcwd())
    except OSError as problem:
        error(make, None, f"getcwd: {problem.strerror}")
        return ""


def finish_reading(make: Make, before: Invocation) -> None:
    """3.7: between the two phases, the options that the makefiles have set and their rules are made
    complete.
    """
    options = make.options
    read_flags(make, "GNUMAKEFLAGS", Origin.ENVIRONMENT, make.scope)
    define(make, "GNUMAKEFLAGS", "", Origin.OVERRIDE)
    read_flags(make, "MAKEFLAGS", Origin.ENVIRONMENT, make.scope)  # its references may have got values since
    make.shuffle = before.shuffle if make.follows_gnu["makefile-shuffle-ignored"] else options.shuffle
    parallelism.settle_jobs(make, before.own_jobs, before.jobs)
    parallelism.settle_output(make)
    options.no_builtin_rules |= options.no_builtin_variables
    if options.no_builtin_rules and not before.no_builtin_rules:
        builtin.withdraw_suffixes(make)
    if options.no_builtin_variables and not before.no_builtin_variables:
        builtin.withdraw_variables(make)
    define_makeflags(make, make.scope)
    make.database.is_complete = True
    apply_special_targets(make)
    add_extra_prerequisites(make)
    builtin.complete_pattern_rules(make)
    read_path_variables(make)
    predefined.announce_variables(make, Event.FINAL_VALUE)

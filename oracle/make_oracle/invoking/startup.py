"""From the arguments and the environment to a make that is ready to read, and on to one ready to update."""

import os
from typing import NamedTuple

from .. import limits
from ..disputed import disputed
from ..reading.include import set_include_path
from ..reporting.messages import SUCCESS, Stop, error, fatal
from ..reporting.output import write_unannounced
from ..reporting.version import print_version
from ..rules.extra_prerequisites import add_extra_prerequisites
from ..rules.special_targets import apply_special_targets
from ..searching import builtin
from ..searching.directories import read_path_variables
from ..state.make import Make
from ..state.options import Options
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
    """What make was asked for before any makefile could add to it."""

    options: Options
    own_jobs: int | None  # the `-j` of the command line itself


def invoke(make: Make) -> Invocation:
    """9: take in the environment and the arguments, go to the directory, and define what is built in."""
    options = make.options
    make.level = _level(make.process.environment.get("MAKELEVEL", ""))
    predefined.define_special_variables(make)
    predefined.import_environment(make)
    predefined.define_shell_for_arguments(make)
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
    return Invocation(options.copy(), own_jobs)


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
    if inherits_flags(make, arguments):
        read_flags(make, "MAKEFLAGS", Origin.COMMAND_LINE, make.scope)
    inherited, make.options.jobs = make.options.jobs, None
    apply_arguments(make, arguments, Origin.COMMAND_LINE, in_makeflags=False)
    own_jobs = make.options.jobs
    make.options.jobs = inherited if own_jobs is None else own_jobs
    return own_jobs


@disputed("makeflags-argument-keeps-options")
def inherits_flags(make: Make, arguments: list[str]) -> bool:
    """5.7.3: the argument `MAKEFLAGS=` keeps a parent's flags from being passed down."""
    return "MAKEFLAGS=" not in list(parse_arguments(arguments))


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


def finish_reading(make: Make, invocation: Invocation) -> None:
    """3.7: the first phase ends. What holds wherever it stands in the makefiles now takes effect."""
    _adopt_options_of_makefiles(make, invocation)
    _complete_database(make)
    predefined.announce_variables(make, Event.FINAL_VALUE)


def _adopt_options_of_makefiles(make: Make, invocation: Invocation) -> None:
    """5.7.3: a makefile can set more flags in GNUMAKEFLAGS and MAKEFLAGS. The former is then emptied."""
    for variable in ("GNUMAKEFLAGS", "MAKEFLAGS"):
        read_flags(make, variable, Origin.ENVIRONMENT, make.scope)
    define(make, "GNUMAKEFLAGS", "", Origin.OVERRIDE)

    before, now = invocation.options, make.options
    now.no_builtin_rules |= now.no_builtin_variables  # 9.8
    if now.no_builtin_variables and not before.no_builtin_variables:
        builtin.withdraw_variables(make)
    if now.no_builtin_rules and not before.no_builtin_rules:
        builtin.withdraw_suffixes(make)
    make.shuffle = shuffle_mode(make, invocation)
    parallelism.settle_jobs(make, invocation.own_jobs, before.jobs)
    parallelism.settle_output(make)
    define_makeflags(make, make.scope)


@disputed("makefile-shuffle-ignored")
def shuffle_mode(make: Make, invocation: Invocation) -> str | None:
    """5.7.3: a flag that a makefile sets is in effect for that makefile."""
    return make.options.shuffle


@disputed("makefile-always-make-skips-makefiles")
def always_makes_makefiles(make: Make, invocation: Invocation) -> bool:
    """5.7.3, 9.8: `-B` applies to the makefiles too, wherever it was given."""
    return make.options.always_make


def _complete_database(make: Make) -> None:
    """No rule can be added from here on, so the lists that refer to all rules can be drawn up."""
    make.database.is_complete = True
    read_path_variables(make)  # 4.5.1
    apply_special_targets(make)  # 4.9
    add_extra_prerequisites(make)  # 6.14
    builtin.complete_pattern_rules(make)  # 10.2, 10.7

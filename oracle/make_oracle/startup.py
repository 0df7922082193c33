"""What make knows before it reads a makefile: its environment, its arguments and its own variables."""

from __future__ import annotations

import os
import sys

from . import builtin, catalogue, output
from .apply_options import apply_arguments
from .assignment import ON_ASSIGNMENT
from .automatic import define_directory_and_file_forms
from .command_line import DEFAULT_SHELL
from .database import enter_file
from .errata import follows_gnu
from .host import ENVIRONMENT as GIVEN
from .host import from_system
from .makeflags import define_makeflags, define_overrides, read_flags
from .messages import error, fatal
from .options import settings
from .reading.include import set_search_path
from .variables import COMMAND_LINE, DEFAULT, ENVIRONMENT, ENVIRONMENT_OVERRIDE, FILE, GLOBALS, Scope, define

_RUN_AS_MODULE = os.path.basename(sys.argv[0]) == "__main__.py"


def name_program() -> None:
    settings.called_as = "make-oracle" if _RUN_AS_MODULE else from_system(sys.argv[0])
    settings.program = os.path.basename(settings.called_as)


def import_environment() -> None:
    """6.10"""
    for name, value in {".VARIABLES": "", ".RECIPEPREFIX": "", ".SHELLFLAGS": "-c", ".LOADED": ""}.items():
        define(name, value, DEFAULT)
    define(".FEATURES", catalogue.FEATURES, DEFAULT)
    for name, value in GIVEN.items():
        if name == "MAKE_RESTARTS":  # a minus sign says that the directory has been announced
            output.state.has_entered = value.startswith("-")
            value = value.removeprefix("-")
            settings.restarts = _count(value)
        if name != "MAKE_ORACLE_FOLLOW":
            define(name, value, ENVIRONMENT, recursive=True).export = name not in ("SHELL", "MAKE_RESTARTS")
    for stream, name in ((output.STDOUT, "MAKE_TERMOUT"), (output.STDERR, "MAKE_TERMERR")):  # 13.2
        if os.isatty(stream) and name not in GLOBALS:
            define(name, os.ttyname(stream), DEFAULT).export = True


def _count(text: str) -> int:
    digits = text[: len(text) - len(text.lstrip("0123456789"))]
    return int(digits or 0)


def read_arguments() -> None:
    """5.7.3: the environment's options come before those of the command line."""
    arguments = [from_system(argument) for argument in sys.argv[1:]]
    ON_ASSIGNMENT[".RECIPEPREFIX"] = _obey_recipe_prefix
    is_strict = follows_gnu["environment-makeflags-strict"]
    if "GNUMAKEFLAGS" in GLOBALS:
        read_flags("GNUMAKEFLAGS", COMMAND_LINE, is_strict=is_strict)
        define("GNUMAKEFLAGS", "", ENVIRONMENT)
    if "MAKEFLAGS=" not in arguments or follows_gnu["makeflags-argument-keeps-options"]:
        read_flags("MAKEFLAGS", COMMAND_LINE, is_strict=is_strict)
    inherited_jobs, settings.jobs = settings.jobs, None
    apply_arguments(arguments, COMMAND_LINE, is_strict=True, source=settings.called_as)
    settings.no_builtin_rules |= settings.no_builtin_variables
    settings.command_line_jobs = settings.jobs
    if settings.jobs is None:
        settings.jobs = inherited_jobs
    settings.directory = settings.first_directory = _working_directory()
    settings.level = _count(GLOBALS["MAKELEVEL"].value) if "MAKELEVEL" in GLOBALS else 0


def _obey_recipe_prefix(origin: int, scope: Scope) -> None:
    """6.14"""
    settings.recipe_prefix = GLOBALS[".RECIPEPREFIX"].value[:1] or "\t"


def change_directory() -> None:
    """`-C`. `$(MAKE)` must still lead to this program from there (5.7.1)."""
    command = settings.called_as
    if _RUN_AS_MODULE:
        command = from_system(sys.executable) + " -m make_oracle"
    elif "/" in command and not command.startswith("/"):
        command = f"{settings.first_directory}/{command}"
    define("MAKE_COMMAND", command, DEFAULT)
    for directory in settings.directories:
        try:
            os.chdir(directory)
        except OSError as problem:
            raise fatal(None, f"{directory}: {problem.strerror}") from None
    if settings.directories:
        settings.directory = _working_directory()
    define("CURDIR", settings.directory, FILE)


def _working_directory() -> str:
    try:
        return from_system(os.getcwd())
    except OSError as problem:
        error(None, f"getcwd: {problem.strerror}")
        return ""


def define_variables() -> None:
    define("MAKE", "$(MAKE_COMMAND)", DEFAULT, recursive=True)
    define("MAKELEVEL", str(settings.level), ENVIRONMENT)
    define("MAKE_VERSION", catalogue.VERSION, DEFAULT)
    define("MAKE_HOST", catalogue.HOST, DEFAULT)
    define("MAKEFILES", "", DEFAULT)
    shell = define("SHELL", DEFAULT_SHELL, DEFAULT)
    if not shell.value or shell.origin in (ENVIRONMENT, ENVIRONMENT_OVERRIDE):  # 5.3.2
        shell.pieces, shell.origin = [DEFAULT_SHELL], FILE
    define_directory_and_file_forms()
    set_search_path()
    define_overrides()
    define_makeflags().export = True
    builtin.define_variables_and_suffixes()
    enter_file(".DEFAULT")
    define(".DEFAULT_GOAL", "", FILE)

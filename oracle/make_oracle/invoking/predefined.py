"""The variables that exist before any makefile is read (5.3.2, 5.7, 6.10, 6.14)."""

import os

from ..disputed import disputed
from ..reporting.version import MAKE_VERSION
from ..rules.automatic import define_directory_and_file_forms
from ..state.make import Make
from ..state.variables import Origin
from ..system.files import STDERR, STDOUT
from ..system.host import host_triplet
from ..system.processes import DEFAULT_SHELL
from ..trace import Event
from ..variables.definitions import SPECIAL_VARIABLES, define

# 6.14 names these. Observed: their order, and `nocomment`.
_FEATURES = (
    "target-specific order-only second-expansion else-if shortest-stem undefine oneshell nocomment "
    "grouped-target extra-prereqs notintermediate shell-export archives jobserver jobserver-fifo "
    "output-sync check-symlink"
)


def import_environment(make: Make) -> None:
    """6.10: each entry of the environment becomes a variable. 5.7.2: and it is passed on to commands.

    5.3.2: SHELL is not passed on from here. 6.14: MAKE_RESTARTS is set after a restart, and is not exported.
    """
    entries = dict(make.process.environment)
    if make.process.restarts:
        entries["MAKE_RESTARTS"] = str(make.process.restarts)
    for name, value in entries.items():
        variable = define(make, name, value, Origin.ENVIRONMENT, recursive=True)
        variable.export = name not in ("SHELL", "MAKE_RESTARTS")
        if make.trace.listeners:
            make.trace.announce(Event.IMPORTED, variable=name, value=value)
            if name in SPECIAL_VARIABLES and name in make.process.environment and not make.level:
                make.trace.used(f"variable:{name}")


def define_special_variables(make: Make) -> None:
    """6.14: those that do not depend on the options."""
    values = {
        ".VARIABLES": "",
        ".RECIPEPREFIX": "",
        ".SHELLFLAGS": "-c",  # 5.3.2
        ".FEATURES": _FEATURES,
        ".LOADED": "",  # 12.2.1
    }
    for name, value in values.items():
        define(make, name, value, Origin.DEFAULT)


def define_make(make: Make) -> None:
    """5.7.1: MAKE is the file name by which make was invoked. Observed: a relative one is made absolute."""
    name = make.process.arguments[0]
    if "/" in name and not name.startswith("/") and make.process.first_directory:
        name = f"{make.process.first_directory}/{name}"
    define(make, "MAKE_COMMAND", name, Origin.DEFAULT)
    define(make, "MAKE", "$(MAKE_COMMAND)", Origin.DEFAULT, recursive=True)


def define_run_variables(make: Make) -> None:
    """Those that tell of this run.

    Observed: the definitions of the command line come too early to see them.
    """
    define(make, "CURDIR", make.directory, Origin.FILE)  # 5.7: with the precedence of a makefile's variable
    define(make, "MAKELEVEL", str(make.level), Origin.ENVIRONMENT)  # 5.7.2
    define(make, "MAKE_VERSION", MAKE_VERSION, Origin.DEFAULT)
    define(make, "MAKE_HOST", host_triplet(), Origin.DEFAULT)
    define(make, "MAKEFILES", "", Origin.DEFAULT)
    define(make, ".DEFAULT_GOAL", "", Origin.FILE)
    _define_shell(make)
    _define_terminals(make)
    define_directory_and_file_forms(make)


@disputed("argument-has-no-shell")
def define_shell_for_arguments(make: Make) -> None:
    """5.3.2, 9.5: a definition on the command line can call `shell`, which uses the default shell."""
    _define_shell(make)


def _define_shell(make: Make) -> None:
    """5.3.2: SHELL is `/bin/sh`, and is never set from the environment.

    Observed: nor can it start out empty.
    """
    shell = define(make, "SHELL", DEFAULT_SHELL, Origin.DEFAULT)
    if not shell.value or shell.origin in (Origin.ENVIRONMENT, Origin.ENVIRONMENT_OVERRIDE):
        shell.pieces, shell.origin = [DEFAULT_SHELL], Origin.FILE


def _define_terminals(make: Make) -> None:
    """6.14: for a stream that is a terminal, its name is exported, unless the variable is set already."""
    for name, stream in (("MAKE_TERMOUT", STDOUT), ("MAKE_TERMERR", STDERR)):
        if name not in make.variables and os.isatty(stream):
            try:
                terminal = os.ttyname(stream)
            except OSError:
                terminal = "true"
            define(make, name, terminal, Origin.DEFAULT).export = True


def announce_variables(make: Make, event: Event) -> None:
    if not make.trace.listeners:
        return
    for name, variable in make.variables.items():
        if event is Event.FINAL_VALUE or variable.origin in (Origin.DEFAULT, Origin.FILE):
            facts = {
                "variable": name,
                "value": variable.value,
                "flavor": variable.flavor,
                "origin": variable.origin,
            }
            make.trace.announce(event, variable.location, **facts)

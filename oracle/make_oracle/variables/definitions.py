"""Defining variables and looking them up, with the precedence of their origins (6.7, 6.9, 6.10, 6.14)."""

from ..disputed import disputed
from ..reporting.messages import error
from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..trace import Event, Location

# The variables to which the manual gives a meaning. Each is a feature that a make can lack.
SPECIAL_VARIABLES = frozenset(
    {
        *("MAKEFILES", "VPATH", "GPATH", ".LIBPATTERNS", "SUFFIXES"),  # 3.4, 4.5, 10.7
        *("SHELL", ".SHELLFLAGS", "CURDIR", "MAKE", "MAKELEVEL"),  # 5.3.2, 5.7
        *("MAKEFLAGS", "GNUMAKEFLAGS", "MFLAGS", "MAKEOVERRIDES"),  # 5.7.3
        *("MAKEFILE_LIST", ".DEFAULT_GOAL", "MAKE_RESTARTS", "MAKE_TERMOUT", "MAKE_TERMERR"),  # 6.14
        *(".RECIPEPREFIX", ".VARIABLES", ".FEATURES", ".INCLUDE_DIRS", ".EXTRA_PREREQS"),  # 6.14
        *(".SHELLSTATUS", "MAKECMDGOALS", "MAKE_TMPDIR", ".LOADED", "MAKE_VERSION", "MAKE_HOST"),
    }
)
# 5.7.3, 9.2: make sets each of these to a list, which may be empty.
_NEVER_UNSET = ("MAKECMDGOALS", "MAKEOVERRIDES")


def find_variable(make: Make, name: str, scope: Scope) -> Variable | None:
    """The variable that a makefile means by this name."""
    if name == ".VARIABLES" and name in make.variables:
        _list_variables(make)
    variable = scope.lookup(name)
    if make.trace.listeners:
        _announce_use(make, name, variable)
    return variable


def _announce_use(make: Make, name: str, variable: Variable | None) -> None:
    make.trace.announce(Event.LOOKED_UP, make.expanding, variable=name)
    if name == "MAKEOVERRIDES" and make.expanding is None:
        return  # the reference is make's own, in MAKEFLAGS
    if name in SPECIAL_VARIABLES:
        make.trace.used(f"variable:{name}", make.expanding)
    elif variable and variable.origin is Origin.AUTOMATIC and name[:1] in tuple("@%<?^+|*"):
        make.trace.used(f"automatic:{name}", make.expanding)
    elif variable and variable.origin is Origin.DEFAULT:
        make.trace.used("builtin:variables", make.expanding)


def _list_variables(make: Make) -> None:
    """6.14: `.VARIABLES` is the names of all global variables so far, whatever was assigned to it."""
    make.variables[".VARIABLES"].pieces = [" ".join(make.variables)]


@disputed("special-variables-not-warned")
def warn_undefined(make: Make, name: str) -> None:
    """9.8: `--warn-undefined-variables` warns of each reference to an undefined variable."""
    if make.options.warn_undefined_variables and name not in _NEVER_UNSET:
        error(make, make.reading, f"warning: undefined variable '{name}'")


def may_replace(make: Make, variable: Variable, origin: Origin) -> bool:
    """6.7, 6.10, 9.5: `override` outranks the command line, and that the makefile and the environment.

    Under `-e` the environment outranks the makefile. 8.11: its origin says so once it overrides a setting.
    """
    if variable.origin is Origin.ENVIRONMENT and make.options.environment_overrides:
        variable.origin = Origin.ENVIRONMENT_OVERRIDE
    return origin >= variable.origin


def define(
    make: Make,
    name: str,
    value: str,
    origin: Origin,
    *,
    recursive: bool = False,
    location: Location | None = None,
    table: Table | None = None,
) -> Variable:
    """Set a variable, by default a global one, unless a stronger origin holds it. Return it either way."""
    if make.options.environment_overrides and origin is Origin.ENVIRONMENT:
        origin = Origin.ENVIRONMENT_OVERRIDE
    table = make.variables if table is None else table
    variable = table.get(name)
    if variable is None:
        variable = table[name] = Variable(name, value, origin, recursive, location)
    elif may_replace(make, variable, origin):
        variable.pieces = [value]
        variable.origin, variable.recursive, variable.location = origin, recursive, location
    return variable


def undefine(make: Make, name: str, origin: Origin) -> None:
    """6.9: the variable is as if never set. Only `override undefine` removes one of the command line."""
    if (variable := make.variables.get(name)) is None:
        return
    if may_replace(make, variable, origin):
        del make.variables[name]
        if name == ".RECIPEPREFIX":
            reset_recipe_prefix(make)
        make.trace.announce(Event.UNDEFINED, make.reading, variable=name)
    else:
        facts = {"variable": name, "operator": "undefine", "written": "", "origin": variable.origin}
        make.trace.announce(Event.OVERRULED, make.reading, section="6.9", **facts)


@disputed("undefined-recipe-prefix-stays")
def reset_recipe_prefix(make: Make) -> None:
    """6.9, 6.14: without a value of `.RECIPEPREFIX`, a tab introduces a recipe line."""
    make.modes.recipe_prefix = "\t"


@disputed("shell-status-is-local")
def set_shell_status(make: Make, status: int, scope: Scope) -> None:
    """8.14: the exit status of `shell` or `!=` is placed in the variable `.SHELLSTATUS`."""
    define(make, ".SHELLSTATUS", str(status), Origin.OVERRIDE)

"""The environment that make gives to commands (5.7.2, 6.10)."""

from ..state.make import Make
from ..state.variables import Origin, Scope, Table, Variable
from ..trace import Event
from .expansion import value_of

_FROM_ENVIRONMENT = (Origin.ENVIRONMENT, Origin.ENVIRONMENT_OVERRIDE)


def environment_for(make: Make, scope: Scope) -> dict[str, str]:
    """5.7.2: each exported variable is expanded, and MAKELEVEL is one more than here."""
    environment = {}
    for variable in _exported_variables(make, scope):
        name = variable.name
        if variable.origin in _FROM_ENVIRONMENT and name != "MAKEFLAGS":
            environment[name] = variable.value  # Observed: what came from the environment goes back untouched
        else:
            environment[name] = value_of(make, variable, scope)
            if make.trace.listeners:
                make.trace.announce(Event.EXPORTED, variable.location, variable=name, value=environment[name])
    if "SHELL" in make.process.environment:
        # 5.3.2: unless SHELL is exported by name, commands get the value that make was given.
        environment.setdefault("SHELL", make.process.environment["SHELL"])
    environment["MAKELEVEL"] = str(make.level + 1)
    return environment | make.process.own_settings


def _exported_variables(make: Make, scope: Scope) -> list[Variable]:
    """6.11: a target's value is exported if it says so, or else if the value that it hides is."""
    visible: Table = {}
    for tables, sees_private in ((scope.own, True), (scope.inherited, False)):
        for table in tables:
            for name, variable in table.items():
                if variable.private and (not sees_private or _is_lost(make, variable, scope)):
                    continue
                nearer = visible.get(name)
                if nearer is None:
                    if table is not make.variables or _is_exported(make, variable):
                        visible[name] = variable
                elif nearer.export is None:
                    nearer.export = variable.export
    return [variable for variable in visible.values() if _is_exported(make, variable)]


def _is_lost(make: Make, private: Variable, scope: Scope) -> bool:
    is_distant = private.pattern_specific or bool(scope.covered) or scope.is_of_later_rule
    return is_distant and make.follows_gnu["private-not-exported"]


def _is_exported(make: Make, variable: Variable) -> bool:
    """5.7.2: a directive decides. Without one, those of the environment and the command line are exported.

    A bare `export` adds all that make did not define itself. Such names must be letters, digits and `_`.
    """
    if variable.export is not None:
        return variable.export
    if variable.origin in (Origin.DEFAULT, Origin.AUTOMATIC):
        return False
    if variable.name == "MAKEFILES":
        return True
    by_default = make.modes.export_all or variable.origin in (Origin.COMMAND_LINE, *_FROM_ENVIRONMENT)
    return by_default and variable.name.isidentifier()

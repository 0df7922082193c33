"""The environment that make gives to commands (5.7.2, 6.10)."""

from ..disputed import disputed
from ..state.make import Make
from ..state.variables import Origin, Scope, Variable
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
    """5.7.2: a name is exported with its nearest value. The nearest directive that applies decides."""
    tables = reversed(scope.own + scope.inherited)
    candidates = [name for table in tables for name, each in table.items() if _is_exported(make, each)]
    exported = []
    for name in dict.fromkeys(candidates):
        if definitions := definitions_for_export(make, scope, name):
            marked = [each for each in deciding_definitions(make, definitions) if each.export is not None]
            if _is_exported(make, (marked or definitions)[0]):
                exported.append(definitions[0])
    return exported


@disputed("export-reaches-other-value")
def deciding_definitions(make: Make, definitions: list[Variable]) -> list[Variable]:
    """6.11: a target's `export` is for that instance only. 5.7.2: a global one is for the name."""
    nearest = definitions[0]
    return [each for each in definitions if each is nearest or each is make.variables.get(each.name)]


@disputed("private-not-exported")
def definitions_for_export(make: Make, scope: Scope, name: str) -> list[Variable]:
    """6.11, 6.13: a variable that is visible can be exported, even a private one."""
    return list(scope.definitions(name))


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

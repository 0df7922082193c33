"""The environment that make gives to commands (5.7.2, 6.10)."""

from __future__ import annotations

from . import errata, host
from .expansion import value_of
from .options import settings
from .variables import (
    AUTOMATIC,
    COMMAND_LINE,
    DEFAULT,
    ENVIRONMENT,
    ENVIRONMENT_OVERRIDE,
    GLOBALS,
    Scope,
    Table,
    Variable,
)

_FROM_ENVIRONMENT = (ENVIRONMENT, ENVIRONMENT_OVERRIDE)


def environment_for(scope: Scope, *, recursive: bool) -> dict[str, str]:
    environment = {}
    for variable in _exported_variables(scope):
        # What came from the environment goes back untouched.
        as_is = variable.origin in _FROM_ENVIRONMENT and variable.name != "MAKEFLAGS"
        environment[variable.name] = variable.value if as_is else value_of(variable, scope)
    if "SHELL" in host.ENVIRONMENT:
        environment.setdefault("SHELL", host.ENVIRONMENT["SHELL"])  # 5.3.2
    environment["MAKELEVEL"] = str(settings.level + 1)
    if errata.SIDE != "manual":
        environment["MAKE_ORACLE_FOLLOW"] = errata.SIDE
    if not recursive and settings.jobserver_auth and not settings.jobserver_auth.startswith("fifo:"):
        _disable_jobserver(environment)
    return environment


def _exported_variables(scope: Scope) -> list[Variable]:
    visible: Table = {}
    for tables, sees_private in ((scope.own, True), (scope.inherited, False)):
        for table in tables:
            for name, variable in table.items():
                if variable.private and (not sees_private or _is_lost(variable, scope)):
                    continue
                nearer = visible.get(name)
                if nearer is None:
                    if table is not GLOBALS or _is_exported(variable):
                        visible[name] = variable
                elif nearer.export is None:  # a target's value is exported if the value that it hides is
                    nearer.export = variable.export
    return [variable for variable in visible.values() if _is_exported(variable)]


def _is_lost(private: Variable, scope: Scope) -> bool:
    is_distant = private.pattern_specific or bool(scope.hidden) or scope.is_of_later_rule
    return is_distant and errata.follows_gnu["private-not-exported"]


def _is_exported(variable: Variable) -> bool:
    if variable.export is not None:
        return variable.export
    if variable.origin in (DEFAULT, AUTOMATIC):
        return False
    if variable.name == "MAKEFILES":
        return True
    by_default = settings.export_all or variable.origin in (COMMAND_LINE, *_FROM_ENVIRONMENT)
    return by_default and variable.name.isidentifier()


def _disable_jobserver(environment: dict[str, str]) -> None:
    """13.1.1: a command that does not get the pipe is told so by negative descriptors."""
    for name in ("MAKEFLAGS", "MFLAGS"):
        options, separator, variables = environment.get(name, "").partition(" -- ")
        if "--jobserver-auth=" in options:
            environment[name] = f"{options} --jobserver-auth=-2,-2{separator}{variables}"

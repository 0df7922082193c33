"""Functions that bind variables or tell about them (8.5, 8.6, 8.8, 8.9, 8.11, 8.12)."""

from __future__ import annotations

from ..expansion import call_function, expand, value_of
from ..references import FUNCTIONS, function
from ..text import WHITESPACE, first_word, words
from ..variables import ORIGIN_NAMES, Scope, warn_undefined

_parameter_counts = [0]  # of each `call` in progress


@function("let", 3, 3, lazy=True)
def let(arguments: list[str], scope: Scope) -> str:
    names, rest = words(expand(arguments[0], scope)), expand(arguments[1], scope)
    scope.open_bindings()
    for name in names[:-1]:
        word, rest = first_word(rest)
        scope.bind(name, word)
    if names:
        scope.bind(names[-1], rest.lstrip(WHITESPACE))
    result = expand(arguments[2], scope)
    scope.close_bindings()
    return result


@function("foreach", 3, 3, lazy=True)
def foreach(arguments: list[str], scope: Scope) -> str:
    name, items = first_word(expand(arguments[0], scope))[0], words(expand(arguments[1], scope))
    results = []
    scope.open_bindings()
    for item in items:
        scope.bind(name, item)
        results.append(expand(arguments[2], scope))
    scope.close_bindings()
    return " ".join(results)


@function("call", 1, None)
def call(arguments: list[str], scope: Scope) -> str:
    name = first_word(arguments[0])[0]
    if name in FUNCTIONS:
        return call_function(FUNCTIONS[name], arguments[1:], scope)
    variable = scope.lookup(name)
    if variable is None and name:
        warn_undefined(name)
    if variable is None or not variable.value:
        return ""
    # The further parameters of an enclosing call are masked by empty ones.
    parameters = [
        arguments[0][: arguments[0].index(name)] + name,
        *arguments[1:],
        *[""] * (_parameter_counts[-1] - len(arguments)),
    ]
    _parameter_counts.append(len(parameters))
    scope.open_bindings()
    for number, parameter in enumerate(parameters):
        scope.bind(str(number), parameter)
    variable.called = True
    result = value_of(scope.lookup(name) or variable, scope)
    variable.called = False
    scope.close_bindings()
    _parameter_counts.pop()
    return result


@function("value")
def value(arguments: list[str], scope: Scope) -> str:
    variable = scope.lookup(arguments[0])
    return variable.value if variable else ""


@function("origin")
def origin(arguments: list[str], scope: Scope) -> str:
    variable = scope.lookup(arguments[0])
    return ORIGIN_NAMES[variable.origin] if variable else "undefined"


@function("flavor")
def flavor(arguments: list[str], scope: Scope) -> str:
    variable = scope.lookup(arguments[0])
    if variable is None:
        return "undefined"
    return "recursive" if variable.recursive else "simple"

"""Functions that bind variables or tell about them (8.5, 8.6, 8.8, 8.9, 8.11, 8.12)."""

from ..state.make import Make
from ..state.variables import Scope
from ..text import WHITESPACE, first_word, words
from ..variables.definitions import find_variable, warn_undefined
from ..variables.expansion import call_function, expand, value_of


def let(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.5: each name is bound to a word of the list, and the last to all the rest, while the text is
    expanded.
    """
    names, rest = words(expand(make, arguments[0], scope)), expand(make, arguments[1], scope)
    scope.open_bindings()
    for name in names[:-1]:
        word, rest = first_word(rest)
        scope.bind(name, word)
    if names:
        scope.bind(names[-1], rest.lstrip(WHITESPACE))
    result = expand(make, arguments[2], scope)
    scope.close_bindings()
    return result


def foreach(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.6: the text is expanded once for each word, with the name bound to it. Spaces join the results."""
    name = first_word(expand(make, arguments[0], scope))[0]
    items = words(expand(make, arguments[1], scope))
    results = []
    scope.open_bindings()
    for item in items:
        scope.bind(name, item)
        results.append(expand(make, arguments[2], scope))
    scope.close_bindings()
    return " ".join(results)


def call(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.8: the variable is expanded with `$(0)` as its name, and `$(1)` and so on as the parameters.

    The name of a built-in function always means that function.
    """
    function, _ = first_word(arguments[0])
    parameters = arguments[1:]
    if function in make.language.functions:
        return call_function(make, function, parameters, scope)
    variable = find_variable(make, function, scope)
    if variable is None:
        if function:
            warn_undefined(make, function)
        return ""
    _open_parameters(make, scope, [arguments[0].rstrip(WHITESPACE), *parameters])
    variable.calls += 1
    result = value_of(make, variable, scope)
    variable.calls -= 1
    _close_parameters(make, scope)
    return result


def _open_parameters(make: Make, scope: Scope, values: list[str]) -> None:
    """8.8: each call masks the parameters of the one around it, even those that it is not given."""
    masked = make.parameter_counts[-1]
    values = values + [""] * (masked - len(values))
    make.parameter_counts.append(len(values))
    scope.open_bindings()
    for number, text in enumerate(values):
        scope.bind(str(number), text)


def _close_parameters(make: Make, scope: Scope) -> None:
    scope.close_bindings()
    make.parameter_counts.pop()


def value(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.9: the text of the variable, without any expansion."""
    variable = find_variable(make, arguments[0], scope)
    return variable.value if variable else ""


def origin(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.11: where the variable came from."""
    variable = find_variable(make, arguments[0], scope)
    return str(variable.origin) if variable else "undefined"


def flavor(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.12: whether the variable is recursive or simple."""
    variable = find_variable(make, arguments[0], scope)
    return variable.flavor if variable else "undefined"

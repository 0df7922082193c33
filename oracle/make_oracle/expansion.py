"""Expanding text: variable references (6.1 to 6.3) and function calls (8.1)."""

from __future__ import annotations

from . import limits
from .host import ENVIRONMENT
from .messages import fatal, where
from .patterns import parse_pattern, substitute_words
from .references import CALL, COMPUTED_NAME, FUNCTIONS, LITERAL, NAME, Function, parse
from .variables import GLOBAL_SCOPE, Scope, Variable, warn_undefined


class _State:
    depth = 0
    shell_environments = 0  # how many environments for `$(shell)` are being built


state = _State()


def expand(text: str, scope: Scope = GLOBAL_SCOPE) -> str:
    if "$" not in text:
        return text
    results = []
    for kind, content, arguments in parse(text):
        if kind == LITERAL:
            results.append(content)
        elif kind == NAME:
            results.append(_expand_reference(content, scope))
        elif kind == CALL:
            called = FUNCTIONS[content]
            values = arguments if called.lazy else [expand(argument, scope) for argument in arguments]
            results.append(call_function(called, values, scope))
        elif kind == COMPUTED_NAME:
            results.append(_expand_reference(expand(content, scope), scope))
        else:
            raise fatal(where.expanding, content)
    result = "".join(results)
    if len(result) > limits.TEXT_BYTES:
        raise fatal(where.expanding, f"an expansion is longer than {limits.TEXT_BYTES} bytes")
    return result


def call_function(called: Function, arguments: list[str], scope: Scope) -> str:
    if len(arguments) < called.fewest:
        raise fatal(
            where.expanding,
            f"insufficient number of arguments ({len(arguments)}) to function '{called.name}'",
        )
    return called.body(arguments, scope) if arguments else ""


def _expand_reference(reference: str, scope: Scope) -> str:
    if ":" in reference:
        name, _, substitution = reference.partition(":")
        if "=" in substitution:
            return _substitution_reference(name, substitution, scope)
    return expand_variable(reference, scope)


def _substitution_reference(name: str, substitution: str, scope: Scope) -> str:
    """6.3.1"""
    variable = scope.lookup(name)
    if variable is None:
        warn_undefined(name)
    if variable is None or not variable.value:
        return ""
    before, _, after = substitution.partition("=")
    pattern = parse_pattern(before)
    if pattern[1] is None:
        return substitute_words(("", pattern[0]), ("", after), value_of(variable, scope))
    return substitute_words(pattern, parse_pattern(after), value_of(variable, scope))


def expand_variable(name: str, scope: Scope = GLOBAL_SCOPE) -> str:
    variable = scope.lookup(name)
    if variable is None:
        warn_undefined(name)
        return ""
    return value_of(variable, scope)


def expand_if_defined(name: str, scope: Scope = GLOBAL_SCOPE) -> str:
    """For the variables that make reads on its own account."""
    variable = scope.lookup(name)
    return value_of(variable, scope) if variable else ""


def value_of(variable: Variable, scope: Scope) -> str:
    """What a reference to the variable expands to (6.2)."""
    text = variable.value
    if not variable.recursive or ("$" not in text and not variable.appends):
        return text
    if variable.expanding and state.shell_environments:
        return ENVIRONMENT.get(variable.name, "")  # 8.14: an exported variable that runs `$(shell)`
    outer = where.reading, where.variable
    if not state.depth:  # outside any makefile, the outermost variable alone can give the place
        where.reading = where.reading or variable.location
    where.variable = variable.location or where.variable
    if variable.expanding and not variable.called:
        raise fatal(where.expanding, f"Recursive variable '{variable.name}' references itself (eventually)")
    descend()
    variable.expanding = True
    text = _appended_value(variable.name, scope) if variable.appends else expand(text, scope)
    variable.expanding = False
    state.depth -= 1
    where.reading, where.variable = outer
    return text


def descend() -> None:
    state.depth += 1
    if state.depth > limits.NESTING:
        raise fatal(where.expanding, f"recursion is more than {limits.NESTING} levels deep")


def _appended_value(name: str, scope: Scope) -> str:
    """A target-specific `+=` adds to whatever value is inherited when it is used (6.11)."""
    visible = [table[name] for table in scope.own if name in table]
    visible += [table[name] for table in scope.inherited if name in table and not table[name].private]
    parts = []
    for variable in visible:
        parts.append(variable)
        if not variable.appends:
            break
    result = ""
    for variable in reversed(parts):
        result += (" " if result else "") + (
            expand(variable.value, scope) if variable.recursive else variable.value
        )
    return result

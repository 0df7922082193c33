"""Functions for conditionals (8.4). Each expands only the arguments that it needs."""

from ..disputed import disputed
from ..state.make import Make
from ..state.variables import Scope
from ..text import WHITESPACE
from ..variables.expansion import expand
from .strings import parse_integer


def if_(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.4: the condition is stripped and then expanded. It is true if anything is left."""
    if expand(make, arguments[0].strip(WHITESPACE), scope):
        return expand(make, arguments[1], scope)
    return expand(make, arguments[2], scope) if len(arguments) > 2 else ""


def or_(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.4: the first argument that expands to something."""
    for condition in arguments:
        if result := expand(make, operand(make, condition), scope):
            return result
    return ""


def and_(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.4: the last argument, unless an earlier one expands to nothing."""
    for condition in arguments:
        if not (result := expand(make, operand(make, condition), scope)):
            break
    return result


@disputed("and-or-strip-arguments")
def operand(make: Make, argument: str) -> str:
    """8.1: the whitespace in an argument is kept. 8.4 makes an exception only for the condition of `if`."""
    return argument


def intcmp(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.4: the part for less, equal or greater.

    That for greater defaults to that for equal, and that to none.
    Without any part, the result is the number if the two are equal.
    """
    left_text, right_text = expand(make, arguments[0], scope), expand(make, arguments[1], scope)
    left = parse_integer(left_text, "non-numeric first argument to 'intcmp' function")
    right = parse_integer(right_text, "non-numeric second argument to 'intcmp' function")
    parts = arguments[2:]
    if not parts:
        return str(left) if left == right else ""
    order = compare_integers(make, left, right)
    if order < 0:
        return expand(make, parts[0], scope)
    if len(parts) == 1:
        return ""
    return expand(make, parts[1] if order == 0 else parts[-1], scope)


@disputed("intcmp-negative-order")
def compare_integers(make: Make, left: int, right: int) -> int:
    """8.4: the two sides are compared as integers. The result is negative if the left one is less."""
    return left - right

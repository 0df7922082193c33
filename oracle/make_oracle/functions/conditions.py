"""Functions for conditionals (8.4). Each expands only the arguments that it needs."""

from __future__ import annotations

from ..errata import follows_gnu
from ..expansion import expand
from ..references import function
from ..text import WHITESPACE
from ..variables import Scope
from .strings import parse_integer


@function("if", 2, 3, lazy=True)
def if_(arguments: list[str], scope: Scope) -> str:
    if expand(arguments[0].strip(WHITESPACE), scope):
        return expand(arguments[1], scope)
    return expand(arguments[2], scope) if len(arguments) > 2 else ""


@function("or", 1, None, lazy=True)
def or_(arguments: list[str], scope: Scope) -> str:
    for condition in arguments:
        if result := expand(condition.strip(WHITESPACE), scope):
            return result
    return ""


@function("and", 1, None, lazy=True)
def and_(arguments: list[str], scope: Scope) -> str:
    for condition in arguments:
        if not (result := expand(condition.strip(WHITESPACE), scope)):
            break
    return result


@function("intcmp", 2, 5, lazy=True)
def intcmp(arguments: list[str], scope: Scope) -> str:
    left_text, right_text = expand(arguments[0], scope), expand(arguments[1], scope)
    left = parse_integer(left_text, "non-numeric first argument to 'intcmp' function")
    right = parse_integer(right_text, "non-numeric second argument to 'intcmp' function")
    parts = arguments[2:5]
    if not parts:
        return str(left) if left == right else ""
    if left < 0 and right < 0 and follows_gnu["intcmp-negative-order"]:
        left, right = right, left
    if left < right:
        return expand(parts[0], scope)
    if len(parts) == 1:
        return ""
    return expand(parts[1] if left == right else parts[-1], scope)

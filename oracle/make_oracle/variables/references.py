"""The syntax of variable references (6.1, 6.3.2) and function calls (8.1)."""

from collections.abc import Mapping
from typing import NamedTuple

from ..state.make import Function
from ..text import CLOSER, WHITESPACE, find_closer, skip

_LONGEST_FUNCTION_NAME = len("findstring")


class Reference(NamedTuple):
    name: str  # as written: it may hold references itself (6.3.2), and a substitution (6.3.1)
    is_computed: bool = False


class Call(NamedTuple):
    name: str
    arguments: list[str]


class Malformed(NamedTuple):
    """It is an error only once the expansion gets to it."""

    complaint: str


class Unclosed(NamedTuple):
    """A computed name whose only closer belongs to a reference within it."""

    name: str  # up to that closer


Piece = str | Reference | Call | Malformed | Unclosed


def parse(text: str, functions: Mapping[str, Function]) -> list[Piece]:
    """6.1: a `$` takes a name in parentheses or braces, or else one character. 4.2: `$$` is a dollar sign."""
    pieces: list[Piece] = []
    position = 0
    while (dollar := text.find("$", position)) >= 0:
        if dollar > position:
            pieces.append(text[position:dollar])
        following = text[dollar + 1 : dollar + 2]
        if following in CLOSER:
            piece, position = _call(text, dollar + 1, functions) or _reference(text, dollar + 1)
        else:
            piece, position = "$" if following in "$" else Reference(following), dollar + 2
        pieces.append(piece)
    if position < len(text):
        pieces.append(text[position:])
    return pieces


def _reference(text: str, opening: int) -> tuple[Piece, int]:
    """Observed: delimiters are matched only if a name is computed; a plain name ends at the first closer."""
    end = text.find(CLOSER[text[opening]], opening)
    if end < 0:
        return Malformed("unterminated variable reference"), len(text)
    name = text[opening + 1 : end]
    if "$" not in name:
        return Reference(name), end + 1
    end = find_closer(text, opening)
    if end < 0:
        return Unclosed(name), len(text)
    return Reference(text[opening + 1 : end], is_computed=True), end + 1


def _call(text: str, opening: int, functions: Mapping[str, Function]) -> tuple[Piece, int] | None:
    """8.1: a call is the name of a function, whitespace and the arguments."""
    head = text[opening + 1 : opening + _LONGEST_FUNCTION_NAME + 2]
    after_name = head.lstrip("abcdefghijklmnopqrstuvwxyz-")
    name = head[: len(head) - len(after_name)]
    if name not in functions or after_name[:1] not in WHITESPACE:
        return None
    opener = text[opening]
    end = find_closer(text, opening)
    if end < 0:
        return Malformed(f"unterminated call to function '{name}': missing '{CLOSER[opener]}'"), len(text)
    start = skip(text, opening + 1 + len(name), WHITESPACE)
    return Call(name, _split_arguments(text[start:end], opener, functions[name].most)), end + 1


def _split_arguments(text: str, opener: str, most: int | None) -> list[str]:
    """8.1: commas separate the arguments, except within the kind of delimiter that encloses the call."""
    arguments: list[str] = []
    start = position = depth = 0
    while len(arguments) + 1 != most and (comma := text.find(",", position)) >= 0:
        depth += text.count(opener, position, comma) - text.count(CLOSER[opener], position, comma)
        position = comma + 1
        if not depth:
            arguments.append(text[start:comma])
            start = position
    return [*arguments, text[start:]]

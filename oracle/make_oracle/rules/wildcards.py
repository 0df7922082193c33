"""Wildcard characters in file names, as the Bourne shell has them (4.4)."""

import os
from collections.abc import Callable

from ..system.host import as_characters, decode, encode, sorted_by_locale

_CLASSES: dict[str, Callable[[str], bool]] = {
    "alnum": str.isalnum,
    "alpha": str.isalpha,
    "blank": " \t".__contains__,
    "cntrl": lambda character: character < " " or character == "\x7f",
    "digit": "0123456789".__contains__,
    "graph": lambda character: character.isprintable() and character != " ",
    "print": str.isprintable,
    "lower": str.islower,
    "punct": "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~".__contains__,
    "space": " \t\n\r\f\v".__contains__,
    "upper": str.isupper,
    "xdigit": "0123456789abcdefABCDEF".__contains__,
}


def matching_files(pattern: str) -> list[str]:
    """4.4: the existing files that match, sorted as the locale has it. A dangling symbolic link exists."""
    paths = [""]
    for index, part in enumerate(pattern.split("/")):
        parents = [path + "/" for path in paths] if index else paths
        if has_wildcards(part):
            paths = [parent + name for parent in parents for name in _entries(parent, part)]
        else:
            paths = [parent + _unquote(part) for parent in parents]
    return sorted_by_locale([path for path in paths if os.path.lexists(path)])


def has_wildcards(pattern: str) -> bool:
    return "*" in pattern or "?" in pattern or "[" in pattern


def _unquote(part: str) -> str:
    return "\\".join([piece.replace("\\", "") for piece in part.split("\\\\")])


def _entries(directory: str, pattern: str) -> list[str]:
    try:
        names = [decode(name) for name in os.listdir(encode(directory or "."))]
    except OSError:
        return []
    return [name for name in [".", "..", *names] if matches(pattern, name)]


def matches(pattern: str, name: str) -> bool:
    """4.4: `*` is any text, `?` any character and `[...]` one of some. A leading period must be written."""
    pattern, name = as_characters(pattern), as_characters(name)
    if name.startswith(".") and not pattern.startswith((".", "\\.")):
        return False
    at = position = 0
    retry: tuple[int, int] | None = None  # after the last `*`, and how much of the name that has taken
    while position < len(name):
        if pattern[at : at + 1] == "*":
            at += 1
            retry = at, position
        elif at < len(pattern) and (after := _match_one(pattern, at, name[position])):
            at, position = after, position + 1
        elif retry:
            at, position = retry = retry[0], retry[1] + 1
        else:
            return False
    return not pattern[at:].strip("*")


def _match_one(pattern: str, at: int, character: str) -> int:
    """The position after the element at `at` if that matches the character, and otherwise 0."""
    if pattern[at] == "?":
        return at + 1
    if pattern[at] == "[" and (bracket := _match_bracket(pattern, at + 1, character)) is not None:
        return bracket
    if pattern[at] == "\\":
        at += 1
    return at + 1 if pattern[at : at + 1] == character else 0


def _match_bracket(pattern: str, at: int, character: str) -> int | None:
    """As `_match_one`; None if the bracket is never closed, and so stands for itself."""
    negated = pattern[at : at + 1] in ("!", "^")
    if negated:
        at += 1
    first = at
    found = False
    while at < len(pattern):
        if pattern[at] == "]" and at > first:
            return at + 1 if found != negated else 0
        name = pattern[at + 2 :].partition(":]")[0]
        if pattern.startswith("[:", at) and name in _CLASSES:
            found |= _CLASSES[name](character)
            at += len(name) + 4
            continue
        if pattern[at] == "\\":
            at += 1
        low = high = pattern[at : at + 1]
        if pattern[at + 1 : at + 2] == "-" and pattern[at + 2 : at + 3] not in "]":
            at += 2
            high = pattern[at]
        found |= low <= character <= high
        at += 1
    return None

"""The lines of a recipe and their prefixes (5.1, 5.2, 5.5, 5.7.1)."""

from __future__ import annotations

from ..command_line import PREFIXES
from ..database import Recipe
from ..options import settings
from ..text import CLOSER, WHITESPACE, backslashes_before, find_closer


class Line:
    """One line before it is expanded. Its prefixes hold for every command that it expands to (5.8)."""

    def __init__(self, text: str) -> None:
        self.text = _join_within_references(text)
        self.prefixes = prefixes_of(text)
        self.recursive = "+" in self.prefixes or "$(MAKE)" in text or "${MAKE}" in text
        self.recursive_as_written = self.recursive  # a `+` that arrives by expansion can change `recursive`


_lines: dict[Recipe, list[Line]] = {}


def lines_of(recipe: Recipe) -> list[Line]:
    if recipe not in _lines:
        text = "\n".join(recipe.lines)
        _lines[recipe] = [Line(line) for line in ([text] if settings.one_shell else _logical_lines(text))]
    return _lines[recipe]


def runs_under_touch(recipe: Recipe) -> bool:
    """9.3: `-t` does not even expand a recipe unless a line of it is written to be run."""
    return any(line.recursive_as_written for line in lines_of(recipe))


def is_empty(recipe: Recipe) -> bool:
    """5.9"""
    return not any(line.strip(WHITESPACE + PREFIXES) for line in recipe.lines)


def prefixes_of(text: str) -> str:
    return text[: len(text) - len(text.lstrip(PREFIXES))]


def _logical_lines(text: str) -> list[str]:
    lines: list[list[str]] = []
    continued = False
    for part in text.split("\n"):
        if not continued:
            lines.append([])
        lines[-1].append(part)
        continued = backslashes_before(part, len(part)) % 2 == 1
    return ["\n".join(parts) for parts in lines]


def _join_within_references(text: str) -> str:
    """A backslash-newline is left for the shell (5.1.1), except inside a variable reference."""
    if "\\\n" not in text:
        return text
    pieces = []
    position = 0
    while (dollar := text.find("$", position)) >= 0:
        end = dollar + 1
        if text[end : end + 1] in CLOSER:
            end = find_closer(text, end) + 1 or len(text)
        pieces += [text[position:dollar], _joined(text[dollar:end])]
        position = end
    return "".join(pieces) + text[position:]


def _joined(reference: str) -> str:
    result, *parts = reference.split("\\\n")
    for part in parts:
        if backslashes_before(result, len(result)) % 2:
            result += "\\\n" + part
        else:
            result = result.rstrip(" \t") + " " + part.lstrip(WHITESPACE)
    return result

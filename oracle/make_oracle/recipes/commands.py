"""From the lines of a recipe to its commands (5.1, 5.3.1, 5.7.1, 5.8)."""

from typing import NamedTuple

from ..disputed import disputed
from ..state.database import Recipe
from ..state.make import Make
from ..state.variables import Scope
from ..text import BLANKS, CLOSER, WHITESPACE, backslashes_before, find_closer, logical_lines
from ..trace import Location
from ..variables.expansion import expand

PREFIXES = "@-+" + BLANKS


class Command(NamedTuple):
    text: str
    location: Location | None
    is_silent: bool  # `@` (5.2)
    ignores_errors: bool  # `-` (5.5)
    is_recursive: bool  # `+` or `$(MAKE)`: it runs in spite of `-n`, `-t` and `-q` (5.7.1, 9.3)
    line: int  # the index of its line in the recipe


def lines_of(make: Make, recipe: Recipe) -> list[str]:
    """5.3: each logical line has a shell of its own.

    5.3.1: under `.ONESHELL` the whole recipe is one line.
    """
    text = "\n".join(recipe.lines)
    return [text] if make.modes.one_shell else logical_lines(text)


def is_recursive(line: str) -> bool:
    """5.7.1: a line counts as a run of make if it begins with `+`, or has `$(MAKE)` as it is written."""
    return "+" in _prefixes_of(line) or "$(MAKE)" in line or "${MAKE}" in line


def is_empty(recipe: Recipe) -> bool:
    """5.9: an empty recipe is nothing but whitespace. Observed: or prefixes."""
    return not any(line.strip(WHITESPACE + PREFIXES) for line in recipe.lines)


def expand_recipe(make: Make, recipe: Recipe, scope: Scope) -> list[Command]:
    """5.1.2: the recipe is expanded once the target is known to be out of date, and before any of it runs."""
    commands = []
    outer = make.reading
    for index, line in enumerate(lines_of(make, recipe)):
        # Observed: a place counts the logical lines from the recipe's first, so it lags after a continuation.
        make.reading = recipe.location and Location(recipe.location.file, recipe.location.line + index)
        expanded = expand(make, _join_within_references(line), scope)
        # 5.1.1: after a backslash-newline, one recipe prefix is removed.
        commands += _commands_of(make, line, expanded.replace("\n" + recipe.prefix, "\n"), index)
    make.reading = outer
    return commands


def _commands_of(make: Make, line: str, expanded: str, index: int) -> list[Command]:
    """5.8: each line of a canned recipe is a command."""
    texts = [expanded] if make.modes.one_shell else logical_lines(expanded)
    _announce_features(make, line, texts)
    commands = []
    for text, prefixes in zip(texts, prefixes_of_commands(make, line, texts), strict=True):
        command = Command(
            text.lstrip(PREFIXES),
            make.reading,
            is_silent="@" in prefixes,
            ignores_errors="-" in prefixes,
            is_recursive="+" in prefixes,
            line=index,
        )
        commands.append(command)
    return commands


@disputed("canned-plus-spreads")
def prefixes_of_commands(make: Make, line: str, texts: list[str]) -> list[str]:
    """5.8: each command of a canned recipe has its own prefixes, and those of the line that refers to it."""
    shared = _prefixes_of(line)
    if is_recursive(line):
        shared += "+"
    return [shared + _prefixes_of(text) for text in texts]


def _announce_features(make: Make, line: str, texts: list[str]) -> None:
    if not make.trace.listeners:
        return
    written = "".join(_prefixes_of(text) for text in [line, *texts])
    for prefix in "@-+":
        if prefix in written:
            make.trace.used(f"recipe:{prefix}", make.reading)
    if len(texts) > 1:
        make.trace.used("recipe:canned", make.reading)


def without_inner_prefixes(script: str) -> str:
    """5.3.1: for a POSIX shell, the prefixes of the lines after the first are removed."""
    return "\n".join([line.lstrip(PREFIXES) for line in logical_lines(script)])


def _prefixes_of(text: str) -> str:
    return text[: len(text) - len(text.lstrip(PREFIXES))]


def _join_within_references(text: str) -> str:
    """5.1.1: a backslash-newline is left for the shell. Observed: except inside a variable reference."""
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
            result = result.rstrip(BLANKS) + " " + part.lstrip(WHITESPACE)
    return result

"""From the text of a command to the arguments of a process (5.3).

A simple command is run without the shell. That is one of the shortcuts that 5.3 allows, and it shows
in the message for a program that does not exist.
"""

from __future__ import annotations

from .errata import follows_gnu
from .expansion import expand_if_defined
from .options import settings
from .text import BLANKS, backslashes_before, skip
from .variables import DEFAULT, Scope

DEFAULT_SHELL = "/bin/sh"
PREFIXES = "@-+ \t"

_SHELL_CHARACTERS = '#;"*?[]&|<>(){}$`^~!'
_SHELL_WORDS = frozenset(
    ". : alias bg break case cd command continue eval exec exit export fc fg for getopts hash if jobs "  # noqa: SIM905
    "login logout read readonly return set shift test times trap type ulimit umask "
    "unalias unset wait while".split()
)
_POSIX_SHELLS = ("sh", "bash", "dash", "ksh", "rksh", "zsh", "ash")


class Command:
    def __init__(self, arguments: list[str], text: str, rest: str | None = None) -> None:
        self.arguments = arguments  # none for a blank line
        self.text = text  # as it is echoed
        self.rest = rest  # the further lines of a canned recipe (5.8)

    def does_nothing(self) -> bool:
        return self.arguments[1:] in (["-c", ":"], ["-ec", ":"]) and _is_posix_shell(self.arguments[0])


def parse_command(text: str, scope: Scope, *, in_recipe: bool, ignores_errors: bool = False) -> Command:
    """The first command in `text`. Only in a recipe does a newline end one."""
    shell = expand_if_defined("SHELL", scope)
    flags = _shell_flags(scope, ignores_errors)
    separators = expand_if_defined("IFS", scope)
    text = text.lstrip(BLANKS)
    if not text:
        return Command([], "")
    is_plain_shell = shell == DEFAULT_SHELL and flags in ("-c", "-ec") and not separators.strip(" \t\n")
    if is_plain_shell and (direct := _direct_command(text, in_recipe)):
        return direct
    line, rest = _first_line(text) if in_recipe else (text, None)
    if settings.one_shell:
        script = _without_inner_prefixes(text) if _is_posix_shell(shell) else text
        arguments = [shell, *_split_flags(flags), script]
        ends_in_quotes = is_plain_shell and rest is not None and _direct_command(line + "'", True)
        if ends_in_quotes and follows_gnu["one-shell-quoted-newline"]:
            return Command(arguments, line, script[len(line) + 1 :])
        return Command(arguments, script)
    script = line if in_recipe else "\\\n".join(part.replace("\n", "") for part in line.split("\\\n"))
    return Command(_shell_arguments(shell, flags, script) if line else [], line, rest)


def _shell_flags(scope: Scope, ignores_errors: bool) -> str:
    """Under `.POSIX` the shell gets `-e`, except where errors are to be ignored (4.9)."""
    variable = scope.lookup(".SHELLFLAGS")
    if variable and variable.origin == DEFAULT:
        return "-ec" if settings.posix and not ignores_errors else "-c"
    return expand_if_defined(".SHELLFLAGS", scope)


def _shell_arguments(shell: str, flags: str, script: str) -> list[str]:
    """SHELL may hold arguments too. Flags that need a shell themselves are left to the default one."""
    start = _quote(shell, _SHELL_CHARACTERS) + " " + flags
    simple = _direct_command(start.lstrip(BLANKS), False)
    if simple is None:
        quoted = _quote(script, _SHELL_CHARACTERS + "\\' \t")
        return [DEFAULT_SHELL, "-c", f"{start} {quoted}"]
    return [*simple.arguments, script]


def _quote(text: str, special: str) -> str:
    return "".join("\\" + character if character in special else character for character in text)


def _split_flags(flags: str) -> list[str]:
    simple = _simple_command(flags.lstrip(BLANKS), False)
    return simple.arguments if simple else [DEFAULT_SHELL, "-c", flags]


def _first_line(text: str) -> tuple[str, str | None]:
    end = text.find("\n")
    while end > 0 and text[end - 1] == "\\":
        end = text.find("\n", end + 1)
    return (text, None) if end < 0 else (text[:end], text[end + 1 :])


def _is_posix_shell(shell: str) -> bool:
    return shell.rpartition("/")[2] in _POSIX_SHELLS


def _without_inner_prefixes(script: str) -> str:
    """5.3.1"""
    lines = []
    continued = False
    for line in script.split("\n"):
        lines.append(line if continued else line.lstrip(PREFIXES))
        continued = backslashes_before(line, len(line)) % 2 == 1
    return "\n".join(lines)


def _direct_command(text: str, newline_ends_it: bool) -> Command | None:
    """A simple command that is not built into the shell."""
    simple = _simple_command(text, newline_ends_it)
    return None if simple and simple.arguments and simple.arguments[0] in _SHELL_WORDS else simple


def _simple_command(text: str, newline_ends_it: bool) -> Command | None:
    """Split at blanks, minding backslashes and single quotes. None if it takes a shell to understand it."""
    arguments: list[str] = []
    word = ""
    has_quotes = False
    position = 0
    while position < len(text) and not (
        text[position] == "\n" and newline_ends_it and not settings.one_shell
    ):
        character = text[position]
        position += 1
        if character in _SHELL_CHARACTERS or (character == "=" and not arguments):
            return None
        if character == "\n" and settings.one_shell:
            return None
        if character == "'":
            end = text.find("'", position)
            if end < 0 or (newline_ends_it and "\n" in text[position:end].replace("\\\n", "")):
                return None
            word += text[position:end]
            has_quotes, position = True, end + 1
        elif character == "\\":
            quoted = text[position : position + 1]
            position += 1
            if quoted != "\n":
                word += quoted
            elif not word:
                position = skip(text, position, BLANKS)
        elif character in BLANKS:
            arguments.append(word)
            word, has_quotes = "", False
            position = skip(text, position, BLANKS)
        else:
            word += character
    if word or has_quotes:
        arguments.append(word)
    return Command(arguments, text[:position], text[position + 1 :] if position < len(text) else None)

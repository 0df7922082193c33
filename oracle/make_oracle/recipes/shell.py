"""Choosing the shell (5.3.2), and the shortcut of running a plain command without one (5.3).

The shortcut is taken only for a command in which the shell's grammar finds nothing but words: blanks,
backslashes and single quotes are all that it has to understand. Observed: it still shows, in the message for
a missing program and where the shell's own `echo` differs from the program, so it is taken where GNU make
takes it.
"""

import os

from ..state.make import Make
from ..state.variables import Origin, Scope
from ..system.processes import DEFAULT_SHELL
from ..text import BLANKS, WHITESPACE
from ..variables.expansion import setting

_OPERATORS = "|&;<>()"
_SUBSTITUTIONS = '$`"~'
_PATTERNS = "*?[]"
_OTHER_SYNTAX = "#!{}^"  # a comment, three reserved words, and the pipe of the oldest shells
_SHELL_SYNTAX = frozenset(_OPERATORS + _SUBSTITUTIONS + _PATTERNS + _OTHER_SYNTAX)

_COMPOUND_COMMANDS = "case for if while"
_SPECIAL_BUILT_INS = ". : break continue eval exec exit export readonly return set shift times trap unset"
_ACTING_ON_THE_SHELL = "alias bg cd command fc fg getopts hash jobs read type ulimit umask unalias wait"
_ALSO_OBSERVED = "login logout test"  # found by trying each built-in of common shells with an empty PATH
_SHELL_WORDS = frozenset(
    f"{_COMPOUND_COMMANDS} {_SPECIAL_BUILT_INS} {_ACTING_ON_THE_SHELL} {_ALSO_OBSERVED}".split()
)

# Observed: the names by which a shell is taken for a POSIX one (5.3.1).
_POSIX_SHELLS = frozenset({"ash", "bash", "dash", "ksh", "rksh", "sh", "zsh"})
_PLAIN_FLAGS = ("-c", "-ec")


class Shell:
    """5.3.2: the program is the value of SHELL, and its arguments are those of `.SHELLFLAGS`."""

    def __init__(self, make: Make, scope: Scope, *, without_e: bool = False) -> None:
        self.program = setting(make, "SHELL", scope)
        self.flags = setting(make, ".SHELLFLAGS", scope)
        flags = scope.lookup(".SHELLFLAGS")
        if without_e and make.modes.posix and flags and flags.origin is Origin.DEFAULT:
            self.flags = "-c"  # 4.9: POSIX gives `-e` only to a command whose errors count
        has_own_separators = bool(setting(make, "IFS", scope).strip(" \t\n"))
        self.is_ordinary = self.program == DEFAULT_SHELL and self.has_plain_flags and not has_own_separators
        self.is_posix = os.path.basename(self.program) in _POSIX_SHELLS
        self.is_one_word = make.modes.one_shell  # Observed: under `.ONESHELL` SHELL cannot hold arguments

    def arguments_for(self, command: str) -> list[str]:
        """The program and arguments that run the command."""
        if (
            self.is_ordinary
            and (plain := plain_words(command, newline_is_text=not self.is_one_word)) is not None
        ):
            return plain
        flags = plain_words(self.flags)
        if self.is_one_word:
            return [self.program, *(self.flags.split() if flags is None else flags), command]
        program = _split_at_blanks(self.program)
        if flags is None:  # Observed: flags that need a shell to be understood get one
            quoted = "'" + command.replace("'", "'\\''") + "'"
            return [DEFAULT_SHELL, "-c", f"{self.program} {self.flags} {quoted}"]
        return [*program, *flags, command]

    @property
    def has_plain_flags(self) -> bool:
        return self.flags in _PLAIN_FLAGS


def plain_words(command: str, *, newline_is_text: bool = True) -> list[str] | None:
    """The words that the shell would make of a command that is nothing but words. Otherwise None."""
    found: list[str] = []
    word: str | None = None
    position = 0
    while position < len(command):
        character = command[position]
        position += 1
        if character in _SHELL_SYNTAX or (character == "=" and not found):  # the latter: an assignment
            return None
        if character == "\n" and not newline_is_text:
            return None
        if character == "'":
            if (end := command.find("'", position)) < 0:
                return None
            word, position = (word or "") + command[position:end], end + 1
        elif character == "\\":
            quoted, position = command[position : position + 1], position + 1
            if quoted not in ("\n", ""):
                word = (word or "") + quoted
        elif character not in BLANKS:
            word = (word or "") + character
        elif word is not None:
            found.append(word)
            word = None
    found += [] if word is None else [word]
    return None if found and found[0] in _SHELL_WORDS else found


def _split_at_blanks(program: str) -> list[str]:
    """Observed: SHELL may hold arguments. A backslash quotes a blank, and quotes are plain text."""
    if (plain := plain_words(program)) is not None:
        return plain
    return [word for word in program.translate(dict.fromkeys(map(ord, WHITESPACE), " ")).split(" ") if word]

"""Communicating options to a sub-make (5.7.3): MAKEFLAGS, MFLAGS, MAKEOVERRIDES and GNUMAKEFLAGS."""

from __future__ import annotations

from .apply_options import apply_arguments, command_variables
from .errata import follows_gnu
from .expansion import expand_if_defined, expand_variable
from .options import OPTIONS, Option, settings
from .text import BLANKS, WHITESPACE, skip
from .variables import (
    AUTOMATIC,
    DEFAULT,
    ENVIRONMENT,
    ENVIRONMENT_OVERRIDE,
    FILE,
    GLOBAL_SCOPE,
    GLOBALS,
    Scope,
    Variable,
    define,
)

_COMMAND_VARIABLES = "-*-command-variables-*-"
_EVAL_FLAGS = "-*-eval-flags-*-"
_NOT_FOR_MAKEFILES = ("just_print", "question", "touch")  # 3.5


def read_flags(variable: str, origin: int, scope: Scope = GLOBAL_SCOPE, *, is_strict: bool = False) -> None:
    words = _split(expand_variable(variable, scope))
    if words and not words[0].startswith("-") and "=" not in words[0]:
        words[0] = "-" + words[0]
    apply_arguments(words, origin, is_strict=is_strict)


def _split(text: str) -> list[str]:
    """At blanks that no backslash quotes."""
    words = []
    position = skip(text, 0, WHITESPACE)
    while position < len(text):
        characters = []
        while position < len(text) and text[position] not in BLANKS:
            position += text[position] == "\\" and position + 1 < len(text)
            characters.append(text[position])
            position += 1
        words.append("".join(characters))
        position = skip(text, position, BLANKS)
    return words


def _quote(text: str) -> str:
    return text.replace("\\", "\\\\").replace(" ", "\\ ").replace("\t", "\\\t").replace("$", "$$")


def define_overrides() -> None:
    """The variables and `--eval` options of the command line, in variables that MAKEFLAGS refers to."""
    if command_variables:
        assignments = [
            _quote(variable.name) + ("=" if variable.recursive else ":=") + _quote(variable.value)
            for variable in reversed(command_variables.values())
        ]
        define(_COMMAND_VARIABLES, " ".join(assignments), AUTOMATIC)
        define("MAKEOVERRIDES", "${" + _COMMAND_VARIABLES + "}", DEFAULT, recursive=True)
    if settings.evals:
        define(_EVAL_FLAGS, " ".join(["--eval=" + _quote(text) for text in settings.evals]), AUTOMATIC)


def define_makeflags(scope: Scope = GLOBAL_SCOPE, *, for_makefiles: bool = False) -> Variable:
    """First a word of the one-letter options, then the other options, then the variables."""
    passed = [
        option
        for option in OPTIONS
        if option.passed and not (for_makefiles and option.setting in _NOT_FOR_MAKEFILES)
    ]
    letters = "".join([option.letter for option in passed if not option.takes_argument and _is_given(option)])
    others = "".join([" " + word for option in passed for word in _words_for(option)])
    value = letters + others + (f" $({_EVAL_FLAGS})" if settings.evals else "")
    if settings.evals and not follows_gnu["mflags-omits-eval"]:
        others += " " + expand_if_defined(_EVAL_FLAGS)
    flags = "-" + letters + others if letters else others.lstrip(" ")
    define("MFLAGS", flags, ENVIRONMENT, recursive=True, table=scope.innermost_table("MFLAGS"))

    overrides = GLOBALS.get(_COMMAND_VARIABLES if settings.posix else "MAKEOVERRIDES")
    if overrides and overrides.value:
        value += f" -- $({overrides.name})"
    origin = ENVIRONMENT_OVERRIDE if settings.environment_overrides else FILE
    return define("MAKEFLAGS", value, origin, recursive=True, table=scope.innermost_table("MAKEFLAGS"))


def _is_given(option: Option) -> bool:
    return getattr(settings, option.setting) is (option.kind == "on")


def _words_for(option: Option) -> list[str]:
    if not option.takes_argument:
        return ["--" + option.names[0]] if not option.letter and _is_given(option) else []
    value = getattr(settings, option.setting)
    if value is None:
        return []
    if option.kind in ("count", "load"):
        value = f"{value:g}" if option.kind == "load" else str(value or "")
    start = "-" + option.letter if option.letter else f"--{option.names[0]}="
    return [start + _quote(text) for text in (value if option.kind == "list" else [value])]

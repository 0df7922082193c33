"""Giving effect to options and operands (9.8), from the command line or from MAKEFLAGS (5.7.3)."""

from __future__ import annotations

import os

from . import output
from .arguments import Arguments, Complaint
from .assignment import Assignment, assign, expand_name, parse_assignment
from .database import File, enter_file, without_dot_slash
from .errata import follows_gnu
from .messages import Stop, error, fatal
from .names import expand_tilde
from .options import Option, settings
from .text import WHITESPACE
from .variables import COMMAND_LINE, DEFAULT, GLOBAL_SCOPE, GLOBALS, Variable, define, may_replace

# The letters that each word of `--debug` turns on, by its first letter.
_DEBUG_KINDS = {"a": "bvijmpw", "b": "b", "v": "bv", "i": "bi", "j": "j", "m": "bm", "p": "p", "w": "w"}
_FILE_NAMES = ("directories", "include_dirs", "makefiles", "new_files", "old_files")
_REVERSIBLE = ("keep_going", "print_directory", "silent")

goals: list[File] = []
command_variables: dict[str, Variable] = {}
_origins: dict[str, int] = {}  # of the settings that another option can reverse


def apply_arguments(words: list[str], origin: int, *, is_strict: bool, source: str = "") -> None:
    """Unless `is_strict`, goals, bad options and those that MAKEFLAGS may not hold are ignored."""
    are_valid = True
    for argument in Arguments(words).in_order:
        if isinstance(argument, str):
            _apply_operand(argument, origin, may_be_goal=is_strict)
        elif isinstance(argument, Complaint):
            are_valid = False
            if is_strict:
                output.write_unannounced(output.STDERR, f"{source}: {argument.text}\n")
        elif is_strict or argument[0].read:
            are_valid &= _apply_option(*argument, origin)
    if is_strict and not are_valid:
        from .usage import usage

        output.write_unannounced(output.STDERR, usage())
        raise Stop
    _derive_settings()


def _apply_operand(operand: str, origin: int, *, may_be_goal: bool) -> None:
    if assignment := parse_assignment(operand):
        _define_variable(assignment, origin)
    elif may_be_goal and operand not in ("", "-"):
        _add_goal(operand)


def _apply_option(option: Option, value: str | None, origin: int) -> bool:
    if option.setting in _REVERSIBLE:
        if origin < _origins.get(option.setting, DEFAULT):
            return True
        _origins[option.setting] = origin
    if option.kind in ("on", "off"):
        setattr(settings, option.setting, option.kind == "on")
    elif option.kind == "count":
        number = (value or "").lstrip(WHITESPACE).removeprefix("+")
        if value is not None and not (number.isdigit() and 0 < int(number) < 2**31):
            error(None, "the '-j' option requires a positive integer argument")
            return False
        settings.jobs = int(number or 0)
    elif option.kind == "load":
        load = -1 if value is None else _leading_number(value)
        settings.max_load = None if load < 0 else load
    elif value == "":
        spelling = "-" + option.letter if option.letter else "--" + option.names[0]
        error(None, f"the '{spelling}' option requires a non-empty string argument")
        return False
    elif option.kind == "text":
        setattr(settings, option.setting, value or option.bare)
    elif option.kind == "list":
        _add_to_list(option.setting, value or option.bare or "")
    return True


def _leading_number(text: str) -> float:
    for end in range(len(text), 0, -1):
        try:
            return float(text[:end])
        except ValueError:
            pass
    return 0


def _add_to_list(setting: str, value: str) -> None:
    values = getattr(settings, setting)
    if setting in _FILE_NAMES:
        value = without_dot_slash(expand_tilde(value) if value.startswith("~") else value)
    repeatable = ["makefiles"] if follows_gnu["repeated-directory"] else ["makefiles", "directories"]
    if setting in repeatable or value not in values:
        values.append(value)


def _define_variable(assignment: Assignment, origin: int) -> None:
    """9.5"""
    name = expand_name(assignment, GLOBAL_SCOPE, None)
    # MAKEFLAGS repeats the command line's definitions, which have been carried out already.
    if (
        origin != COMMAND_LINE
        and name in command_variables
        and not follows_gnu["undefined-command-line-returns"]
    ):
        return
    assignment.origin = origin if follows_gnu["makefile-makeflags-definition"] else COMMAND_LINE
    variable = assign(name, assignment, GLOBAL_SCOPE, None)
    if origin == COMMAND_LINE:
        command_variables[name] = variable


def _add_goal(name: str) -> None:
    """9.2"""
    goals.append(enter_file(without_dot_slash(expand_tilde(name) if name[0] == "~" else name)))
    goals[-1].is_goal = True
    listed = GLOBALS.get("MAKECMDGOALS")
    if listed is None:
        define("MAKECMDGOALS", goals[-1].name, DEFAULT)
    elif may_replace(listed, DEFAULT):
        listed.pieces.append(goals[-1].name)


def _derive_settings() -> None:
    kinds = _DEBUG_KINDS["a"] * settings.debug_all + "pw" * settings.trace
    for text in settings.debug_options:
        for word in text.replace(",", " ").rstrip(" ").split(" "):
            letter = word[:1].lower()
            if letter != "n" and letter not in _DEBUG_KINDS:
                raise fatal(None, f"unknown debug level specification '{word}'")
            kinds = "" if letter == "n" else kinds + _DEBUG_KINDS[letter]
    settings.debug = kinds
    settings.debug_all &= bool(kinds)
    if settings.output_sync not in (None, "none", "line", "target", "recurse"):
        raise fatal(None, f"unknown output-sync type '{settings.output_sync}'")
    if settings.shuffle:
        settings.shuffle = _shuffle_mode(settings.shuffle)


def _shuffle_mode(text: str) -> str | None:
    """A random order gets its seed here, so that messages and sub-makes can name it."""
    mode = text.lower()
    if mode == "random":
        return str(int.from_bytes(os.urandom(4)))
    if mode.isdigit():
        return str(int(mode) % 2**32)
    if mode not in ("reverse", "identity", "none"):
        raise fatal(None, f"invalid shuffle mode: Invalid value: '{text}'")
    return None if mode == "none" else mode

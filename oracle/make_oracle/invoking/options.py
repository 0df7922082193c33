"""Giving effect to options (9.8), variable definitions (9.5) and goals (9.2), from wherever they come."""

import os

from ..disputed import disputed
from ..reporting.debug import DebugPrinter
from ..reporting.messages import Stop, error, fatal
from ..reporting.output import write_unannounced
from ..rules.names import expand_tilde
from ..state.database import without_dot_slash
from ..state.make import Make
from ..state.options import NO_LIMIT, Sync
from ..state.variables import Origin
from ..system.files import STDERR
from ..text import WHITESPACE
from ..variables.assignment import assign, expand_name
from ..variables.assignment_syntax import Assignment, parse_assignment
from ..variables.definitions import define, may_replace
from .arguments import Complaint, Given, parse_arguments
from .option_table import IGNORED_IN_MAKEFLAGS, Kind, Option
from .usage import usage

# 9.8: the levels that each word of `--debug` turns on, by its first letter.
_DEBUG_LEVELS = {"a": "bvijmpw", "b": "b", "v": "bv", "i": "bi", "j": "j", "m": "bm", "p": "p", "w": "w"}
_FILE_NAMES = ("directories", "include_dirs", "makefiles", "new_files", "old_files")
_REVERSIBLE = ("keep_going", "print_directory", "silent")


def apply_arguments(make: Make, words: list[str], origin: Origin, *, in_makeflags: bool) -> None:
    """9.8, 9.5, 9.2: each word is an option, a variable definition or a goal."""
    is_strict = not (in_makeflags and is_makeflags_lenient(make, origin))
    are_valid = True
    for argument in parse_arguments(words):
        match argument:
            case str() if assignment := parse_assignment(argument):
                _define_variable(make, assignment, origin)
            case str() if origin is Origin.COMMAND_LINE and argument not in ("", "-"):
                _add_goal(make, argument)  # 5.7.3: the environment's MAKEFLAGS is parsed as arguments too
            case Complaint():
                are_valid = False
                if is_strict:
                    source = "" if in_makeflags else make.process.arguments[0]
                    write_unannounced(make, STDERR, f"{source}: {argument.text}\n")
            case Given() if is_strict or argument.option.name not in IGNORED_IN_MAKEFLAGS:
                _announce(make, argument, origin, in_makeflags)
                are_valid &= _apply_option(make, argument, origin)
    if is_strict and not are_valid:
        write_unannounced(make, STDERR, usage(make.name))
        raise Stop
    _derive_settings(make)


@disputed("environment-makeflags-strict")
def is_makeflags_lenient(make: Make, origin: Origin) -> bool:
    """5.7.3: in MAKEFLAGS, some options are ignored, and an invalid one is no error."""
    return True


def _announce(make: Make, given: Given, origin: Origin, in_makeflags: bool) -> None:
    """What make has put into MAKEFLAGS itself is no new use of an option."""
    is_inherited = origin is Origin.COMMAND_LINE and make.level > 0
    is_repeated = is_inherited or given.option.name in make.options.given or not given.option.help
    if not (in_makeflags and is_repeated):
        make.trace.used(f"option:{given.spelling}", make.reading)
    make.options.given.add(given.option.name)


def _apply_option(make: Make, given: Given, origin: Origin) -> bool:
    """5.7.3: what the caller has turned on or off, a makefile cannot reverse.

    False if the value is no good.
    """
    options, (option, _, value) = make.options, given
    if option.setting in _REVERSIBLE:
        if origin < options.origins.get(option.setting, Origin.DEFAULT) or is_disabled(make, option):
            return True
        options.origins[option.setting] = origin
    match option.kind:
        case Kind.ON | Kind.OFF:
            setattr(options, option.setting, option.kind is Kind.ON)
        case Kind.JOBS:  # 5.4: without a number there is no limit
            number = (value or "").lstrip(WHITESPACE).removeprefix("+")
            if value is not None and not (number.isdigit() and 0 < int(number) < 2**31):
                error(make, None, "the '-j' option requires a positive integer argument")
                return False
            options.jobs = int(number) if number else NO_LIMIT
        case Kind.LOAD:  # 5.4: without a number the limit is removed
            load = -1 if value is None else _leading_number(value)
            options.max_load = None if load < 0 else load
        case Kind.TEXT | Kind.LIST if value == "":
            error(make, None, f"the '{option.name}' option requires a non-empty string argument")
            return False
        case Kind.TEXT:
            setattr(options, option.setting, value or option.bare)
        case Kind.LIST:
            _add_to_list(make, option.setting, value or option.bare or "")
    return True


@disputed("later-w-prints-directory")
def is_disabled(make: Make, option: Option) -> bool:
    """9.8: `--no-print-directory` disables `-w`, in either order."""
    return option.name == "-w" and make.options.print_directory is False


def _leading_number(text: str) -> float:
    for end in range(len(text), 0, -1):
        try:
            return float(text[:end])
        except ValueError:
            pass
    return 0


def _add_to_list(make: Make, setting: str, value: str) -> None:
    if setting in _FILE_NAMES:
        value = without_dot_slash(expand_tilde(make, value))
    setattr(make.options, setting, with_repeated_option(make, setting, value))


@disputed("repeated-directory", "repeated-include-directory")
def with_repeated_option(make: Make, setting: str, value: str) -> list[str]:
    """The arguments of an option that may be given several times, once `value` has been given.

    9.1, 9.8: each `-f` and `-C` counts. Any other counts once, however often MAKEFLAGS repeats it.
    """
    values: list[str] = getattr(make.options, setting)
    if setting == "include_dirs" and value == "-":
        return [value]  # 3.3: it forgets the directories so far, which may then be given again
    if setting in ("makefiles", "directories") or value not in values:
        return [*values, value]
    return values


def _define_variable(make: Make, assignment: Assignment, origin: Origin) -> None:
    """9.5: an argument with `=` sets a variable, and the makefile's ordinary assignments are then ignored."""
    assignment.origin = origin_of_definition(make, origin)
    is_argument = origin is Origin.COMMAND_LINE
    make.trace.in_own_text = not is_argument or make.level > 0
    name = expand_name(make, assignment, make.scope)
    make.trace.in_own_text = False
    if not is_argument and is_defined_already(make, name):
        return
    variable = assign(make, name, assignment, make.scope)
    if assignment.origin is Origin.COMMAND_LINE:
        make.trace.used("syntax:command-line-variable")
        make.command_variables[name] = variable


@disputed("makefile-makeflags-definition")
def origin_of_definition(make: Make, origin_of_words: Origin) -> Origin:
    """5.7.3: a definition in MAKEFLAGS counts as one on the command line, whoever has put it there."""
    return Origin.COMMAND_LINE


@disputed("undefined-command-line-returns")
def is_defined_already(make: Make, name: str) -> bool:
    """6.9: MAKEFLAGS repeats the command line's definitions, but must not undo an `override undefine`."""
    return name in make.command_variables


def _add_goal(make: Make, name: str) -> None:
    """9.2: any other argument is a goal, and MAKECMDGOALS lists them."""
    name = make.database.enter(without_dot_slash(expand_tilde(make, name))).name
    make.options.goals.append(name)
    listed = make.variables.get("MAKECMDGOALS")
    if listed is None:
        define(make, "MAKECMDGOALS", name, Origin.DEFAULT)
    elif may_replace(make, listed, Origin.DEFAULT):
        listed.pieces.append(name)


def _derive_settings(make: Make) -> None:
    options = make.options
    check_modes(make)
    options.debug_levels = _debug_levels(make)
    if options.debug_levels and not any(isinstance(each, DebugPrinter) for each in make.trace.listeners):
        make.trace.listeners.append(DebugPrinter(make))
    options.debug_all &= bool(options.debug_levels)
    if options.output_sync not in (None, *[kind.value for kind in Sync]):
        raise fatal(make, None, f"unknown output-sync type '{options.output_sync}'")
    if options.shuffle:
        options.shuffle = _shuffle_mode(make, options.shuffle)


@disputed("modes-combined")
def check_modes(make: Make) -> None:
    """9.3: it is an error to use more than one of `-n`, `-t` and `-q`."""
    options = make.options
    if [options.just_print, options.touch, options.question].count(True) > 1:
        options.print_data_base = False  # nothing has been asked for
        raise fatal(make, None, "only one of the options -n, -t and -q can be used")


def _debug_levels(make: Make) -> str:
    """9.8: commas or spaces separate the words, of which only the first letter counts.

    `n` undoes all before it.
    """
    levels = _DEBUG_LEVELS["a"] if make.options.debug_all else ""
    if make.options.trace:
        levels += "pw"
    for text in make.options.debug:
        for word in text.replace(",", " ").rstrip(" ").split(" "):
            letter = word[:1].lower()
            if letter != "n" and letter not in _DEBUG_LEVELS:
                raise fatal(make, None, f"unknown debug level specification '{word}'")
            levels = "" if letter == "n" else levels + _DEBUG_LEVELS[letter]
    return levels


def _shuffle_mode(make: Make, text: str) -> str | None:
    """9.8: a random order gets its seed here, so that messages and sub-makes can name it."""
    mode = text.lower()
    if mode == "random":
        return str(int.from_bytes(os.urandom(4)))
    if mode.isdigit():
        return str(int(mode) % 2**32)
    if mode not in ("reverse", "identity", "none"):
        raise fatal(make, None, f"invalid shuffle mode: Invalid value: '{text}'")
    return None if mode == "none" else mode

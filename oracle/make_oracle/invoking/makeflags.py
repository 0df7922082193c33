"""Communicating options to a sub-make (5.7.3): MAKEFLAGS, MFLAGS, MAKEOVERRIDES and GNUMAKEFLAGS."""

from ..disputed import disputed
from ..reading.include import set_include_path
from ..reading.parser import evaluate
from ..state.make import Make
from ..state.variables import Origin, Scope, Variable
from ..text import BLANKS, WHITESPACE, skip
from ..variables.definitions import define
from ..variables.expansion import setting
from .option_table import IGNORED_IN_MAKEFLAGS, OPTIONS, Kind, Option
from .options import apply_arguments

# Observed: the names, which `$(value MAKEOVERRIDES)` and `$(value MAKEFLAGS)` show.
_COMMAND_VARIABLES = "-*-command-variables-*-"
_EVAL_FLAGS = "-*-eval-flags-*-"

_NOT_PASSED = (*IGNORED_IN_MAKEFLAGS, "-b", "-m", "-E", "-v", "--jobserver-fds", "--jobserver-style")
_NOT_FOR_MAKEFILES = ("-n", "-q", "-t")  # 3.5
# Observed: letters are passed in the order of the alphabet, and the options without one in this.
_ORDER_OF_LONG_OPTIONS = (
    *("--debug", "--jobserver-auth", "--trace", "--no-print-directory", "--warn-undefined-variables"),
    *("--sync-mutex", "--no-silent", "--shuffle"),
)


@disputed("quirk:warning-about-gnumakeflags")
def read_flags(make: Make, variable: str, origin: Origin, scope: Scope) -> None:
    """5.7.3: the value gets a hyphen unless it has one, is cut into words, and is parsed as arguments."""
    words = _split(setting(make, variable, scope))
    if words and not words[0].startswith("-") and "=" not in words[0]:
        words[0] = "-" + words[0]
    apply_arguments(make, words, origin, in_makeflags=True)


def makeflags_assigned(make: Make, origin: Origin, scope: Scope) -> None:
    """5.7.3: flags that a makefile sets are in effect for that makefile, beside those that make has."""
    old_evals, old_variables = len(make.options.evals), len(make.command_variables)
    read_flags(make, "MAKEFLAGS", origin, scope)
    if len(make.command_variables) > old_variables:
        define_overrides(make)
    set_include_path(make)
    define_makeflags(make, scope)
    if make.database.makefiles:  # or else they are about to be read with those of the command line
        for text in make.options.evals[old_evals:]:
            obey_added_eval(make, text)


@disputed("makefile-eval-ignored")
def obey_added_eval(make: Make, text: str) -> None:
    """5.7.3: an `--eval` in MAKEFLAGS acts as on the command line: it is evaluated, and passed down."""
    define_overrides(make)
    evaluate(make, text, make.scope)


def _split(text: str) -> list[str]:
    """At blanks that no backslash quotes."""
    words = []
    position = skip(text, 0, WHITESPACE)
    while position < len(text):
        characters = []
        while position < len(text) and text[position] not in BLANKS:
            if text[position] == "\\" and position + 1 < len(text):
                position += 1
            characters.append(text[position])
            position += 1
        words.append("".join(characters))
        position = skip(text, position, BLANKS)
    return words


def _quote(text: str) -> str:
    return text.replace("\\", "\\\\").replace(" ", "\\ ").replace("\t", "\\\t").replace("$", "$$")


def define_overrides(make: Make) -> None:
    """5.7.3: the definitions of the command line are in MAKEOVERRIDES, to which MAKEFLAGS refers."""
    if make.command_variables:
        assignments = [
            _quote(variable.name)
            + ("=" if variable.recursive else ":=")
            + _quote(passed_text(make, variable))
            for variable in reversed(make.command_variables.values())
        ]
        define(make, _COMMAND_VARIABLES, " ".join(assignments), Origin.AUTOMATIC)
        define(make, "MAKEOVERRIDES", "${" + _COMMAND_VARIABLES + "}", Origin.DEFAULT, recursive=True)
    if evals := make.options.evals:
        flags = [eval_option(make) + _quote(text) for text in evals]
        define(make, _EVAL_FLAGS, " ".join(flags), Origin.AUTOMATIC)


@disputed("eval-passed-by-long-name")
def eval_option(make: Make) -> str:
    """5.7.3: an option that has a single letter is passed by that letter."""
    return "-E"


@disputed("simple-argument-expanded-again")
def passed_text(make: Make, variable: Variable) -> str:
    """6.2.2: a simple variable is never expanded again, so its text must survive the sub-make's `:=`."""
    return variable.value if variable.recursive else variable.value.replace("$", "$$")


def define_makeflags(make: Make, scope: Scope, *, for_makefiles: bool = False) -> Variable:
    """5.7.3: first a word of the letters that take no argument, then the other options, then the variables.

    MFLAGS has the same options with a hyphen before them, and no variables.
    """
    left_out = _NOT_PASSED + (_NOT_FOR_MAKEFILES if for_makefiles else ())
    passed = sorted([option for option in OPTIONS if option.name not in left_out], key=_place)
    letters = "".join([each.name[1] for each in passed if each.has_letter and _is_switched(make, each)])
    others = "".join([" " + word for option in passed for word in _words_for(make, option)])
    value = letters + others + (f" $({_EVAL_FLAGS})" if make.options.evals else "")
    others += evals_in_mflags(make)
    flags = "-" + letters + others if letters else others.lstrip(" ")
    define(make, "MFLAGS", flags, Origin.ENVIRONMENT, recursive=True, table=scope.innermost_table("MFLAGS"))

    # 5.7.3: under `.POSIX`, changing MAKEOVERRIDES does not affect MAKEFLAGS.
    overrides = make.variables.get(_COMMAND_VARIABLES if make.modes.posix else "MAKEOVERRIDES")
    if overrides and overrides.value:
        value += f" -- $({overrides.name})"
    origin = Origin.ENVIRONMENT_OVERRIDE if environment_fixes_makeflags(make) else Origin.FILE
    return define(make, "MAKEFLAGS", value, origin, recursive=True, table=scope.innermost_table("MAKEFLAGS"))


@disputed("dash-e-ignores-makefile-flags")
def environment_fixes_makeflags(make: Make) -> bool:
    """6.10: under `-e`, a makefile cannot change a variable that came from the environment."""
    return make.options.environment_overrides and "MAKEFLAGS" in make.process.environment


@disputed("mflags-omits-eval")
def evals_in_mflags(make: Make) -> str:
    """5.7.3: MFLAGS has every option that MAKEFLAGS has."""
    return " " + setting(make, _EVAL_FLAGS) if make.options.evals else ""


def _place(option: Option) -> tuple[int, str, bool]:
    if option.has_letter:
        return -1, option.name.lower(), option.name.isupper()
    return _ORDER_OF_LONG_OPTIONS.index(option.name), "", False


def _is_switched(make: Make, option: Option) -> bool:
    return not option.argument and getattr(make.options, option.setting) is (option.kind is Kind.ON)


def _words_for(make: Make, option: Option) -> list[str]:
    if not option.argument:
        return [option.name] if not option.has_letter and _is_switched(make, option) else []
    value = getattr(make.options, option.setting)
    if value is None:
        return []
    if option.kind in (Kind.JOBS, Kind.LOAD):
        value = f"{value:g}" if option.kind is Kind.LOAD else str(value or "")
    start = option.name if option.has_letter else option.name + "="
    return [start + _quote(text) for text in (value if option.kind is Kind.LIST else [value])]

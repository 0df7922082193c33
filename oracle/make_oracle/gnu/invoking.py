"""Where GNU make departs from chapter 9 and from 5.7.3."""

from ..invoking.ending import status_after_write_error
from ..invoking.makeflags import (
    environment_fixes_makeflags,
    eval_option,
    evals_in_mflags,
    obey_added_eval,
    passed_text,
    read_flags,
)
from ..invoking.option_table import Option
from ..invoking.options import (
    check_modes,
    is_defined_already,
    is_disabled,
    is_makeflags_lenient,
    origin_of_definition,
    with_repeated_option,
)
from ..invoking.predefined import define_shell_for_arguments
from ..invoking.startup import Invocation, always_makes_makefiles, inherits_flags, shuffle_mode
from ..reporting.messages import NOT_UP_TO_DATE, SUCCESS
from ..state.make import Make
from ..state.variables import Origin, Scope, Variable
from ..variables.definitions import warn_undefined
from .replacing import by_the_manual, replaces


@replaces(inherits_flags)
def always_inherits_flags(make: Make, arguments: list[str]) -> bool:
    """GNU make obeys the environment's MAKEFLAGS even when an argument empties the variable."""
    return True


@replaces(is_makeflags_lenient)
def is_lenient_only_in_a_makefile(make: Make, origin: Origin) -> bool:
    """GNU make treats the environment's MAKEFLAGS as it does the command line."""
    return origin is not Origin.COMMAND_LINE


@replaces(shuffle_mode)
def shuffle_mode_of_the_invocation(make: Make, invocation: Invocation) -> str | None:
    """GNU make passes a makefile's `--shuffle` to sub-makes, but does not obey it."""
    return invocation.options.shuffle


@replaces(evals_in_mflags)
def no_evals(make: Make) -> str:
    """GNU make leaves `--eval` out of MFLAGS."""
    return ""


@replaces(with_repeated_option)
def without_duplicates(make: Make, setting: str, value: str) -> list[str]:
    """GNU make ignores an argument that it has had before, even for `-C` and `-I`. Only `-f` can repeat."""
    values: list[str] = getattr(make.options, setting)
    if setting == "makefiles" or value not in values:
        return [*values, value]
    return values


@replaces(is_defined_already)
def is_never_defined_already(make: Make, name: str) -> bool:
    """GNU make carries the command line's definitions out again when it reads MAKEFLAGS."""
    return False


@replaces(read_flags)
def read_flags_by_a_reference(make: Make, variable: str, origin: Origin, scope: Scope) -> None:
    """GNU make warns of its own use of GNUMAKEFLAGS, which `-R` leaves undefined."""
    if scope.lookup(variable) is None and make.database.makefiles:
        warn_undefined(make, variable)
    by_the_manual(read_flags)(make, variable, origin, scope)


@replaces(always_makes_makefiles)
def always_makes_them_if_invoked_so(make: Make, invocation: Invocation) -> bool:
    """GNU make applies a makefile's own `-B` only to the goals."""
    return invocation.options.always_make


@replaces(define_shell_for_arguments)
def define_no_shell_yet(make: Make) -> None:
    """GNU make defines SHELL only after the definitions of the command line."""


@replaces(is_disabled)
def is_never_disabled(make: Make, option: Option) -> bool:
    """For GNU make, the later of `-w` and `--no-print-directory` wins."""
    return False


@replaces(check_modes)
def accept_any_modes(make: Make) -> None:
    """GNU make accepts `-n`, `-t` and `-q` together, and shell completions run `make -npq`."""


@replaces(status_after_write_error)
def one_in_place_of_success(make: Make, status: int) -> int:
    """GNU make exits with 1 if the only error was that it could not write its output."""
    return NOT_UP_TO_DATE if status == SUCCESS else status


@replaces(environment_fixes_makeflags)
def dash_e_fixes_makeflags(make: Make) -> bool:
    """Under `-e`, GNU make treats its own MAKEFLAGS as if it came from the environment."""
    return make.options.environment_overrides


@replaces(obey_added_eval)
def ignore_added_eval(make: Make, text: str) -> None:
    """GNU make neither evaluates nor passes down an `--eval` that a makefile adds."""


@replaces(origin_of_definition)
def origin_of_the_assignment(make: Make, origin_of_words: Origin) -> Origin:
    """For GNU make, a definition that a makefile puts into MAKEFLAGS has only the makefile's rank."""
    return origin_of_words


@replaces(passed_text)
def text_as_it_is(make: Make, variable: Variable) -> str:
    """GNU make passes a simple variable unprotected, so the sub-make expands it a second time."""
    return variable.value


@replaces(eval_option)
def long_eval_option(make: Make) -> str:
    """GNU make passes `-E` by its long name."""
    return "--eval="

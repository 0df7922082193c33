"""GNU make's side of the errata about recipes and the jobserver."""

import os

from ..recipes import commands, errors, execution, jobserver, launching
from ..recipes.shell import Shell
from ..state.make import Make
from ..state.progress import Job
from ..state.variables import Scope
from .replacing import by_the_manual, replaces


@replaces(commands.prefixes_of_commands)
def plus_spreads(make: Make, line: str, texts: list[str]) -> list[str]:
    """GNU make extends a `+` in a canned recipe to the commands after it."""
    prefixes = by_the_manual(commands.prefixes_of_commands)(make, line, texts)
    for index in range(1, len(prefixes)):
        if "+" in prefixes[index - 1]:
            prefixes[index] += "+"
    return prefixes


@replaces(errors.reports_ignored_errors)
def reports_unless_silent(make: Make) -> bool:
    """GNU make says nothing of an ignored error under `-s`."""
    return not make.is_silent


@replaces(execution.drops_shell_option_e)
def only_for_the_prefix(make: Make, job: Job, command: commands.Command) -> bool:
    """GNU make drops `-e` for a command that begins with `-`, but not for `-i` or `.IGNORE`."""
    return command.ignores_errors


@replaces(execution.needs_process)
def unless_a_lone_colon(make: Make, shell: Shell, command: commands.Command) -> bool:
    """GNU make does not start a POSIX shell for a lone colon."""
    return not (command.text == ":" and shell.is_posix and shell.has_plain_flags)


@replaces(execution.environment_of_command)
def environment_of_first_command(make: Make, job: Job, scope: Scope) -> dict[str, str]:
    """GNU make expands the exported variables once for a whole recipe."""
    if job.environment is not None:
        return job.environment
    return by_the_manual(execution.environment_of_command)(make, job, scope)


@replaces(execution.is_deleted_on_error)
def also_when_killed(make: Make, ending: int) -> bool:
    """GNU make deletes the target of a command that a signal has killed."""
    return make.modes.delete_on_error or os.WIFSIGNALED(ending)


@replaces(execution.shows_output_before_sub_make)
def always_before_a_sub_make(make: Make) -> bool:
    """GNU make prints what it holds before it starts a recursive line."""
    return True


@replaces(launching.text_for_assignment)
def without_carriage_returns(make: Make, printed: str) -> str:
    """GNU make drops a carriage return before a newline, as for `$(shell)`."""
    return printed.replace("\r\n", "\n")


@replaces(launching.usable_output)
def output_before_nul(make: Make, printed: str) -> str:
    """GNU make loses all that follows a NUL."""
    return printed.partition("\0")[0]


@replaces(jobserver.written_back)
def plus_signs(make: Make, tokens: bytes) -> bytes:
    """GNU make writes `+`, whatever it read."""
    return b"+" * len(tokens)


@replaces(jobserver.prepare_read_side)
def make_non_blocking(make: Make, reader: int) -> None:
    """GNU make makes the read side non-blocking, for all that share the pipe."""
    by_the_manual(jobserver.prepare_read_side)(make, reader)
    os.set_blocking(reader, False)

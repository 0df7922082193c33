"""Starting the process of a command, for a recipe (5.3) or for its output (6.5, 8.14)."""

import os

from ..disputed import disputed
from ..reporting.messages import error
from ..reporting.output import announce_directory
from ..state.make import Make
from ..state.variables import Scope
from ..system.files import STDERR, STDOUT
from ..system.host import decode
from ..system.processes import NOT_STARTED, spawn
from ..text import logical_lines
from ..variables.definitions import set_shell_status
from ..variables.export import environment_for
from .jobserver import share_with
from .shell import Shell, plain_words


def launch(
    make: Make,
    arguments: list[str],
    environment: dict[str, str],
    streams: dict[int, int],
    *,
    is_recursive: bool,
) -> int | None:
    """The process id, or None after saying why there is none. `streams` maps its descriptors to ours."""
    announce_directory(make)
    make.files_may_change()
    environment = dict(environment)
    shared = share_with(make, environment, is_recursive=is_recursive)
    try:
        return spawn(arguments, environment, streams | shared)
    except OSError as problem:
        error(make, None, f"{arguments[0]}: {problem.strerror}")
        return None


def command_output(make: Make, command: str, scope: Scope) -> str:
    """6.5: for `!=`, a final newline of the output is removed, and the others are replaced by spaces."""
    return text_for_assignment(make, _output_of(make, command, scope)).removesuffix("\n").replace("\n", " ")


@disputed("assignment-drops-carriage-return")
def text_for_assignment(make: Make, printed: str) -> str:
    """6.5: a carriage return is a character like any other."""
    return printed


def shell_function_output(make: Make, command: str, scope: Scope, *, drop_all_final_newlines: bool) -> str:
    """8.14: the same is done for `$(shell)`, where a carriage return before a newline is part of it."""
    printed = _output_of(make, command, scope).replace("\r\n", "\n")
    printed = printed.rstrip("\n") if drop_all_final_newlines else printed.removesuffix("\n")
    return printed.replace("\n", " ")


def _output_of(make: Make, command: str, scope: Scope) -> str:
    """6.5, 8.14: the command is run by the shell, and its exit status is put in `.SHELLSTATUS`."""
    shell = Shell(make, scope)
    command = command.lstrip(" \t")
    if not make.modes.one_shell and not (shell.is_ordinary and plain_words(command) is not None):
        command = "".join(logical_lines(command))  # Observed: the shell is not given the newlines
    if not command or not (arguments := shell.arguments_for(command)):
        return ""
    make.shell_nesting += 1
    environment = environment_for(make, scope)
    make.shell_nesting -= 1
    try:
        pipe = os.pipe()
    except OSError as problem:  # Observed: make goes on, as if nothing had been printed
        error(make, make.reading, f"pipe: {problem.strerror}")
        return ""
    printed, status = _run(make, arguments, environment, *pipe)
    set_shell_status(make, status, scope)
    return usable_output(make, printed)


@disputed("shell-output-cut-at-nul")
def usable_output(make: Make, printed: str) -> str:
    """8.14: the only processing of the output is that of its newlines."""
    return printed


def _run(
    make: Make, arguments: list[str], environment: dict[str, str], reader: int, writer: int
) -> tuple[str, int]:
    streams = {STDOUT: writer} | ({STDERR: make.capture.stderr} if make.capture else {})
    process = launch(make, arguments, environment, streams, is_recursive=False)
    os.close(writer)
    with open(reader, "rb", buffering=0) as pipe:
        printed = decode(pipe.readall())
    if process is None:
        return "", NOT_STARTED
    status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
    return printed, status if status >= 0 else 128 - status  # as the shell reports a fatal signal

"""Command expansion: `$(shell)` (8.14) and the `!=` operator (6.5)."""

from __future__ import annotations

import os

from . import expansion, output
from .command_line import parse_command
from .database import impossible
from .environment import environment_for
from .errata import follows_gnu
from .host import decode
from .processes import NOT_STARTED, start_process
from .variables import OVERRIDE, Scope, define


def shell_output(text: str, scope: Scope, *, drop_all_final_newlines: bool = False) -> str:
    command = parse_command(text, scope, in_recipe=False)
    if not command.arguments:
        return ""
    output.announce_directory()
    expansion.state.shell_environments += 1
    environment = environment_for(scope, recursive=False)
    expansion.state.shell_environments -= 1
    printed, status = _run(command.arguments, environment)
    if follows_gnu["shellstatus-scope"]:
        scope.bind(".SHELLSTATUS", str(status), OVERRIDE)
    else:
        define(".SHELLSTATUS", str(status), OVERRIDE)
    impossible.clear()
    printed = printed.partition("\0")[0]
    printed = printed.replace("\r\n", "\n")
    printed = printed.rstrip("\n") if drop_all_final_newlines else printed.removesuffix("\n")
    return printed.replace("\n", " ")


def _run(arguments: list[str], environment: dict[str, str]) -> tuple[str, int]:
    reader, writer = os.pipe()
    streams = {output.STDOUT: writer}
    if output.state.capture:
        streams[output.STDERR] = output.state.capture.descriptors[output.STDERR]
    process = start_process(arguments, environment, streams)
    os.close(writer)
    with open(reader, "rb", buffering=0) as pipe:
        printed = decode(pipe.readall())
    if process is None:
        return "", NOT_STARTED
    status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
    return printed, status if status >= 0 else 128 - status

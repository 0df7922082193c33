"""Starting child processes, and telling how they ended."""

import errno
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

DEFAULT_SHELL = "/bin/sh"  # 5.3.2
NOT_STARTED = 127  # the exit status of a command that could not be run, as in the shell
NULL_DEVICE = -1  # in place of a descriptor of ours, for one that the child opens itself

_Action = tuple[int | str, ...]


def spawn(arguments: list[str], environment: dict[str, str], descriptors: dict[int, int]) -> int:
    """The id of the new process. `descriptors` maps its descriptors to ours. Raises OSError."""
    # Python refuses a name with `=`. Split at the first, the entry is still the same text.
    entries = [f"{name}={value}".partition("=") for name, value in environment.items()]
    environment = {name: value for name, _, value in entries if name}
    program = _find_program(arguments[0], environment.get("PATH", os.defpath))
    actions = [_action_for(theirs, ours) for theirs, ours in descriptors.items() if theirs != ours]
    # To duplicate a descriptor onto itself does not keep it open in the child on every system.
    inherited = [ours for theirs, ours in descriptors.items() if theirs == ours]
    for descriptor in inherited:
        os.set_inheritable(descriptor, True)
    try:
        return _spawn_program_or_script(program, arguments, environment, actions)
    finally:
        for descriptor in inherited:
            os.set_inheritable(descriptor, False)


def _action_for(theirs: int, ours: int) -> _Action:
    if ours == NULL_DEVICE:
        return os.POSIX_SPAWN_OPEN, theirs, os.devnull, os.O_RDONLY, 0
    return os.POSIX_SPAWN_DUP2, ours, theirs


def _spawn_program_or_script(
    program: str, arguments: list[str], environment: dict[str, str], actions: list[_Action]
) -> int:
    start = partial(os.posix_spawn, file_actions=actions, setsigmask=(), setsigdef=[signal.SIGXFSZ])
    try:
        return start(program, arguments, environment)
    except OSError as problem:
        if problem.errno != errno.ENOEXEC:
            raise
    script = [DEFAULT_SHELL, program, *arguments[1:]]  # the shell takes a file without `#!` for a script
    return start(DEFAULT_SHELL, script, environment)


@contextmanager
def broken_pipe() -> Iterator[int]:
    """A pipe that nobody writes to, for a child's input. Short of descriptors, the null device will do."""
    try:
        reader, writer = os.pipe()
    except OSError:
        yield NULL_DEVICE
        return
    os.close(writer)
    try:
        yield reader
    finally:
        os.close(reader)


def _find_program(name: str, path: str) -> str:
    if "/" in name:
        return name
    problem = errno.ENOENT
    directories = path.split(":") if name else []  # an empty name would find each directory itself
    for directory in directories:
        candidate = f"{directory or '.'}/{name}"
        if os.access(candidate, os.F_OK):
            if os.access(candidate, os.X_OK) and not os.path.isdir(candidate):
                return candidate
            problem = errno.EACCES
    raise OSError(problem, os.strerror(problem))


def exit_status(code: int) -> int:
    """The wait status of a process that exits with this code."""
    return code << 8


def describe_ending(status: int) -> str:
    """B: `Error N` for an exit status, and the system's name for a fatal signal."""
    if not os.WIFSIGNALED(status):
        return f"Error {os.WEXITSTATUS(status)}"
    name = str(signal.strsignal(os.WTERMSIG(status)))
    return f"{name} (core dumped)" if os.WCOREDUMP(status) else name

"""Starting child processes, and telling how they ended."""

import errno
import os
import signal

DEFAULT_SHELL = "/bin/sh"  # 5.3.2
NOT_STARTED = 127  # the exit status of a command that could not be run, as in the shell


def spawn(arguments: list[str], environment: dict[str, str], descriptors: dict[int, int]) -> int:
    """The id of the new process. `descriptors` maps its descriptors to ours. Raises OSError."""
    actions = [(os.POSIX_SPAWN_DUP2, ours, theirs) for theirs, ours in descriptors.items()]
    # Python refuses a name with `=`. Split at the first, the entry is still the same text.
    entries = [f"{name}={value}".partition("=") for name, value in environment.items()]
    environment = {name: value for name, _, value in entries if name}
    program = _find_program(arguments[0], environment.get("PATH", os.defpath))
    try:
        return os.posix_spawn(program, arguments, environment, file_actions=actions, setsigmask=())
    except OSError as problem:
        if problem.errno != errno.ENOEXEC:
            raise
    script = [DEFAULT_SHELL, program, *arguments[1:]]  # the shell takes a file without `#!` for a script
    return os.posix_spawn(DEFAULT_SHELL, script, environment, file_actions=actions, setsigmask=())


def _find_program(name: str, path: str) -> str:
    if "/" in name:
        return name
    problem = errno.ENOENT
    for directory in path.split(":") if name else ():  # an empty name would find each directory itself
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
    return f"{signal.strsignal(os.WTERMSIG(status))}{' (core dumped)' * os.WCOREDUMP(status)}"

"""Starting child processes."""

from __future__ import annotations

import errno
import os

from .command_line import DEFAULT_SHELL
from .messages import error

NOT_STARTED = 127  # the exit status of a command that could not be run


def start_process(arguments: list[str], environment: dict[str, str], streams: dict[int, int]) -> int | None:
    """The process id, or None after saying why there is none. `streams` maps its descriptors to ours."""
    actions = [(os.POSIX_SPAWN_DUP2, ours, theirs) for theirs, ours in streams.items()]
    # Python refuses a name with `=`. Split at the first, the entry is still the same text.
    entries = [f"{name}={value}".partition("=") for name, value in environment.items()]
    environment = {name: value for name, _, value in entries if name}
    try:
        program = _find_program(arguments[0], environment.get("PATH", os.defpath))
        try:
            return os.posix_spawn(program, arguments, environment, file_actions=actions, setsigmask=())
        except OSError as problem:
            if problem.errno != errno.ENOEXEC:
                raise
            script = [DEFAULT_SHELL, program, *arguments[1:]]
            return os.posix_spawn(DEFAULT_SHELL, script, environment, file_actions=actions, setsigmask=())
    except OSError as problem:
        error(None, f"{arguments[0]}: {problem.strerror}")
        return None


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

"""What the system knows of the processes that a make has started."""

import contextlib
import os
from typing import NamedTuple

import psutil

_HALTED = (psutil.STATUS_STOPPED, psutil.STATUS_TRACING_STOP, psutil.STATUS_ZOMBIE, psutil.STATUS_DEAD)
_WAITING = (psutil.STATUS_SLEEPING, *_HALTED)


class Usage(NamedTuple):
    memory_bytes: int  # resident; a limit on address space would break Go, Java and sanitizer builds
    processor_seconds: dict[int, float]  # by process id
    is_waiting: bool  # none of the processes can run at this moment


def usage_of_session(session: int) -> Usage:
    pids = _pids()
    memory, seconds, is_waiting = 0, {}, bool(pids)
    for pid in pids:
        with contextlib.suppress(OSError, psutil.Error):
            if os.getsid(pid) == session:
                member = psutil.Process(pid)
                with member.oneshot():
                    memory += member.memory_info().rss
                    seconds[pid] = sum(member.cpu_times()[:4])  # with the children that it has waited for
                    # On macOS every process is "running", so there the processor time alone must tell.
                    is_waiting &= psutil.MACOS or member.status() in _WAITING
    return Usage(memory, seconds, is_waiting)


def has_halted(pid: int) -> bool:
    """Is the process stopped, or has it ended?"""
    try:
        return psutil.Process(pid).status() in _HALTED
    except (OSError, psutil.Error):
        return True


def working_under(folder: str) -> list[int]:
    """The other processes whose working folder or environment is under `folder`."""
    found = []
    for pid in set(_pids()) - {os.getpid()}:
        with contextlib.suppress(OSError, psutil.Error):
            other = psutil.Process(pid)
            if other.cwd().startswith(folder) or any(folder in value for value in other.environ().values()):
                found.append(pid)
    return found


def _pids() -> list[int]:
    """Empty on a Linux without /proc, where only the time limit and the process group bound a run."""
    try:
        return psutil.pids()
    except (OSError, IndexError):
        return []

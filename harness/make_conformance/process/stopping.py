"""Asking a make to stop, so that it can delete the targets that it has half written (section 5.6)."""

import contextlib
import os
import select
import signal
import time
from collections.abc import Iterable

import psutil

from . import signals

_POLL_MILLISECONDS = 20
_SHARE_FOR_COMMANDS = 0.5  # of the time; the rest is for make to clean up in


def ask_to_stop(leader: int, readers: Iterable[int], seconds: float) -> None:
    """Send SIGTERM to a make's group, and wait until it and its sub-makes have ended.

    A make cleans up only after its commands have ended, so those that ignore the signal are killed halfway.
    The caller kills whatever is left.
    """
    poller = select.poll()
    for reader in readers:
        poller.register(reader, select.POLLIN)

    def wait_for_makes(name: str, share: float) -> None:
        deadline = time.monotonic() + share * seconds
        while name in _living(leader).values() and time.monotonic() < deadline:
            # A make that is blocked on a full pipe would never get to clean up.
            for reader, _ in poller.poll(_POLL_MILLISECONDS):
                if not os.read(reader, 1 << 16):
                    poller.unregister(reader)

    with signals.held_back(), contextlib.suppress(OSError):
        if (make_name := _living(leader).get(leader)) is None:
            return
        os.killpg(leader, signal.SIGTERM)
        wait_for_makes(make_name, _SHARE_FOR_COMMANDS)
        for pid, name in _living(leader).items():
            if name != make_name:
                with contextlib.suppress(OSError):
                    os.kill(pid, signal.SIGKILL)
        wait_for_makes(make_name, 1 - _SHARE_FOR_COMMANDS)


def _living(session: int) -> dict[int, str]:
    """The names of the session's processes, by id."""
    names = {}
    for pid in psutil.pids():
        with contextlib.suppress(OSError, psutil.Error):
            if os.getsid(pid) == session and (member := psutil.Process(pid)).status() != psutil.STATUS_ZOMBIE:
                names[pid] = member.name()
    return names

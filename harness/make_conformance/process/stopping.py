"""Asking a make to stop, so that it can delete the targets that it has half written (section 5.6)."""

import contextlib
import os
import select
import signal
import time
from collections.abc import Callable, Iterable

import psutil

from . import signals

_POLL_MILLISECONDS = 20


def ask_to_stop(leader: int, has_ended: Callable[[], bool], readers: Iterable[int], seconds: float) -> None:
    """Send SIGTERM to the group, and wait until its leader has ended. The caller kills what is left.

    Make cleans up only after its commands have ended, so those that ignore the signal are killed halfway.
    """
    poller = select.poll()
    for reader in readers:
        poller.register(reader, select.POLLIN)

    def wait() -> None:
        deadline = time.monotonic() + seconds / 2
        while not has_ended() and time.monotonic() < deadline:
            # A make that is blocked on a full pipe would never get to clean up.
            for reader, _ in poller.poll(_POLL_MILLISECONDS):
                if not os.read(reader, 1 << 16):
                    poller.unregister(reader)

    with signals.held_back(), contextlib.suppress(OSError, psutil.Error):
        if has_ended():
            return
        os.killpg(leader, signal.SIGTERM)
        wait()
        if not has_ended():
            _kill_commands(psutil.Process(leader))
            wait()


def _kill_commands(make: psutil.Process) -> None:
    """Sub-makes are spared, because they have targets of their own to delete."""
    for process in make.children(recursive=True):
        with contextlib.suppress(psutil.Error):
            if process.name() != make.name():
                process.kill()

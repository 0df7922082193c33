"""Signals: waking up when a child ends, and keeping a fatal signal out of a step that must be whole."""

from __future__ import annotations

import os

from ..host import signal

FATAL = (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGXCPU, signal.SIGXFSZ)

_wake_up: list[int] = []  # a pipe that gets a byte for each signal


def hold() -> None:
    signal.pthread_sigmask(signal.SIG_BLOCK, FATAL)


def release() -> None:
    signal.pthread_sigmask(signal.SIG_UNBLOCK, FATAL)


def pause(descriptors: list[int], timeout: float | None = None) -> None:
    """Return when a child may have ended or a descriptor is readable. The caller looks again either way."""
    hold()  # the handler of a fatal signal pauses too, and must not find this half prepared
    import select

    is_first = not _wake_up
    if is_first:
        _wake_up.extend(os.pipe())
        os.set_blocking(_wake_up[1], False)
        signal.set_wakeup_fd(_wake_up[1], warn_on_full_buffer=False)
        signal.signal(signal.SIGCHLD, lambda number, frame: None)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGCHLD])
    release()
    if not is_first and _wake_up[0] in select.select([_wake_up[0], *descriptors], [], [], timeout)[0]:
        os.read(_wake_up[0], 4096)

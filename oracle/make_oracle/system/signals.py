"""Signals as exceptions, and waiting for a child or a descriptor without missing either."""

import os
import select
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_FATAL = (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGXCPU, signal.SIGPIPE)
_SECONDS_FOR_A_READ = 0.01


class Interrupted(BaseException):
    """Make has got a fatal signal (5.6)."""

    def __init__(self, number: int) -> None:
        self.number = number


def install() -> None:
    """A signal that make's caller ignores stays ignored.

    Python ignores SIGPIPE and SIGXFSZ as it starts, so how they were given cannot be told. The first is taken
    for fatal. The second stays ignored, so that a file that grows too large is an error like any other.
    """
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # or no child could be waited for
    for number in _FATAL:
        if number == signal.SIGPIPE or signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _interrupt)


def _interrupt(number: int, frame: object) -> None:
    for each in _FATAL:
        signal.signal(each, _disregard)  # cleaning up after the first must not be cut short
    raise Interrupted(number)


def _disregard(number: int, frame: object) -> None:
    pass


@contextmanager
def held_back() -> Iterator[None]:
    """For a step that must be whole, such as starting a child and noting that it runs."""
    signal.pthread_sigmask(signal.SIG_BLOCK, _FATAL)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _FATAL)


def die_of(number: int) -> None:
    """End as the signal would have ended make, so that its caller sees the cause."""
    signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [number])
    os.kill(os.getpid(), number)


class Doorbell:
    """A pipe that gets a byte for each signal, so that one that comes just before a wait still ends it."""

    def __init__(self) -> None:
        self._reader, self._writer = os.pipe()
        os.set_blocking(self._writer, False)
        signal.set_wakeup_fd(self._writer, warn_on_full_buffer=False)
        signal.signal(signal.SIGCHLD, _disregard)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGCHLD])

    def wait(self, descriptors: list[int], seconds: float | None) -> None:
        """Return when a child may have ended or a descriptor is readable. The caller looks either way."""
        if self._reader in readable([self._reader, *descriptors], seconds):
            os.read(self._reader, 4096)

    def close(self) -> None:
        signal.set_wakeup_fd(-1)
        os.close(self._reader)
        os.close(self._writer)


def readable(descriptors: list[int], seconds: float | None) -> list[int]:
    poller = select.poll()  # unlike `select`, it takes descriptors of any number
    for descriptor in descriptors:
        poller.register(descriptor, select.POLLIN)
    return [descriptor for descriptor, _ in poller.poll(None if seconds is None else seconds * 1000)]


def read_if_ready(descriptor: int) -> bytes:
    """One byte or none, from a descriptor that may block and that other processes read too."""
    if not readable([descriptor], 0):
        return b""
    if not os.get_blocking(descriptor):
        with suppress(BlockingIOError):
            return os.read(descriptor, 1)
        return b""
    return _read_with_a_timer(descriptor)


def _read_with_a_timer(descriptor: int) -> bytes:
    # Another reader may be quicker. A timer then closes our copy of the descriptor, which ends the read.
    try:
        copies = [os.dup(descriptor)]
    except OSError:  # there is none to spare, and so none for another job either
        time.sleep(_SECONDS_FOR_A_READ)
        return b""
    copy = copies[0]

    def close_copy(*_: object) -> None:
        with suppress(IndexError):
            os.close(copies.pop())

    before = signal.signal(signal.SIGALRM, close_copy)
    mask = signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGALRM])
    timer = signal.setitimer(signal.ITIMER_REAL, _SECONDS_FOR_A_READ, _SECONDS_FOR_A_READ)
    try:
        return os.read(copy, 1)
    except OSError:
        return b""
    finally:
        signal.setitimer(signal.ITIMER_REAL, *timer)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGALRM, before)
        close_copy()

"""Turning the signals that end a run into an exception, so that every `finally` cleans up."""

import contextlib
import signal
import threading
from collections.abc import Iterator

ENDING_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


class Interrupted(BaseException):
    def __init__(self, number: int) -> None:
        self.number = number


def raise_on_signals() -> None:
    """Raise `Interrupted` on the first ending signal. One that is ignored (`nohup`) stays harmless."""
    for number in ENDING_SIGNALS:
        signal.signal(number, disregard if signal.getsignal(number) == signal.SIG_IGN else interrupt)


def interrupt(number: int, _frame: object) -> None:
    for other in ENDING_SIGNALS:
        signal.signal(other, disregard)  # a second Ctrl-C must not cut the clean-up short
    raise Interrupted(number)


def disregard(_number: int, _frame: object) -> None:
    """Unlike SIG_IGN, a handler is not inherited by the makes that are started."""


@contextlib.contextmanager
def held_back() -> Iterator[None]:
    """Delay the ending signals until the block is done."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, ENDING_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextlib.contextmanager
def not_inherited() -> Iterator[None]:
    """Keep the signals that the caller ignores or blocks from being ignored or blocked in the makes too."""
    candidates = signal.valid_signals() - {signal.SIGPIPE, signal.SIGXFSZ}  # `subprocess` restores these two
    may_change = threading.current_thread() is threading.main_thread()
    ignored = [number for number in candidates if may_change and signal.getsignal(number) == signal.SIG_IGN]
    for number in ignored:
        signal.signal(number, disregard)
    blocked = signal.pthread_sigmask(signal.SIG_SETMASK, ())
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
        for number in ignored:
            signal.signal(number, signal.SIG_IGN)

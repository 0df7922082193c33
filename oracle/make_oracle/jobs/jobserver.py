"""Sharing job slots among makes and other tools (5.7.3, 13.1), through a named or an anonymous pipe."""

from __future__ import annotations

import os

from .. import temporary
from ..messages import debug, error, fatal
from ..options import settings

descriptors: list[int] = []  # for reading and for writing
_tokens: list[bytes] = []  # those that this make holds


class _State:
    slots = 0  # if this make is the server


_state = _State()


def is_active() -> bool:
    return bool(descriptors)


def is_parallel() -> bool:
    return is_active() or settings.jobs == 0


def join(auth: str) -> bool:
    """Connect to the jobserver of a parent make. Return whether it is within reach."""
    if auth.startswith("fifo:"):
        try:
            _open_fifo(auth.removeprefix("fifo:"))
        except OSError as problem:
            error(None, f"cannot open jobserver {problem.filename}: {problem.strerror}")
        return is_active()
    numbers = auth.split(",")
    if len(numbers) != 2 or not all(number.removeprefix("-").isdigit() for number in numbers):
        error(None, f"invalid --jobserver-auth string '{auth}'")
        return False
    try:
        for number in numbers:
            os.set_inheritable(int(number), False)
        os.set_blocking(int(numbers[0]), False)
    except (OSError, OverflowError):
        return False
    descriptors[:] = map(int, numbers)
    return True


def serve(slots: int) -> None:
    if settings.jobserver_style not in (None, "fifo", "pipe"):
        raise fatal(None, f"unknown jobserver auth style '{settings.jobserver_style}'")
    if settings.jobserver_style == "pipe" or not _create_fifo():
        descriptors[:] = os.pipe()
        os.set_blocking(descriptors[0], False)
        settings.jobserver_auth = f"{descriptors[0]},{descriptors[1]}"
    os.set_blocking(descriptors[1], False)
    _state.slots = 1 + os.write(descriptors[1], b"+" * min(slots - 1, 1 << 20))  # as many as the pipe holds
    os.set_blocking(descriptors[1], True)
    debug("j", f"Using jobserver controller {settings.jobserver_auth}")


def _create_fifo() -> bool:
    path = f"{temporary.directory()}/GMfifo{os.getpid()}"
    try:
        os.mkfifo(path, 0o600)
    except OSError as problem:
        error(None, f"jobserver mkfifo: {path}: {problem.strerror}")
        return False
    temporary.to_remove.append(path)
    _open_fifo(path)
    settings.jobserver_auth = "fifo:" + path
    return True


def _open_fifo(path: str) -> None:
    descriptors[:] = os.open(path, os.O_RDONLY | os.O_NONBLOCK), os.open(path, os.O_WRONLY)


def leave() -> None:
    while descriptors:
        os.close(descriptors.pop())
    settings.jobserver_auth = None


def descriptors_for_sub_make() -> dict[int, int]:
    """13.1.1: only a command that is known to run make gets the anonymous pipe."""
    return (
        {}
        if (settings.jobserver_auth or "").startswith("fifo:")
        else {number: number for number in descriptors}
    )


def inherited_descriptors() -> list[int]:
    return [] if _state.slots else list(descriptors_for_sub_make())


def take_token() -> bool:
    try:
        token = os.read(descriptors[0], 1)
    except BlockingIOError:
        return False
    if token:
        _tokens.append(token)
    return bool(token)


def return_token() -> None:
    if _tokens:
        os.write(descriptors[1], _tokens.pop())


def close() -> None:
    """Give back every token. The server checks that the others have done so too."""
    while _tokens:
        return_token()
    if _state.slots:
        while take_token():
            pass
        if len(_tokens) + 1 != _state.slots:
            available = len(_tokens) + 1
            error(
                None,
                f"INTERNAL: Exiting with {available} jobserver tokens available; should be {_state.slots}!",
            )
        _tokens.clear()

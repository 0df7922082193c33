"""Sharing job slots among makes and other tools (5.7.3, 13.1), through a named or an anonymous pipe."""

from __future__ import annotations

import os

from .. import temporary
from ..errata import follows_gnu
from ..messages import debug, error, fatal
from ..options import settings

descriptors: list[int] = []  # for reading and for writing
shared_pipe: list[int] = []  # the anonymous pipe, which only commands that run make inherit (13.1.1)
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
    except (OSError, OverflowError):
        return False
    _use_pipe(int(numbers[0]), int(numbers[1]))
    return True


def serve(slots: int) -> None:
    if settings.jobserver_style not in (None, "fifo", "pipe"):
        raise fatal(None, f"unknown jobserver auth style '{settings.jobserver_style}'")
    if settings.jobserver_style == "pipe" or not _create_fifo():
        reader, writer = os.pipe()
        _use_pipe(reader, writer)
        settings.jobserver_auth = f"{reader},{writer}"
    os.set_blocking(descriptors[1], False)
    _state.slots = 1 + os.write(descriptors[1], b"+" * min(slots - 1, 1 << 20))  # as many as the pipe holds
    os.set_blocking(descriptors[1], True)
    debug("j", f"Using jobserver controller {settings.jobserver_auth}")


def _use_pipe(reader: int, writer: int) -> None:
    """Make must not block on the pipe, but other tools expect to. So it opens a read side of its own."""
    shared_pipe[:] = reader, writer
    own_side = f"/proc/self/fd/{reader}"
    if follows_gnu["jobserver-pipe-nonblocking"] or not os.access(own_side, os.R_OK):
        os.set_blocking(reader, False)
        descriptors[:] = shared_pipe
    else:
        descriptors[:] = os.open(own_side, os.O_RDONLY | os.O_NONBLOCK), writer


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
    for descriptor in {*descriptors, *shared_pipe}:
        os.close(descriptor)
    descriptors.clear()
    shared_pipe.clear()
    settings.jobserver_auth = None


def keep_for_restart() -> None:
    for descriptor in [] if _state.slots else shared_pipe:
        os.set_inheritable(descriptor, True)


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

"""Sharing job slots among makes and other tools (5.7.3, 13.1), through a named or a simple pipe."""

import os

from ..disputed import disputed
from ..reporting.messages import error, fatal
from ..reporting.temporary import temporary_directory
from ..state.make import Jobserver, Make
from ..system.files import is_open, write_all
from ..system.signals import held_back, read_if_ready
from ..trace import Event

_MOST_TOKENS = 1 << 20


def join(make: Make, auth: str) -> None:
    """13.1.1: `fifo:PATH` names a pipe to open, and `R,W` two descriptors. Either may be out of reach."""
    if auth.startswith("fifo:"):
        try:
            _open_fifo(make, auth.removeprefix("fifo:"))
        except OSError as problem:
            error(make, None, f"cannot open jobserver {problem.filename}: {problem.strerror}")
        return
    numbers = auth.split(",")
    if len(numbers) != 2 or not all(number.removeprefix("-").isdigit() for number in numbers):
        error(make, None, f"invalid --jobserver-auth string '{auth}'")
    elif all(is_open(int(number)) for number in numbers):
        _use_pipe(make, int(numbers[0]), int(numbers[1]))


def serve(make: Make, slots: int) -> None:
    """13.1.1: the pipe is named unless `pipe` is asked for, and holds a token for each slot but make's
    own.
    """
    options = make.options
    if options.jobserver_style not in (None, "fifo", "pipe"):
        raise fatal(make, None, f"unknown jobserver auth style '{options.jobserver_style}'")
    if options.jobserver_style != "pipe" and (path := _create_fifo(make)):
        server = _open_fifo(make, path)
        options.jobserver_auth = f"fifo:{path}"
    else:
        server = _use_pipe(make, *os.pipe())
        options.jobserver_auth = f"{server.reader},{server.writer}"
    os.set_blocking(server.writer, False)
    server.slots = 1 + os.write(server.writer, b"+" * min(slots - 1, _MOST_TOKENS))  # as many as it holds
    os.set_blocking(server.writer, True)
    make.trace.announce(Event.JOBSERVER_CREATED, auth=options.jobserver_auth)


def _use_pipe(make: Make, reader: int, writer: int) -> Jobserver:
    """13.1.1: only the commands that run make inherit it."""
    prepare_read_side(make, reader)
    os.set_inheritable(writer, False)
    make.jobserver = Jobserver(reader, writer, None)
    return make.jobserver


@disputed("jobserver-pipe-nonblocking")
def prepare_read_side(make: Make, reader: int) -> None:
    """13.1.1: the read side stays blocking, as a new pipe is."""
    os.set_inheritable(reader, False)


def _create_fifo(make: Make) -> str | None:
    path = f"{temporary_directory(make)}/GMfifo{os.getpid()}"
    try:
        os.mkfifo(path, 0o600)
    except OSError as problem:
        error(make, None, f"jobserver mkfifo: {path}: {problem.strerror}")
        return None
    make.process.temporary_files.append(path)
    return path


def _open_fifo(make: Make, path: str) -> Jobserver:
    make.jobserver = Jobserver(os.open(path, os.O_RDONLY | os.O_NONBLOCK), os.open(path, os.O_WRONLY), path)
    return make.jobserver


def take_token(server: Jobserver) -> bool:
    """13.1.1: to obtain a slot is to read one character."""
    with held_back():
        if token := read_if_ready(server.reader):
            server.tokens += token
    return bool(token)


def return_tokens(make: Make, server: Jobserver, *, keep: int) -> None:
    """13.1.1: to release a slot is to write a character back."""
    with held_back():
        write_all(server.writer, written_back(make, server.tokens[keep:]))
        server.tokens = server.tokens[:keep]


@disputed("jobserver-tokens-replaced")
def written_back(make: Make, tokens: bytes) -> bytes:
    """13.1.1: it is the same character that was read."""
    return tokens


def leave(make: Make) -> None:
    """13.1: every slot goes back, even after an error. The top-level make says if the count is then wrong."""
    server = make.jobserver
    make.jobserver = None
    make.options.jobserver_auth = None
    if server is None:
        return
    return_tokens(make, server, keep=0)
    if server.slots:
        os.set_blocking(server.reader, False)
        if (found := 1 + len(_drain(server.reader))) != server.slots:
            error(
                make,
                None,
                f"INTERNAL: Exiting with {found} jobserver tokens available; should be {server.slots}!",
            )
    if server.slots or server.path:  # a pipe that was inherited is needed again after a restart
        os.close(server.reader)
        os.close(server.writer)


def _drain(reader: int) -> bytes:
    try:
        return os.read(reader, _MOST_TOKENS)
    except BlockingIOError:
        return b""


def share_with(make: Make, environment: dict[str, str], *, is_recursive: bool) -> dict[int, int]:
    """13.1.1: the descriptors that a command inherits. One that gets none is told so by negative numbers."""
    server = make.jobserver
    if server is None or server.path:
        return {}
    if is_recursive:
        return {server.reader: server.reader, server.writer: server.writer}
    for name in ("MAKEFLAGS", "MFLAGS"):
        options, separator, variables = environment.get(name, "").partition(" -- ")
        if "--jobserver-auth=" in options:
            environment[name] = f"{options} --jobserver-auth=-2,-2{separator}{variables}"
    return {}

"""Standard output and error: the directory notices (5.7.4) and synchronized output (5.4.2).

Nothing is buffered, so make's output stays in order with that of its children.
"""

from __future__ import annotations

import os

from .host import encode
from .options import settings
from .temporary import anonymous_file

STDOUT, STDERR = 1, 2


class Capture:
    """Output that is held back so that it can be shown in one piece."""

    def __init__(self) -> None:
        stdout = anonymous_file()
        self.descriptors = {STDOUT: stdout, STDERR: stdout if _streams_are_one() else anonymous_file()}

    def show(self) -> None:
        held = {stream: _take(descriptor) for stream, descriptor in self.descriptors.items()}
        if not any(held.values()):
            return
        lock = _lock_output()
        with_notices = settings.synchronize != "recurse" and _prints_directory()
        if with_notices:
            _directory_notice("Entering")
        for stream, data in held.items():
            _write_all(stream, data)
        if with_notices:
            _directory_notice("Leaving")
        if lock is not None:
            os.close(lock)

    def close(self) -> None:
        self.show()
        for descriptor in set(self.descriptors.values()):
            os.close(descriptor)


class _State:
    capture: Capture | None = None  # where make's own messages go at present
    has_entered = False
    write_failed = False


state = _State()


def write(stream: int, text: str) -> None:
    announce_directory()
    _write_all(state.capture.descriptors[stream] if state.capture else stream, encode(text))


def write_unannounced(stream: int, text: str) -> None:
    _write_all(stream, encode(text))


def announce_directory() -> None:
    """The directory is named just before the first output or command, so a make that is quiet stays so."""
    if not state.has_entered and settings.synchronize not in ("line", "target") and _prints_directory():
        state.has_entered = True
        _directory_notice("Entering")


def close_capture() -> None:
    if state.capture:
        state.capture.close()
        state.capture = None


def finish() -> None:
    close_capture()
    if state.has_entered:
        _directory_notice("Leaving")


def program_name() -> str:
    return f"{settings.program}[{settings.level}]" if settings.level else settings.program


def _prints_directory() -> bool:
    if settings.print_directory is not None:
        return settings.print_directory
    return not settings.silent and bool(settings.level or settings.directories)


def _directory_notice(verb: str) -> None:
    comment = "# " if settings.print_data_base else ""
    place = f"directory '{settings.directory}'" if settings.directory else "an unknown directory"
    write_unannounced(STDOUT, f"{comment}{program_name()}: {verb} {place}\n")


def _write_all(descriptor: int, data: bytes) -> None:
    view = memoryview(data)
    try:
        while view:
            view = view[os.write(descriptor, view) :]
    except OSError:
        state.write_failed |= descriptor == STDOUT


def _take(descriptor: int) -> bytes:
    data = os.pread(descriptor, os.fstat(descriptor).st_size, 0)
    os.ftruncate(descriptor, 0)
    return data


def _streams_are_one() -> bool:
    return os.path.sameopenfile(STDOUT, STDERR)


def _lock_output() -> int | None:
    """Take the lock that all makes of one build share. Closing the result releases it."""
    try:
        descriptor = os.open((settings.sync_mutex or "").removeprefix("fnm:"), os.O_WRONLY)
    except OSError:
        return None
    os.lockf(descriptor, os.F_LOCK, 1)
    return descriptor

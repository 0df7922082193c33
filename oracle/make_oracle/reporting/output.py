"""Standard output and error: the directory notices (5.7.4) and synchronized output (5.4.2).

Nothing is buffered, so make's output stays in order with that of its children.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from ..disputed import disputed
from ..state.make import Make
from ..state.options import Sync
from ..state.progress import Capture
from ..system.files import STDERR, STDOUT, write_all
from ..system.host import encode


def write(make: Make, stream: int, text: str) -> None:
    announce_directory(make)
    if make.capture:
        stream = make.capture.stdout if stream == STDOUT else make.capture.stderr
    _write(make, stream, encode(text))


def write_unannounced(make: Make, stream: int, text: str) -> None:
    _write(make, stream, encode(text))


def _write(make: Make, descriptor: int, data: bytes) -> None:
    try:
        write_all(descriptor, data)
    except OSError:
        make.process.write_failed |= descriptor == STDOUT


def program_name(make: Make) -> str:
    """B: a sub-make gives its level."""
    return f"{make.name}[{make.level}]" if make.level else make.name


def announce_directory(make: Make) -> None:
    """5.7.4: the directory is named first. The line can wait until there is output or a command."""
    if make.process.has_entered or not _prints_directory(make):
        return
    if make.sync in (Sync.LINE, Sync.TARGET) and not names_directory_under_sync(make):
        return
    make.process.has_entered = True
    _directory_notice(make, "Entering")


@disputed("output-sync-omits-directory")
def names_directory_under_sync(make: Make) -> bool:
    """5.4.2: output that is held back gets notices of its own. 5.7.4: `-w` asks for them around the rest."""
    return make.capture is None and make.options.print_directory is True


def leave_directory(make: Make) -> None:
    """5.7.4: and it is named again when processing is completed."""
    if names_directory_of_a_silent_run(make):
        announce_directory(make)
    if make.process.has_entered:
        _directory_notice(make, "Leaving")


@disputed("silent-run-omits-directory")
def names_directory_of_a_silent_run(make: Make) -> bool:
    """5.7.4: `-w` prints its two lines even if nothing comes between them. 9.3: `-q` prints nothing."""
    return make.options.print_directory is True and not make.options.question


def _prints_directory(make: Make) -> bool:
    """5.7.4: `-w` is on by itself with `-C` and in sub-makes, unless `-s` or its opposite is given."""
    options = make.options
    if options.print_directory is not None:
        return options.print_directory
    return not options.silent and bool(make.level or options.directories)


def _directory_notice(make: Make, verb: str) -> None:
    comment = "# " if make.options.print_data_base else ""
    write_unannounced(make, STDOUT, f"{comment}{program_name(make)}: {verb} directory '{make.directory}'\n")


@disputed("serial-output-not-synchronized")
def kind_of_sync(make: Make, *, is_parallel: bool) -> Sync:
    """13.2: under `-O` the output of commands goes to a file, however many jobs there are."""
    return Sync(make.options.output_sync or "none")


@contextmanager
def held_in(make: Make, capture: Capture | None) -> Iterator[None]:
    """Make's own messages go with a recipe's output. Nothing within may pause."""
    outer = make.capture
    make.capture = capture
    try:
        yield
    finally:
        make.capture = outer


def show(make: Make, capture: Capture) -> None:
    """5.4.2: what was held back is printed in one piece, between directory notices if those are on."""
    held = {STDOUT: _take(capture.stdout), STDERR: _take(capture.stderr)}
    if not any(held.values()):
        return
    lock = _lock_output(make)
    with_notices = make.sync is not Sync.RECURSE and _prints_directory(make)
    if with_notices:
        _directory_notice(make, "Entering")
    for stream, data in held.items():
        _write(make, stream, data)
    if with_notices:
        _directory_notice(make, "Leaving")
    if lock is not None:
        os.close(lock)


def show_and_close(make: Make, capture: Capture) -> None:
    make.captures.remove(capture)
    if make.capture is capture:
        make.capture = None
    show(make, capture)
    for descriptor in set(capture):
        os.close(descriptor)


def _take(descriptor: int) -> bytes:
    data = os.pread(descriptor, os.fstat(descriptor).st_size, 0)
    os.ftruncate(descriptor, 0)
    return data


def _lock_output(make: Make) -> int | None:
    """5.4.2: of the makes of one build, only one prints at a time. Closing the result lets the next."""
    try:
        descriptor = os.open((make.options.sync_mutex or "").removeprefix("fnm:"), os.O_WRONLY)
    except OSError:
        return None
    os.lockf(descriptor, os.F_LOCK, 1)
    return descriptor

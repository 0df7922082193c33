"""Temporary files (9.7), and holding output back in them (5.4.2)."""

import os

from ..disputed import disputed
from ..state.make import Make
from ..state.options import Sync
from ..state.progress import Capture
from ..system.files import STDERR, STDOUT, remove_quietly
from .messages import error, fatal

SYSTEM_DEFAULT = "/tmp"


def temporary_directory(make: Make) -> str:
    if make.process.temporary_directory is None:
        make.process.temporary_directory = choose_directory(make)
    return make.process.temporary_directory


@disputed("missing-tmpdir")
def choose_directory(make: Make) -> str:
    """9.7: that of MAKE_TMPDIR, or else of TMPDIR, or else the system's. It must exist already."""
    named = named_directories(make)
    if not named:
        return SYSTEM_DEFAULT
    variable, path = named[0]
    if complaint := complaint_about(variable, path):
        raise fatal(make, None, complaint)
    return path


def named_directories(make: Make) -> list[tuple[str, str]]:
    environment = make.process.environment
    return [(name, environment[name]) for name in ("MAKE_TMPDIR", "TMPDIR") if environment.get(name)]


def complaint_about(variable: str, path: str) -> str | None:
    try:
        os.stat(path)
    except OSError as problem:
        return f"{variable} value {path}: {problem.strerror}"
    return None if os.path.isdir(path) else f"{variable} value {path}: not a directory"


def named_file(make: Make) -> tuple[int, str] | None:
    """A new file that lasts until make exits, or None after saying why there is none."""
    path = os.path.join(temporary_directory(make), "Gm" + os.urandom(6).hex())
    try:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_EXCL | os.O_APPEND, 0o600)
    except OSError as problem:
        error(make, None, f"cannot create temporary file {path}: {problem.strerror}")
        return None
    make.process.temporary_files.append(path)
    return descriptor, path


def remove_temporary_files(make: Make, *, keep: str | None = None) -> None:
    for path in make.process.temporary_files:
        if path != keep:
            remove_quietly(path)
    make.process.temporary_files = [keep] if keep else []


def new_capture(make: Make) -> Capture | None:
    """5.4.2: files for output that is held back. Observed: without them, make goes on unsynchronized."""
    descriptors: list[int] = []
    for _ in range(1 if os.path.sameopenfile(STDOUT, STDERR) else 2):  # one file keeps the order of the two
        if (file := named_file(make)) is None:
            for descriptor in descriptors:
                os.close(descriptor)
            give_up_synchronizing(make)
            return None
        descriptors.append(file[0])
        remove_quietly(make.process.temporary_files.pop())
    make.captures.append(Capture(descriptors[0], descriptors[-1]))
    return make.captures[-1]


def give_up_synchronizing(make: Make) -> None:
    error(make, None, "cannot open output-sync lock file, suppressing output-sync.")
    make.sync = Sync.NONE

"""Temporary files (9.7)."""

import os

from .errata import follows_gnu
from .host import ENVIRONMENT

_directory: list[str] = []
to_remove: list[str] = []  # the files that must be gone when make ends


def directory() -> str:
    if not _directory:
        _directory.append(_choose_directory())
    return _directory[0]


def _choose_directory() -> str:
    from .messages import error, fatal  # messages may themselves be held in a temporary file

    complaints = []
    chosen = "/tmp"
    for variable in ("MAKE_TMPDIR", "TMPDIR"):
        if path := ENVIRONMENT.get(variable):
            if os.path.isdir(path):
                chosen = path
                break
            try:
                os.stat(path)
                complaints.append(f"{variable} value {path}: not a directory")
            except OSError as problem:
                complaints.append(f"{variable} value {path}: {problem.strerror}")
    else:
        if complaints:
            complaints.append(f"using default temporary directory '{chosen}'")
    if complaints and not follows_gnu["missing-tmpdir"]:
        raise fatal(None, complaints[0])
    for complaint in complaints:
        error(None, complaint)
    return chosen


def _named_file() -> tuple[int, str]:
    path = os.path.join(directory(), "Gm" + os.urandom(6).hex())
    return os.open(path, os.O_RDWR | os.O_CREAT | os.O_EXCL | os.O_APPEND, 0o600), path


def anonymous_file() -> int:
    descriptor, path = _named_file()
    os.unlink(path)
    return descriptor


def new_file(contents: bytes) -> str:
    descriptor, path = _named_file()
    to_remove.append(path)
    with open(descriptor, "wb") as stream:
        stream.write(contents)
    return path


def remove_all() -> None:
    while to_remove:
        try:
            os.unlink(to_remove.pop())
        except OSError:
            pass

"""Replacing a file in one step, so that an interruption or a full disk leaves the old one whole."""

import contextlib
import errno
import fcntl
import os
import secrets
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from make_conformance.errors import UsageError

STANDARD_OUTPUT = Path("/dev/stdout")

# No file can be created in the folder, or the file is a mount point.
_IRREPLACEABLE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY, errno.EXDEV)


def write(path: Path, content: str | bytes, *, append: bool = False) -> None:
    """Write `content` (text as UTF-8), creating the folder if needed."""
    with prepared(path, content, append=append) as commit:
        commit()


@contextlib.contextmanager
def prepared(path: Path, content: str | bytes, *, append: bool = False) -> Iterator[Callable[[], None]]:
    """Do the slow part of `write`, and give the function that does the rest.

    Several files can so be changed together or not at all. A pipe or device cannot wait, and is written now.
    """
    data = _encoded(content)
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{secrets.token_hex(8)}.tmp"
    is_stream, is_addition = _is_stream(path), append and path.exists()

    def commit() -> None:
        with _naming(path):
            if is_stream:
                return
            if is_addition:
                _append(path, data)
            elif not _replace(target, draft):
                _overwrite(target, data)

    try:
        with _naming(path):
            if is_stream:
                _append(path, data)
            elif not is_addition:
                _write_draft(draft, target, data)
        yield commit
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_new(path: Path, content: str) -> Path:
    """Like `write`, but a file with other content is kept, and `-2`, `-3` and so on are added to the name."""
    free, number = path, 1
    while os.path.lexists(free) and not (free.is_file() and free.read_bytes() == _encoded(content)):
        number += 1
        free = path.with_stem(f"{path.stem}-{number}")
    write(free, content)
    return free


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Wait until no other run is updating the file.

    The lock is on its folder, since the file is replaced and may not exist yet.
    """
    folder = Path(os.path.realpath(path)).parent
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):  # some network file systems cannot lock a folder
            folder.mkdir(parents=True, exist_ok=True)
            descriptor = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def check_writable(path: Path) -> None:
    """Refuse an impossible destination before the work is done, not after."""
    if path.is_dir():
        raise UsageError(f"{path}: cannot be written: it is a folder")
    if not _is_stream(path) and not os.access(path, os.W_OK):
        folder = next(parent for parent in Path(os.path.realpath(path)).parents if parent.exists())
        if not folder.is_dir() or not os.access(folder, os.W_OK):
            raise UsageError(f"{path}: cannot be written: {folder} is not a writable folder")


def _is_stream(path: Path) -> bool:
    """A device or a pipe can only be written to, and so can standard output wherever it leads."""
    return path.as_posix().startswith(("/dev/std", "/dev/fd/")) or (path.exists() and not path.is_file())


def _encoded(content: str | bytes) -> bytes:
    return content.encode(errors="backslashreplace") if isinstance(content, str) else content


@contextlib.contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None


def _append(path: Path, data: bytes) -> None:
    # By name, a socket on standard output could not be opened.
    with open(1, "wb", closefd=False) if path == STANDARD_OUTPUT else path.open("ab") as stream:
        stream.write(data)


def _write_draft(draft: Path, target: Path, data: bytes) -> None:
    """Writes nothing if no file can be created in the folder but the target can be overwritten."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        file = draft.open("xb")
    except OSError as error:
        if error.errno in _IRREPLACEABLE and target.is_file():
            return
        raise
    with file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        with contextlib.suppress(PermissionError):  # some file systems have no modes
            shutil.copymode(target, draft)


def _replace(target: Path, draft: Path) -> bool:
    if not draft.exists():
        return False
    try:
        draft.replace(target)
    except OSError as error:
        if error.errno in _IRREPLACEABLE and target.is_file():
            return False
        raise
    return True


def _overwrite(path: Path, data: bytes) -> None:
    """The file grows first, so that a full disk shows before any of the old text is lost."""
    size = path.stat().st_size
    try:
        with path.open("ab") as file:
            file.write(data[size:])
    except OSError:
        os.truncate(path, size)
        raise
    with path.open("r+b") as file:
        file.write(data)
        file.truncate()

"""Replacing a file in one step, so that an interruption or a full disk leaves the old one whole."""

import errno
import os
import secrets
import shutil
from pathlib import Path

from make_conformance.errors import UsageError

STANDARD_OUTPUT = Path("/dev/stdout")

# The folder takes no new file, or the file is a mount point.
_IRREPLACEABLE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY, errno.EXDEV)


def write(path: Path, content: str | bytes, *, append: bool = False) -> None:
    """Write `content` (text as UTF-8), creating the folder if needed."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    try:
        if path == STANDARD_OUTPUT:
            with open(1, "wb", closefd=False) as stream:  # by name, a socket could not be opened
                stream.write(data)
        elif _is_stream(path) or (append and path.exists()):
            with path.open("ab") as stream:
                stream.write(data)
        else:
            _replace_or_overwrite(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None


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


def _replace_or_overwrite(path: Path, data: bytes) -> None:
    try:
        _replace(path, data)
    except OSError as error:
        if error.errno not in _IRREPLACEABLE or not path.is_file():
            raise
        _overwrite(path, data)


def _replace(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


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

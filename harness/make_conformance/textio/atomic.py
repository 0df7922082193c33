"""Replacing a file in one step, so that an interruption or a full disk leaves the old one whole."""

import os
import secrets
import shutil
from pathlib import Path

from ..errors import UsageError


def write(path: Path, content: str | bytes) -> None:
    """Write `content` (text as UTF-8), creating the folder if needed."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    try:
        if _is_stream(path):
            with path.open("ab") as stream:
                stream.write(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None


def check_writable(path: Path) -> None:
    """Refuse an impossible destination before the work is done, not after."""
    if path.is_dir():
        raise UsageError(f"{path}: cannot be written: it is a folder")
    if not _is_stream(path):
        folder = next(parent for parent in Path(os.path.realpath(path)).parents if parent.exists())
        if not folder.is_dir() or not os.access(folder, os.W_OK):
            raise UsageError(f"{path}: cannot be written: {folder} is not a writable folder")


def _is_stream(path: Path) -> bool:
    """A device or a pipe can only be written to, and so can standard output wherever it leads."""
    return path.as_posix().startswith(("/dev/std", "/dev/fd/")) or (path.exists() and not path.is_file())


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

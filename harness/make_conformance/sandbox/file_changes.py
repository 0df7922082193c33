"""What a run did to the files of its sandbox, and which of those changes the case does not allow."""

import contextlib
import itertools
import os
import posixpath
import stat
from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from make_conformance.case import Step, gnu_expectation, manual_expectation
from make_conformance.corpus.placeholders import canonical, matches, to_text

Change = Literal["created", "removed", "changed", "touched", "changed the mode of"]

_COMPARED_BYTES = 1 << 20  # larger files are compared by size and time alone
_MOST_REPORTED = 200


class _State(NamedTuple):
    mode: int
    content: tuple[int, bytes] = (0, b"")  # the size, and a file's bytes or a link's target
    time: int = 0  # not of a folder or FIFO, which mere use changes


Snapshot = dict[bytes, _State]


def snapshot(folder: bytes) -> Snapshot:
    return {name: _state(entry) for name, entry in _entries(folder)}


def since(before: Snapshot, folder: bytes) -> dict[str, Change]:
    found: dict[bytes, Change] = dict.fromkeys(before, "removed")
    for name, entry in _entries(folder):
        if name not in before:
            found[name] = "created"
        elif (now := _state(entry)) == (then := before[name]):
            del found[name]
        elif now.content != then.content or stat.S_IFMT(now.mode) != stat.S_IFMT(then.mode):
            found[name] = "changed"
        else:
            found[name] = "touched" if now.mode == then.mode else "changed the mode of"
    return {to_text(name, {}): found[name] for name in sorted(found)}


def disallowed(step: Step, changes: Mapping[str, Change]) -> dict[str, Change]:
    """The changes that neither `writes` nor the expectation, on either side of an erratum, accounts for."""
    if not changes:
        return {}
    sides = (manual_expectation(step), gnu_expectation(step))
    # `files` allows a new text. A file listed there with its old text must be left alone.
    with_text = _plain(name for side in sides for name in side.files)
    gone = _plain(name for side in sides for name in side.absent)
    free = _plain([*(step.writes or ()), *([step.signal.when] if step.signal else ())])
    new_folders = {folder for name in with_text | free for folder in folders_above(name)}

    def is_allowed(name: str, change: Change) -> bool:
        return (
            (change in ("created", "changed") and name in with_text)
            or (change == "created" and name in new_folders)
            or (change == "removed" and not gone.isdisjoint([name, *folders_above(name)]))
            or any(matches(pattern, name) for pattern in free)
        )

    left = ((name, change) for name, change in changes.items() if not is_allowed(name, change))
    return dict(itertools.islice(left, _MOST_REPORTED))


def folders_above(name: str) -> list[str]:
    return [name[:at] for at, letter in enumerate(name) if letter == "/"]


def _plain(names: Iterable[str]) -> set[str]:
    return {posixpath.normpath(canonical(name)) for name in names}


def _entries(folder: bytes) -> Iterator[tuple[bytes, "os.DirEntry[bytes]"]]:
    """Everything under the folder, without following links, however deep it goes."""
    waiting = [folder]
    while waiting:
        with contextlib.suppress(OSError), os.scandir(waiting.pop()) as entries:
            for entry in entries:
                yield entry.path[len(folder) + 1 :], entry
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(entry.path)


def _state(entry: "os.DirEntry[bytes]") -> _State:
    try:
        status = entry.stat(follow_symlinks=False)
    except OSError:
        return _State(0)
    content = b""
    with contextlib.suppress(OSError):  # it may be unreadable
        if stat.S_ISLNK(status.st_mode):
            content = os.readlink(entry.path)
        elif not stat.S_ISREG(status.st_mode):
            return _State(status.st_mode)
        elif status.st_size:
            with open(entry.path, "rb", buffering=0) as file:
                content = file.read(min(status.st_size, _COMPARED_BYTES))
    return _State(status.st_mode, (status.st_size, content), status.st_mtime_ns)

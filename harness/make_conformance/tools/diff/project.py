"""A user's folder as the files of a case, so that each run gets its own copy."""

import os
import re
import stat
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from make_conformance.case import File, Step
from make_conformance.corpus.placeholders import to_text
from make_conformance.errors import UsageError

from . import repositories


class Project(NamedTuple):
    step: Step
    version_control: dict[str, Path]  # too large for a case, and changed by merely being read


def read(folder: Path, args: list[str], env: dict[str, str], most_mib: int) -> Project:
    """The folder's own path is replaced with that of the copy."""
    if not folder.is_dir():
        raise UsageError(f"{folder}: is not a folder")
    root = folder.resolve()
    spellings = sorted({_text(os.fsencode(path)) for path in (root, os.path.abspath(folder))}, reverse=True)
    own_path = re.compile(
        rf"(?:(?<![\w./-])|(?<=-[A-Za-z]))(?:{'|'.join(map(re.escape, spellings))})(?![\w.+-])"
    )

    def moved(data: str | bytes) -> str:
        return own_path.sub("{{dir}}", _text(os.fsencode(data)))

    entries = _entries(root, most_mib)
    version_control = {
        str(path.relative_to(root)): path for path in entries if path.name in repositories.NAMES
    }
    for path in version_control.values():
        del entries[path]
    # Only the order of the times matters to make. Whole seconds keep it for a make with a coarse clock.
    times = sorted({status.st_mtime_ns for status in entries.values()}, reverse=True)
    ages = {time: age for age, time in enumerate(times)}
    files: dict[str, str | File] = {}
    for path, status in entries.items():
        file = files[_text(os.fsencode(path.relative_to(root)))] = File(age=ages[status.st_mtime_ns])
        if stat.S_ISLNK(status.st_mode):
            file.symlink = moved(_link_target(path, root))
        elif stat.S_ISDIR(status.st_mode):
            file.dir = True
        elif stat.S_ISFIFO(status.st_mode):
            file.fifo = True
        else:
            data = path.read_bytes()
            # A path of another length would break a binary file.
            file.text = _text(data) if b"\0" in data else moved(data)
            file.mode = "755" if status.st_mode & stat.S_IXUSR else None
    step = Step(files=files, args=list(map(moved, args)), env={moved(name): moved(env[name]) for name in env})
    return Project(step, version_control)


def _text(data: bytes) -> str:
    return to_text(data, {})


def _entries(root: Path, most_mib: int) -> dict[Path, os.stat_result]:
    entries, size = {}, 0
    for path, status in _walk(root):
        size += status.st_size
        if size > most_mib << 20:
            raise UsageError(
                f"{root}: holds more than {most_mib:,} MiB; clean it, or raise --max-project-size"
            )
        entries[path] = status
    return entries


def _walk(folder: Path) -> Iterator[tuple[Path, os.stat_result]]:
    for path in sorted(folder.iterdir()):
        status = path.lstat()
        is_copied = stat.S_IFMT(status.st_mode) in (stat.S_IFREG, stat.S_IFDIR, stat.S_IFLNK, stat.S_IFIFO)
        if is_copied:
            yield path, status
            if stat.S_ISDIR(status.st_mode) and path.name not in repositories.NAMES:
                yield from _walk(path)


def _link_target(link: Path, root: Path) -> str:
    """A relative link that leaves the folder would dangle in the copy."""
    target = os.readlink(link)
    leaves = os.path.normpath(link.parent.relative_to(root) / target).split("/")[0] == ".."
    return os.path.realpath(link) if leaves else target

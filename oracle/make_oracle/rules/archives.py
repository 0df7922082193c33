"""Reading the table of contents of an archive file (chapter 11)."""

import os
import time

from ..system.host import decode
from .wildcards import has_wildcards, matches

_MAGIC = b"!<arch>\n"
_HEADER_SIZE = 60
_DATE = slice(16, 28)
_SIZE = slice(48, 58)


def _members(archive: str) -> dict[str, tuple[int, int]] | None:
    """Each member's date in seconds and the position of its header. None if this is not an archive."""
    members: dict[str, tuple[int, int]] = {}
    long_names = ""
    try:
        with open(archive, "rb") as stream:
            if stream.read(len(_MAGIC)) != _MAGIC:
                return None
            while len(header := decode(stream.read(_HEADER_SIZE))) == _HEADER_SIZE:
                start, size = stream.tell(), abs(int(header[_SIZE]))
                name = header[:16].rstrip(" ")
                if name == "//":
                    long_names = decode(stream.read(size))
                elif name[:1] == "/" and name[1:].isdigit():
                    name = long_names[int(name[1:]) :].partition("\n")[0]
                elif name.startswith("#1/"):  # BSD puts a long name before the contents
                    name = decode(stream.read(int(name[3:]))).rstrip("\0")
                members.setdefault(
                    name.removesuffix("/"), (int(header[_DATE].strip() or 0), start - _HEADER_SIZE)
                )
                stream.seek(start + size + size % 2)
    except (OSError, ValueError):
        return None
    return members


def is_archive(name: str) -> bool:
    return _members(name) is not None


def member_date(archive: str, member: str) -> int | None:
    """11.2: an archive holds no directory names. Observed: a date of zero counts as no member."""
    return (_members(archive) or {}).get(os.path.basename(member), (0, 0))[0] or None


def matching_members(archive: str, pattern: str) -> list[str]:
    """11.1: a wildcard in a member's name stands for the existing members that match."""
    members = _members(archive) if has_wildcards(pattern) else None
    return sorted([name for name in members or () if matches(pattern, name)])


def touch_member(archive: str, member: str) -> str | None:
    """Set the member's date to now, or return the complaint."""
    if not os.path.exists(archive):
        return f"Archive '{archive}' does not exist"
    members = _members(archive)
    if members is None:
        return f"'{archive}' is not a valid archive"
    if os.path.basename(member) not in members:
        return f"Member '{member}' does not exist in '{archive}'"
    with open(archive, "r+b") as stream:
        stream.seek(members[os.path.basename(member)][1] + _DATE.start)
        stream.write(b"%-12d" % time.time())
    return None

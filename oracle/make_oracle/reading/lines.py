"""Logical lines, continuations (3.1.1) and comments (3.1)."""

from __future__ import annotations

from ..disputed import disputed
from ..reporting.messages import error
from ..state.make import Make
from ..system.host import decode
from ..text import BLANKS, backslashes_before, find_unquoted
from ..trace import Location

_BYTE_ORDER_MARK = b"\xef\xbb\xbf"


class Lines:
    """The logical lines of a makefile or of the argument of `eval`, whose lines all count as the caller's."""

    def __init__(self, make: Make, text: str, start: Location | None, *, numbered: bool) -> None:
        self._make = make
        self._physical = text.split("\n")
        self._has_final_newline = not self._physical[-1]
        if self._has_final_newline:
            self._physical.pop()
        self._taken = 0
        self._start = start
        self._takened = numbered

    @classmethod
    def of_file(cls, make: Make, name: str, data: bytes) -> Lines:
        return cls(make, text_of_makefile(make, data), Location(name, 1), numbered=True)

    def next(self) -> str | None:
        """3.1.1: a logical line ends at the first newline that is not escaped. It becomes the place."""
        start = self._start
        self._make.reading = Location(start.file, self._taken + 1) if start and self._takened else start
        parts = []
        while self._taken < len(self._physical):
            line = self._physical_line()
            parts.append(line)
            if not line.endswith("\\") or backslashes_before(line, len(line)) % 2 == 0:
                return "\n".join(parts)
        if not parts:
            return None
        return "\n".join(parts) + ("\n" if self._has_final_newline else "")

    def last_place(self) -> Location | None:
        """That of the last physical line that was read."""
        return Location(self._start.file, self._taken) if self._start and self._takened else self._start

    def _physical_line(self) -> str:
        """Observed: a NUL hides the rest of its line."""
        line, nul, _ = self._physical[self._taken].partition("\0")
        self._taken += 1
        if nul and not line:
            error(self._make, self._make.reading, "warning: NUL character seen; rest of line ignored")
        return line


@disputed("quirk:in-the-middle-joins-the-next-line")
def text_of_makefile(make: Make, data: bytes) -> str:
    """Observed: a byte order mark is skipped, and a carriage return before a newline."""
    return decode(data.removeprefix(_BYTE_ORDER_MARK)).replace("\r\n", "\n")


def join_continuations(make: Make, line: str) -> str:
    """3.1.1: each backslash-newline and the blanks around it become one space.

    `.POSIX` keeps those before.
    """
    if "\n" not in line:
        return line
    make.trace.used("syntax:continuation", make.reading)
    *continued, last = line.split("\n")
    joined: list[str] = []
    for index, part in enumerate(continued):
        if index:
            part = part.lstrip(BLANKS)
        backslashes = backslashes_before(part, len(part))
        part = part[: len(part) - (backslashes + 1) // 2]
        if not make.modes.posix:
            part = part.rstrip(BLANKS)
        if part or make.modes.posix or not index:
            joined.append(part)
    return " ".join([*joined, last.lstrip(BLANKS)])


def without_comment(line: str) -> str:
    """3.1: a `#` starts a comment, unless a backslash escapes it or it is within a reference."""
    if "#" not in line:
        return line
    line, start = find_unquoted(line, "#", skip_references=True)
    return line if start < 0 else line[:start]

"""The baseline file (docs/baselines.md): known verdicts, one a line, with the comments that users add."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast, get_args

from .errors import UsageError
from .judge import Verdict
from .textio import atomic
from .textio.textfile import read_text

FORMAT = 1
MAX_FILE_SIZE = 64 << 20

_HEADER = re.compile(r"make-conformance baseline (\d+)")
_MAKE = re.compile(r"\[(.+?)\](\s+#.*)?")
_ENTRY = re.compile(r"(?:\./)?(.+?::[\w.+-]+)\s+(\w+)(\s*#.*)?")
_CONFLICT_MARKS = ("<<<<<<<", "=======", ">>>>>>>", "|||||||")


@dataclass
class Comments:
    """What a user wrote about one line. It moves with that line."""

    above: list[str] = field(default_factory=list)
    beside: str = ""


@dataclass
class Baseline:
    verdicts: dict[str, dict[str, Verdict]] = field(default_factory=dict)  # by make, then by id
    # By (), (make,) or (make, id), for the header, a make's heading or an entry.
    comments: dict[tuple[str, ...], Comments] = field(default_factory=dict)
    last_comments: list[str] = field(default_factory=list)


def read(path: Path) -> Baseline:
    baseline = Baseline()
    make = None
    for number, raw in enumerate(read_text(path, MAX_FILE_SIZE).split("\n"), 1):
        line = raw.strip()
        if line.startswith("#"):
            baseline.last_comments.append(line)
        elif line:
            try:
                make = _read_line(baseline, line, make)
            except UsageError as error:
                raise UsageError(f"{path}:{number}: {error}") from None
    return baseline


def write(baseline: Baseline, path: Path) -> None:
    atomic.write(path, "".join(line + "\n" for line in _lines(baseline)))


def _read_line(baseline: Baseline, line: str, make: str | None) -> str | None:
    """Add a line that is no comment, and return the make that the next entries belong to."""
    key: tuple[str, ...]
    if line.startswith(_CONFLICT_MARKS):
        raise UsageError("a merge conflict is not resolved")
    if () not in baseline.comments:
        key, beside = (), _read_header(line)
    elif heading := _MAKE.fullmatch(line):
        make = heading[1]
        baseline.verdicts.setdefault(make, {})
        key, beside = (make,), heading[2]
    elif entry := _ENTRY.fullmatch(line):
        if make is None:
            raise UsageError("an entry comes before the first `[make]` heading")
        _add_entry(baseline.verdicts[make], entry[1], entry[2])
        key, beside = (make, entry[1]), entry[3]
    else:
        raise UsageError("expected `[make]`, `ID VERDICT` or a `#` comment")
    comments = baseline.comments.setdefault(key, Comments())
    comments.above += baseline.last_comments
    comments.beside += beside or ""
    baseline.last_comments = []
    return make


def _read_header(line: str) -> str:
    if not (header := _HEADER.match(line)):
        raise UsageError(f"not a baseline: it must begin with `make-conformance baseline {FORMAT}`")
    if header[1] != str(FORMAT):
        raise UsageError(f"is in format {header[1]}, and this version reads only format {FORMAT}")
    return line[header.end() :]


def _add_entry(verdicts: dict[str, Verdict], id: str, verdict: str) -> None:
    if not id.isprintable():
        raise UsageError(f"the id {id!a} has an invisible character, so it would match no case")
    if verdict not in get_args(Verdict):
        raise UsageError(f"`{verdict}` is not one of {', '.join(get_args(Verdict))}")
    if verdicts.setdefault(id, cast(Verdict, verdict)) != verdict:
        raise UsageError(f"{id} is listed twice, with different verdicts")


def _lines(baseline: Baseline) -> Iterator[str]:
    def commented(line: str, *key: str) -> list[str]:
        comments = baseline.comments.get(key, Comments())
        return [*comments.above, line + comments.beside]

    yield from commented(f"make-conformance baseline {FORMAT}")
    for make, verdicts in sorted(baseline.verdicts.items()):
        yield ""
        yield from commented(f"[{make}]", make)
        for id, verdict in sorted(verdicts.items()):
            guard = "./" if id.startswith(("#", "[", " ", *_CONFLICT_MARKS)) else ""
            yield from commented(f"{guard}{id} {verdict}", make, id)
    yield from baseline.last_comments

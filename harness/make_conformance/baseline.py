"""The baseline file (docs/baselines.md): known verdicts, one a line, with the comments that users add."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast, get_args

from .errors import UsageError
from .results import Known
from .textio import atomic
from .textio.textfile import read_text

FORMAT = 2
MAX_FILE_SIZE = 64 << 20

_HEADER = re.compile(r"make-conformance baseline (\d+)")
_MAKE = re.compile(r"\[(.+?)\](\s+#.*)?")
_WRITER = re.compile(r"recorded by make-conformance (\S+), corpus ([^#]+?)(\s+#.*)?")
_ENTRY = re.compile(r"(?:\./)?(.+?::[\w.+-]+)\s+(\w+)(?:\s+([0-9a-f]{8}))?(\s*#.*)?")
_WRITER_KEY = ("",)  # for its comments; no make has an empty name
_CONFLICT_MARKS = ("<<<<<<<", "=======", ">>>>>>>", "|||||||")


@dataclass
class Comments:
    """What a user wrote about one line. It moves with that line."""

    above: list[str] = field(default_factory=list)
    beside: str = ""


@dataclass
class Baseline:
    verdicts: dict[str, dict[str, Known]] = field(default_factory=dict)  # by make, then by id
    # By (), (make,) or (make, id), for the header, a make's heading or an entry.
    comments: dict[tuple[str, ...], Comments] = field(default_factory=dict)
    last_comments: list[str] = field(default_factory=list)
    # By make, then by id: the version of the case that the verdict is about. Format 1 had none.
    digests: dict[str, dict[str, str]] = field(default_factory=dict)
    # Of the run that last updated it.
    suite_version: str = ""
    corpus: str = ""


def read(path: Path) -> Baseline:
    return parse(read_text(path, MAX_FILE_SIZE), path)


def parse(text: str, path: Path) -> Baseline:
    """`path` is for error messages."""
    baseline = Baseline()
    make = None
    for number, raw in enumerate(text.split("\n"), 1):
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
    atomic.write(path, encode(baseline))


def encode(baseline: Baseline) -> str:
    return "".join(line + "\n" for line in _lines(baseline))


def _read_line(baseline: Baseline, line: str, make: str | None) -> str | None:
    """Add a line that is no comment, and return the make that the next entries belong to."""
    key: tuple[str, ...]
    if line.startswith(_CONFLICT_MARKS):
        raise UsageError("a merge conflict is not resolved")
    if () not in baseline.comments:
        key, beside = (), _read_header(line)
    elif writer := _WRITER.fullmatch(line):
        baseline.suite_version, baseline.corpus = writer[1], writer[2]
        key, beside = _WRITER_KEY, writer[3]
    elif heading := _MAKE.fullmatch(line):
        make = heading[1]
        baseline.verdicts.setdefault(make, {})
        key, beside = (make,), heading[2]
    elif entry := _ENTRY.fullmatch(line):
        if make is None:
            raise UsageError("an entry comes before the first `[make]` heading")
        _add_entry(baseline, make, entry[1], entry[2], entry[3])
        key, beside = (make, entry[1]), entry[4]
    else:
        raise UsageError("expected `[make]`, `ID VERDICT DIGEST` or a `#` comment")
    comments = baseline.comments.setdefault(key, Comments())
    comments.above += baseline.last_comments
    comments.beside += beside or ""
    baseline.last_comments = []
    return make


def _read_header(line: str) -> str:
    if not (header := _HEADER.match(line)):
        raise UsageError(f"not a baseline: it must begin with `make-conformance baseline {FORMAT}`")
    if header[1] not in ("1", "2"):
        raise UsageError(f"is in format {header[1]}, and this version reads only formats 1 and 2")
    return line[header.end() :]


def _add_entry(baseline: Baseline, make: str, id: str, verdict: str, digest: str | None) -> None:
    if not id.isprintable():
        raise UsageError(f"the id {id!a} has an invisible character, so it would match no case")
    if verdict not in get_args(Known):
        raise UsageError(f"`{verdict}` is not one of {', '.join(get_args(Known))}")
    if baseline.verdicts[make].setdefault(id, cast(Known, verdict)) != verdict:
        raise UsageError(f"{id} is listed twice, with different verdicts")
    if digest and baseline.digests.setdefault(make, {}).setdefault(id, digest) != digest:
        raise UsageError(f"{id} is listed twice, with different digests")


def _lines(baseline: Baseline) -> Iterator[str]:
    def commented(line: str, *key: str) -> list[str]:
        comments = baseline.comments.get(key, Comments())
        return [*comments.above, line + comments.beside]

    yield from commented(f"make-conformance baseline {_oldest_format_for(baseline)}")
    if baseline.suite_version:
        writer = (
            f"recorded by make-conformance {baseline.suite_version}, corpus {baseline.corpus or 'unknown'}"
        )
        yield from commented(writer, *_WRITER_KEY)
    for make, verdicts in sorted(baseline.verdicts.items()):
        yield ""
        yield from commented(f"[{make}]", make)
        digests = baseline.digests.get(make, {})
        for id, verdict in sorted(verdicts.items()):
            guard = "./" if id.startswith(("#", "[", " ", *_CONFLICT_MARKS)) else ""
            yield from commented(f"{guard}{id} {verdict} {digests.get(id, '')}".rstrip(), make, id)
    yield from baseline.last_comments


def _oldest_format_for(baseline: Baseline) -> int:
    """A program that reads a format 1 file and writes it back keeps it readable by older releases."""
    has_flaky = any("flaky" in verdicts.values() for verdicts in baseline.verdicts.values())
    return FORMAT if has_flaky or any(baseline.digests.values()) or baseline.suite_version else 1

"""The measured verdicts of the shipped cases on each release, and the file that holds them."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from make_conformance.case import Case
from make_conformance.corpus import profiles, tables
from make_conformance.errors import UsageError
from make_conformance.textio.textfile import read_text

REFERENCE = "4.4.1"  # the release whose results the cases hold
SHIPPED = tables.FOLDER / "releases.tsv"
VERSION = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})*")

_MAX_FILE_SIZE = 64 << 20
_HEADER = """\
# Written by benchmarks/releases.py (docs/releases.md). A row holds only for the case with that digest.
# i identical, c conforms, p one of those two, F fails, W fails and writes an unlisted file,
# s skipped, ? not measured.
"""


class Mark(Enum):
    IDENTICAL = "i"
    CONFORMS = "c"
    PASSES = "p"  # it conformed to an earlier version of the case, and may be identical to this one
    FAILS = "F"
    WRITES = "W"  # it fails, perhaps only for a file that the case does not list
    SKIPPED = "s"
    UNMEASURED = "?"

    @property
    def passes(self) -> bool:
        return self in (Mark.IDENTICAL, Mark.CONFORMS, Mark.PASSES)

    @property
    def fails(self) -> bool:
        return self in (Mark.FAILS, Mark.WRITES)

    @property
    def is_known(self) -> bool:
        return self.passes or self.fails


class Row(NamedTuple):
    digest: str
    marks: dict[str, Mark]  # by release


@dataclass
class History:
    releases: list[str] = field(default_factory=list)  # the oldest first
    rows: dict[str, Row] = field(default_factory=dict)  # by id

    def marks(self, case: Case) -> dict[str, Mark]:
        """For every release. What was measured on another version of the case says nothing of this one."""
        row = self.rows.get(case.id)
        found = row.marks if row and row.digest == digest(case) else {}
        return {release: found.get(release, Mark.UNMEASURED) for release in self.releases}

    def record(self, case: Case, marks: dict[str, Mark]) -> None:
        if new := marks.keys() - set(self.releases):
            self.releases = sorted([*self.releases, *new], key=version_key)
        self.rows[case.id] = Row(digest(case), self.marks(case) | marks)

    def find(self, version: str) -> str | None:
        """The release that `version` spells, as 4.4.0 spells 4.4."""
        wanted = version_key(version) if VERSION.fullmatch(version) else None
        return next((release for release in self.releases if version_key(release) == wanted), None)

    def published(self) -> list[str]:
        """The releases up to the reference, which leaves out the development tree."""
        return [release for release in self.releases if version_key(release) <= version_key(REFERENCE)]

    def text(self) -> str:
        lines = ["\t".join(["id", "digest", *self.releases])]
        for id, row in sorted(self.rows.items()):
            marks = (row.marks.get(release, Mark.UNMEASURED).value for release in self.releases)
            lines.append("\t".join([id, row.digest, *marks]))
        return _HEADER + "\n".join(lines) + "\n"


def version_key(version: str) -> list[int]:
    return [*map(int, version.split(".")), 0, 0, 0][:4]


def release_of(version_line: str) -> str | None:
    """Forks and the oracle add to the first line of `--version`, and must not pass for a release."""
    named = re.fullmatch(f"GNU Make ({VERSION.pattern})", version_line)
    return named[1] if named else None


def digest(case: Case) -> str:
    """A digest of the runs and their expected results, without labels, notes and `requires`."""
    # Whether unlisted files are checked is a matter of the method (docs/releases.md), and not of the case.
    steps = [replace(step, writes=None) if step.writes == [] else step for step in case.steps]
    return hashlib.sha256(msgspec.json.encode(steps, order="sorted")).hexdigest()[:10]


def is_shipped(case: Case) -> bool:
    """A user's case may have the id of a shipped one, so this goes by the file's path."""
    return case.path is not None and str(case.path).startswith(_corpus_prefix())


@cache
def _corpus_prefix() -> str:
    return f"{profiles.GNU.cases}/"


@cache
def shipped() -> History:
    return read(SHIPPED)


def read(path: Path) -> History:
    history = History()
    marks = {mark.value: mark for mark in Mark}
    for number, cells in _lines(read_text(path, _MAX_FILE_SIZE)):
        if not history.releases:
            history.releases = cells[2:]
            if cells[:2] != ["id", "digest"] or not cells[2:] or not all(map(VERSION.fullmatch, cells[2:])):
                raise UsageError(f"{path}:{number}: expected `id`, `digest` and the releases, between tabs")
        elif len(cells) != 2 + len(history.releases) or not marks.keys() >= set(cells[2:]):
            raise UsageError(
                f"{path}:{number}: expected an id, a digest and one of `{''.join(marks)}` for each release"
            )
        else:
            found = {release: marks[cell] for release, cell in zip(history.releases, cells[2:], strict=True)}
            history.rows[cells[0]] = Row(cells[1], found)
    history.releases.sort(key=version_key)
    return history


def _lines(text: str) -> Iterable[tuple[int, list[str]]]:
    for number, line in enumerate(text.split("\n"), 1):
        if line and not line.startswith("#"):
            yield number, line.split("\t")

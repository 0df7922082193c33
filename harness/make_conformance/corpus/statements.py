"""The ids of the manual's statements, and why some have no case. None of this needs the manual's text."""

from collections.abc import Iterable
from functools import cache
from typing import Literal, NamedTuple, get_args

from make_conformance.case import Case
from make_conformance.errors import UsageError

from . import tables

Kind = Literal["informative", "untestable", "open"]

_LEAD_INS: dict[Kind, str] = {
    "informative": "It requires nothing",
    "untestable": "It cannot be tested here",
    "open": "It has no case yet",
}


class Untested(NamedTuple):
    kind: Kind
    reason: str

    def __str__(self) -> str:
        return f"{_LEAD_INS[self.kind]}: {self.reason}"


@cache
def digests() -> dict[str, str]:
    """A short digest of each statement's text, by id and in the manual's order."""
    return {
        f"{section}/{number}": digest
        for section, listed in tables.rows("statements.tsv")
        for number, digest in enumerate(listed.split(), 1)
    }


@cache
def untested() -> dict[str, Untested]:
    """By id. The tables have a row for one statement, `6.11/3`, or for a run of them, `6.11/3-5`."""
    found = {}
    kinds: tuple[Kind, ...] = get_args(Kind)
    for path in sorted((tables.FOLDER / "untested").glob("*.tsv")):
        for row in tables.rows(f"untested/{path.name}"):
            if len(row) != 3 or row[1] not in kinds:
                raise UsageError(f"{path}: {row[0]}: expected an id, one of {', '.join(kinds)}, and a reason")
            section, _, numbers = row[0].partition("/")
            first, _, last = numbers.partition("-")
            for number in range(int(first), int(last or first) + 1):
                found[f"{section}/{number}"] = Untested(kinds[kinds.index(row[1])], row[2])
    return found


def citing_cases(cases: Iterable[Case]) -> dict[str, list[Case]]:
    """The cases that cite each statement, by the id of every statement."""
    citing: dict[str, list[Case]] = {id: [] for id in digests()}
    for case in cases:
        for id in case.cites:
            if id in citing:
                citing[id].append(case)
    return citing

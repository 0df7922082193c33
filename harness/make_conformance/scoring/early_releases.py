"""Which version of a case an entry without a digest is about.

Commits 88ddd6b and c286a3d stored no digests, and their files do not say which of the two wrote them.
`data/early-cases.tsv` has the digests of their cases, and the ids in a file show whether c286a3d wrote it.
"""

from collections import defaultdict
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from msgspec.structs import replace

from make_conformance.corpus import tables
from make_conformance.judge import judge
from make_conformance.results import Result

TABLE = "early-cases.tsv"
# How a case of c286a3d relates to 88ddd6b, apart from the check of other files.
ADDED, EDITED, SAME = "added", "edited", "same"


class CaseVersion(NamedTuple):
    """What is known of the case that a verdict is about."""

    digests: frozenset[str]  # it had one of these
    checked_other_files: bool = True


# The case as 88ddd6b had it before it was edited. No current case matches this.
_BEFORE_THE_EDIT = CaseVersion(frozenset(["88ddd6b"]))


def versions(ids: Collection[str]) -> dict[str, CaseVersion]:
    """For the ids that one file lists without a digest. Nothing is known of a user's own cases."""
    rows = _rows() if ids else {}
    shipped = rows.keys() & set(ids)
    recent = _folders_recorded_by_c286a3d(shipped) if shipped else set()
    found = {}
    for id in shipped:
        history, *digests = rows[id]
        if _folder(id) in recent:
            found[id] = CaseVersion(frozenset(digests))
        elif history == SAME:
            found[id] = CaseVersion(frozenset(digests), checked_other_files=False)
        else:
            found[id] = _BEFORE_THE_EDIT
    return found


def fails_only_for_other_files(result: Result) -> bool:
    """Would 88ddd6b, which ignored the files that a case does not name, have let this step pass?"""
    if result.verdict != "fails" or result.step >= len(result.observed):
        return False
    seen = result.observed[result.step]
    if not seen.unsaid:
        return False
    verdict, reason = judge(result.steps[result.step], replace(seen, unsaid={}))
    # Judged without knowing this make's own messages, it may show problems that the run did not find.
    return verdict != "fails" or not any(problem in result.reason for problem in reason.split("; "))


def _folders_recorded_by_c286a3d(ids: set[str]) -> set[str]:
    """Folder by folder, since a file from 88ddd6b may have been updated with `--section`.

    A folder in which c286a3d added no case goes with the majority of the others.
    """
    added: dict[str, set[str]] = defaultdict(set)
    for id, (history, *_) in _rows().items():
        if history == ADDED:
            added[_folder(id)].add(id)
    folders = set(map(_folder, ids))
    telling = folders & added.keys()
    recent = {folder for folder in telling if added[folder] & ids}
    return recent | (folders - telling) if 2 * len(recent) > len(telling) else recent


def _folder(id: str) -> str:
    return id.rpartition("/")[0]


@cache
def _rows() -> dict[str, list[str]]:
    """By id. A line with one cell names the file of the cases that follow it."""
    rows, file = {}, ""
    for name, *cells in tables.rows(TABLE):
        if cells:
            rows[f"{file}::{name}"] = cells
        else:
            file = name
    return rows

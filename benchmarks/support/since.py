"""Holding a shipped case's `since` to the history, and correcting it in the case file."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from make_conformance.case import Case
from make_conformance.corpus import yamltree
from make_conformance.corpus.releases.history import History, version_key
from make_conformance.errors import UsageError

_VALUE = re.compile(r"""(?<=since:)( +["']?)[\d.]+""")


def correct_since(case: Case, history: History) -> str | None:
    """The release from which all pass. What the case states stands unless a measurement contradicts it."""
    marks = history.marks(case)
    releases = history.published()
    since = case.since
    if failures := [
        release for release in releases if marks[release].fails and not _is_before(release, since)
    ]:
        later = releases[releases.index(failures[-1]) + 1 :]
        return next((release for release in later if marks[release].passes), since)
    for release in reversed([release for release in releases if _is_before(release, since)]):
        if not marks[release].passes:
            break
        since = None if release == releases[0] else release
    return since


def _is_before(release: str, since: str | None) -> bool:
    return since is not None and version_key(release) < version_key(since)


def with_since(text: str, path: Path, wanted: Mapping[str, str | None]) -> str:
    """The case file with the `since` that each case's name is mapped to. No other line changes."""
    tree = yamltree.parse(text, path)
    lines = text.split("\n")
    edited = [[line] for line in lines]

    def put(place: yamltree.Place, value: str | None, before: yamltree.Place) -> None:
        if (*place, "since") in tree.lines:
            at = tree.lines[*place, "since"] - 1
            edited[at][-1:] = [_VALUE.sub(rf"\g<1>{value}", lines[at], count=1)] if value else []
        elif value:
            at = tree.lines[before] - 1
            margin = lines[at][: len(lines[at]) - len(lines[at].lstrip(" "))]
            edited[at].insert(0, f"{margin}since: {value}" + "\r" * lines[at].endswith("\r"))

    # A case cannot undo the file's `since`, so the file keeps one only while every case needs one.
    values = set(wanted.values())
    shared = tree.data.get("since")
    if shared and (len(values) == 1 or None in values):
        shared = next(iter(values)) if len(values) == 1 else None
        put((), shared, ("cases",))
    for index, entry in enumerate(tree.data["cases"]):
        if (value := wanted[entry["name"]]) != entry.get("since", shared):
            key = next((key for key in list(entry)[1:] if key != "note"), list(entry)[-1])
            put(("cases", index), None if value == shared else value, ("cases", index, key))
    result = "\n".join(line for group in edited for line in group)
    if not _says(result, path, _resolved(tree.data, wanted)):
        listing = ", ".join(f"{name}: {value or 'none'}" for name, value in wanted.items())
        raise UsageError(f"{path}: `since` needs a line of its own to be corrected; it should be {listing}")
    return result


def _says(text: str, path: Path, meaning: Any) -> bool:
    try:
        return bool(_resolved(yamltree.parse(text, path).data, {}) == meaning)
    except (UsageError, KeyError, TypeError):
        return False


def _resolved(data: Any, wanted: Mapping[str, str | None]) -> Any:
    """The file's content, with each case's `since` spelled out."""
    cases = [
        entry | {"since": wanted.get(entry["name"], entry.get("since", data.get("since")))}
        for entry in data["cases"]
    ]
    return data | {"since": None, "cases": cases}

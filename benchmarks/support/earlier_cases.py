"""Finding, in git, the version of a case on which the releases were measured."""

import subprocess
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from make_conformance import loader
from make_conformance.case import Case
from make_conformance.errors import UsageError
from make_conformance.releases import history


def with_digest(case: Case, digest: str) -> Case | None:
    """None if that version was never committed, or this is no clone."""
    assert case.path
    for commit in _git(case.path, "log", "--format=%H", "--", case.path.name).decode().split():
        for earlier in _cases_at(commit, case.path):
            if earlier.name == case.name and history.digest(earlier) == digest:
                return earlier
    return None


def _cases_at(commit: str, path: Path) -> Iterator[Case]:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        copy.write_bytes(_git(path, "show", f"{commit}:./{path.name}"))
        try:
            return iter(loader.load_file(copy, copy.parent))
        except UsageError:
            return iter([])


@cache
def _git(beside: Path, *arguments: str) -> bytes:
    return subprocess.run(["git", *arguments], cwd=beside.parent, capture_output=True, check=False).stdout

"""Which cases `--gnu-version` selects, and the account of those that it leaves out."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import Literal

from msgspec import Struct

from make_conformance.case import Case

from . import history
from .history import REFERENCE, is_shipped, version_key

Standing = Literal["passes", "fails", "unmeasured"]


class LeftOut(Struct, frozen=True):
    """The numbers of cases that `--gnu-version` takes from a selection."""

    fails: int = 0  # the release fails them, or is older than their `since`
    unmeasured: int = 0


def standing(case: Case, version: str) -> Standing:
    """From the history for a shipped case on a measured release, and otherwise from `since`."""
    release = _release(version) if is_shipped(case) else None
    if release is None:
        return "fails" if case.since and version_key(case.since) > version_key(version) else "passes"
    if release == REFERENCE:  # the tests run every shipped case on it
        return "passes"
    mark = history.shipped().marks(case)[release]
    return "passes" if mark.passes else "fails" if mark.fails else "unmeasured"


def count_left_out(cases: Iterable[Case], version: str) -> LeftOut:
    counts = Counter(standing(case, version) for case in cases)
    return LeftOut(counts["fails"], counts["unmeasured"])


def account(cases: Iterable[Case], version: str) -> str:
    """What `--gnu-version` leaves out of `cases`, in one line."""
    cases = list(cases)
    counts = count_left_out(cases, version)
    start = f"--gnu-version {version} leaves out {counts.fails:,}"
    if not any(map(is_shipped, cases)):
        return f"{start} by `since`"
    if _release(version) is None:
        measured = ", ".join(history.shipped().releases)
        return f"{start} by `since` alone: that release was not measured (these were: {measured})"
    return f"{start} that it fails, and {counts.unmeasured:,} not measured on it"


@cache
def _release(version: str) -> str | None:
    return history.shipped().find(version)

"""The oldest release that has a feature, inferred from the measured history and the features of the cases."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import pairwise

from ..case import Case, manual_expectation
from ..causes.blame import blame
from ..features import index
from ..loader import load_cases, shipped_cases
from . import history
from .history import History, Mark, version_key


def oldest_releases(features: Iterable[str]) -> dict[str, str]:
    """For `function:let`, `4.4`. A feature that the measurements say nothing about is left out."""
    return {feature: _shipped()[feature] for feature in features if feature in _shipped()}


def needed_release(features: Iterable[str]) -> str:
    """The oldest release that has them all."""
    return max([history.shipped().releases[0], *oldest_releases(features).values()], key=version_key)


@cache
def _shipped() -> dict[str, str]:
    cases = load_cases(shipped_cases())
    return infer(cases, index.features_of(cases), history.shipped())


def infer(cases: Sequence[Case], features: Mapping[str, Sequence[str]], known: History) -> dict[str, str]:
    """A set of cases is an integer with a bit for each, as `blame` takes it."""
    marks = [known.marks(case) for case in cases]
    users: dict[str, int] = defaultdict(int)
    for place, case in enumerate(cases):
        for feature in features.get(case.id, ()):
            users[feature] |= 1 << place

    def those(release: str, has: Callable[[Mark], bool]) -> int:
        return sum(1 << place for place, own in enumerate(marks) if has(own[release]))

    releases = known.published()
    wording = sum(1 << place for place, case in enumerate(cases) if _pins_wording(case))
    passing = {release: those(release, lambda mark: mark.passes) for release in releases}
    failing = {release: those(release, lambda mark: mark.fails) & ~wording for release in releases}
    oldest = {feature: releases[0] for feature in users if users[feature] & passing[releases[0]]}
    passed_before = 0
    for old, new in pairwise(releases):
        passed_before |= passing[old]
        # Only what `new` passes is looked at, which sets aside the cases of all later features. And a case
        # that an earlier release passed shows a passing bug, and not a feature that is yet to come.
        arrived = failing[old] & passing[new] & ~passed_before
        for each in blame(users, arrived, passed_before & passing[new]):
            if each.is_missing:
                oldest[each.feature] = new
    return oldest


def _pins_wording(case: Case) -> bool:
    return any({"stdout", "stderr"} & set(manual_expectation(step).exact) for step in case.steps)

"""Which of a case's features a verdict says something about, by the failure itself and the oracle's trace."""

import re
from collections.abc import Sequence

from make_conformance.case import gnu_expectation, manual_expectation
from make_conformance.corpus.features.index import Usage
from make_conformance.results import Result

# `Makefile:3: ...` and `"/path/Makefile" line 3: ...`, but not `[Makefile:3: all]`, which is a failed recipe.
_PLACE = re.compile(r'(?:^|[ /"])Makefile(?::|" line )([0-9]{1,9}):', re.M)
_USED_BY_RECIPES = ("automatic:", "builtin:")


def of_pass(features: Sequence[str], usage: Usage) -> list[str]:
    """A case that would pass without a feature does not show that the feature works."""
    return [feature for feature in features if feature not in usage.needless]


def of_failure(result: Result, features: Sequence[str], usage: Usage) -> list[str]:
    """A make that stopped with an error is not to be blamed for what it never reached."""
    if not _stopped_unexpectedly(result):
        return list(features)
    seen = result.observed[result.step]
    places = _PLACE.findall(seen.stderr)
    if places and usage.first_uses and len(result.steps) == 1:
        reached = _reached(usage.first_uses, max(map(int, places)))
        return [feature for feature in features if feature in reached]
    if not seen.stdout:
        return [feature for feature in features if not feature.startswith(_USED_BY_RECIPES)]
    return list(features)


def _stopped_unexpectedly(result: Result) -> bool:
    if result.step >= len(result.observed):
        return False
    step = result.steps[result.step]
    expects_success = manual_expectation(step).status == gnu_expectation(step).status == "0"
    return expects_success and result.observed[result.step].status != "0"


def _reached(first_uses: Sequence[tuple[str, int]], stop: int) -> set[str]:
    """What the oracle had used by the time that it was done with the line `stop`."""
    lines = [line for _, line in first_uses]
    if stop in lines:
        return {feature for feature, _ in first_uses[: len(lines) - lines[::-1].index(stop)]}
    reached = set()
    furthest = 0
    for feature, line in first_uses:
        # A line before the furthest one means that reading is over, and recipes are being expanded.
        if line > stop or 0 < line < furthest or feature.startswith(_USED_BY_RECIPES):
            break
        furthest = max(furthest, line)
        reached.add(feature)
    return reached

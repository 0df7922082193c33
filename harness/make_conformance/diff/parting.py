"""Where two makes part on one project, and the smallest project on which they still do."""

import time
from dataclasses import replace
from typing import NamedTuple

from ..case import Step
from ..differences.casefile import describe_results
from ..differences.comparison import Difference, Pair, Run, has_crashed
from ..differences.shrink import Shrinker
from ..errors import UsageError

# A cut project should not take much longer than the whole; one that does is looping.
_PATIENCE = 5
_LEAST_SECONDS = 2.0


class Parting(NamedTuple):
    pair: Pair  # ignoring the text of files that differ from one run to the next
    difference: Difference | None
    wording: Difference | None  # a difference in what the manual leaves free
    status: str  # of the reference
    seconds: float  # of the slower make


class Reduction(NamedTuple):
    difference: Difference
    runs: int


def find(pair: Pair, step: Step) -> Parting:
    steps = [step]
    started = time.monotonic()
    expected = pair.run(steps, pair.reference)
    halfway = time.monotonic()
    if has_crashed(expected):
        cause = expected[0].fault or f"ended with {expected[0].status}"
        raise UsageError(f"{pair.reference.name}: {cause}; the first --make must be one that finishes")
    seen = pair.run(steps, pair.tested)
    seconds = max(halfway - started, time.monotonic() - halfway)
    if seen != expected:
        pair = _without_variation(pair, steps, expected, seen)
    difference = pair.compare(steps, expected, seen)
    wording = replace(pair, strict=True).compare(steps, expected, seen)
    return Parting(pair, difference, wording, expected[0].status, seconds)


def reduce(parting: Parting, difference: Difference, budget: int) -> Reduction:
    workspace = parting.pair.workspace
    seconds = min(workspace.limits.seconds, max(_LEAST_SECONDS, _PATIENCE * parting.seconds))
    impatient = replace(workspace, limits=replace(workspace.limits, seconds=seconds))
    shrinker = Shrinker(replace(parting.pair, workspace=impatient), difference, budget)
    shrinker.cut_lines()
    return Reduction(shrinker.best, shrinker.runs)


def _without_variation(pair: Pair, steps: list[Step], expected: Run, seen: Run) -> Pair:
    """Run the reference again, and blank the files that hold a date or the like in all the runs."""
    again = pair.run(steps, pair.reference)
    first, second = expected[0].files, again[0].files
    pair = replace(pair, ignored_files=frozenset(n for n in first.keys() & second if first[n] != second[n]))
    for run in (expected, seen, again):
        pair.blank_ignored_files(run)
    itself = replace(pair, tested=pair.reference)
    if variation := itself.compare(steps, expected, again):
        raise UsageError(
            f"two runs of {pair.reference.name} differ from each other, so nothing can be compared "
            f"(leave out -j, and targets that print the time)\n{describe_results(variation, itself)}"
        )
    return pair

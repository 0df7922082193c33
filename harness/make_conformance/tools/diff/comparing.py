"""Where two makes differ on one project: in their results, or in their time."""

from dataclasses import replace
from typing import NamedTuple

from make_conformance.case import Step
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.sandbox import Observation
from make_conformance.tools.reduce.comparison import Difference, has_crashed, has_timed_out
from make_conformance.tools.reduce.display import describe_results

from . import limits, progress
from .messages import ProjectPair
from .stage import Stage, Timed

# Smaller gaps come from a busy machine, or from how long a make takes to start.
LEAST_RATIO = 3
LEAST_GAP_SECONDS = 0.5

# What looks like a difference is run again: once, and more often while that is cheap.
_MOST_ROUNDS = 8
_SECONDS_FOR_ROUNDS = 3


class Slowdown(NamedTuple):
    fast: Make
    slow: Make
    fast_seconds: float
    slow_seconds: float
    fast_result: Observation
    was_stopped: bool  # the slow make reached the time-out


class Comparison(NamedTuple):
    pair: ProjectPair  # ignoring what differs from one run to the next
    step: Step
    results: tuple[Observation, Observation]  # the reference's first
    seconds: float  # of the slower make
    difference: Difference | None = None
    wording: Difference | None = None  # a difference in what the manual leaves free
    slowdown: Slowdown | None = None
    is_intermittent: bool = False  # the second make does not always give the same result


def compare_makes(pair: ProjectPair, stage: Stage, step: Step) -> Comparison:
    def timed(make: Make) -> Timed:
        progress.say(f"Running {make.name}...")
        return stage.timed(step, make)

    expected = [timed(pair.reference)]
    if has_crashed([expected[0].seen]) and not has_timed_out(expected[0].seen):
        raise _unfinished(pair, expected[0].seen)
    seen = [timed(pair.tested)]
    results = expected[0].seen, seen[0].seen
    seconds = max(expected[0].seconds, seen[0].seconds)
    if any(map(has_timed_out, results)):
        if all(has_crashed([result]) for result in results):
            raise _unfinished(pair, results[0])
        return Comparison(pair, step, results, seconds, slowdown=_slowdown(pair, expected, seen))
    if results[0] == results[1] and not _slowdown(pair, expected, seen):
        return Comparison(pair, step, results, seconds)
    rounds = _SECONDS_FOR_ROUNDS // (expected[0].seconds + seen[0].seconds)
    progress.say("Running both again, to tell a difference from chance...")
    for _ in range(max(1, min(_MOST_ROUNDS, int(rounds)))):
        # The reference runs last, so that it sees every tick of the clock that the other did.
        seen.append(stage.timed(step, pair.tested))
        expected.append(stage.timed(step, pair.reference))
    pair = _without_variation(pair, step, [run.seen for run in expected], [run.seen for run in seen])
    wanted, found = pair.settled(expected[0].seen), [pair.settled(run.seen) for run in seen]
    differences = [pair.compare([step], [wanted], [result]) for result in found]
    difference = next(filter(None, differences), None)
    return Comparison(
        pair,
        step,
        (wanted, difference.seen[0] if difference else found[0]),
        seconds,
        difference,
        wording=replace(pair, strict=True).compare([step], [wanted], found[:1]),
        slowdown=_slowdown(pair, expected, seen),
        is_intermittent=difference is not None and None in differences,
    )


def _unfinished(pair: ProjectPair, seen: Observation) -> UsageError:
    cause = seen.fault or f"ended with {seen.status}"
    advice = limits.advice([seen]) or "the first --make must be one that finishes"
    return UsageError(f"{pair.reference.name}: {cause}; {advice}")


def _slowdown(pair: ProjectPair, expected: list[Timed], seen: list[Timed]) -> Slowdown | None:
    """Compares each make's best time. A make that fails early does not count as fast."""
    best = [min(runs, key=lambda run: run.seconds) for runs in (expected, seen)]
    sides = sorted(zip(best, (pair.reference, pair.tested), strict=True), key=lambda side: side[0].seconds)
    (quick, fast), (long, slow) = sides
    was_stopped = has_timed_out(long.seen)
    is_large = long.seconds >= max(LEAST_RATIO * quick.seconds, quick.seconds + LEAST_GAP_SECONDS)
    if was_stopped or (is_large and quick.seen.status == long.seen.status):
        return Slowdown(fast, slow, quick.seconds, long.seconds, quick.seen, was_stopped)
    return None


def _without_variation(
    pair: ProjectPair, step: Step, expected: list[Observation], seen: list[Observation]
) -> ProjectPair:
    """Leave out the files that hold a date or the like, and the order of lines if that is by chance."""
    first, *later = expected
    varying = {
        name for run in later for name, text in run.files.items() if first.files.get(name, text) != text
    }
    pair = replace(pair, ignored_files=frozenset(varying))
    unordered = replace(pair, any_order=True)
    for runs in (expected, seen):
        if _variation(pair, step, runs) and not _variation(unordered, step, runs):
            pair = unordered
    # A tool may print the time that it took.
    without_stderr = replace(pair, compares_stderr=False)
    if _variation(pair, step, expected) and not _variation(without_stderr, step, expected):
        pair = without_stderr
    if variation := _variation(pair, step, expected):
        shown = describe_results(variation, replace(pair, tested=pair.reference))
        raise UsageError(
            f"two runs of {pair.reference.name} differ from each other, so nothing can be compared "
            f"(leave out -j, and targets that print the time)\n{shown}"
        )
    return pair


def _variation(pair: ProjectPair, step: Step, runs: list[Observation]) -> Difference | None:
    first, *later = map(pair.settled, runs)
    return next(filter(None, (pair.compare([step], [first], [run]) for run in later)), None)

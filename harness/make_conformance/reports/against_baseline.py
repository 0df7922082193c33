"""A gated run's results, in the groups that every report lists."""

from collections.abc import Iterable
from typing import NamedTuple

from make_conformance.results import Result, fails_run


class Changes(NamedTuple):
    worse: list[Result]
    better: list[Result]
    new: list[Result]  # the baseline has no verdict for the case
    edited: list[Result]  # its verdict is about another version of the case
    known_failures: list[Result]


def group(results: Iterable[Result], strict: bool) -> Changes:
    changes = Changes([], [], [], [], [])
    for result in results:
        if result.change == "worse":
            changes.worse.append(result)
        elif result.change == "better":
            changes.better.append(result)
        elif result.change == "new":
            (changes.edited if result.edited else changes.new).append(result)
        elif result.change == "same" and fails_run(result, strict):
            changes.known_failures.append(result)
    # Failures first, and among them those that may hide a regression.
    changes.edited.sort(key=lambda result: (not fails_run(result, strict), result.known == "fails"))
    return changes


def failing(results: Iterable[Result], strict: bool) -> list[Result]:
    return [result for result in results if fails_run(result, strict)]


def reason(result: Result) -> str:
    return f"flaky, passed when run again; {result.reason}" if result.flaky else result.reason

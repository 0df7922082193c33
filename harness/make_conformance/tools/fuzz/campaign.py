"""Trying generated programs on all cores, and keeping one small finding for each kind of difference."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple

from make_conformance.case import Step
from make_conformance.makes import Make
from make_conformance.process.parallel import parallel_map
from make_conformance.tools.reduce.comparison import Difference, Pair, has_crashed
from make_conformance.tools.reduce.shrink import Shrinker
from make_conformance.tracing import trace_steps

from .generate import program
from .likeness import Likeness, likeness
from .memory_errors import misuses_memory
from .safety import is_harmless

# Runs of the make under test: first for whole lines, then for what is in them.
LINE_BUDGET = 100
EXPRESSION_BUDGET = 200

_CONFIRMATIONS = 8
_CHUNK_SIZE = 4
# Every fatal error counts but those about goals, so one in a recipe's expansion counts too.
_STOPS_READING = re.compile(r"\*\*\* (?!No rule to make|No targets).*  Stop\.$", re.M)


class Trial(NamedTuple):
    number: int
    outcome: Literal[
        "same", "differs", "left out", "crashes", "varies"
    ]  # the last two are said of the reference
    is_parsed: bool
    difference: Difference | None = None


class Exclusion(NamedTuple):
    """The features that `--without` names. The oracle tells which of them a program uses."""

    features: frozenset[str]
    oracle: Make

    def applies(self, pair: Pair, steps: list[Step]) -> bool:
        return not self.features.isdisjoint(trace_steps(pair.workspace, self.oracle, steps).features)


@dataclass
class Campaign:
    pair: Pair
    seed: int
    exclusion: Exclusion | None = None
    programs: int = 0
    parsed: int = 0
    crashes: int = 0
    variations: int = 0
    duplicates: int = 0
    left_out: int = 0
    findings: list[Likeness] = field(default_factory=list)

    @contextlib.contextmanager
    def trials(self, count: int, jobs: int | None) -> Iterator[Iterator[Trial]]:
        """The trials in the order of their numbers, so that the number of cores changes nothing."""
        with parallel_map(
            partial(try_program, self.pair, self.seed, self.exclusion), range(count), jobs, _CHUNK_SIZE
        ) as all_:
            yield all_

    def take(self, trial: Trial) -> Difference | None:
        """Count the trial. If it shows something new, give that as small as it will go."""
        self.programs += 1
        self.parsed += trial.is_parsed
        self.crashes += trial.outcome == "crashes"
        self.variations += trial.outcome == "varies"
        self.left_out += trial.outcome == "left out"
        if trial.difference is None:
            return None
        # Asking before the costly half of shrinking keeps a frequent difference cheap.
        if not self._is_known(trial.difference):
            shrinker = Shrinker(self.pair, trial.difference, EXPRESSION_BUDGET, is_harmless)
            shrinker.cut_expressions()
            small = _steadier(self.pair, shrinker.best, trial.difference)
            if self.exclusion and self.exclusion.applies(self.pair, small.steps):
                self.left_out += 1  # a cut can open the way to a line that was not reached
                return None
            if not self._is_known(small):
                if misuses_memory(self.pair, small.steps):
                    self.crashes += 1
                    return None
                self.findings.append(likeness(small))
                return small
        self.duplicates += 1
        return None

    def _is_known(self, difference: Difference) -> bool:
        new = likeness(difference)
        return any(known.explains(new) for known in self.findings)


def try_program(pair: Pair, seed: int, exclusion: Exclusion | None, number: int) -> Trial:
    """One run of each make, unless they differ."""
    steps = program(seed, number)
    expected = pair.run(steps, pair.reference)
    is_parsed = not _STOPS_READING.search(expected[0].stderr)
    if has_crashed(expected):
        return Trial(number, "crashes", is_parsed)
    difference = pair.compare(steps, expected, pair.run(steps, pair.tested))
    if difference is None:
        return Trial(number, "same", is_parsed)
    if exclusion and exclusion.applies(pair, difference.steps):
        return Trial(number, "left out", is_parsed)
    if not pair.repeats(difference.steps, difference.expected, _CONFIRMATIONS):
        return Trial(number, "varies", is_parsed)
    shrinker = Shrinker(pair, difference, LINE_BUDGET, is_harmless)
    shrinker.cut_lines()
    return Trial(number, "differs", is_parsed, _steadier(pair, shrinker.best, difference))


def _steadier(pair: Pair, small: Difference, large: Difference) -> Difference:
    """A cut can leave a program that depends on the clock; then the one before it stands."""
    return small if pair.repeats(small.steps, small.expected, _CONFIRMATIONS) else large

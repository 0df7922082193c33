"""Trying programs on all cores, and keeping one small finding for each kind of difference."""

import contextlib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from make_conformance.case import Step
from make_conformance.process.parallel import parallel_map
from make_conformance.tools.reduce.comparison import Difference, Pair, has_crashed
from make_conformance.tools.reduce.shrink import Shrinker
from make_conformance.tracing import trace_steps

from .arbitration import Arbiter, Ruling
from .likeness import Likeness, likeness
from .memory_errors import misuses_memory
from .programs import Programs

# Runs of the make under test: first for whole lines, then for what is in them.
LINE_BUDGET = 100
EXPRESSION_BUDGET = 200

_CONFIRMATIONS = 8
_CHUNK_SIZE = 4
# Every fatal error counts but those about goals, so one in a recipe's expansion counts too.
_STOPS_READING = re.compile(r"\*\*\* (?!No rule to make|No targets).*  Stop\.$", re.M)

Outcome = Literal[
    "same",
    "differs",
    "duplicate",
    "left out",  # it differs, but uses an unwanted feature
    "reference crashes",
    "reference varies",
    "known departure",  # the make under test has the manual's side of an erratum or quirk
    "oracle agrees",  # with the make under test, for no known reason
]
_EXCUSES: dict[Ruling, Outcome] = {
    Ruling.KNOWN_DEPARTURE: "known departure",
    Ruling.FOR_TESTED: "oracle agrees",
}


class Trial(NamedTuple):
    number: int
    is_mutated: bool
    is_parsed: bool
    outcome: Outcome
    difference: Difference | None = None


class Finding(NamedTuple):
    difference: Difference
    ruling: Ruling | None


@dataclass
class Campaign:
    pair: Pair
    programs: Programs
    arbiter: Arbiter
    arbitrates: bool = True
    outcomes: Counter[Outcome] = field(default_factory=Counter)
    parsed: int = 0
    mutated: int = 0
    findings: list[Likeness] = field(default_factory=list)

    @contextlib.contextmanager
    def trials(self, count: int, jobs: int | None) -> Iterator[Iterator[Trial]]:
        """The trials in the order of their numbers, so that the number of cores changes nothing."""
        with parallel_map(self._try_program, range(count), jobs, _CHUNK_SIZE) as all_:
            yield all_

    def take(self, trial: Trial) -> Finding | None:
        """Count the trial. If it shows something new, return that fully reduced."""
        outcome, small = self._examine(trial, trial.difference) if trial.difference else (trial.outcome, None)
        self.parsed += trial.is_parsed
        self.mutated += trial.is_mutated
        self.outcomes[outcome] += 1
        if small is None:
            return None
        self.findings.append(likeness(small))
        return Finding(small, self.arbiter.rule(small) if self.arbitrates else None)

    def _try_program(self, number: int) -> Trial:
        """One run of each make, unless they differ."""
        pair = self.pair
        steps, is_mutated = self.programs[number]
        expected = pair.run(steps, pair.reference)
        if is_mutated and len(expected) > 1 and expected[-1].fault:
            # A later step of a case may build on a file that the mutation took away.
            steps, expected = steps[: len(expected) - 1], expected[:-1]
        trial = Trial(number, is_mutated, not _STOPS_READING.search(expected[0].stderr), "same")
        if has_crashed(expected):
            return trial._replace(outcome="reference crashes")
        difference = pair.compare(steps, expected, pair.run(steps, pair.tested))
        if difference is None or (self.programs.steering.is_posix and _lacks_only_a_warning(difference)):
            return trial
        if self._uses_unwanted_feature(difference.steps):
            return trial._replace(outcome="left out")
        if not pair.repeats(difference.steps, difference.expected, _CONFIRMATIONS):
            return trial._replace(outcome="reference varies")
        if excuse := self._excuse(difference):
            return trial._replace(outcome=excuse)
        shrinker = Shrinker(pair, difference, LINE_BUDGET, self.programs.guard(is_mutated=is_mutated))
        shrinker.cut_lines()
        return trial._replace(outcome="differs", difference=self._steadier(shrinker.best, difference))

    def _examine(self, trial: Trial, difference: Difference) -> tuple[Outcome, Difference | None]:
        # Asking before the costly half of shrinking keeps a frequent difference cheap.
        if self._is_known(difference):
            return "duplicate", None
        guard = self.programs.guard(is_mutated=trial.is_mutated)
        shrinker = Shrinker(self.pair, difference, EXPRESSION_BUDGET, guard)
        shrinker.cut_expressions()
        small = self._steadier(shrinker.best, difference)
        if self._uses_unwanted_feature(small.steps):  # a cut can open the way to a line that was not reached
            return "left out", None
        if self._is_known(small):
            return "duplicate", None
        if misuses_memory(self.pair, small.steps):
            return "reference crashes", None
        return "differs", small

    def _steadier(self, small: Difference, large: Difference) -> Difference:
        """A cut can leave a program that depends on the clock, or only an erratum; then `large` stands."""
        is_steady = self.pair.repeats(small.steps, small.expected, _CONFIRMATIONS)
        return small if is_steady and not self._excuse(small) else large

    def _excuse(self, difference: Difference) -> Outcome | None:
        """Why the difference is no fault of the make under test. With `--strict`, every one is."""
        if not self.arbitrates or self.pair.strict:
            return None
        return _EXCUSES.get(self.arbiter.rule(difference))

    def _uses_unwanted_feature(self, steps: list[Step]) -> bool:
        unwanted = self.programs.steering.unwanted
        if not unwanted:
            return False
        usage = trace_steps(self.pair.workspace, self.arbiter.by_manual, steps)
        return not unwanted.isdisjoint(usage.features)

    def _is_known(self, difference: Difference) -> bool:
        new = likeness(difference)
        return any(known.explains(new) for known in self.findings)


def _lacks_only_a_warning(difference: Difference) -> bool:
    """POSIX asks for no message about an error that is ignored, or about anything else that succeeds."""
    return difference.reason == "no diagnostic" and difference.expected[-1].status == "0"

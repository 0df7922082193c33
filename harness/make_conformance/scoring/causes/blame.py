"""Which features are to blame: those whose cases fail while the others pass.

A set of cases is an integer with a bit for each, which makes the many intersections cheap.
"""

import math
from collections.abc import Iterable, Mapping
from functools import reduce
from operator import or_
from typing import NamedTuple

FEWEST_FAILURES = 2
_MISSING_RATE = 0.85  # a few cases pass without their feature, such as those that expect an error
_LEAST_RATE = 0.25
_LEAST_RATE_IF_RARE = 0.05
_RATE_SLACK = 0.25
_LEAST_SHARE = 0.6  # of a feature's failures, those that would not have happened without it
# One piece of work, such as a parser for long options, if hardly any member works.
_FAMILIES = ("function:", "option:--")
_FEWEST_IN_A_FAMILY = 10


class Blame(NamedTuple):
    feature: str
    is_missing: bool  # otherwise it is partly wrong
    failures: int  # the set of cases that are put down to it
    uses: int  # the number of cases that use it


class _Count(NamedTuple):
    failed: int
    passed: int

    @property
    def total(self) -> int:
        return self.failed + self.passed

    @property
    def rate(self) -> float:
        return self.failed / self.total

    @property
    def least_rate(self) -> float:
        """The lower end of Wilson's interval, so that 95 of 100 outranks 3 of 3."""
        spread = 2 * math.sqrt(self.failed * self.passed / self.total + 1)
        return (self.failed + 2 - spread) / (self.total + 4)

    @property
    def log_likelihood(self) -> float:
        return sum(part * math.log(part / self.total) for part in self if part)


class _Evidence:
    def __init__(self, users: Mapping[str, int], failing: int, passing: int, least_rate: float) -> None:
        self.least_rate = least_rate
        self.users = users
        self.failing = failing
        self.passing = passing
        # The more features there are, the likelier it is that one looks guilty by chance.
        self.enough = math.log(len(users) + 1) + 1

    def users_of(self, features: Iterable[str]) -> int:
        return reduce(or_, (self.users[feature] for feature in features), 0)

    def count(self, cases: int) -> _Count:
        return _Count((cases & self.failing).bit_count(), (cases & self.passing).bit_count())

    def against(self, feature: str, explained: int) -> _Count | None:
        """How the feature's cases fare apart from the explained ones, if much worse than the other cases."""
        own = self.count(self.users[feature] & ~explained)
        if own.failed < FEWEST_FAILURES or own.rate < self.least_rate:
            return None
        others = self.count(~self.users[feature] & ~explained)
        if not others.passed:
            return None
        added_rate = (own.rate - others.rate) / (1 - others.rate)
        together = _Count(own.failed + others.failed, own.passed + others.passed)
        strength = own.log_likelihood + others.log_likelihood - together.log_likelihood
        return own if added_rate >= _LEAST_SHARE * own.rate and strength >= self.enough else None


def blame(users: Mapping[str, int], failing: int, passing: int, is_rare: bool = False) -> list[Blame]:
    """`users` has the cases of each feature. No failure is put down to two features.

    Crashes and hangs are rare, so a feature is blamed for them even if most of its cases end well.
    """
    least_rate = _LEAST_RATE_IF_RARE if is_rare else _LEAST_RATE
    users = _with_families(_Evidence(users, failing, passing, least_rate))
    evidence = _Evidence(users, failing, passing, least_rate)
    counts = _without_companions(_suspects(evidence), evidence)

    def precedence(feature: str) -> tuple[bool, bool, float]:
        """A missing feature fails a case whatever else is wrong, and an option is met before all else."""
        if counts[feature].rate >= _MISSING_RATE:
            return True, feature.startswith("option:"), (users[feature] & failing).bit_count()
        if is_rare:
            return False, False, (users[feature] & failing).bit_count()
        return False, False, counts[feature].rate

    blames = []
    while counts:
        feature = max(counts, key=precedence)
        is_missing = counts.pop(feature).rate >= _MISSING_RATE
        if failures := users[feature] & failing:
            blames.append(Blame(feature, is_missing, failures, users[feature].bit_count()))
            failing &= ~failures
    return blames


def _with_families(evidence: _Evidence) -> dict[str, int]:
    """The users of each feature, with a family that is missing as a whole under its pattern."""
    users = dict(evidence.users)
    for prefix in _FAMILIES:
        counts = {name: evidence.count(users[name]) for name in users if name.startswith(prefix)}
        failing = [name for name, count in counts.items() if count.failed > count.passed]
        if len(failing) >= max(_FEWEST_IN_A_FAMILY, _MISSING_RATE * len(counts)):
            together = evidence.users_of(failing)
            if evidence.count(together).rate >= _MISSING_RATE:
                users = {name: users[name] for name in users if name not in failing} | {
                    f"{prefix}*": together
                }
    return users


def _suspects(evidence: _Evidence) -> dict[str, float]:
    """Blame the likeliest feature, set its cases aside, and repeat. Returns their failure rates."""
    suspects: dict[str, float] = {}
    explained = 0
    while True:
        counts = {name: count for name in evidence.users if (count := evidence.against(name, explained))}
        if not counts:
            return suspects
        surest = max(counts, key=lambda name: counts[name].least_rate)
        suspects[surest] = counts[surest].rate
        explained |= evidence.users[surest]


def _without_companions(suspects: dict[str, float], evidence: _Evidence) -> dict[str, _Count]:
    """Clear each feature whose cases fail only when they also use an equally likely suspect."""
    guilty: dict[str, _Count] = {}
    waiting = sorted(suspects, key=lambda feature: -evidence.users[feature].bit_count())
    while waiting:
        feature = waiting.pop()
        company = [name for name in (*guilty, *waiting) if suspects[name] >= suspects[feature] - _RATE_SLACK]
        if count := evidence.against(feature, evidence.users_of(company)):
            guilty[feature] = count
    return guilty

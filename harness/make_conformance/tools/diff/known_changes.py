"""The features of a reduced case, and for two releases of GNU make, the known change that it shows."""

import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from make_conformance import tracing
from make_conformance.case import Case
from make_conformance.corpus.features import index
from make_conformance.corpus.releases import history, needs
from make_conformance.corpus.releases.history import version_key
from make_conformance.loader import load_cases, shipped_cases
from make_conformance.runner import Workspace
from make_conformance.sandbox import Observation
from make_conformance.textio.text import one_line
from make_conformance.tools.upgrade import differences
from make_oracle.trace_record import Record

from .messages import ProjectPair
from .reducing import Reduction

_MOST_FEATURES = 8
_MOST_TRIED = 60  # cases
_MOST_GUESSES = 2
_LEAST_LIKENESS = 0.4  # for a difference that has no mark of its own, such as other text on standard output
_PARTICULARS = re.compile(r"\A\S+: |[`'][^']*'|\[.*\]|\d+")


class Kind(NamedTuple):
    """A difference without its particulars."""

    fails_more: int  # 1 if only the reference fails, and -1 if only the other make does
    removes_more: int  # the sign of how many more intermediate files the reference removes
    messages: tuple[
        frozenset[str], frozenset[str]
    ]  # make's own, that only the reference or only the other prints

    @property
    def is_telling(self) -> bool:
        return self.removes_more != 0 or any(self.messages)


def describe(reduction: Reduction, pair: ProjectPair, workspace: Workspace) -> list[str]:
    """`workspace` is where shipped cases are run on the two makes."""
    features = reduction.features
    uses = Counter(feature for entry in index.shipped().values() for feature in entry.usage.features)
    rarest = sorted(features, key=lambda feature: uses[feature])[:_MOST_FEATURES]
    lines = [f"It uses these features, the rarest first: {one_line(' '.join(rarest))}"] if rarest else []
    makes = (pair.reference, pair.tested)
    versions = [history.shipped().find(history.release_of(make.version) or "") for make in makes]
    if len(releases := sorted(set(filter(None, versions)), key=version_key)) != 2:
        return lines
    old, new = releases
    if arrivals := needs.new_between(old, new, features):
        return lines + [f"{feature} is new in GNU make {release}." for feature, release in arrivals.items()]
    search = _Search(reduction, replace(pair, workspace=workspace), old, new)
    return lines + (
        search.by_behaviour()
        or search.by_likeness(uses)
        or [f"No measured change between {old} and {new} was found that shows a difference like this one."]
    )


class _Search:
    """A change is named only if one of its cases, run on the same two makes, differs in the same way."""

    def __init__(self, reduction: Reduction, pair: ProjectPair, old: str, new: str) -> None:
        self.reduction, self.pair, self.old, self.new = reduction, pair, old, new
        self.cases = {case.id: case for case in load_cases(shipped_cases())}
        self.kind = self._kind(reduction.difference.expected[-1], reduction.difference.seen[-1])

    def by_behaviour(self) -> list[str]:
        changed: dict[str, Record] = {}
        for event in self.reduction.behaviours:
            if needs.examples_between(self.old, self.new, event.behaviour):
                changed.setdefault(event.behaviour, event)
        matches, others = [], []
        for name, event in changed.items():
            ids = needs.examples_between(self.old, self.new, name)
            alike = next((id for id in ids if id in self.cases and self._is_alike(self.cases[id])), None)
            lines = [f"    {event.section}: in {self.new}, {event.text}", f"        {alike or ids[0]}"]
            if alike:
                matches += lines
            elif event.relied_on or self.kind.fails_more:
                others += lines  # a makefile can turn any change into an error
        between = f"between {self.old} and {self.new}"
        if matches:
            return [f"It meets a change {between} whose case differs in the same way:", *matches]
        if others:
            return [f"A guess: it meets a change {between}, though its case differs in another way:", *others]
        return []

    def by_likeness(self, uses: Mapping[str, int]) -> list[str]:
        history_now = differences.measured(list(self.cases.values()), history.shipped())
        changes = differences.between(self.old, self.new, history_now)
        changed = [case for rule in changes.gained + changes.lost for case in rule.cases]
        features, theirs = set(self.reduction.features), tracing.features_of(changed)

        def weight(names: set[str]) -> float:
            return sum(math.log(len(self.cases) / (1 + uses[name])) for name in names)

        def likeness(case: Case) -> float:
            """The share of their features that they have in common, where rare ones count more."""
            own = set(theirs[case.id])
            return weight(features & own) / (weight(features | own) or 1)

        least = 0 if self.kind.is_telling else _LEAST_LIKENESS
        nearest = sorted((case for case in changed if likeness(case) > least), key=likeness, reverse=True)
        guesses: dict[str, Case] = {}  # by rule
        for case in nearest[:_MOST_TRIED]:
            if len(guesses) < _MOST_GUESSES and case.rule not in guesses and self._is_alike(case):
                guesses[case.rule] = case
        if not guesses:
            return []
        lines = [
            f"A guess: changes between {self.old} and {self.new} use similar features, and differ alike:"
        ]
        for case in guesses.values():
            lines += [f"    {case.section}: {one_line(' '.join(case.rule.split()))}", f"        {case.id}"]
        return lines

    def _is_alike(self, case: Case) -> bool:
        expected, seen = (self.pair.run(case.steps, make) for make in (self.pair.reference, self.pair.tested))
        difference = self.pair.compare(case.steps, expected, seen)
        return (
            difference is not None and self._kind(difference.expected[-1], difference.seen[-1]) == self.kind
        )

    def _kind(self, wanted: Observation, found: Observation) -> Kind:
        ours, theirs = self._messages(wanted), self._messages(found)
        more = _removed(wanted) - _removed(found)
        fails = int(wanted.status != "0") - int(found.status != "0")
        return Kind(fails, (more > 0) - (more < 0), (ours - theirs, theirs - ours))

    def _messages(self, seen: Observation) -> frozenset[str]:
        own = filter(self.pair.is_message, seen.stderr.splitlines())
        return frozenset(_PARTICULARS.sub("", line) for line in own)


def _removed(seen: Observation) -> int:
    """10.4: make prints an `rm` command for the intermediate files that it deletes."""
    return sum(len(line.split()) - 1 for line in seen.stdout.splitlines() if line.startswith("rm "))

"""What lies behind a reduced case: its features, and for two releases of GNU make, what changed."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from make_conformance import tracing
from make_conformance.case import Case
from make_conformance.corpus.features import index
from make_conformance.corpus.releases import history, needs
from make_conformance.corpus.releases.history import version_key
from make_conformance.loader import load_cases, shipped_cases
from make_conformance.makes import Make
from make_conformance.textio.text import one_line
from make_conformance.tools.upgrade import differences

_MOST_FEATURES = 8
_MOST_RULES = 2
_LEAST_LIKENESS = 0.4


def describe(features: Sequence[str], makes: Sequence[Make]) -> list[str]:
    uses = Counter(feature for entry in index.shipped().values() for feature in entry.usage.features)
    rarest = sorted(features, key=lambda feature: uses[feature])[:_MOST_FEATURES]
    lines = [f"It uses, the rarest first: {one_line(' '.join(rarest))}"] if rarest else []
    versions = [history.shipped().find(history.release_of(make.version) or "") for make in makes]
    if len(releases := sorted(set(filter(None, versions)), key=version_key)) != 2:
        return lines
    old, new = releases
    arrivals = [
        f"{feature} is new in GNU make {release}."
        for feature, release in needs.oldest_releases(features).items()
        if version_key(old) < version_key(release) <= version_key(new)
    ]
    return lines + (arrivals or _nearest_changes(set(features), uses, old, new))


def _nearest_changes(features: set[str], uses: Mapping[str, int], old: str, new: str) -> list[str]:
    cases = load_cases(shipped_cases())
    between = differences.between(old, new, differences.measured(cases, history.shipped()))
    theirs = tracing.features_of(cases)

    def weight(names: set[str]) -> float:
        return sum(math.log(len(cases) / (1 + uses[name])) for name in names)

    def likeness(case: Case) -> float:
        """The share of their features that they have in common, where rare ones count more."""
        own = set(theirs[case.id])
        return weight(features & own) / (weight(features | own) or 1)

    rules = [(rule, max(rule.cases, key=likeness)) for rule in between.gained + between.lost]
    rules.sort(key=lambda each: -likeness(each[1]))
    lines = [
        f"    {rule.section}: {one_line(rule.text)}\n        {case.id}"
        for rule, case in rules[:_MOST_RULES]
        if likeness(case) >= _LEAST_LIKENESS
    ]
    if not lines:
        return [f"No measured change between {old} and {new} has those features."]
    return [f"By its features, the nearest of the changes between {old} and {new}:", *lines]

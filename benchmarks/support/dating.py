"""Inferring the first release that has a feature, from the history and the features of the cases.

A set of cases is an integer with a bit for each, as `blame` takes it.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import or_

import msgspec
from msgspec.structs import replace

from make_conformance.case import Case, Step, manual_expectation
from make_conformance.corpus.releases.history import History, Mark
from make_conformance.scoring.causes.blame import blame

_SPELLINGS = {"rule:grouped": "&(?=:)"}
_FAILURES_THAT_OUTWEIGH_A_PASS = 10
_NAMED_KINDS = ("directive", "target", "variable")
# Make's own text quotes names like this. Its messages are already free,
# and a recipe's quotes are in the makefile.
_QUOTING_PROSE = re.compile(r"^(?!make\b).*?([A-Za-z]+ ')", re.M)


def first_releases(
    cases: Sequence[Case],
    features: Mapping[str, Sequence[str]],
    known: History,
    failure_on_reference: Callable[[Case], str],
) -> dict[str, str]:
    """A feature about which the measurements say too little is left out.

    `failure_on_reference` gives the reason why GNU make 4.4.1 fails a case, or nothing if it passes.
    """
    marks = [known.marks(case) for case in cases]
    users: dict[str, int] = defaultdict(int)
    for place, case in enumerate(cases):
        for feature in features.get(case.id, ()):
            users[feature] |= 1 << place

    def those(release: str, has: Callable[[Mark], bool]) -> int:
        return sum(1 << place for place, own in enumerate(marks) if has(own[release]))

    def is_proven(feature: str, among: int) -> bool:
        """Many a case passes without its feature. One that fails once the name is misspelt does not."""
        reasons = map(failure_on_reference, _misspelt(feature, _members(cases, among & users[feature])))
        # The reference refuses an unknown directive, where an old release takes it for part of a name.
        is_directive = feature.startswith("directive:")
        return any(reason and not (is_directive and "wrong status" in reason) for reason in reasons)

    releases = known.published()
    wording = sum(1 << place for place, case in enumerate(cases) if _pins_wording(case))
    passing = {release: those(release, lambda mark: mark.passes) for release in releases}
    first: dict[str, str] = {}
    passed_before = 0
    for old, new in pairwise(releases):
        passed_before |= passing[old]
        # Only what `new` passes is looked at, which sets aside the cases of all later features. And a case
        # that an earlier release passed shows a passing bug, and not a feature that is yet to come.
        lacking = those(old, lambda mark: mark.fails or mark is Mark.SKIPPED)
        arrived = lacking & passing[new] & ~passed_before & ~wording
        blames = blame(users, arrived, passed_before & passing[new])
        failures = {each.feature: users[each.feature] & arrived for each in blames}
        for each in blames:
            failed = failures[each.feature].bit_count()
            passed = (users[each.feature] & passed_before).bit_count()
            if _spelling(each.feature):
                is_suspect = each.is_missing or failed >= passed
            else:
                is_suspect = each.is_missing and not _is_only_company(each.feature, failures)
            # An old release may happen to do by default what a later one does only with the name.
            is_plain = failed >= max(_FAILURES_THAT_OUTWEIGH_A_PASS, 2 * passed)
            if is_suspect and (is_plain or not is_proven(each.feature, passed_before)):
                first.setdefault(each.feature, new)
    oldest = passing[releases[0]]
    failing = those(releases[0], lambda mark: mark.fails)
    explained = reduce(or_, (users[feature] for feature in first), 0)  # they use something newer
    for feature in users.keys() - first.keys():
        is_most = (users[feature] & oldest).bit_count() > (users[feature] & failing).bit_count()
        if is_most or is_proven(feature, oldest):
            first[feature] = releases[0]
    for feature in filter(_spelling, users.keys() - first.keys()):
        # A name with too few cases for `blame` is new in the release that mends most of those that fail.
        steps = steps_of(_members(cases, users[feature] & ~wording & ~explained), known)
        for release, mended in steps.items():
            if len(mended) > 1 and 2 * len(mended) > sum(map(len, steps.values())):
                first[feature] = release
    return first


def steps_of(cases: Iterable[Case], known: History) -> dict[str, list[Case]]:
    """The cases that each release passes and the one before it fails, the oldest release first."""
    marks = [(case, known.marks(case)) for case in cases]
    steps = {
        new: [case for case, own in marks if own[old].fails and own[new].passes]
        for old, new in pairwise(known.published())
    }
    return {release: changed for release, changed in steps.items() if changed}


def main_steps(steps: Mapping[str, Sequence[Case]]) -> list[str]:
    """A release that mends far fewer of the cases than another does has mended something else in them."""
    most = max(map(len, steps.values()), default=0)
    return [release for release, changed in steps.items() if 4 * len(changed) > most]


def _is_only_company(feature: str, failures: Mapping[str, int]) -> bool:
    """Whether another feature has all the failures of this one, and more."""
    own = failures[feature]
    return any(own & other == own != other for other in failures.values())


def _members(cases: Sequence[Case], chosen: int) -> Iterator[Case]:
    return (case for place, case in enumerate(cases) if chosen >> place & 1)


def _spelling(feature: str) -> str | None:
    kind, _, name = feature.partition(":")
    if kind == "function":
        return rf"(?<=\$[({{]){re.escape(name)}(?![\w-])"
    if kind == "option":
        return rf"{re.escape(name)}(?![\w-])"
    return rf"{re.escape(name)}\b" if kind in _NAMED_KINDS else _SPELLINGS.get(feature)


def _misspelt(feature: str, cases: Iterator[Case]) -> Iterator[Case]:
    if spelling := _spelling(feature):
        for case in cases:
            text = re.sub(spelling, r"\g<0>_", msgspec.json.encode(case.steps).decode())
            yield replace(case, steps=msgspec.json.decode(text, type=list[Step]))


def _pins_wording(case: Case) -> bool:
    inputs = "\n".join(f"{step.makefile} {step.files}" for step in case.steps)
    return any(
        {"stdout", "stderr"} & set(expect.exact)
        or any(words not in inputs for words in _QUOTING_PROSE.findall(expect.stdout))
        for expect in map(manual_expectation, case.steps)
    )

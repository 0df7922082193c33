"""Giving each failure of a run one cause, and ranking the causes."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import msgspec
from msgspec.structs import replace

from make_conformance.corpus.features import index
from make_conformance.process import SLOW_FAULTS
from make_conformance.results import Cause, CauseKind, MakeInfo, Result, Results, is_failure

from . import suspects
from .blame import FEWEST_FAILURES, blame

Features = Mapping[str, Sequence[str]]  # by the case's id


def needs_features(results: Results) -> bool:
    """Could any feature be blamed? Learning the features of a user's own cases takes a run of the oracle."""
    for make in results.makes:
        judged = _judged(results, make)
        failures = sum(is_failure(result.verdict, results.strict) for result in judged)
        if FEWEST_FAILURES <= failures < len(judged) and not make.trouble:
            return True
    return False


def rank(results: Results, features: Features) -> list[Cause]:
    """The causes of all makes, largest first."""
    causes = [
        cause
        for make in results.makes
        for cause in _causes(make, _judged(results, make), results.strict, features)
    ]
    return sorted(causes, key=lambda cause: -cause.cases)


def _judged(results: Results, make: MakeInfo) -> list[Result]:
    """Quirks are nothing to fix, unless the run is strict."""
    own = [result for result in results.results if result.make == make.name and result.verdict != "skipped"]
    return [result for result in own if results.strict or result.basis != "quirk"]


def _causes(make: MakeInfo, judged: list[Result], strict: bool, features: Features) -> Iterator[Cause]:
    users: dict[str, int] = defaultdict(int)
    failing: dict[CauseKind, int] = defaultdict(int)
    passing = 0
    for place, result in enumerate(judged):
        used = features.get(result.id, ())
        has_failed = is_failure(result.verdict, strict)
        usage = _traced_usage(result.id, used)
        telling = suspects.of_failure(result, used, usage) if has_failed else suspects.of_pass(used, usage)
        for feature in telling:
            users[feature] |= 1 << place
        if has_failed:
            failing["broken" if make.trouble else _manner(result)] |= 1 << place
        else:
            passing |= 1 << place
    users = dict(sorted(users.items()))
    everything = (1 << len(judged)) - 1

    def members(cases: int) -> list[Result]:
        return [judged[place] for place, bit in enumerate(reversed(f"{cases:b}")) if bit == "1"]

    for manner, rest in failing.items():
        # Crashes are compared with all cases that did not crash, and wrong results only with passes.
        contrast = passing if manner == "rule" else everything & ~rest
        blames = [] if manner == "broken" else blame(users, rest, contrast, is_rare=manner != "rule")
        for feature, is_missing, failures, uses in blames:
            kind = manner if manner != "rule" else "missing" if is_missing else "partly-wrong"
            yield replace(_cause(kind, members(failures)), feature=feature, uses=uses)
            rest &= ~failures
        if manner == "rule":
            yield from _by_rule(members(rest))
        elif rest:
            yield _cause(manner, members(rest))


def _traced_usage(id: str, used: Sequence[str]) -> index.Usage:
    """Only a shipped case has one. A user's case of the same id is told by its features."""
    entry = index.shipped().get(id) if used else None
    return entry.usage if entry and entry.usage.features == tuple(used) else index.Usage()


def _manner(failure: Result) -> CauseKind:
    reason = failure.reason.partition(": ")[2] if failure.reason.startswith("step ") else failure.reason
    return "crash" if reason.startswith("crash") else "hang" if reason.startswith(SLOW_FAULTS) else "rule"


def _by_rule(failures: list[Result]) -> Iterator[Cause]:
    groups = defaultdict(list)
    for failure in failures:
        groups[failure.id.rpartition("::")[0]].append(failure)
    for rule, group in groups.items():
        yield replace(_cause("rule", group), rule=rule)


def _cause(kind: CauseKind, failures: list[Result]) -> Cause:
    ids = [failure.id for failure in failures]
    smallest = min(failures, key=_size).id
    return Cause(make=failures[0].make, feature="", cases=len(ids), kind=kind, smallest=smallest, ids=ids)


def _size(result: Result) -> int:
    return len(msgspec.json.encode(result.steps))

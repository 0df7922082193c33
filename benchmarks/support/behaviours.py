"""Dating the oracle's behaviours from the history, and measuring how good `explain`'s last line then is."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from make_conformance import tracing
from make_conformance.case import Case
from make_conformance.corpus.releases import needs
from make_conformance.corpus.releases.history import History, version_key
from make_conformance.process.parallel import parallel_map
from make_conformance.runner import new_workspace

from .dating import main_steps, steps_of

Met = dict[str, bool]  # a case's behaviours, and whether it relies on each

MOST_FALSE_ALL_CLEARS = 0.10
MOST_FALSE_ALARMS = 0.03


def trace(cases: Sequence[Case], jobs: int | None) -> dict[str, Met]:
    with new_workspace() as workspace:
        oracle = workspace.install("oracle")

        def behaviours_of(number: int) -> Met:
            met: Met = {}
            for record in tracing.trace_behaviours(workspace, oracle, cases[number].steps):
                name = needs.BEHAVIOUR + record.behaviour
                met[name] = met.get(name, False) or record.relied_on
            return met

        with parallel_map(behaviours_of, range(len(cases)), jobs) as answers:
            return {case.id: met for case, met in zip(cases, answers, strict=True)}


def date(
    cases: Sequence[Case], met: Mapping[str, Met], new_features: Mapping[str, set[str]], known: History
) -> dict[str, needs.Arrival]:
    """A behaviour arrived with the release that begins to pass its cases.

    `new_features` has the releases that brought each case's features, which explain a change better.
    """
    users: dict[str, list[Case]] = defaultdict(list)
    for case in cases:
        for name in met.get(case.id, ()):
            users[name].append(case)
    arrivals = {}
    for name, own in users.items():
        relying = [case for case in own if met[case.id][name]]
        alone = [case for case in own if len(met[case.id]) == 1]
        # The best evidence that shows a change at all is taken.
        for evidence in (relying, alone, own):
            steps = {
                release: unexplained
                for release, changed in steps_of(evidence, known).items()
                if (unexplained := [case for case in changed if release not in new_features[case.id]])
            }
            if releases := main_steps(steps):
                examples = [case.id for case in _clearest(steps[releases[0]], met)]
                arrivals[name] = needs.Arrival(releases[0], examples)
                break
    return arrivals


def _clearest(cases: Sequence[Case], met: Mapping[str, Met]) -> list[Case]:
    def obscurity(case: Case) -> tuple[int, bool, int]:
        return len(met[case.id]), case.basis != "manual", len(str(case.steps))

    return sorted(cases, key=obscurity)[:4]


class Accuracy(NamedTuple):
    """Of the answer "nothing needs more than the oldest release", on the `manual` cases."""

    release: str
    failed: int
    false_all_clears: list[str]
    passed: int
    false_alarms: list[str]

    @property
    def is_good_enough(self) -> bool:
        return (
            len(self.false_all_clears) < MOST_FALSE_ALL_CLEARS * self.failed
            and len(self.false_alarms) <= MOST_FALSE_ALARMS * self.passed
        )

    def __str__(self) -> str:
        return (
            f"On the `manual` cases, which the behaviours were tuned on, `explain` gives\n"
            f"  a false all-clear for {_share(self.false_all_clears, self.failed)} that {self.release} fails "
            f"(target: under {MOST_FALSE_ALL_CLEARS:.0%})\n"
            f"  a false alarm for {_share(self.false_alarms, self.passed)} that it passes "
            f"(target: at most {MOST_FALSE_ALARMS:.0%})"
        )


def accuracy(
    cases: Sequence[Case],
    features: Mapping[str, Sequence[str]],
    met: Mapping[str, Met],
    arrivals: Mapping[str, needs.Arrival],
    known: History,
) -> Accuracy:
    oldest = known.releases[0]
    newer = {name for name, each in arrivals.items() if version_key(each.release) > version_key(oldest)}

    def is_all_clear(case: Case) -> bool:
        relied_on = [name for name, is_relied_on in met.get(case.id, {}).items() if is_relied_on]
        return newer.isdisjoint([*features.get(case.id, ()), *relied_on])

    manual = [case for case in cases if case.basis == "manual"]
    failed = [case for case in manual if known.marks(case)[oldest].fails]
    passed = [case for case in manual if known.marks(case)[oldest].passes]
    return Accuracy(
        oldest,
        len(failed),
        [case.id for case in failed if is_all_clear(case)],
        len(passed),
        [case.id for case in passed if not is_all_clear(case)],
    )


def _share(ids: Sequence[str], total: int) -> str:
    return f"{len(ids):,} ({len(ids) / (total or 1):.1%}) of the {total:,}"

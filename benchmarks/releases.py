"""Bring the measured history of GNU make's releases up to date with the cases (docs/contributing.md)."""

import argparse
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import groupby
from pathlib import Path

from support import behaviours, command, dating
from support.since import correct_since, with_since

from make_conformance import makes, tracing
from make_conformance.case import Case
from make_conformance.corpus.releases import history, needs
from make_conformance.corpus.releases.history import History, Mark
from make_conformance.errors import UsageError
from make_conformance.loader import cases_root
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.results import Result
from make_conformance.runner import Workspace, new_workspace
from make_conformance.suite import run_cases
from make_conformance.textio import atomic
from make_conformance.textio.text import counted
from make_conformance.tools.authoring import releases_page
from make_conformance.tools.diff import confinement

_FEWEST_FOR_A_TARGET = 100  # failing cases; a share of fewer says little
_MARKS = {
    "identical": Mark.IDENTICAL,
    "conforms": Mark.CONFORMS,
    "fails": Mark.FAILS,
    "skipped": Mark.SKIPPED,
}


def main() -> bool:
    options = parse_options()
    makes.resolve_all(options.make)
    for path in (options.history, options.page):
        atomic.check_writable(path)
    if cases_root(options.cases) != options.cases.resolve():
        raise UsageError(f"--cases {options.cases}: give a whole corpus, since the page is written from it")
    cases = command.load_cases(options.cases)
    known = history.read(options.history) if options.history.exists() else History()
    with new_workspace(Limits(seconds=options.timeout)) as workspace:
        installed = [workspace.install(spec) for spec in options.make]
        releases = [release_of(make) for make in installed]
        for make, release in zip(installed, releases, strict=True):
            release = known.find(release) or release
            marks = [known.marks(case).get(release, Mark.UNMEASURED) for case in cases]
            settled = () if options.all else (Mark.IDENTICAL, Mark.CONFORMS, Mark.FAILS, Mark.WRITES)
            due = [case for case, mark in zip(cases, marks, strict=True) if mark not in settled]
            measure(known, release, due, workspace, make, options.jobs)
    if not known.releases:
        raise UsageError(f"{options.history} has no release yet; name one with --make")
    atomic.write(options.history, known.text())
    atomic.write(options.page, releases_page.render(cases, known))
    is_accurate = options.keep_dates or date(
        known, cases, options.history.with_name(needs.FILE_NAME), options.jobs
    )
    command.say(f"Wrote {options.history} and {options.page}")
    return hold_since(known, cases, options.correct_since) and is_accurate


def parse_options() -> argparse.Namespace:
    parser = command.new_parser(__doc__, "releases.md")
    parser.add_argument("--make", action="append", default=[], metavar="SPEC", help="a GNU make; repeatable")
    parser.add_argument("--all", action="store_true", help="also run the cases that have a verdict")
    parser.add_argument("--correct-since", action="store_true", help="rewrite `since` in the case files")
    parser.add_argument("--keep-dates", action="store_true", help=f"leave {needs.FILE_NAME} as it is")
    parser.add_argument("--history", type=Path, default=history.SHIPPED, metavar="FILE")
    parser.add_argument("--timeout", type=float, default=Limits.seconds, metavar="SECONDS")
    parser.add_argument("--jobs", "-j", type=command.positive, metavar="N")
    command.add_cases_option(parser)
    return parser.parse_args()


def release_of(make: Make) -> str:
    release = history.release_of(make.version)
    if not release or make.stall:
        cause = make.stall or make.version or "no answer to --version"
        raise UsageError(f"{make.name} is no release of GNU make: {cause}")
    return release


def measure(
    known: History, release: str, cases: Sequence[Case], workspace: Workspace, make: Make, jobs: int | None
) -> None:
    """A verdict counts only if a second run gives it too, where it is not `identical`."""
    first = {result.id: mark_of(result) for result in run_cases(workspace, cases, [make], jobs)}
    doubtful = [case for case in cases if first[case.id] not in (Mark.IDENTICAL, Mark.SKIPPED)]
    second = {result.id: mark_of(result) for result in run_cases(workspace, doubtful, [make], jobs)}
    counts: Counter[str] = Counter()
    for case in cases:
        before, mark = known.marks(case).get(release, Mark.UNMEASURED), first[case.id]
        if (again := second.get(case.id, mark)) != mark:
            command.say(f"  {case.id} varies on {release}: {mark.value}, then {again.value}")
            mark = Mark.PASSES if mark.passes and again.passes else Mark.UNMEASURED
        elif before.is_known and mark.is_known and before.passes != mark.passes:
            command.say(f"  {case.id} on {release}: was {before.value}, is {mark.value}")
        known.record(case, {release: mark})
        counts[mark.name.lower()] += 1
    tally = "".join(f", {count:,} {name}" for name, count in counts.most_common())
    print(f"{release}: ran {counted(len(cases), 'case')}{tally}", flush=True)


def mark_of(result: Result) -> Mark:
    return Mark.WRITES if any(seen.unsaid for seen in result.observed) else _MARKS[result.verdict]


def date(known: History, cases: Sequence[Case], path: Path, jobs: int | None) -> bool:
    """Write the first release of each feature and behaviour. Says whether those dates meet their targets."""
    measured = [case for case in cases if any(mark.is_known for mark in known.marks(case).values())]
    features = tracing.features_of(measured)
    met = behaviours.trace(measured, jobs)
    # A case that relies on a behaviour may fail for that, and so says little about the names that it uses.
    first = date_features(known, [case for case in measured if not any(met[case.id].values())], features)
    new_features = {id: {first[name] for name in names if name in first} for id, names in features.items()}
    arrivals = {name: needs.Arrival(release) for name, release in first.items()}
    arrivals |= behaviours.date(measured, met, new_features, known)
    atomic.write(path, needs.text(arrivals))
    command.say(f"Wrote {path}")
    accuracy = behaviours.accuracy(measured, features, met, arrivals, known)
    print(accuracy)
    return accuracy.is_good_enough or accuracy.failed < _FEWEST_FOR_A_TARGET


def date_features(known: History, cases: Sequence[Case], features: dict[str, list[str]]) -> dict[str, str]:
    with new_workspace(Limits(seconds=2)) as workspace:
        gnu = workspace.install("gnu")

        def failure(case: Case) -> str:
            run = workspace.run_case(case, gnu)
            return run.reason if run.verdict == "fails" else ""

        # The cases are run with a name misspelt, which can change what their commands do.
        work = partial(dating.first_releases, cases, features, known, failure)
        mounts = confinement.strongest(workspace.folder)._replace(landlock=False)  # some need a terminal
        return mounts.run(workspace.folder, work)


def hold_since(known: History, cases: Sequence[Case], correct: bool) -> bool:
    wrong, texts = 0, {}
    for path, group in groupby(cases, lambda case: case.path):
        own = list(group)
        wanted = {case.name: correct_since(case, known) for case in own}
        contradicted = sum(case.since != wanted[case.name] for case in own)
        wrong += contradicted
        if path and contradicted and correct:
            texts[path] = with_since(path.read_bytes().decode(), path, wanted)
    for path, text in texts.items():
        atomic.write(path, text)
    advice = "; --correct-since rewrites them" if wrong and not correct else ""
    print(f"`since` {'was' if correct else 'is'} wrong in {counted(wrong, 'case')}{advice}")
    return correct or not wrong


if __name__ == "__main__":
    command.run_command(main)

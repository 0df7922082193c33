"""Plant random faults in a copy of the oracle, one at a time, and count those that the cases catch."""

import ast
import dataclasses
import itertools
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from support import command, faults, reach
from support.aiming import Aim
from support.copies import Oracle
from support.faults import Fault
from support.reach import Trace

from make_conformance.case import Case
from make_conformance.errors import UsageError
from make_conformance.judge import Verdict
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.process.parallel import parallel_map
from make_conformance.reports.markup import code, table
from make_conformance.reports.scores import percent
from make_conformance.runner import new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted

TARGET, FEWEST_FAULTS = 93, 200
RUNS_TO_FIND_A_FAILURE = 25  # after the first case that differs but still conforms

METHOD = f"""\
Faults are drawn from the code that decides a result, and not from the trace.
A fault is caught when a case that passed gets another verdict, and still gets the old one without the
fault. The number that make a case fail outright is a lower bound: once a case has merely stopped being
identical, only {RUNS_TO_FIND_A_FAILURE} more are tried. Faults that no case reaches, and those that change
nothing that a user could see, count as survivors. See [the method](../docs/benchmarks.md#planted-faults)."""


class Outcome(NamedTuple):
    result: Literal["fails", "differs", "survives"]
    runs: int
    caught_by: str = ""


class Trial:
    def __init__(self, oracle: Oracle, cases: Sequence[Case], traces: Sequence[Trace]) -> None:
        self.oracle = oracle
        self.traces = [trace for trace in traces if trace.verdict in ("identical", "conforms")]
        if not self.traces:
            raise UsageError("no case passes even without a fault")
        self.aim = Aim(oracle.sources, cases, self.traces)

    def attempt(self, fault: Fault, max_runs: int | None) -> Outcome:
        outcome = Outcome("survives", 0)
        with self.oracle.scratch() as scratch:
            source = fault.planted_in(self.oracle.sources[fault.file])
            faulty = self._makes(self.oracle.changed_copy(fault.file, source, scratch), scratch)
            sound = self._makes(self.oracle.folder, scratch)
            for runs, trace in enumerate(self.aim.runs_for(fault)[:max_runs], 1):
                verdict = self._verdict(trace, faulty)
                is_news = verdict != trace.verdict and (verdict == "fails" or outcome.result == "survives")
                # Or a busy machine, by a time-out, could catch faults that the cases do not.
                if is_news and self._verdict(trace, sound) == trace.verdict:
                    outcome = Outcome("fails" if verdict == "fails" else "differs", runs, trace.case)
                if outcome.result == "survives":
                    outcome = Outcome("survives", runs)
                elif outcome.result == "fails" or runs >= outcome.runs + RUNS_TO_FIND_A_FAILURE:
                    break
        return outcome

    def _makes(self, copy: Path, scratch: Path) -> dict[str, Make]:
        return {
            side: self.oracle.make(side, copy, "confine_signals()", scratch) for side in self.oracle.makes
        }

    def _verdict(self, trace: Trace, makes: dict[str, Make]) -> Verdict:
        limits = Limits(seconds=2 + 3 * trace.seconds, memory_bytes=512 << 20, linger_seconds=1)
        workspace = dataclasses.replace(self.oracle.workspace, limits=limits)
        return workspace.run_case(self.aim.cases[trace.case], makes[trace.side]).verdict


def main() -> bool:
    parser = command.new_parser(__doc__, "mutation.md")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=command.positive, default=FEWEST_FAULTS, help="how many faults")
    parser.add_argument(
        "--only", type=command.positive, nargs="+", metavar="N", help="try just these, and write no page"
    )
    parser.add_argument(
        "--max-runs",
        type=command.positive,
        metavar="N",
        help="give up on a fault after N cases",
    )
    command.add_cases_option(parser)
    command.add_work_option(parser, "reach")
    options = parser.parse_args()
    atomic.check_writable(options.page)
    cases = command.load_cases(options.cases)
    outcomes: dict[int, Outcome] = {}
    with new_workspace(reach.LIMITS) as workspace:
        oracle = Oracle(workspace)
        drawn = faults.draw(oracle.sources, max(options.only or [options.count]), options.seed)
        planted = dict(enumerate(drawn, 1))
        numbers = options.only or list(planted)
        if max(numbers) > len(planted):
            raise UsageError(f"--only: there are {len(planted)} faults")
        trial = Trial(oracle, cases, reach.trace_cases(oracle, cases, options.work))
        with parallel_map(
            lambda number: trial.attempt(planted[number], options.max_runs), numbers
        ) as answers:
            for number, outcome in zip(numbers, answers, strict=True):
                outcomes[number] = outcome
                fault = planted[number]
                command.say(
                    f"{number:3} {outcome.result:8} {place(fault)} {' → '.join(change(fault))} "
                    f"({counted(outcome.runs, 'run')}) {outcome.caught_by}"
                )
    if options.only:
        return all(outcome.result != "survives" for outcome in outcomes.values())
    scope = f"Seed {options.seed}, {counted(len({trace.case for trace in trial.traces}), 'passing case')}."
    if options.max_runs:
        scope += f" At most {options.max_runs:,} of them were tried on each fault."
    return report(options.page, scope, planted, outcomes)


def report(page: Path, scope: str, planted: dict[int, Fault], outcomes: dict[int, Outcome]) -> bool:
    counts = Counter(outcome.result for outcome in outcomes.values())
    total, caught = len(outcomes), counts["fails"] + counts["differs"]
    is_met = total >= FEWEST_FAULTS and 100 * caught >= TARGET * total
    target = [f"{TARGET}% of at least {FEWEST_FAULTS}", command.against_target(is_met)]
    shares = [
        [name, f"{percent(number, total)} ({number}/{total})", *ending]
        for name, number, ending in [
            ("caught", caught, target),
            ("caught by a case that fails outright", counts["fails"], ["", ""]),
        ]
    ]
    survivors = [
        [str(number), code(place(fault)), fault.kind, *map(code, change(fault)), f"{outcomes[number].runs:,}"]
        for number, fault in sorted(planted.items(), key=lambda item: (item[1].file, item[1].node.lineno))
        if outcomes[number].result == "survives"
    ]
    listing = table(["number", "place", "fault", "code", "changed to", "cases run"], "rllllr", survivors)
    results = table(["faults", "share", "target", "result"], "lrll", shares)
    details = ["## Survivors", listing if survivors else "None."]
    command.write_page(page, "Planted faults", results, f"{scope}\n{METHOD}", details)
    return is_met


def place(fault: Fault) -> str:
    return f"{fault.file}:{fault.node.lineno}"


def change(fault: Fault) -> list[str]:
    """The code before and after, cut down to around where they begin to differ."""
    texts = [ast.unparse(fault.node), ast.unparse(fault.replacement)]
    alike = itertools.takewhile(lambda pair: pair[0] == pair[1], zip(*texts, strict=False))
    start = max(0, len(list(alike)) - 40)
    return ["…" * bool(start) + text[start : start + 70] + "…" * (len(text) > start + 70) for text in texts]


if __name__ == "__main__":
    command.run_command(main)

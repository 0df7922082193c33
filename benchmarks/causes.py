"""Take three features from a make at a time, and see whether the causes name them."""

import random
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace
from support import command, refusal

from make_conformance import results, tracing
from make_conformance.case import Case
from make_conformance.corpus.features import index
from make_conformance.reports import causes
from make_conformance.reports.markup import code, table
from make_conformance.reports.scores import percent
from make_conformance.results import MakeInfo, Result, Results
from make_conformance.runner import Workspace, new_workspace
from make_conformance.scoring.causes import ranking
from make_conformance.selection import Selection, leave_out, load_corpus
from make_conformance.suite import run_cases
from make_conformance.textio import atomic

DISABLED = 3
FEWEST_CASES = 10
FIRST_CAUSES = 30

_METHOD = """\
In each trial, {disabled} features are drawn with seed {seed} from the {pool} options, functions, directives,
operators, targets, variables and automatic variables that at least {fewest} cases use. The make is GNU make
4.4.1 behind a script that stops with an error if it finds one of them in its arguments, in the first
make's environment or, by a regular expression, in any file under its folder. The script knows nothing of the
oracle, so it also refuses text that is never used, and misses what comes through `MAKEFLAGS` or is computed.
Only the cases that hold a feature's name are run again; the others keep the verdict of one whole run behind
the script with nothing refused."""


class Trial(NamedTuple):
    disabled: list[str]
    named: list[str]  # the first causes
    failures: int
    remaining: int  # with `--without` the disabled features

    @property
    def is_right(self) -> bool:
        return sorted(self.named) == self.disabled


def main() -> bool:
    parser = command.new_parser(__doc__, "causes.md")
    parser.add_argument("--trials", type=command.positive, default=20)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--make", action="append", metavar="SPEC", help="repeatable (default: ckati, bmake)")
    parser.add_argument("--result", action="append", type=Path, metavar="FILE", help="a saved run instead")
    options = parser.parse_args()
    atomic.check_writable(options.page)
    cases = load_corpus()
    features = tracing.features_of(cases)
    dice = random.Random(options.seed)
    with new_workspace() as workspace:
        runs = [results.read(path) for path in options.result or ()]
        for spec in options.make or ([] if runs else ["ckati", "bmake"]):
            make = workspace.install(spec)
            runs.append(Results(makes=[results.make_info(make)], results=run_cases(workspace, cases, [make])))
        whole = run_without(workspace, ["option:--no-such-option"], cases)
        # A case that is skipped cannot show that a feature is missing.
        judged = [case for case in cases if whole[case.id].verdict != "skipped"]
        counts = Counter(feature for case in judged for feature in features[case.id])
        pool = sorted(name for name in counts if counts[name] >= FEWEST_CASES and refusal.can_refuse(name))
        trials = [
            run_trial(workspace, sorted(dice.sample(pool, DISABLED)), cases, whole, features)
            for _ in range(options.trials)
        ]
    targets = [*trial_targets(trials), *(target for run in runs for target in run_targets(run, cases))]
    rows = [[what, found, goal, command.against_target(is_met)] for what, found, goal, is_met in targets]
    command.write_page(
        options.page,
        "Do the causes name what is missing?",
        table(["what", "measured", "target", ""], "lrrl", rows),
        _METHOD.format(disabled=DISABLED, seed=options.seed, pool=len(pool), fewest=FEWEST_CASES),
        ["## The trials", trial_table(trials), *(block for run in runs for block in first_causes(run))],
    )
    return all(is_met for *_, is_met in targets)


def run_without(workspace: Workspace, disabled: Sequence[str], cases: Sequence[Case]) -> dict[str, Result]:
    script = Path(workspace.folder, "refusing-make")
    refusal.write_script(disabled, script)
    return {each.id: each for each in run_cases(workspace, cases, [workspace.install(f"make={script}")])}


def run_trial(
    workspace: Workspace,
    disabled: list[str],
    cases: Sequence[Case],
    whole: dict[str, Result],
    features: Mapping[str, Sequence[str]],
) -> Trial:
    found = whole | run_without(
        workspace, disabled, [c for c in cases if refusal.may_be_refused(c, disabled)]
    )
    ranked = ranking.rank(Results(makes=[MakeInfo("make", "", "")], results=list(found.values())), features)
    failing = [case for case in cases if found[case.id].verdict == "fails"]
    remaining = leave_out(failing, Selection(without=disabled))
    named = [causes.subject(cause) or cause.kind for cause in ranked[:DISABLED]]
    command.say(f"{' '.join(disabled)}: named {' '.join(named)}; {len(remaining)} of {len(failing)} remain")
    return Trial(disabled, named, len(failing), len(remaining))


def trial_targets(trials: list[Trial]) -> list[tuple[str, str, str, bool]]:
    right = sum(trial.is_right for trial in trials)
    remaining, failures = sum(t.remaining for t in trials), sum(t.failures for t in trials)
    return [
        (
            "trials whose first three causes are the three features",
            f"{right} of {len(trials)}",
            "90%",
            right >= 0.9 * len(trials),
        ),
        (
            "failures that remain with `--without` those three",
            f"{percent(remaining, failures)} ({remaining:,} of {failures:,})",
            "under 5%",
            remaining < 0.05 * failures,
        ),
    ]


def run_targets(run: Results, cases: Sequence[Case]) -> list[tuple[str, str, str, bool]]:
    index.shipped.cache_clear()
    start = time.process_time()
    run.causes = ranking.rank(replace(run, makes=run.makes[:1]), tracing.features_of(cases))
    seconds = time.process_time() - start
    name = command.make_name(run.makes[0].name)
    first, failures = sum(c.cases for c in run.causes[:FIRST_CAUSES]), sum(c.cases for c in run.causes)
    return [
        (
            f"{name}: failures that the first {FIRST_CAUSES} causes account for",
            f"{percent(first, failures)} ({first:,} of {failures:,})",
            "two thirds",
            3 * first >= 2 * failures,
        ),
        (f"{name}: processor time to read the index and rank", f"{seconds:.2f} s", "under 1 s", seconds < 1),
    ]


def trial_table(trials: list[Trial]) -> str:
    rows = [
        [
            " ".join(map(code, trial.disabled)),
            "the same" if trial.is_right else " ".join(map(code, trial.named)),
            f"{trial.failures:,}",
            f"{trial.remaining:,}",
        ]
        for trial in trials
    ]
    return table(["refused", "first causes", "failures", "remain"], "llrr", rows)


def first_causes(run: Results) -> list[str]:
    rows = [[causes.as_markdown(each), f"{each.cases:,}"] for each in run.causes[:10]]
    return [
        f"## The largest causes of {command.make_name(run.makes[0].name)}",
        table(["cause", "cases"], "lr", rows),
    ]


if __name__ == "__main__":
    command.run_command(main)

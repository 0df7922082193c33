"""`make-conformance fuzz`: compare a make with GNU make on generated programs."""

import shlex
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from make_conformance import results
from make_conformance.corpus.features import patterns
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.reports.progress import progress_bar
from make_conformance.reports.summary import describe_make
from make_conformance.runner import new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.fuzz.campaign import Campaign, Exclusion
from make_conformance.tools.reduce import casefile, display
from make_conformance.tools.reduce.comparison import Difference, install_pair

from . import SPEC_HELP, JobsOption, StrictOption, TimeoutOption


def command(
    spec: Annotated[str, Option("--make", metavar="SPEC", help=f"The make to test: {SPEC_HELP}.")],
    against: Annotated[str, Option(metavar="SPEC", help="The reference.")] = "gnu",
    seed: Annotated[int, Option(metavar="N", min=0, help="The same seed gives the same programs.")] = 0,
    count: Annotated[int, Option(metavar="N", min=1, help="How many programs to try.")] = 1000,
    out: Annotated[Path, Option(metavar="DIR", help="Where findings are written.")] = Path("findings"),
    max_findings: Annotated[int, Option(metavar="N", min=1, help="Stop at this many findings.")] = 10,
    without: Annotated[
        list[str] | None,
        Option(
            metavar="FEATURE", help="Leave out the programs that use it; * and ? are wildcards. Repeatable."
        ),
    ] = None,
    strict: StrictOption = False,
    timeout: TimeoutOption = Limits.seconds,
    jobs: JobsOption = None,
) -> None:
    """Compare a make with GNU make on generated programs, and write each difference as a small case.

    Exit status: 0 if there is no difference, 1 if there is, and 2 if the run could not be made.
    """
    features = frozenset(patterns.expand(without or []))
    atomic.check_writable(out / f"seed-{seed}-program-0.yaml")
    with new_workspace(Limits(seconds=timeout)) as workspace:
        pair = install_pair(workspace, against, spec, strict)
        print(f"Testing {describe_make(results.make_info(pair.tested))}")
        print(f"against {describe_make(results.make_info(pair.reference))}", flush=True)
        campaign = Campaign(
            pair, seed, Exclusion(features, workspace.install("oracle")) if features else None
        )
        try:
            _run(campaign, count, jobs, max_findings, out)
        finally:
            if campaign.programs:  # a long campaign is often ended by hand
                print(_summary(campaign))
    if campaign.findings:
        replay = ["make-conformance", "run", "--cases", str(out), "--make", spec, *["--strict"] * strict]
        print(f"Replay with: {one_line(shlex.join(replay))}")
    elif campaign.crashes + campaign.variations == campaign.programs:
        raise UsageError(f"nothing was compared: {against} crashed or varied on every program")
    elif campaign.crashes + campaign.variations + campaign.left_out == campaign.programs:
        raise UsageError("nothing was compared: --without left out every program")
    raise Exit(int(bool(campaign.findings)))


def _run(campaign: Campaign, count: int, jobs: int | None, max_findings: int, out: Path) -> None:
    with progress_bar(count, campaign.pair.strict) as advance, campaign.trials(count, jobs) as trials:
        for trial in trials:
            if finding := campaign.take(trial):
                _keep(finding, campaign, trial.number, out)
            advance(_progress(trial.number, campaign.pair.tested.name, is_finding=finding is not None))
            if len(campaign.findings) == max_findings:
                return


def _keep(finding: Difference, campaign: Campaign, number: int, out: Path) -> None:
    path = out / f"seed-{campaign.seed}-program-{number}.yaml"
    origin = f"Cut down from program {number} of seed {campaign.seed}."
    path = atomic.write_new(path, casefile.render(finding, campaign.pair, "finding", origin))
    print("\n" + one_line(f"{path}: {finding.reason}"))
    print(display.describe(finding, campaign.pair), flush=True)


def _progress(number: int, spec: str, *, is_finding: bool) -> results.Result:
    return results.Result(
        id=str(number),
        section="",
        rule="",
        basis="observed",
        make=spec,
        verdict="fails" if is_finding else "identical",
    )


def _summary(campaign: Campaign) -> str:
    left_out = (
        f", {campaign.left_out:,} that differ but use a --without feature" if campaign.exclusion else ""
    )
    return (
        f"\n{counted(campaign.programs, 'program')} of seed {campaign.seed}; "
        f"{campaign.parsed / campaign.programs:.1%} got past parsing\n"
        f"Discarded: {campaign.crashes:,} on which the reference crashed, "
        f"{campaign.variations:,} on which it varied{left_out}\n"
        f"{counted(len(campaign.findings), 'finding')}, and {counted(campaign.duplicates, 'duplicate')}"
    )

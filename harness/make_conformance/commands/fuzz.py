"""`make-conformance fuzz`: compare a make with GNU make on generated programs."""

import shlex
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from make_conformance import results
from make_conformance.corpus import profiles
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.reports.progress import progress_bar
from make_conformance.reports.summary import describe_make
from make_conformance.runner import new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.fuzz.arbitration import install_arbiter
from make_conformance.tools.fuzz.campaign import Campaign, Finding, Outcome, Trial
from make_conformance.tools.fuzz.programs import Programs, Source
from make_conformance.tools.fuzz.steering import steering_for
from make_conformance.tools.reduce import casefile, display
from make_conformance.tools.reduce.comparison import install_pair

from . import SPEC_HELP, JobsOption, ProfileOption, StrictOption, TimeoutOption

_NOT_REPORTED: dict[Outcome, str] = {
    "known departure": "on which your make follows the manual and GNU make has a known erratum or quirk",
    "oracle agrees": "on which the oracle agrees with your make (--no-arbitration reports them)",
    "left out": "that differ but use a --without feature, or one that the profile lacks",
}


def command(
    spec: Annotated[str, Option("--make", metavar="SPEC", help=f"The make to test: {SPEC_HELP}.")],
    against: Annotated[str, Option(metavar="SPEC", help="The reference: the make to compare with.")] = "gnu",
    seed: Annotated[int, Option(metavar="N", min=0, help="The same seed gives the same programs.")] = 0,
    count: Annotated[int, Option(metavar="N", min=1, help="How many programs to try.")] = 1000,
    out: Annotated[Path, Option(metavar="DIR", help="The folder for the findings.")] = Path("findings"),
    max_findings: Annotated[int, Option(metavar="N", min=1, help="Stop at this many findings.")] = 10,
    without: Annotated[
        list[str] | None,
        Option(metavar="FEATURE", help="Avoid this feature; * and ? are wildcards. Repeatable."),
    ] = None,
    profile: ProfileOption = None,
    source: Annotated[
        Source,
        Option("--programs", help="Build them from a grammar, by mutating the shipped cases, or half each."),
    ] = Source.BOTH,
    no_arbitration: Annotated[
        bool, Option("--no-arbitration", help="Report every difference, without asking the oracle about it.")
    ] = False,
    strict: StrictOption = False,
    timeout: TimeoutOption = Limits.seconds,
    jobs: JobsOption = None,
) -> None:
    """Compare a make with GNU make on generated programs, and write each difference as a small case.

    Exit status: 0 if there is no finding, 1 if there is one, and 2 if the run could not be made.
    """
    steering = steering_for(profiles.named(profile), without or [])
    atomic.check_writable(out / f"seed-{seed}-program-0.yaml")
    with new_workspace(Limits(seconds=timeout)) as workspace:
        pair = install_pair(workspace, against, spec, strict)
        print(f"Testing {describe_make(results.make_info(pair.tested))}")
        print(f"against {describe_make(results.make_info(pair.reference))}", flush=True)
        if steering.is_posix:
            print(f"The programs keep to the features of {steering.profile.title}.")
        campaign = Campaign(pair, Programs(seed, source, steering), install_arbiter(pair), not no_arbitration)
        try:
            _run(campaign, count, jobs, max_findings, out)
        finally:
            if campaign.outcomes:  # a long campaign is often ended by hand
                print(_summary(campaign))
    if campaign.findings:
        if steering.is_posix:
            print("Check each finding against the standard: the oracle knows only GNU make's manual.")
        replay = ["make-conformance", "run", "--cases", str(out), "--make", spec, *["--strict"] * strict]
        print(f"Replay with: {one_line(shlex.join(replay))}")
    elif set(campaign.outcomes) <= {"reference crashes", "reference varies"}:
        raise UsageError(f"nothing was compared: {against} crashed or varied on every program")
    elif set(campaign.outcomes) <= {"reference crashes", "reference varies", "left out"}:
        raise UsageError("nothing was compared: --without or --profile left out every program")
    raise Exit(int(bool(campaign.findings)))


def _run(campaign: Campaign, count: int, jobs: int | None, max_findings: int, out: Path) -> None:
    with progress_bar(count, campaign.pair.strict) as advance, campaign.trials(count, jobs) as trials:
        for trial in trials:
            if finding := campaign.take(trial):
                _keep(finding, campaign, trial, out)
            advance(_progress(trial.number, campaign.pair.tested.name, is_finding=finding is not None))
            if len(campaign.findings) == max_findings:
                return


def _keep(finding: Finding, campaign: Campaign, trial: Trial, out: Path) -> None:
    difference, pair, seed = finding.difference, campaign.pair, campaign.programs.seed
    ruling = [one_line(finding.ruling.sentence(pair))] if finding.ruling else []
    source = "a mutated case" if trial.is_mutated else "from the grammar"
    origin = " ".join([f"Cut down from program {trial.number} of seed {seed} ({source}).", *ruling])
    path = out / f"seed-{seed}-program-{trial.number}.yaml"
    path = atomic.write_new(path, casefile.render(difference, pair, "finding", origin))
    print("\n" + one_line(f"{path}: {difference.reason}"))
    print(display.describe(difference, pair), *ruling, sep="\n", flush=True)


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
    outcomes = campaign.outcomes
    total = outcomes.total()
    lines = [
        f"\n{counted(total, 'program')} of seed {campaign.programs.seed}; "
        f"{campaign.parsed / total:.1%} got past parsing; {campaign.mutated:,} made by mutating cases",
        f"Discarded: {outcomes['reference crashes']:,} on which the reference crashed, "
        f"{outcomes['reference varies']:,} on which it varied",
    ]
    lines += [f"Not reported: {outcomes[key]:,} {why}" for key, why in _NOT_REPORTED.items() if outcomes[key]]
    lines.append(
        f"{counted(len(campaign.findings), 'finding')}, and {counted(outcomes['duplicate'], 'duplicate')}"
    )
    return "\n".join(lines)

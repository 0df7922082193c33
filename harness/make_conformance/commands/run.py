"""`make-conformance run`: the main job."""

import contextlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from make_conformance import api, machine, makes
from make_conformance.process import Limits
from make_conformance.reports.outputs import conclude, remarks_aside, wanted_reports
from make_conformance.reports.progress import progress_bar
from make_conformance.reports.summary import describe_make, describe_trouble
from make_conformance.results import MakeInfo, Result
from make_conformance.scoring.gate import open_gate
from make_conformance.selection import left_out_by_version, load_corpus, parse_selection, parse_shard
from make_conformance.textio.text import counted, one_line

from . import (
    BadgeOption,
    BaselineOption,
    BasisOption,
    CasesOption,
    ExcludeOption,
    FailOnNewOption,
    GnuVersionOption,
    HtmlOption,
    IdsOption,
    JobsOption,
    JsonOption,
    JunitOption,
    MakesOption,
    MarkdownOption,
    ProfileOption,
    SectionsOption,
    StrictOption,
    TimesOption,
    UpdateBaselineOption,
    VerboseOption,
    WithOption,
    WithoutOption,
    _config,
)

ShardOption = Annotated[
    str | None, Option("--shard", metavar="K/N", help="Run only part K of N; see `merge`.")
]
TimeoutOption = Annotated[
    float | None,
    Option(
        "--timeout", metavar="SECONDS", help=f"The limit for one run of a make. [default: {Limits.seconds:g}]"
    ),
]
RetriesOption = Annotated[
    int | None,
    Option(
        "--retries",
        metavar="N",
        min=0,
        help="Run a failing case up to N more times, and report it as flaky if it passes. "
        "[default: 2 for a case that got worse than the baseline, otherwise 0]",
    ),
]
ConfigOption = Annotated[
    Path | None,
    Option(
        "--config",
        metavar="FILE",
        help=f"Read options from this TOML file. [default: {_config.DEFAULT_PATH}, if there is one]",
    ),
]


def command(
    specs: MakesOption = None,
    cases: CasesOption = None,
    profile: ProfileOption = None,
    sections: SectionsOption = None,
    ids: IdsOption = None,
    basis: BasisOption = None,
    gnu_version: GnuVersionOption = None,
    exclude: ExcludeOption = None,
    with_features: WithOption = None,
    without: WithoutOption = None,
    shard: ShardOption = None,
    timeout: TimeoutOption = None,
    jobs: JobsOption = None,
    strict: StrictOption = False,
    baseline: BaselineOption = None,
    update_baseline: UpdateBaselineOption = False,
    fail_on_new: FailOnNewOption = False,
    retries: RetriesOption = None,
    json: JsonOption = None,
    times: TimesOption = False,
    junit: JunitOption = None,
    html: HtmlOption = None,
    markdown: MarkdownOption = None,
    badge: BadgeOption = None,
    verbose: VerboseOption = False,
    config_file: ConfigOption = None,
) -> None:
    """Run the cases on one or more makes.

    Exit status: 0 if nothing fails (with a baseline: nothing got worse), 1 if something did, and 2 if
    the run could not be made.
    """
    machine.check_limits()  # first, or too few descriptors would show as some other error
    config_file = _config.find(config_file)
    config = _config.read(config_file) if config_file else _config.Config()
    specs = specs or config.make or list(makes.DEFAULT_SPECS)
    if not cases and not profile:
        cases, profile = config.cases, config.profile
    selection = parse_selection(
        sections or config.section,
        ids or config.id,
        basis or config.basis,
        gnu_version or config.gnu_version,
        config.exclude + (exclude or []),
        config.without + (without or []),
        with_features or config.with_features,
    )
    part = None if shard is None else parse_shard(shard)
    timeout = config.timeout if timeout is None else timeout
    limits = Limits() if timeout is None else Limits(seconds=timeout)
    baseline = baseline or config.baseline
    resolved = makes.resolve_all(specs)
    programs = [Path(file) for make in resolved for file in machine.program_files(make)]
    reports = wanted_reports(
        keep=[baseline, config_file, *(cases or []), *programs],
        json=json or config.json,
        junit=junit or config.junit,
        html=html or config.html,
        markdown=markdown or config.markdown,
        badge=badge or config.badge,
    )
    gate = open_gate(
        baseline,
        [make.name for make in resolved],
        strict=strict or config.strict,
        update=update_baseline,
        fail_on_new=fail_on_new or config.fail_on_new,
        retries=config.retries if retries is None else retries,
    )
    request = api.Request(
        specs, load_corpus(cases, profile), selection, part, limits, jobs or config.jobs, profile
    )
    with remarks_aside(reports):
        if config_file:
            print(f"Options from {one_line(str(config_file))}")
        outcome = api.carry_out(request, gate, _Printer(request, gate.strict))
        # A shard keeps its times for the JUnit report of `merge`.
        times = times or config.times or part is not None
        raise Exit(conclude(outcome, gate, reports, verbose or config.verbose, times))


class _Printer(api.Listener):
    def __init__(self, request: api.Request, strict: bool) -> None:
        super().__init__()
        self.request, self.strict = request, strict

    def installed(self, make: makes.Make, info: MakeInfo) -> None:
        print(describe_make(info))
        if make.stall:
            print(f"  {make.stall}, even on the simplest makefile: every case fails without being run")
        elif info.trouble:
            print(describe_trouble(info))

    @contextlib.contextmanager
    def running(self, cases: int, makes: int) -> Iterator[Callable[[Result], None]]:
        request = self.request
        if request.selection.gnu_version:
            print(left_out_by_version(request.corpus, request.selection))
        shard = f" (shard {request.shard})" if request.shard else ""
        print(f"Running {counted(cases, 'case')}{shard}", flush=True)
        with progress_bar(cases * makes, self.strict) as advance:
            yield advance

    def retrying(self, make: makes.Make, cases: int) -> None:
        print(f"Running {counted(cases, 'failing case')} again on {one_line(make.name)}", flush=True)

"""`make-conformance run`: the main job."""

from typing import Annotated

from typer import Exit, Option

from make_conformance import makes, results, tracing
from make_conformance.corpus import profiles
from make_conformance.process import Limits
from make_conformance.reports.outputs import conclude, remarks_aside, wanted_reports
from make_conformance.reports.progress import progress_bar
from make_conformance.reports.summary import describe_make, describe_trouble
from make_conformance.runner import Workspace, new_workspace
from make_conformance.scoring.causes import ranking, simplest
from make_conformance.scoring.gate import open_gate
from make_conformance.selection import (
    count_left_out_by_version,
    left_out_by_version,
    load_corpus,
    matching,
    parse_selection,
    parse_shard,
    select,
)
from make_conformance.suite import run_cases
from make_conformance.textio.text import counted
from make_oracle import __version__

from . import (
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
    TimeoutOption,
    TimesOption,
    UpdateBaselineOption,
    VerboseOption,
    WithOption,
    WithoutOption,
)

ShardOption = Annotated[
    str | None, Option("--shard", metavar="K/N", help="Run only part K of N; see `merge`.")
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
    timeout: TimeoutOption = Limits.seconds,
    jobs: JobsOption = None,
    strict: StrictOption = False,
    baseline: BaselineOption = None,
    update_baseline: UpdateBaselineOption = False,
    fail_on_new: FailOnNewOption = False,
    json: JsonOption = None,
    times: TimesOption = False,
    junit: JunitOption = None,
    html: HtmlOption = None,
    markdown: MarkdownOption = None,
    verbose: VerboseOption = False,
) -> None:
    """Run the cases on one or more makes.

    Exit status: 0 if nothing fails (with a baseline: nothing got worse), 1 if something did, and 2 if
    the run could not be made.
    """
    specs = specs or list(makes.DEFAULT_SPECS)
    names = [make.name for make in makes.resolve_all(specs)]
    selection = parse_selection(sections, ids, basis, gnu_version, exclude, without, with_features)
    part = None if shard is None else parse_shard(shard)
    limits = Limits(seconds=timeout)
    reports = wanted_reports(
        keep=[baseline, *(cases or [])], json=json, junit=junit, html=html, markdown=markdown
    )
    gate = open_gate(baseline, names, strict=strict, update=update_baseline, fail_on_new=fail_on_new)
    corpus = load_corpus(cases, profile)
    selected = select(corpus, selection, limits)
    to_run = part.of(selected) if part else selected

    with remarks_aside(reports), new_workspace(limits) as workspace:
        if gnu_version:
            print(left_out_by_version(corpus, selection))
        installed = [workspace.install(spec) for spec in specs]
        introduced = [_introduce(workspace, make) for make in installed]
        print(f"Running {counted(len(to_run), 'case')}" + (f" (shard {part})" if part else ""), flush=True)
        with progress_bar(len(to_run) * len(installed), strict) as advance:
            found = run_cases(workspace, to_run, installed, jobs, advance)

    outcome = results.Results(
        suite_version=__version__,
        cases_digest=results.digest(selected),
        case_count=len(selected),
        profile=profiles.of_sections(case.section for case in selected).name,
        strict=strict,
        selection=selection,
        left_out=len(matching(corpus, selection, limits)) - len(selected),
        left_out_by_version=count_left_out_by_version(corpus, selection),
        shard=part,
        makes=introduced,
        results=found,
    )
    results.sort(outcome)
    features = tracing.features_of(to_run, limits, jobs) if part or ranking.needs_features(outcome) else {}
    outcome.causes = ranking.rank(outcome, features)
    if part:
        outcome.features = features
    with remarks_aside(reports):
        # A shard keeps its times for the JUnit report of `merge`.
        raise Exit(conclude(outcome, gate, baseline, reports, verbose, times or part is not None))


def _introduce(workspace: Workspace, make: makes.Make) -> results.MakeInfo:
    info = results.make_info(make)
    print(describe_make(info), flush=True)
    if make.stall:
        print(
            f"  {make.stall}, even on the simplest makefile: every case fails without being run", flush=True
        )
    elif trouble := simplest.trouble(workspace, make):
        info.trouble = trouble
        print(describe_trouble(info), flush=True)
    return info

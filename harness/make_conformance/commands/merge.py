"""`make-conformance merge`: one result from the shards of a run."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from make_conformance.reports.outputs import conclude, remarks_aside, wanted_reports
from make_conformance.reports.summary import describe_make
from make_conformance.scoring import shards
from make_conformance.scoring.gate import open_gate

from . import (
    BadgeOption,
    BaselineOption,
    FailOnNewOption,
    HtmlOption,
    JsonOption,
    JunitOption,
    MarkdownOption,
    TimesOption,
    UpdateBaselineOption,
    VerboseOption,
)


def command(
    files: Annotated[list[Path], Argument(metavar="SHARD.json...", help="The --json file of each shard.")],
    baseline: BaselineOption = None,
    update_baseline: UpdateBaselineOption = False,
    fail_on_new: FailOnNewOption = False,
    json: JsonOption = None,
    times: TimesOption = False,
    junit: JunitOption = None,
    html: HtmlOption = None,
    markdown: MarkdownOption = None,
    badge: BadgeOption = None,
    verbose: VerboseOption = False,
) -> None:
    """Merge the results of `run --shard K/N`.

    The summary, the reports and the exit status are those of one whole run. A shard that is missing,
    repeated or from another run is refused.
    """
    reports = wanted_reports(
        keep=[baseline, *files], json=json, junit=junit, html=html, markdown=markdown, badge=badge
    )
    merged = shards.merge(files)
    names = [make.name for make in merged.makes]
    gate = open_gate(baseline, names, strict=merged.strict, update=update_baseline, fail_on_new=fail_on_new)
    gate.check_overlap(names, {result.id: result.digest for result in merged.results})
    with remarks_aside(reports):
        for make in merged.makes:
            print(describe_make(make))
        raise Exit(conclude(merged, gate, reports, verbose, times))

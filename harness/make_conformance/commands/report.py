"""`make-conformance report`: derive reports from a saved result, and gate on it."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from make_conformance import results
from make_conformance.reports import markdown
from make_conformance.reports.outputs import conclude, remarks_aside, wanted_reports, write_reports
from make_conformance.scoring.gate import open_gate

from . import (
    BadgeOption,
    BaselineOption,
    FailOnNewOption,
    HtmlOption,
    JunitOption,
    MarkdownOption,
    UpdateBaselineOption,
    VerboseOption,
)


def command(
    result_file: Annotated[Path, Argument(metavar="RESULT.json", help="What `run --json` or `merge` wrote.")],
    junit_file: JunitOption = None,
    html_file: HtmlOption = None,
    markdown_file: MarkdownOption = None,
    badge_file: BadgeOption = None,
    baseline: BaselineOption = None,
    update_baseline: UpdateBaselineOption = False,
    fail_on_new: FailOnNewOption = False,
    verbose: VerboseOption = False,
) -> None:
    """Write reports from a JSON result, or compare it with a baseline.

    With no option, print the Markdown summary. With --baseline, the summary and the exit status are those
    of `run`.
    """
    wanted = wanted_reports(
        keep=[result_file, baseline],
        junit=junit_file,
        html=html_file,
        markdown=markdown_file,
        badge=badge_file,
    )
    saved = results.read(result_file)
    names = [make.name for make in saved.makes]
    gate = open_gate(baseline, names, strict=saved.strict, update=update_baseline, fail_on_new=fail_on_new)
    if baseline:
        gate.check_overlap(names, {result.id: result.digest for result in saved.results})
        with remarks_aside(wanted):
            raise Exit(conclude(saved, gate, wanted, verbose))
    write_reports(saved, wanted)
    if not wanted:
        print(markdown.render(saved), end="")

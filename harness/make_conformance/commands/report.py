"""`make-conformance report`: derive reports from a saved result."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from make_conformance import results
from make_conformance.reports import markdown
from make_conformance.reports.outputs import wanted_reports, write_reports

from . import HtmlOption, JunitOption, MarkdownOption


def command(
    result_file: Annotated[Path, Argument(metavar="RESULT.json", help="What `run --json` or `merge` wrote.")],
    junit_file: JunitOption = None,
    html_file: HtmlOption = None,
    markdown_file: MarkdownOption = None,
) -> None:
    """Write reports from a JSON result. With no option, print the Markdown summary."""
    wanted = wanted_reports(keep=[result_file], junit=junit_file, html=html_file, markdown=markdown_file)
    saved = results.read(result_file)
    write_reports(saved, wanted)
    if not wanted:
        print(markdown.render(saved), end="")

"""`make-conformance report`: derive reports from a saved result."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from .. import results
from ..reports import html, junit, markdown
from ..reports.outputs import wanted_reports
from ..textio import atomic
from . import HtmlOption, JunitOption, MarkdownOption

_RENDERERS = {"junit": junit.render, "html": html.render, "markdown": markdown.render}


def command(
    result_file: Annotated[Path, Argument(metavar="RESULT.json", help="What `run --json` or `merge` wrote.")],
    junit_file: JunitOption = None,
    html_file: HtmlOption = None,
    markdown_file: MarkdownOption = None,
) -> None:
    """Write reports from a JSON result. With no option, print the Markdown summary."""
    wanted = wanted_reports(keep=[result_file], junit=junit_file, html=html_file, markdown=markdown_file)
    saved = results.read(result_file)
    for kind, path in wanted.items():
        atomic.write(path, _RENDERERS[kind](saved))
    if not wanted:
        print(markdown.render(saved), end="")

"""`make-conformance manual`: the statements of the manual, each with the cases that cite it."""

import contextlib
import shutil
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from make_conformance import results
from make_conformance.case import Case
from make_conformance.corpus import manual_text, profiles, statement_search, statements
from make_conformance.corpus.statement_search import section_of
from make_conformance.errors import UsageError
from make_conformance.reports.annotated import listing, page
from make_conformance.reports.annotated.annotations import Verdicts, annotate, verdicts_of
from make_conformance.reports.outputs import wanted_reports
from make_conformance.reports.overview import scope
from make_conformance.selection import load_corpus
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line

from . import _completion as completion

_WIDEST = 110


def command(
    query: Annotated[
        list[str] | None,
        Argument(
            metavar="[SECTION | WORDS]",
            help="A section such as 6.11, a statement such as 6.11/14, or words to search for.",
            autocompletion=completion.sections,
        ),
    ] = None,
    result_file: Annotated[
        Path | None, Option("--result", metavar="FILE", help="Add the verdicts of this JSON result.")
    ] = None,
    html_file: Annotated[
        Path | None,
        Option("--html", metavar="FILE", help="Write the annotated manual. - is standard output."),
    ] = None,
    json_file: Annotated[
        Path | None,
        Option("--json", metavar="FILE", help="Write the statements as JSON. - is standard output."),
    ] = None,
) -> None:
    """Print the statements of the manual with the cases that cite them, or write the annotated manual.

    With no argument, print how many statements of each chapter have cases.
    """
    wanted = wanted_reports(keep=[result_file], html=html_file, json=json_file)
    if html_file and not manual_text.is_installed():
        raise UsageError(manual_text.HOW_TO_GET)
    ids = statement_search.find(query or [])
    saved = results.read(result_file) if result_file else None
    cases = load_corpus()
    makes = _verdicts(saved, result_file, cases) if saved else []
    annotations = annotate(ids, cases)

    contents = {}
    if html_file:
        run = scope(saved) if saved else ""
        contents[wanted["html"]] = page.render(annotate(_whole_sections(ids), cases), makes, run)
    if json_file:
        contents[wanted["json"]] = listing.as_json(annotations, makes)
    if contents:
        _write(contents)
    elif query:
        width = min(shutil.get_terminal_size().columns, _WIDEST) if sys.stdout.isatty() else None
        print(listing.as_text(annotations, makes, width))
    else:
        print(listing.summary_table(annotations, makes))
    if (query or json_file) and not manual_text.is_installed():
        print(f"The statements are not quoted, because {manual_text.HOW_TO_GET}.", file=sys.stderr)


def _verdicts(saved: results.Results, path: Path | None, cases: list[Case]) -> list[Verdicts]:
    if saved.profile != profiles.GNU.name:
        raise UsageError(
            f"{path}: is a result of the profile {saved.profile}, whose cases do not cite the manual"
        )
    makes = verdicts_of(saved, cases)
    for each in makes:
        if each.outdated:
            left_out = f"{counted(each.outdated, 'result')} of {each.make.name}"
            print(one_line(f"Left out {left_out}, whose cases have changed since the run."), file=sys.stderr)
    if not any(each.results for each in makes):
        raise UsageError(f"{path}: has no verdict on a shipped case that cites the manual")
    return makes


def _whole_sections(ids: list[str]) -> list[str]:
    sections = set(map(section_of, ids))
    return [id for id in statements.digests() if section_of(id) in sections]


def _write(contents: dict[Path, str]) -> None:
    """All of the files or none, and standard output last, so that a closed pipe cannot lose them."""
    printed = contents.pop(atomic.STANDARD_OUTPUT, None)
    with contextlib.ExitStack() as stack:
        for commit in [stack.enter_context(atomic.prepared(path, text)) for path, text in contents.items()]:
            commit()
    if printed is not None:
        atomic.write(atomic.STANDARD_OUTPUT, printed)

"""`make-conformance pages`: regenerate the files that are derived from the cases."""

from pathlib import Path
from typing import Annotated

from typer import Option

from ..authoring.pages import generate
from ..casefiles import profiles
from ..selection import Selection, load_corpus, select
from ..textio import atomic
from ..textio.text import one_line
from . import CasesOption, ProfileOption


def command(
    cases: CasesOption = None,
    profile: ProfileOption = None,
    out: Annotated[Path, Option("--out", metavar="DIR", help="The folder to write to.")] = Path("reports"),
) -> None:
    """Write the pages on coverage, errata and accidents, and the JSON Schema."""
    corpus = select(load_corpus(cases, profile), Selection())
    for name, text in generate(corpus, profiles.named(profile)).items():
        atomic.write(out / name, text)
        print(f"wrote {one_line(str(out / name))}")

"""`make-conformance pages`: regenerate the files that are derived from the cases."""

from pathlib import Path
from typing import Annotated

from typer import Option

from make_conformance.corpus import profiles
from make_conformance.selection import Selection, load_corpus, select
from make_conformance.textio import atomic
from make_conformance.textio.text import one_line
from make_conformance.tools.authoring.pages import generate

from . import CasesOption, ProfileOption


def command(
    cases: CasesOption = None,
    profile: ProfileOption = None,
    out: Annotated[Path, Option("--out", metavar="DIR", help="The folder to write to.")] = Path("reports"),
) -> None:
    """Write the pages on coverage, errata and quirks, and the JSON Schema."""
    corpus = select(load_corpus(cases, profile), Selection())
    for name, text in generate(corpus, profiles.named(profile)).items():
        atomic.write(out / name, text)
        print(f"wrote {one_line(str(out / name))}")

"""`make-conformance pages`: regenerate the files that are derived from the cases."""

from pathlib import Path
from typing import Annotated

from typer import Option

from ..authoring.pages import generate
from ..loader import load_cases, shipped_cases
from ..selection import Selection, select
from ..textio import atomic
from ..textio.text import one_line
from . import CasesOption


def command(
    cases: CasesOption = None,
    out: Annotated[Path, Option("--out", metavar="DIR", help="The folder to write to.")] = Path("reports"),
) -> None:
    """Write the coverage page, the errata page and the JSON Schema."""
    for name, text in generate(select(load_cases(cases or shipped_cases()), Selection())).items():
        atomic.write(out / name, text)
        print(f"wrote {one_line(str(out / name))}")

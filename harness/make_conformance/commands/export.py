"""`make-conformance export`: the cases as plain files."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from make_conformance import tracing
from make_conformance.selection import in_manual_order, load_corpus, parse_selection, select
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.export import layout

from . import (
    BasisOption,
    CasesOption,
    ExcludeOption,
    GnuVersionOption,
    IdsOption,
    ProfileOption,
    SectionsOption,
    WithOption,
    WithoutOption,
)


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="A new or empty folder.")],
    cases: CasesOption = None,
    profile: ProfileOption = None,
    sections: SectionsOption = None,
    ids: IdsOption = None,
    basis: BasisOption = None,
    gnu_version: GnuVersionOption = None,
    exclude: ExcludeOption = None,
    with_features: WithOption = None,
    without: WithoutOption = None,
) -> None:
    """Write the selected cases as plain files, and describe them in DIR/cases.json."""
    layout.check_destination(folder)
    selection = parse_selection(sections, ids, basis, gnu_version, exclude, without, with_features)
    selected = in_manual_order(select(load_corpus(cases, profile), selection))
    layout.write(selected, tracing.usages(selected), folder)
    print(f"wrote {counted(len(selected), 'case')} and {one_line(str(folder / 'cases.json'))}")

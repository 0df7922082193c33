"""`make-conformance list`: the ids of the selected cases."""

from typing import Annotated

from typer import Option

from ..loader import load_cases, shipped_cases
from ..selection import parse_selection, section_key, select
from ..textio.text import one_line
from . import BasisOption, CasesOption, GnuVersionOption, IdsOption, SectionsOption


def command(
    cases: CasesOption = None,
    sections: SectionsOption = None,
    ids: IdsOption = None,
    basis: BasisOption = None,
    gnu_version: GnuVersionOption = None,
    long: Annotated[
        bool, Option("--long", "-l", help="Add the section, basis and rule, separated by tabs.")
    ] = False,
) -> None:
    """Print the id of each selected case, in the manual's order."""
    selection = parse_selection(sections, ids, basis, gnu_version)
    selected = select(load_cases(cases or shipped_cases()), selection)
    for case in sorted(selected, key=lambda case: section_key(case.section)):
        fields = [case.id, case.section, case.basis, case.rule] if long else [case.id]
        print("\t".join(map(one_line, fields)))

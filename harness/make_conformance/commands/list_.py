"""`make-conformance list`: the ids of the selected cases."""

import sys
from typing import Annotated

from typer import Option

from ..selection import left_out_by_version, load_corpus, parse_selection, section_key, select
from ..textio.text import one_line
from . import BasisOption, CasesOption, GnuVersionOption, IdsOption, ProfileOption, SectionsOption


def command(
    cases: CasesOption = None,
    profile: ProfileOption = None,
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
    corpus = load_corpus(cases, profile)
    selected = select(corpus, selection)
    if gnu_version:
        print(left_out_by_version(corpus, selection), file=sys.stderr)
    for case in sorted(selected, key=lambda case: section_key(case.section)):
        fields = [case.id, case.section, case.basis, case.rule] if long else [case.id]
        print("\t".join(map(one_line, fields)))

"""`make-conformance list`: the ids of the selected cases."""

import json
import sys
from typing import Annotated

from typer import Option

from make_conformance import tracing
from make_conformance.selection import (
    in_manual_order,
    left_out_by_version,
    load_corpus,
    parse_selection,
    select,
)
from make_conformance.textio.text import one_line
from make_conformance.tools.export.layout import summary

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
    cases: CasesOption = None,
    profile: ProfileOption = None,
    sections: SectionsOption = None,
    ids: IdsOption = None,
    basis: BasisOption = None,
    gnu_version: GnuVersionOption = None,
    exclude: ExcludeOption = None,
    with_features: WithOption = None,
    without: WithoutOption = None,
    long: Annotated[
        bool, Option("--long", "-l", help="Add the section, basis and rule, separated by tabs.")
    ] = False,
    as_json: Annotated[bool, Option("--json", help="Print a JSON array, with each case's features.")] = False,
) -> None:
    """Print the id of each selected case, in the manual's order."""
    selection = parse_selection(sections, ids, basis, gnu_version, exclude, without, with_features)
    corpus = load_corpus(cases, profile)
    selected = in_manual_order(select(corpus, selection))
    if gnu_version:
        print(left_out_by_version(corpus, selection), file=sys.stderr)
    if as_json:
        usages = tracing.usages(selected)
        print(json.dumps([summary(case, usages[case.id]) for case in selected], indent=1))
        return
    for case in selected:
        fields = [case.id, case.section, case.basis, case.rule] if long else [case.id]
        print("\t".join(map(one_line, fields)))

"""`make-conformance changes`: what two releases of GNU make do differently."""

from typing import Annotated

from typer import Argument, Option

from make_conformance.corpus.releases import history
from make_conformance.errors import UsageError
from make_conformance.loader import load_cases, shipped_cases
from make_conformance.selection import parse_selection, select
from make_conformance.tools.upgrade import differences

from . import BasisOption, SectionsOption


def command(
    old: Annotated[str, Argument(metavar="FROM", help="A release, such as 4.3.")],
    new: Annotated[str, Argument(metavar="TO", help="Another, such as 4.4.1.")],
    sections: SectionsOption = None,
    basis: BasisOption = None,
    wording: Annotated[
        bool, Option("--wording", help="Also list what differs only as the manual allows.")
    ] = False,
) -> None:
    """List what two releases of GNU make do differently, from their measured verdicts."""
    old, new = _release(old), _release(new)
    cases = select(load_cases(shipped_cases()), parse_selection(sections, basis=basis))
    print(
        differences.describe(
            differences.between(old, new, differences.measured(cases, history.shipped())), wording
        )
    )


def _release(version: str) -> str:
    if (release := history.shipped().find(version)) is None:
        measured = ", ".join(history.shipped().releases)
        raise UsageError(f"{version} is not a measured release of GNU make; choose from {measured}")
    return release

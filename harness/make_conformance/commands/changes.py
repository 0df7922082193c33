"""`make-conformance changes`: what two releases of GNU make do differently."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from make_conformance.corpus.releases import history
from make_conformance.errors import UsageError
from make_conformance.loader import load_cases, shipped_cases
from make_conformance.selection import parse_selection, select
from make_conformance.tools.explain import project_run
from make_conformance.tools.upgrade import differences, in_project

from . import BasisOption, SectionsOption


def command(
    old: Annotated[str, Argument(metavar="FROM", help="A release, such as 4.3.")],
    new: Annotated[str, Argument(metavar="TO", help="Another, such as 4.4.1.")],
    args: Annotated[
        list[str] | None, Argument(metavar="[-- ARGS]", help="Arguments for make in DIR.")
    ] = None,
    project: Annotated[
        Path | None, Option(metavar="DIR", help="Keep only the changes that a dry run of this project meets.")
    ] = None,
    verbose: Annotated[bool, Option("--verbose", "-v", help="With --project, list every line.")] = False,
    timeout: Annotated[
        float, Option(metavar="SECONDS", help="The limit for the dry run.")
    ] = project_run.SECONDS,
    sections: SectionsOption = None,
    basis: BasisOption = None,
    wording: Annotated[bool, Option("--wording", help="Also list differences of wording.")] = False,
) -> None:
    """List what two releases of GNU make do differently, without running either of them.

    With --project, the oracle makes a dry run in DIR, as `explain` does. As under -n, $(shell) and lines
    with + or $(MAKE) still run.
    """
    old, new = _release(old), _release(new)
    if project is not None:
        if sections or basis or wording:
            raise UsageError("--section, --basis and --wording select cases, and do not go with --project")
        if not project.is_dir():
            raise UsageError(f"--project {project}: is not a folder")
        run = in_project.dry_run(project, args or [], timeout)
        print(in_project.describe(run, old, new, verbose), flush=True)
        if run.fault:
            raise UsageError(f"the run was stopped: {run.fault}")
        return
    if args or verbose:
        raise UsageError(f"{'an argument for make' if args else '--verbose'} goes with --project")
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

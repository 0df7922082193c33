"""`make-conformance check`: validate case files without running them."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from make_conformance.corpus import profiles
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.authoring.checks import check

from . import ProfileOption


def command(
    paths: Annotated[
        list[Path] | None,
        Argument(metavar="[PATH]...", help="Case files or folders. [default: the shipped cases]"),
    ] = None,
    profile: ProfileOption = None,
    strict: Annotated[bool, Option("--strict", help="Exit 1 if there is a warning.")] = False,
) -> None:
    """Validate case files, and warn of likely mistakes. Exit 2 if a file is invalid."""
    shipped = profiles.named(profile).folders
    findings = check(paths or shipped)
    for kind, messages in (("error", findings.errors), ("warning", findings.warnings)):
        for message in messages:
            print(f"{kind}: {one_line(message)}", file=sys.stderr)
    print(
        f"{counted(findings.files, 'file')}, {counted(len(findings.cases), 'valid case')}: "
        f"{counted(len(findings.errors), 'error')}, {counted(len(findings.warnings), 'warning')}"
    )
    if findings.errors:
        raise Exit(2)
    if strict and findings.warnings:
        raise Exit(1)

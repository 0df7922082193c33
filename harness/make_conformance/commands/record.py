"""`make-conformance record`: propose the expectations that case files lack."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from make_conformance.loader import load_file
from make_conformance.process import Limits
from make_conformance.runner import new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.authoring.checks import files_under
from make_conformance.tools.authoring.recording import record, record_writes

from . import SPEC_HELP, TimeoutOption


def command(
    paths: Annotated[list[Path], Argument(metavar="PATH...", help="Case files or folders.")],
    make: Annotated[str, Option("--make", metavar="SPEC", help=f"The make to ask: {SPEC_HELP}.")] = "gnu",
    timeout: TimeoutOption = Limits.seconds,
    writes: Annotated[
        bool, Option("--writes", help="Instead, add to `writes` the unlisted files that each step writes.")
    ] = False,
) -> None:
    """Fill in each missing `expect` from GNU make, for review. Exit 1 if one could not be recorded."""
    files = files_under(paths)
    for file, root in files.items():
        load_file(file, root, need_expectations=writes)  # a bad file stops the run before any is changed
    recorded = refused = 0
    with new_workspace(Limits(seconds=timeout)) as workspace:
        installed = workspace.install(make)
        for file, root in files.items():
            recording = (record_writes if writes else record)(file, root, workspace, installed)
            if recording.recorded:
                atomic.write(file, recording.content)
            for case in recording.recorded:
                print(one_line(f"recorded {case.id}"))
            for case, reason in recording.refused:
                print(one_line(f"{file}: `{case.name}` was not recorded: {reason}"), file=sys.stderr)
            recorded += len(recording.recorded)
            refused += len(recording.refused)
    advice = "; check each against the manual before you keep it" if recorded else ""
    print(f"{counted(recorded, 'case')} recorded{advice}")
    if refused:
        raise Exit(1)

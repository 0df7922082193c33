"""Detecting a make that cannot run at all, before thousands of failures hide why."""

from make_conformance.case import Step
from make_conformance.makes import Make
from make_conformance.runner import Workspace

_SIMPLEST = Step(makefile="probed:\n\techo probed\n")
_MOST_LINES = 20
_LONGEST_LINE = 300


def trouble(workspace: Workspace, make: Make) -> str:
    """The make's exit status and last output, if it fails on a makefile of one rule; otherwise empty."""
    seen = workspace.observe([_SIMPLEST], make)[0]
    if seen.status == "0" or "probed" in seen.stdout.splitlines():
        return ""
    said = (seen.stderr or seen.stdout).splitlines()[-_MOST_LINES:]
    return "\n".join([*(line[:_LONGEST_LINE] for line in said), f"({seen.fault or f'status {seen.status}'})"])

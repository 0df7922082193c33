"""Running the oracle in a user's own folder, with a trace. `explain` and `changes --project` both do."""

import contextlib
import os
import shlex
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from make_conformance import makes, process
from make_conformance.errors import UsageError
from make_conformance.process import Limits, Outcome
from make_conformance.runner import new_workspace
from make_oracle.limits import TRACE_BYTES
from make_oracle.trace import Event

from .explanation import listing
from .journal import Journal

SECONDS = 300
DRY_RUN = (
    "This is a dry run. As under -n, `$(shell)` and lines with `+` or `$(MAKE)` still run, and a missing "
    "makefile is made."
)
TRUNCATED = f"The trace reached its limit of {TRACE_BYTES >> 20} MiB, so the end of the run is missing."

_OUTPUT_BYTES, _MEMORY_BYTES, _FILE_BYTES = 256 << 20, 4 << 30, 16 << 30
_SECONDS_TO_CLEAN_UP = 6


class ProjectRun(NamedTuple):
    journal: Journal
    fault: str | None  # the limit at which it was stopped
    remarks: list[str]  # on how it ended

    def kept_makefiles(self) -> list[str]:
        """What to say if make would have remade a makefile that exists."""
        journal = self.journal
        paths = [
            journal.from_root(reading.path_of(event.makefile))
            for reading in journal.last_readings()
            for event in reading.all(Event.RECIPE_WITHHELD)
        ]
        if not (names := list(dict.fromkeys(paths))):
            return []
        them = "it" if len(names) == 1 else "them"
        return [
            f"Make would first remake {listing(names, 5)} and start over. "
            f"This dry run does not remake {them}, so the answer may change after that."
        ]


@dataclass
class Project:
    root: str
    is_dry: bool
    oracle: makes.Make
    limits: Limits
    scratch: str

    def run(self, arguments: Sequence[str], settings: Mapping[str, str]) -> ProjectRun:
        """`settings` say what the trace is to hold."""
        arguments = ["-n"] * self.is_dry + list(arguments)
        link = self.oracle.link
        with tempfile.NamedTemporaryFile(dir=self.scratch, prefix="trace-") as trace:
            env = os.environ | self.oracle.env | dict(settings)
            env["PWD"] = self.root
            env["MAKE_ORACLE_TRACE"] = trace.name
            env["MAKE_ORACLE_KEEP_MAKEFILES"] = "1" if self.is_dry else ""
            # A recipe that says `make`, and not `$(MAKE)`, is to be traced too.
            env["PATH"] = os.pathsep.join([os.path.dirname(link), env.get("PATH", os.defpath)])
            outcome = process.run(
                [os.fsencode(word) for word in (link, *arguments)],
                cwd=self.root,
                env={os.fsencode(name): os.fsencode(value) for name, value in env.items()},
                limits=self.limits,
            )
            remarks = [TRUNCATED] if os.path.getsize(trace.name) >= TRACE_BYTES else []
            journal = Journal(trace, self.root, link)
        _check_has_read_a_makefile(journal, outcome)
        if outcome.returncode and not outcome.fault:
            command = shlex.join(["make", *arguments])
            remarks.append(f"`{command}` ends with status {outcome.returncode}{_first_error(outcome)}")
        return ProjectRun(journal, outcome.fault, remarks)


@contextlib.contextmanager
def open_project(folder: Path, is_dry: bool, seconds: float) -> Iterator[Project]:
    limits = Limits(
        seconds,
        _OUTPUT_BYTES,
        _MEMORY_BYTES,
        _FILE_BYTES,
        grace_seconds=_SECONDS_TO_CLEAN_UP,
        keeps_umask=True,
    )
    with new_workspace(limits) as workspace:
        oracle = makes.resolve("oracle-gnu")  # it is GNU make that builds the project, errata and all
        makes.install(oracle, Path(workspace.folder, "bin"))
        yield Project(os.path.realpath(folder), is_dry, oracle, limits, workspace.folder)


def _check_has_read_a_makefile(journal: Journal, outcome: Outcome) -> None:
    if not any(event.kind is Event.READING_BEGINS for event in journal.events):
        said = outcome.fault or outcome.stderr.decode(errors="replace").partition("\n")[0]
        raise UsageError(f"make reads no makefile with these arguments{said and ': '}{said}")
    top = journal.top()
    if not top.all(Event.MAKEFILE_READ) and not top.goals() and not outcome.fault:
        raise UsageError(f"{top.directory}: no makefile was read{_first_error(outcome)}")


def _first_error(outcome: Outcome) -> str:
    """The first of make's own errors is the cause of the others."""
    lines = outcome.stderr.decode(errors="replace").splitlines()
    words = next((line for line in lines if "***" in line), lines[-1] if lines else "")
    return words and f": {words[:200]}"

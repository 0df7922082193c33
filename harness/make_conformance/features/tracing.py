"""Learning what a run uses, from the trace of the oracle and its sub-makes."""

import contextlib
import os
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from ..case import Case, Step
from ..errors import UsageError
from ..makes import Make
from ..process import Limits
from ..runner import Workspace, new_workspace
from ..running.parallel import core_count, parallel_map

# The oracle lacks these two, so a case states them by requiring them.
_STATED = {"guile": "function:guile", "load": "directive:load"}
_FEWEST_FOR_A_WORKER = 8


class Usage(NamedTuple):
    """Both are sorted."""

    features: tuple[str, ...] = ()
    makefiles: tuple[str, ...] = ()  # the case's files in which a feature was used, without their folders


class _Event(msgspec.Struct):
    feature: str | None = None
    file: str | None = None


class Trace:
    """What is run on `make` is noted in a file."""

    def __init__(self, oracle: Make, path: str) -> None:
        self.path = Path(path)
        self.make = replace(
            oracle, env=oracle.env | {"MAKE_ORACLE_TRACE": path, "MAKE_ORACLE_TRACE_ONLY": "features"}
        )

    def usage(self, steps: Sequence[Step], requires: Sequence[str] = ()) -> Usage:
        events = list(self._events())
        features = {event.feature for event in events if event.feature}
        features |= {_STATED[need] for need in requires if need in _STATED}
        # Only the steps' own files count: the copy of a makefile on standard input has a random name.
        written = {"Makefile", *(os.path.basename(name) for step in steps for name in step.files)}
        makefiles = written & {os.path.basename(event.file) for event in events if event.file}
        return Usage(tuple(sorted(features)), tuple(sorted(makefiles)))

    def _events(self) -> Iterator[_Event]:
        for line in set(self.path.read_bytes().splitlines()):
            # A make that is killed may leave half a line.
            with contextlib.suppress(msgspec.DecodeError, UnicodeDecodeError):
                yield msgspec.json.decode(line, type=_Event)


@contextlib.contextmanager
def new_trace(workspace: Workspace, oracle: Make) -> Iterator[Trace]:
    with tempfile.NamedTemporaryFile(dir=workspace.folder, prefix="trace-") as file:
        yield Trace(oracle, file.name)


def trace_steps(workspace: Workspace, oracle: Make, steps: list[Step], requires: Sequence[str] = ()) -> Usage:
    """Run the steps on an oracle that is installed in the workspace."""
    with new_trace(workspace, oracle) as trace:
        # A step that cannot be laid out uses nothing, and whoever judges the case reports it.
        with contextlib.suppress(OSError, UsageError):
            workspace.observe(steps, trace.make)
        return trace.usage(steps, requires)


def trace_cases(cases: Sequence[Case], limits: Limits | None = None, jobs: int | None = None) -> list[Usage]:
    """Run each case on the oracle, whatever the case expects or requires."""
    if not cases:
        return []
    jobs = max(1, min(jobs or core_count(), len(cases) // _FEWEST_FOR_A_WORKER))
    with new_workspace(limits) as workspace:
        oracle = workspace.install("oracle")

        def trace(index: int) -> Usage:
            return trace_steps(workspace, oracle, cases[index].steps, cases[index].requires)

        with parallel_map(trace, range(len(cases)), jobs) as usages:
            return list(usages)

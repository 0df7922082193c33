"""Learning what a run uses, from the trace of the oracle and its sub-makes."""

import contextlib
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import msgspec
from msgspec.structs import replace

from make_oracle.trace import Event
from make_oracle.trace_record import Record, name_of

from .case import Case, Step
from .corpus import profiles
from .corpus.features import index
from .corpus.features.index import Entry, Usage
from .errors import UsageError
from .makes import Make
from .process import Limits
from .process.parallel import core_count, parallel_map
from .runner import Workspace, new_workspace

# The oracle lacks these two, so a case states them by requiring them.
_STATED = {"guile": "function:guile", "load": "directive:load"}
_FEWEST_FOR_A_WORKER = 8

_traced: dict[str, Usage] = {}  # by digest, so that one command runs no case on the oracle twice


def read_records(lines: Iterable[bytes]) -> Iterator[Record]:
    decoder = msgspec.json.Decoder(Record)
    for line in lines:
        # A make that is killed may leave half a line.
        with contextlib.suppress(msgspec.DecodeError, UnicodeDecodeError):
            yield decoder.decode(line)


class Trace:
    """Every run on `make` is traced to a file."""

    def __init__(self, oracle: Make, path: str, only: Event = Event.FEATURE) -> None:
        self.path = Path(path)
        self.make = replace(
            oracle, env=oracle.env | {"MAKE_ORACLE_TRACE": path, "MAKE_ORACLE_TRACE_ONLY": name_of(only)}
        )

    def records(self) -> list[Record]:
        return list(read_records(dict.fromkeys(self.path.read_bytes().splitlines())))

    def usage(self, steps: Sequence[Step], requires: Sequence[str] = ()) -> Usage:
        events = self.records()
        lines = {_STATED[need]: 0 for need in requires if need in _STATED}
        for event in events:
            if event.feature:
                lines.setdefault(event.feature, (event.line or 0) if event.file == "Makefile" else 0)
        # Only the steps' own files count: the copy of a makefile on standard input has a random name.
        written = {"Makefile", *(os.path.basename(name) for step in steps for name in step.files)}
        makefiles = written & {os.path.basename(event.file) for event in events if event.file}
        return Usage(tuple(sorted(lines)), tuple(sorted(makefiles)), tuple(lines.items()))


@contextlib.contextmanager
def new_trace(workspace: Workspace, oracle: Make, only: Event = Event.FEATURE) -> Iterator[Trace]:
    with tempfile.NamedTemporaryFile(dir=workspace.folder, prefix="trace-") as file:
        yield Trace(oracle, file.name, only)


def trace_steps(workspace: Workspace, oracle: Make, steps: list[Step], requires: Sequence[str] = ()) -> Usage:
    """Run the steps on an oracle that is installed in the workspace."""
    with new_trace(workspace, oracle) as trace:
        # A step that cannot be laid out uses nothing, and whoever judges the case reports it.
        with contextlib.suppress(OSError, UsageError):
            workspace.observe(steps, trace.make)
        return trace.usage(steps, requires)


def trace_behaviours(workspace: Workspace, oracle: Make, steps: list[Step]) -> list[Record]:
    """The behaviours that the steps meet (docs/releases.md). Unlike features, they explain no failures."""
    with new_trace(workspace, oracle, Event.BEHAVIOUR) as trace:
        with contextlib.suppress(OSError, UsageError):
            workspace.observe(steps, trace.make)
        return trace.records()


def trace_cases(cases: Sequence[Case], limits: Limits | None = None, jobs: int | None = None) -> list[Usage]:
    """Run each case on the oracle, whatever the case expects or requires."""
    if not cases:
        return []
    jobs = max(1, min(jobs or core_count(), len(cases) // _FEWEST_FOR_A_WORKER))
    with new_workspace(limits) as workspace:
        oracle = workspace.install("oracle")

        def trace(number: int) -> Usage:
            return trace_steps(workspace, oracle, cases[number].steps, cases[number].requires)

        with parallel_map(trace, range(len(cases)), jobs) as usages:
            return list(usages)


def usages(cases: Sequence[Case], limits: Limits | None = None, jobs: int | None = None) -> dict[str, Usage]:
    """By id. The shipped cases and copies of them are looked up; any other is run on the oracle."""
    own = [case for case in cases if not (case.path and profiles.corpus_of(case.path))]
    found = {case.id: entry.usage if (entry := index.shipped().get(case.id)) else Usage() for case in cases}
    return found | {id: entry.usage for id, entry in entries_for(own, index.shipped(), limits, jobs).items()}


def features_of(
    cases: Sequence[Case], limits: Limits | None = None, jobs: int | None = None
) -> dict[str, list[str]]:
    return {id: list(usage.features) for id, usage in usages(cases, limits, jobs).items()}


def known_features_of(case: Case) -> list[str]:
    """Empty for a case that the oracle would have to run."""
    usage = index.by_digest().get(key := index.digest(case)) or _traced.get(key)
    return list(usage.features) if usage else []


def entries_for(
    cases: Sequence[Case], known: Mapping[str, Entry], limits: Limits | None = None, jobs: int | None = None
) -> dict[str, Entry]:
    """A case is run only if no known entry has the same inputs."""
    by_digest = _traced | {entry.digest: entry.usage for entry in known.values()}
    digests = {case.id: index.digest(case) for case in cases}
    new = {digests[case.id]: case for case in cases if digests[case.id] not in by_digest}
    _traced.update(zip(new, trace_cases(list(new.values()), limits, jobs), strict=True))
    by_digest = _traced | by_digest
    return {id: Entry(key, by_digest[key]) for id, key in digests.items()}

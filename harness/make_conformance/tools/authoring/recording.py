"""Proposing the `expect` or the `writes` that a case lacks, from what a make does."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from msgspec.structs import replace

from make_conformance.case import Case, Expect, File, Step
from make_conformance.corpus import yamltree
from make_conformance.corpus.placeholders import canonical
from make_conformance.corpus.yamltree import Place
from make_conformance.errors import UsageError
from make_conformance.loader import MAX_FILE_SIZE, load_file
from make_conformance.makes import Make
from make_conformance.runner import Workspace
from make_conformance.sandbox import Observation, file_changes
from make_conformance.sandbox.file_changes import Change
from make_conformance.sandbox.hints import indented_recipe
from make_conformance.textio.textfile import read_text

from .insertion import find_mappings, ways_to_extend, ways_to_insert

MAX_RECORDED_FILE = 1000  # characters; a longer file is nothing that a reviewer would read

_RUNS_FOR_WRITES = 3  # under `-j` or a signal, runs can differ in how far they get

Proposal = dict[str, Any]  # the keys to add to a step


class Recording(NamedTuple):
    content: bytes  # the case file with the proposals in it
    recorded: list[Case]
    refused: list[tuple[Case, str]]


class _Refusal(Exception):
    """Why a case gets no proposal."""


def record(path: Path, root: Path, workspace: Workspace, make: Make) -> Recording:
    """Run the cases of one file that lack an expectation. The file itself is left to the caller."""
    cases = load_file(path, root, need_expectations=False)
    return _record(path, cases, lambda case: _propose(case, workspace, make))


def record_writes(path: Path, root: Path, workspace: Workspace, make: Make) -> Recording:
    """Add to each step's `writes` what the make does to files that the step does not yet allow."""
    return _record(path, load_file(path, root), lambda case: _propose_writes(case, workspace, make))


def _record(path: Path, cases: list[Case], propose: Callable[[Case], dict[int, Proposal]]) -> Recording:
    mark, source, encoding = _decode(path)
    recorded, refused = [], []
    for index, case in enumerate(cases):
        try:
            if proposals := propose(case):
                source = _with_proposals(source, path, index, proposals)
                recorded.append(case)
        except _Refusal as refusal:
            refused.append((case, str(refusal)))
    content = (mark + source).encode(encoding)
    if len(content) > MAX_FILE_SIZE:
        raise UsageError(f"{path}: the results would take it past the limit of {MAX_FILE_SIZE:,} bytes")
    return Recording(content, recorded, refused)


def _decode(path: Path) -> tuple[str, str, str]:
    """The byte-order mark, the source with its own line ends, and the encoding that restores the bytes."""
    text, data = read_text(path, MAX_FILE_SIZE), path.read_bytes()
    for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        whole = data.decode(encoding, errors="replace")
        source = whole.removeprefix("\ufeff")
        if source.replace("\r\n", "\n").replace("\r", "\n") == text:
            return whole[: len(whole) - len(source)], source, encoding
    raise UsageError(f"{path}: changed while it was being read")


def _propose(case: Case, workspace: Workspace, make: Make) -> dict[int, Proposal]:
    """An expectation for each step that has none, by the step's index."""
    if all(step.expect is not None for step in case.steps):
        return {}
    if any(step.gnu and step.expect is None for step in case.steps):
        raise _Refusal(
            "on an erratum, `expect` is the manual's result, so it cannot be recorded from GNU make"
        )
    # A first run also reports a case whose files cannot be laid out.
    if (trial := workspace.run_case(case, make)).verdict == "skipped":
        raise _Refusal(trial.reason)
    proposals = _run_once(case, workspace, make)
    if proposals != _run_once(case, workspace, make):
        raise _Refusal("the result varies from run to run; write `expect` with {{any}} or `any_order`")
    return proposals


def _propose_writes(case: Case, workspace: Workspace, make: Make) -> dict[int, Proposal]:
    """Files are listed only from a run that passes in every other way."""
    lenient = replace(case, steps=[replace(step, writes=None) for step in case.steps])
    if (trial := workspace.run_case(lenient, make)).verdict in ("fails", "skipped"):
        raise _Refusal(trial.reason)
    steps = [replace(step, writes=step.writes or []) for step in case.steps]
    written: list[dict[str, Change]] = [{} for _ in steps]
    for _ in range(_RUNS_FOR_WRITES):
        for names, seen in zip(written, _observe(steps, workspace, make), strict=True):
            names |= seen.unsaid
        if not any(written):
            break
    return {index: {"writes": _shortest(names)} for index, names in enumerate(written) if names}


def _shortest(changes: dict[str, Change]) -> list[str]:
    """A file's name allows the folders above it to be created."""
    above = {folder for name in changes for folder in file_changes.folders_above(name)}
    return sorted(name for name, change in changes.items() if change != "created" or name not in above)


def _observe(steps: list[Step], workspace: Workspace, make: Make) -> list[Observation]:
    try:
        observations = workspace.observe(steps, make)
    except OSError as error:
        raise _Refusal(f"a step cannot be set up: {error.strerror}") from None
    if fault := observations[-1].fault:
        raise _Refusal(fault)
    return observations


def _run_once(case: Case, workspace: Workspace, make: Make) -> dict[int, Proposal]:
    proposals: dict[int, Proposal] = {}
    left: dict[str, str | None] = {}
    for index, (step, seen) in enumerate(zip(case.steps, _observe(case.steps, workspace, make), strict=True)):
        if step.expect is None:
            if seen.status != "0" and (hint := indented_recipe(case, index)):
                raise _Refusal(f"{hint}; if the error is meant, write `expect` yourself")
            expect = _expectation(seen, _files_before(step, left))
            proposals[index] = {"expect": expect}
            said = Expect(files=expect.get("files", {}), absent=expect.get("absent", []))
            if changes := file_changes.disallowed(replace(step, expect=said), seen.unsaid):
                proposals[index]["writes"] = _shortest(changes)
        left = seen.files
    return proposals


def _files_before(step: Step, left: dict[str, str | None]) -> dict[str, str | None]:
    """The text of each file as make starts; None for a link, whose text is another file's."""
    removed = tuple(name.rstrip("/") + "/" for name in step.remove)
    files = {name: text for name, text in left.items() if not f"{name}/".startswith(removed)}
    laid_out = step.files | ({} if step.makefile is None else {"Makefile": step.makefile})
    for name, entry in laid_out.items():
        file = File(text=entry) if isinstance(entry, str) else entry
        name = Path(canonical(name)).as_posix()
        files |= {folder.as_posix(): "" for folder in Path(name).parents[:-1]}
        files[name] = None if file.symlink is not None else canonical(file.text or "")
    return files


def _expectation(seen: Observation, before: dict[str, str | None]) -> dict[str, Any]:
    written = {
        name: text
        for name, text in seen.files.items()
        if (name not in before or before[name] not in (text, None)) and len(text or "") <= MAX_RECORDED_FILE
    }
    parts = {
        "stdout": seen.stdout,
        "stderr": seen.stderr,
        "status": int(seen.status) if seen.status.isdigit() else seen.status,
        "files": written,
        "absent": sorted(before.keys() - seen.files.keys()),
    }
    return {key: value for key, value in parts.items() if value}


def _with_proposals(source: str, path: Path, case_index: int, proposals: dict[int, Proposal]) -> str:
    for step_index, proposal in proposals.items():
        for key, value in proposal.items():
            source = _with_key(source, path, (case_index, step_index), key, value)
    return source


def _with_key(source: str, path: Path, indexes: tuple[int, int], key: str, value: Any) -> str:
    case_index, step_index = indexes
    # A trip through JSON copies what aliases share, so that only this step changes.
    data = json.loads(json.dumps(yamltree.parse(source, path).data))
    entry = data["cases"][case_index]
    place: Place = ("cases", case_index)
    if entry.get("steps"):
        entry, place = entry["steps"][step_index], (*place, "steps", step_index)
    if key in entry:
        entry[key] += value
        ways = ways_to_extend(source, (*place, key), value)
    else:
        entry[key] = json.loads(json.dumps(value), parse_int=str)  # the loader reads every scalar as text
        mapping = find_mappings(source).get(place)
        ways = ways_to_insert(source, mapping, {key: value}) if mapping else iter(())
    if (way := next((way for way in ways if _meaning(way, path) == data), None)) is None:
        raise _Refusal(f"adding `{key}` would change other values, as when an alias shares the step")
    return way


def _meaning(source: str, path: Path) -> Any:
    try:
        return yamltree.parse(source, path).data
    except UsageError:
        return None

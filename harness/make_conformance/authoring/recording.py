"""Proposing the `expect` that a case lacks, from what a make does."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from ..case import Case, File, Step
from ..casefiles import yamltree
from ..casefiles.placeholders import canonical
from ..casefiles.yamltree import Place
from ..errors import UsageError
from ..loader import MAX_FILE_SIZE, load_file
from ..makes import Make
from ..runner import Workspace
from ..running.sandbox import Observation
from ..textio.textfile import read_text
from .insertion import find_mappings, ways_to_insert

MAX_RECORDED_FILE = 1000  # characters; a longer file is nothing that a reviewer would read

Proposal = dict[str, Any]


class Recording(NamedTuple):
    content: bytes  # the case file with the proposals in it
    recorded: list[Case]
    refused: list[tuple[Case, str]]


class _Refusal(Exception):
    """Why a case gets no proposal."""


def record(path: Path, root: Path, workspace: Workspace, make: Make) -> Recording:
    """Run the cases of one file that lack an expectation. The file itself is left to the caller."""
    cases = load_file(path, root, need_expectations=False)
    mark, source, encoding = _decode(path)
    recorded, refused = [], []
    for index, case in enumerate(cases):
        if all(step.expect is not None for step in case.steps):
            continue
        try:
            source = _with_proposals(source, path, index, _propose(case, workspace, make))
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
    if any(step.gnu and step.expect is None for step in case.steps):
        raise _Refusal("on an erratum, `expect` is the manual's result, which no run can tell")
    # A first run also reports a case whose files cannot be laid out.
    if (trial := workspace.run_case(case, make)).verdict == "skipped":
        raise _Refusal(trial.reason)
    proposals = _run_once(case, workspace, make)
    if proposals != _run_once(case, workspace, make):
        raise _Refusal("the result varies from run to run; write `expect` with {{any}} or `any_order`")
    return proposals


def _run_once(case: Case, workspace: Workspace, make: Make) -> dict[int, Proposal]:
    try:
        observations = workspace.observe(case.steps, make)
    except OSError as error:
        raise _Refusal(f"a step cannot be set up: {error.strerror}") from None
    if fault := observations[-1].fault:
        raise _Refusal(fault)
    proposals = {}
    left: dict[str, str | None] = {}
    for index, (step, seen) in enumerate(zip(case.steps, observations, strict=True)):
        if step.expect is None:
            proposals[index] = _proposal(seen, _files_before(step, left))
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


def _proposal(seen: Observation, before: dict[str, str | None]) -> Proposal:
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
        # A trip through JSON parts what aliases share, so that only this step is meant to change.
        data = json.loads(json.dumps(yamltree.parse(source, path).data))
        entry = data["cases"][case_index]
        place: Place = ("cases", case_index)
        if entry.get("steps"):
            entry, place = entry["steps"][step_index], (*place, "steps", step_index)
        entry["expect"] = proposal | ({"status": str(proposal["status"])} if "status" in proposal else {})
        mapping = find_mappings(source).get(place)
        ways = ways_to_insert(source, mapping, {"expect": proposal}) if mapping else ()
        if (way := next((way for way in ways if _meaning(way, path) == data), None)) is None:
            raise _Refusal("adding `expect` would change other values, as when an alias shares the step")
        source = way
    return source


def _meaning(source: str, path: Path) -> Any:
    try:
        return yamltree.parse(source, path).data
    except UsageError:
        return None

"""Writing the folder of `export`, and its cases.json (docs/export.md)."""

import itertools
import os
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import asdict

from make_conformance.case import Case, File, Step, gnu_expectation, manual_expectation
from make_conformance.corpus.features.index import Usage
from make_conformance.corpus.placeholders import to_bytes
from make_conformance.errors import UsageError
from make_conformance.versions import suite_version

from . import makefiles

FORMAT = 1
_KEPT_PLACEHOLDERS = {"dir": "{{dir}}", "make": "{{make}}"}


def summary(case: Case, usage: Usage) -> dict[str, Any]:
    """What `list --json` says of a case."""
    keys = ("id", "section", "basis", "rule", "note", "since", "requires", "erratum", "cites")
    return {key: getattr(case, key) for key in keys} | {"features": usage.features}


def check_destination(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise UsageError(f"{folder}: is not an empty folder; name a new one")


def write(cases: Sequence[Case], usages: Mapping[str, Usage], folder: Path) -> None:
    """cases.json comes last, so a folder that has it is complete."""
    check_destination(folder)
    now = time.time()
    described = []
    for case in cases:
        try:
            steps = [
                _write_step(case, index, usages[case.id], folder, now) for index in range(len(case.steps))
            ]
        except OSError as error:
            raise UsageError(f"{folder}: cannot write the files of {case.id}: {error.strerror}") from None
        described.append(summary(case, usages[case.id]) | {"steps": steps})
    document = {"format": FORMAT, "suite_version": suite_version(), "cases": described}
    (folder / "cases.json").write_bytes(msgspec.json.format(msgspec.json.encode(document), indent=1) + b"\n")


def _write_step(case: Case, index: int, usage: Usage, root: Path, now: float) -> dict[str, Any]:
    step = case.steps[index]
    folder = "/".join(case.id.rsplit("::", 1)) + (f"/step-{index + 1}" if len(case.steps) > 1 else "")
    (root / folder).mkdir(parents=True, exist_ok=True)
    files = []
    for name, file in _files(step).items():
        entry = _write_file(root, folder, name, file, now - step.age.get(name, file.age))
        steps = [step, *_until_replaced(name, case.steps[index + 1 :])]
        if entry["kind"] == "file" and makefiles.is_makefile(name, usage.makefiles, steps):
            entry |= {"makefile": True, "valid": makefiles.validity(name, usage.makefiles, steps)}
        files.append(entry)
    inputs = {key: value for key, value in asdict(step).items() if key not in ("makefile", "files")}
    return {
        "folder": folder,
        "files": files,
        **inputs,
        "signal": step.signal and asdict(step.signal),
        "inherit": step.inherit and asdict(step.inherit),
        "expect": asdict(manual_expectation(step)),
        "gnu": step.gnu and asdict(gnu_expectation(step)),
    }


def _files(step: Step) -> dict[str, File]:
    files = {name: File(text=file) if isinstance(file, str) else file for name, file in step.files.items()}
    return files if step.makefile is None else files | {"Makefile": File(text=step.makefile)}


def _until_replaced(name: str, steps: list[Step]) -> Iterator[Step]:
    return itertools.takewhile(lambda step: name not in step.remove and name not in _files(step), steps)


def _write_file(root: Path, folder: str, name: str, file: File, mtime: float) -> dict[str, Any]:
    """Links and FIFOs are only described, so that the folder is safe to walk and to pack."""
    kind = "dir" if file.dir else "fifo" if file.fifo else "file" if file.symlink is None else "symlink"
    mode = file.mode or ("755" if file.dir else "644")
    entry: dict[str, Any] = {"name": name, "kind": kind, "age": file.age, "mode": mode}
    path = root / folder / os.fsdecode(to_bytes(name, _KEPT_PLACEHOLDERS))
    if kind == "symlink":
        entry["target"] = file.symlink
    elif kind == "dir":
        path.mkdir(parents=True, exist_ok=True)
    elif kind == "file":
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as stream:
            stream.write(to_bytes(file.text or "", _KEPT_PLACEHOLDERS))
        path.chmod(int(mode, 8) | 0o600)
        os.utime(path, (mtime, mtime))
        has_paths = any(placeholder in (file.text or "") for placeholder in _KEPT_PLACEHOLDERS.values())
        entry |= {"path": f"{folder}/{name}", "placeholders": has_paths, "makefile": False}
    return entry

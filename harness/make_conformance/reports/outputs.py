"""The end of `run` and `merge`: judge the whole, print the summary and write the files."""

import importlib
import os
from collections.abc import Iterable
from pathlib import Path

from .. import results
from ..errors import UsageError
from ..gating.gate import Gate
from ..results import Results
from ..textio import atomic
from ..textio.text import one_line
from .summary import summary


def wanted_reports(*, keep: Iterable[Path | None], **paths: Path | None) -> dict[str, Path]:
    """The reports that were asked for, by kind. None may overwrite another, or a file in `keep`."""
    reports = {kind: path for kind, path in paths.items() if path is not None}
    taken = {os.path.realpath(path) for path in keep if path is not None}
    for kind, path in reports.items():
        atomic.check_writable(path)
        if os.path.realpath(path) in taken and not path.is_char_device():
            raise UsageError(f"--{kind} {path}: this command uses that file for something else")
        taken.add(os.path.realpath(path))
    return reports


def conclude(
    outcome: Results, gate: Gate, baseline: Path | None, reports: dict[str, Path], verbose: bool
) -> int:
    """Returns the exit status."""
    for result in outcome.results:
        gate.compare(result)
    # The files come first, so that a closed pipe (`| head`) cannot lose them.
    for kind, path in reports.items():
        _write_report(outcome, kind, path)
    if gate.update and baseline:
        gate.record(outcome.results, baseline)
        print(f"Updated the baseline {one_line(str(baseline))}")
    print(summary(outcome, gate, verbose), end="", flush=True)
    return int(any(map(gate.stops, outcome.results)))


def _write_report(outcome: Results, kind: str, path: Path) -> None:
    if kind == "json":
        results.write(outcome, path)
    else:
        atomic.write(path, importlib.import_module(f"{__package__}.{kind}").render(outcome))

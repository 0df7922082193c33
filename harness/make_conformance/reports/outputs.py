"""The end of `run` and `merge`: judge the whole, print the summary and write the files."""

import contextlib
import importlib
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from make_conformance import results
from make_conformance.errors import UsageError
from make_conformance.results import Results
from make_conformance.scoring.gate import Gate
from make_conformance.textio import atomic
from make_conformance.textio.text import one_line

from .summary import summary

_NAMES_OF_STANDARD_OUTPUT = ("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")


def wanted_reports(*, keep: Iterable[Path | None], **paths: Path | None) -> dict[str, Path]:
    """The reports that were asked for, by kind. None may overwrite another, or a file in `keep`."""
    reports: dict[str, Path] = {}
    taken = {os.path.realpath(path) for path in keep if path is not None}
    for kind, path in paths.items():
        if path is None:
            continue
        if _is_standard_output(path):
            if atomic.STANDARD_OUTPUT in reports.values():
                raise UsageError(f"--{kind} {path}: only one report can go to standard output")
            path = atomic.STANDARD_OUTPUT
        atomic.check_writable(path)
        if os.path.realpath(path) in taken and not path.is_char_device():
            raise UsageError(f"--{kind} {path}: this command uses that file for something else")
        taken.add(os.path.realpath(path))
        reports[kind] = path
    return reports


def remarks_aside(reports: dict[str, Path]) -> contextlib.AbstractContextManager[object]:
    """While a report has standard output, all that is printed goes to standard error."""
    return contextlib.redirect_stdout(
        sys.stderr if atomic.STANDARD_OUTPUT in reports.values() else sys.stdout
    )


def conclude(
    outcome: Results,
    gate: Gate,
    baseline: Path | None,
    reports: dict[str, Path],
    verbose: bool,
    times: bool = False,
) -> int:
    """Returns the exit status."""
    for result in outcome.results:
        gate.compare(result)
    # The files come first, so that a closed pipe (`| head`) cannot lose them.
    printed = {kind: path for kind, path in reports.items() if path == atomic.STANDARD_OUTPUT}
    write_reports(outcome, {kind: path for kind, path in reports.items() if kind not in printed}, times)
    if gate.update and baseline:
        gate.record(outcome.results, baseline)
        print(f"Updated the baseline {one_line(str(baseline))}")
    write_reports(outcome, printed, times)
    print(summary(outcome, gate, verbose), end="", flush=True)
    return int(any(map(gate.stops, outcome.results)))


def write_reports(outcome: Results, reports: dict[str, Path], times: bool = False) -> None:
    for kind, path in reports.items():
        if kind == "json":
            results.write(outcome, path, times=times)
            continue
        text = importlib.import_module(f"{__package__}.{kind}").render(outcome)
        if _is_step_summary(path):
            atomic.write(path, "\n\n" * (path.exists() and path.stat().st_size > 0) + text, append=True)
        else:
            atomic.write(path, text)


def _is_standard_output(path: Path) -> bool:
    if str(path) in _NAMES_OF_STANDARD_OUTPUT:
        return True
    try:
        return not path.is_char_device() and os.path.samestat(path.stat(), os.fstat(1))
    except OSError:
        return False


def _is_step_summary(path: Path) -> bool:
    """In GitHub Actions, the commands of one step share this file."""
    shared = os.environ.get("GITHUB_STEP_SUMMARY")
    return bool(shared) and os.path.realpath(path) == os.path.realpath(shared or "")

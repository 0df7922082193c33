"""The end of `run`, `merge` and `report`: judge the whole, print the summary and write the files."""

import contextlib
import importlib
import os
import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from make_conformance import baseline, loader, results
from make_conformance.errors import UsageError
from make_conformance.process import signals
from make_conformance.results import Results
from make_conformance.scoring.gate import Gate
from make_conformance.textio import atomic
from make_conformance.textio.text import one_line

from .summary import summary

_NAMES_OF_STANDARD_OUTPUT = ("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")
_STARTS_OF_PROGRAMS = (b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")  # the last two: macOS
_START_OF_A_BASELINE = re.compile(rb"(?:\xef\xbb\xbf)?(?:\s|#.*\n)*make-conformance baseline \d")


def wanted_reports(*, keep: Iterable[Path | None], **paths: Path | None) -> dict[str, Path]:
    """The reports that were asked for, by kind. None may replace another, one of `keep`, a case or a make."""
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
        if path != atomic.STANDARD_OUTPUT and (what := _valuable_kind(path)):
            raise UsageError(f"--{kind} {path}: that would replace {what}; name another file")
        taken.add(os.path.realpath(path))
        reports[kind] = path
    return reports


def remarks_aside(reports: dict[str, Path]) -> contextlib.AbstractContextManager[object]:
    """While a report has standard output, all that is printed goes to standard error."""
    return contextlib.redirect_stdout(
        sys.stderr if atomic.STANDARD_OUTPUT in reports.values() else sys.stdout
    )


def conclude(
    outcome: Results, gate: Gate, reports: dict[str, Path], verbose: bool, times: bool = False
) -> int:
    """Returns the exit status."""
    gate.compare_all(outcome.results)
    write_reports(outcome, reports, times, gate)
    if gate.update:
        print(f"Updated the baseline {one_line(str(gate.path))}")
    print(summary(outcome, gate, verbose), end="", flush=True)
    return int(any(map(gate.stops, outcome.results)))


def write_reports(
    outcome: Results, reports: dict[str, Path], times: bool = False, gate: Gate | None = None
) -> None:
    """Write the reports, and the baseline if the gate updates it: all of the files, or none."""
    contents = {path: _render(kind, outcome, times) for kind, path in reports.items()}
    printed = contents.pop(atomic.STANDARD_OUTPUT, None)
    with contextlib.ExitStack() as stack:
        commits = [stack.enter_context(_prepared(path, content)) for path, content in contents.items()]
        if gate and gate.update and gate.path:
            stack.enter_context(atomic.locked(gate.path))
            updated = baseline.encode(gate.updated(outcome))
            commits.append(stack.enter_context(atomic.prepared(gate.path, updated)))
        with signals.held_back():
            for commit in commits:
                commit()
    # The files come first, so that a closed pipe (`| head`) cannot lose them.
    if printed is not None:
        atomic.write(atomic.STANDARD_OUTPUT, printed)


def _render(kind: str, outcome: Results, times: bool) -> bytes:
    if kind == "json":
        return results.encode(outcome, times=times)
    text: str = importlib.import_module(f"{__package__}.{kind}").render(outcome)
    return text.encode(errors="backslashreplace")


def _prepared(path: Path, content: bytes) -> contextlib.AbstractContextManager[Callable[[], None]]:
    if not _is_step_summary(path):
        return atomic.prepared(path, content)
    separator = b"\n\n" if path.exists() and path.stat().st_size > 0 else b""
    return atomic.prepared(path, separator + content, append=True)


def _valuable_kind(path: Path) -> str | None:
    """What an existing file is, if no report could have been meant to replace it."""
    if not path.is_file() or not os.access(path, os.R_OK):
        return None
    if loader.is_case_file_name(Path(os.path.realpath(path)).name):
        return "a case file"
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith(_STARTS_OF_PROGRAMS):
        return "a program"
    return "a baseline" if _START_OF_A_BASELINE.match(start) else None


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

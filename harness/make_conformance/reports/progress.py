"""The progress of a run, on standard error: a bar on a terminal, and elsewhere a line now and then."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from make_conformance.results import Result, fails_run

_SECONDS_BETWEEN_FRAMES = 0.1
SECONDS_BETWEEN_LINES = 10


@contextlib.contextmanager
def progress_bar(total: int, strict: bool) -> Iterator[Callable[[Result], None]]:
    """Gives the function to call with each result."""
    if not sys.stderr.isatty():
        yield _progress_lines(total, strict)
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn(), "{task.fields[failures]} failing")
    failures, last_frame = 0, 0.0

    def advance(result: Result) -> None:
        nonlocal failures, last_frame
        failures += fails_run(result, strict)
        bar.update(task, advance=1, failures=failures)
        if time.monotonic() - last_frame > _SECONDS_BETWEEN_FRAMES:
            last_frame = time.monotonic()
            bar.refresh()

    # No thread refreshes the bar, because the workers are forked while it is shown.
    with Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("", total=total, failures=0)
        yield advance


def _progress_lines(total: int, strict: bool) -> Callable[[Result], None]:
    done, failures, last_line = 0, 0, time.monotonic()

    def advance(result: Result) -> None:
        nonlocal done, failures, last_line
        done += 1
        failures += fails_run(result, strict)
        if done < total and time.monotonic() - last_line >= SECONDS_BETWEEN_LINES:
            last_line = time.monotonic()
            print(f"{done:,} of {total:,} done, {failures:,} failing", file=sys.stderr, flush=True)

    return advance

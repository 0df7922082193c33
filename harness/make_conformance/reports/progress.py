"""The progress bar of a run, shown only on a terminal."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from ..results import Result, is_failure

_SECONDS_BETWEEN_FRAMES = 0.1


@contextlib.contextmanager
def progress_bar(total: int, strict: bool) -> Iterator[Callable[[Result], None]]:
    """Gives the function to call with each result."""
    if not sys.stderr.isatty():
        yield lambda result: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn(), "{task.fields[failures]} failing")
    failures, last_frame = 0, 0.0

    def advance(result: Result) -> None:
        nonlocal failures, last_frame
        failures += is_failure(result.verdict, strict)
        bar.update(task, advance=1, failures=failures)
        if time.monotonic() - last_frame > _SECONDS_BETWEEN_FRAMES:
            last_frame = time.monotonic()
            bar.refresh()

    # No thread refreshes the bar, because the workers are forked while it is shown.
    with Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("", total=total, failures=0)
        yield advance

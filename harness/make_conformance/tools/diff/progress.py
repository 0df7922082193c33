"""Showing that a long comparison is alive, and keeping its smallest case however it ends."""

import contextlib
import os
import signal
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import msgspec

from make_conformance.case import File, Step
from make_conformance.errors import UsageError
from make_conformance.loader import MAX_FILE_SIZE
from make_conformance.process import signals
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.reduce import casefile
from make_conformance.tools.reduce.comparison import Difference, Pair
from make_conformance.tools.reduce.shrink import makefile_names

_SECONDS_BETWEEN_LINES = 5
_SECONDS_BETWEEN_SAVES = 2
_UNFINISHED = "Cut down from a project, by a reduction that has not finished."


def say(text: str) -> None:
    print(one_line(text), file=sys.stderr, flush=True)


class Checkpoint:
    """The cuts cannot write outside the workspace, so they leave their best result in a file there."""

    def __init__(self, folder: str) -> None:
        self._path = Path(folder, "smallest")
        self._last_line = time.monotonic()

    def store(self, best: Difference) -> None:
        draft = self._path.with_suffix(".new")
        draft.write_bytes(msgspec.msgpack.encode(best))
        draft.replace(self._path)

    def report(self, best: Difference, runs: int, budget: int) -> None:
        if time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            say(f"{runs:,} of at most {counted(budget, 'run')}: {_size(best.steps[0])} left")

    @contextlib.contextmanager
    def saved_to(self, out: Path, pair: Pair) -> Iterator[None]:
        """Meanwhile `out` follows the checkpoint, once that is small enough to be written quickly."""
        saved_time = 0

        def save() -> Difference:
            best = msgspec.msgpack.decode(self._path.read_bytes(), type=Difference)
            atomic.write(out, casefile.render(best, pair, "reduced", _UNFINISHED))
            return best

        def save_if_new(_number: int, _frame: object) -> None:
            nonlocal saved_time
            with contextlib.suppress(OSError):
                status = os.stat(self._path)
                if status.st_mtime_ns != saved_time and status.st_size <= MAX_FILE_SIZE:
                    saved_time = status.st_mtime_ns
                    save()
            signal.alarm(_SECONDS_BETWEEN_SAVES)

        # A timer, because a thread must not be running when the worker is forked.
        before = signal.signal(signal.SIGALRM, save_if_new)
        signal.alarm(_SECONDS_BETWEEN_SAVES)
        try:
            try:
                yield
            finally:
                signal.signal(signal.SIGALRM, signals.disregard)  # or it could set the timer once more
                signal.alarm(0)
                signal.signal(signal.SIGALRM, before)
        except (signals.Interrupted, UsageError):
            if self._path.exists():
                size = _size(save().steps[0])
                is_too_large = out.is_file() and out.stat().st_size > MAX_FILE_SIZE
                caveat = " It is too large for `run` to load." if is_too_large else ""
                say(f"Wrote the smallest case so far to {out}: {size}.{caveat}")
            raise


def _size(step: Step) -> str:
    files = step.files if step.makefile is None else step.files | {"Makefile": step.makefile}
    texts = [files[name] for name in makefile_names(step) if name in files]
    lines = sum((text.text or "" if isinstance(text, File) else text).count("\n") for text in texts)
    return f"{counted(lines, 'makefile line')} and {counted(len(files), 'file')}"

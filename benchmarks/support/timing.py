"""Timing commands side by side, so that what else the machine does weighs on all of them alike."""

import os
import shlex
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from make_conformance.errors import UsageError

_MAKE_SETTINGS = ("MAKE", "GNUMAKE", "MFLAGS")


class Cost(NamedTuple):
    seconds: float
    kibibytes: float = 0  # the peak of the largest process, where it was asked for


Measure = Callable[[], Cost]


def command_cost(
    command: Sequence[str],
    folder: Path,
    prints: str = "",
    *,
    with_memory: bool = False,
    statuses: Sequence[int] = (0,),
) -> Measure:
    """It has to end with one of `statuses` and print `prints`, since giving up early would be fast."""
    peak = folder / ".peak"
    # A child of this process would start out with this one's peak as its own.
    meter = [_gnu_time(), "--format=%M", f"--output={peak}"] if with_memory else []
    env = {name: value for name, value in os.environ.items() if not name.startswith(_MAKE_SETTINGS)}

    def measure() -> Cost:
        start = time.perf_counter()
        done = subprocess.run(
            [*meter, *command], cwd=folder, env=env | {"LC_ALL": "C"}, input=b"", capture_output=True
        )
        seconds = time.perf_counter() - start
        has_failed = done.returncode not in statuses
        if has_failed or prints.encode() not in done.stdout:
            cause = f"ended with {done.returncode}" if has_failed else f"did not print {prints!r}"
            output = (done.stdout[-1500:] + done.stderr[-1500:]).decode(errors="replace")
            raise UsageError(f"`{shlex.join(command)}` {cause}:\n{output}")
        return Cost(seconds, int(peak.read_text()) if with_memory else 0)

    return measure


def side_by_side(first: Measure, second: Measure, rounds: int) -> tuple[Cost, Cost]:
    """The median cost of each, over rounds in which they take turns."""
    firsts, seconds = zip(*[(first(), second()) for _ in range(rounds)], strict=True)
    return _median(firsts), _median(seconds)


def _median(costs: Sequence[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def _gnu_time() -> str:
    if (path := shutil.which("time")) is None:
        raise UsageError("measuring memory needs GNU time (Debian's package `time`)")
    return path

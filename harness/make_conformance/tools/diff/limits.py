"""The limits on a run of a real project, and which option raises the one that a run has met."""

from collections.abc import Sequence

from make_conformance.process import Limits
from make_conformance.sandbox import Observation

# The defaults, in MiB.
PROJECT_SIZE = 256
OUTPUT = 256
MEMORY = 16 << 10
FILE_SIZE = 16 << 10

_BY_FAULT = {"flood": "--max-output", "out of memory": "--max-memory"}
_FILE_TOO_LARGE = ("File size limit exceeded", "File too large")


def for_a_run(seconds: float, output: int, memory: int, file_size: int) -> Limits:
    return Limits(seconds, output << 20, memory << 20, file_size << 20, is_limited_from_start=True)


def advice(runs: Sequence[Observation]) -> str:
    """Empty unless a run has met a limit on its size."""
    for seen in runs:
        for fault, option in _BY_FAULT.items():
            if seen.fault and seen.fault.startswith(fault):
                return f"{option} raises that limit"
        if seen.status == "SIGXFSZ" or any(words in seen.stderr for words in _FILE_TOO_LARGE):
            return "--max-file-size raises that limit"
    return ""

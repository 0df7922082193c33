"""Which lines and branches of the oracle each case reaches."""

import contextlib
import functools
import importlib.util
import marshal
import time
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from make_conformance import results
from make_conformance.case import Case, Step
from make_conformance.errors import UsageError
from make_conformance.judge import Verdict
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.process.parallel import parallel_map
from make_conformance.textio import atomic
from make_conformance.textio.text import counted

from .command import say
from .copies import FOLLOWING_GNU, FOLLOWING_MANUAL, PACKAGE, Oracle

LIMITS = Limits(seconds=60)  # tracing is slow

# By file: the steps from one line to the next, each packed into 64 bits as coverage.py's tracer does it.
Arcs = dict[str, bytes]


class Trace(Struct):
    """One case on one side of the errata."""

    case: str
    digest: str
    side: str
    verdict: Verdict
    seconds: float
    arcs: Arcs  # without those of loading the oracle, unless it was started cold
    lines: dict[str, bytes]  # by file, a number whose bit N is set if line N ran


class _Kept(Struct):
    oracle_digest: str
    traces: list[Trace]


def trace_cases(oracle: Oracle, cases: Sequence[Case], work: Path) -> list[Trace]:
    """Traces are kept in `work`, and a case that passed is run again only when it or the oracle changes."""
    path = work / "reach.msgpack"
    atomic.check_writable(path)
    known = {(trace.digest, trace.side): trace for trace in _read(path, oracle) if trace.verdict != "fails"}
    wanted = {(results.digest([case]), side): case for case in cases for side in _sides(case)}

    def trace(key: tuple[str, str]) -> Trace:
        arcs: Arcs = {}
        with traced(oracle, key[1], arcs) as make:
            start = time.monotonic()
            verdict = oracle.workspace.run_case(wanted[key], make).verdict
            seconds = time.monotonic() - start
        if verdict == "fails" and any(step.inherit for step in wanted[key].steps):
            # Saving a trace needs a descriptor, a file and memory, which such a case may deny.
            verdict = oracle.workspace.run_case(wanted[key], oracle.makes[key[1]]).verdict
            return Trace(wanted[key].id, *key, verdict, seconds, arcs, {})
        lines = {file: _lines_in(packed) for file, packed in arcs.items()}
        return Trace(wanted[key].id, *key, verdict, seconds, arcs, lines)

    new = [key for key in wanted if key not in known]
    say(f"Tracing {counted(len(new), 'run')}; {len(wanted) - len(new):,} more are kept from before")
    with parallel_map(trace, new, chunk_size=4) as traces:
        known.update(zip(new, traces, strict=True))
    if not any(known[key].arcs for key in wanted):
        raise UsageError("no case reached any line of the oracle")
    atomic.write(path, msgspec.msgpack.encode(_Kept(oracle.digest, list(known.values()))))
    return [known[key] for key in wanted]


def _sides(case: Case) -> list[str]:
    """`oracle-gnu` differs from `oracle` only on errata and quirks."""
    is_disputed = case.erratum or case.basis == "quirk"
    return [FOLLOWING_MANUAL, FOLLOWING_GNU] if is_disputed else [FOLLOWING_MANUAL]


def _read(path: Path, oracle: Oracle) -> list[Trace]:
    try:
        kept = msgspec.msgpack.decode(path.read_bytes(), type=_Kept)
    except (FileNotFoundError, msgspec.DecodeError):
        return []
    return kept.traces if kept.oracle_digest == oracle.digest else []


def arcs_of_loading(oracle: Oracle) -> Arcs:
    """What importing the oracle runs. Every run depends on it, but a warm one begins after it."""
    found: Arcs = {}
    modules = [
        ".".join([PACKAGE, *Path(file).with_suffix("").parts]).removesuffix(".__init__")
        for file in oracle.sources
        if file != "__main__.py"
    ]
    with traced(oracle, FOLLOWING_GNU, found, f"; import os, {', '.join(modules)}; os._exit(0)") as make:
        oracle.workspace.observe([Step()], replace(make, package=""))
    return found


@contextlib.contextmanager
def traced(oracle: Oracle, side: str, arcs: Arcs, then: str = "") -> Iterator[Make]:
    """Gives a make, and after the block has in `arcs` what all of its processes reached."""
    found: dict[str, set[int]] = defaultdict(set)
    prefix = f"{oracle.package}/"
    with oracle.scratch() as scratch:
        hook = f"trace{(_tracer_library(), prefix, str(scratch))!r}{then}"
        yield oracle.make(side, oracle.folder, hook, scratch)
        for file in scratch.iterdir():
            if not file.suffix and file.is_file():
                for name, packed in marshal.loads(file.read_bytes()).items():
                    found[name.removeprefix(prefix)] |= packed
    arcs.update((name, array("Q", packed).tobytes()) for name, packed in found.items())


@functools.cache
def _tracer_library() -> str:
    spec = importlib.util.find_spec("coverage.tracer")
    if spec is None or spec.origin is None:
        raise UsageError("coverage.py is installed without its C tracer")
    return spec.origin


def packed_arcs(data: bytes) -> Sequence[int]:
    return array("Q", data)


def unpack(arc: int) -> tuple[int, int]:
    """The two line numbers. A negative one stands for entering or leaving the code that starts there."""
    start, end = arc & 0xFFFFFFF, arc >> 28 & 0xFFFFFFF
    return -start if arc >> 56 & 1 else start, -end if arc >> 57 & 1 else end


def _lines_in(data: bytes) -> bytes:
    ends = {arc >> 28 & 0xFFFFFFF for arc in packed_arcs(data) if not arc >> 57 & 1}
    bits = sum(1 << line for line in ends)
    return bits.to_bytes(bits.bit_length() // 8 + 1)

"""Running one untrustworthy program within limits, and leaving none of its processes behind."""

import contextlib
import os
import resource
import select
import signal
import subprocess
import time
import tty
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from make_conformance.errors import UsageError

from . import parallel, process_table, stopping
from .stream_flags import StreamFlags as StreamFlags

NOT_STARTED = "could not be started"
_TIME_OUT, _LINGERING, _OUT_OF_MEMORY = SLOW_FAULTS = ("time-out", "left a process behind", "out of memory")
_CHECK_SECONDS = 0.05
_BUSY_SHARE = 0.1  # of the time limit; a run that was at work for less was not timed out for being slow
_SECONDS_TO_STOP = 1
_STRAY_ROUNDS = 20


@dataclass(frozen=True)
class Limits:
    seconds: float = 10.0
    output_bytes: int = 1 << 20
    memory_bytes: int = 1 << 30
    file_bytes: int = 64 << 20
    linger_seconds: float = 2.0  # how long a child may keep the output open after the make has gone
    grace_seconds: float = 0  # for cleaning up, between being asked to stop and being killed
    keeps_umask: bool = False  # the caller's, in place of 022
    # That takes a slower way of starting. Otherwise the system's limits are set a moment after the start.
    is_limited_from_start: bool = False

    def __post_init__(self) -> None:
        if not 0 < self.seconds < float("inf"):
            raise UsageError(f"the time-out must be a positive number of seconds, not {self.seconds:g}")

    def rlimits(self) -> dict[int, int]:
        """The limits that the system enforces."""
        return {resource.RLIMIT_CORE: 0, resource.RLIMIT_FSIZE: self.file_bytes}

    def impose(self) -> None:
        """On this process. A lower limit that it has already stays."""
        for kind, most in self.rlimits().items():
            with contextlib.suppress(ValueError):
                resource.setrlimit(kind, (most, most))


class Interruption(NamedTuple):
    """A signal to send once the file `when` exists."""

    number: int
    when: bytes
    to_group: bool


@dataclass
class Pace:
    """How runs used their time, which says whether a busy machine can have changed their result."""

    resumed_seconds: float = 0  # spent working after a wait, when other runs may be using every job slot
    was_too_slow: bool = False  # a run timed out after working for much of its time limit


class Outcome(NamedTuple):
    stdout: bytes
    stderr: bytes
    returncode: int
    fault: str | None  # the limit that was broken


class Launch(NamedTuple):
    """All that a program is started with."""

    argv: Sequence[bytes]
    cwd: str
    env: Mapping[bytes, bytes]
    limits: Limits
    stdin: int
    stdout: int
    stderr: int


class Child(Protocol):
    """A started program, which leads a session of its own."""

    pid: int

    def poll(self) -> int | None: ...

    def wait(self) -> int: ...


def start_program(launch: Launch, executable: str | None = None) -> Child:
    child = subprocess.Popen(
        launch.argv,
        executable=executable,
        cwd=launch.cwd,
        env=launch.env,
        stdin=launch.stdin,
        stdout=launch.stdout,
        stderr=launch.stderr,
        start_new_session=True,
        umask=-1 if launch.limits.keeps_umask else 0o022,
        preexec_fn=launch.limits.impose if launch.limits.is_limited_from_start else None,
    )
    if hasattr(resource, "prlimit"):
        with contextlib.suppress(OSError):
            for kind, most in launch.limits.rlimits().items():
                resource.prlimit(child.pid, kind, (most, most))
    return child


def run(
    argv: Sequence[bytes],
    *,
    cwd: str,
    env: Mapping[bytes, bytes],
    limits: Limits,
    stdin: int = subprocess.DEVNULL,
    terminals: Collection[str] = (),
    interruption: Interruption | None = None,
    start: Callable[[Launch], Child] = start_program,
    pace: Pace | None = None,
    flags: StreamFlags | None = None,
) -> Outcome:
    channels = [_terminal() if stream in terminals else os.pipe() for stream in ("stdout", "stderr")]
    output = {reader: bytearray() for reader, _ in channels}
    try:
        try:
            if flags:
                flags.hold({"stdout": channels[0][1], "stderr": channels[1][1]})
            child = start(Launch(argv, cwd, env, limits, stdin, channels[0][1], channels[1][1]))
        except OSError as error:
            return Outcome(b"", b"", 127, f"{NOT_STARTED}: {error.strerror}")
        finally:
            for _, writer in channels:
                os.close(writer)
        try:
            fault = _watch(child, output, limits, interruption, _Meter(child.pid, pace or Pace()), flags)
        finally:
            returncode = _end(child, output, limits.grace_seconds)
    finally:
        if flags:
            flags.release()
        for reader in output:
            os.close(reader)
    stdout, stderr = output.values()
    return Outcome(bytes(stdout), bytes(stderr), returncode, fault)


def _end(child: Child, readers: Iterable[int], grace_seconds: float) -> int:
    try:
        if grace_seconds and child.poll() is None:
            stopping.ask_to_stop(child.pid, readers, grace_seconds)
    finally:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(child.pid, signal.SIGKILL)
    return child.wait()


def kill_strays(folder: str) -> None:
    """Kill what escaped its process group, known by a working folder or environment under `folder`."""
    for _ in range(_STRAY_ROUNDS):  # a stray may start another while it is being looked for
        strays = process_table.working_under(folder)
        if not strays:
            return
        for pid in strays:
            with contextlib.suppress(OSError):
                os.kill(pid, signal.SIGKILL)
        time.sleep(0.002)


class _Meter:
    """Samples a run's processes, and lets another case start while they are all waiting."""

    def __init__(self, session: int, pace: Pace) -> None:
        self.session, self.pace = session, pace
        self.checked = time.monotonic()
        self.usage = process_table.Usage(0, {}, False)
        self.busy_seconds = 0.0
        self.has_waited = False

    def check(self, now: float) -> None:
        if now - self.checked < _CHECK_SECONDS:
            return
        before, self.usage = self.usage, process_table.usage_of_session(self.session)
        if not self.usage.is_waiting or self.usage.processor_seconds != before.processor_seconds:
            self.busy_seconds += now - self.checked
            self.pace.resumed_seconds += (now - self.checked) * self.has_waited
        elif not self.has_waited:
            self.has_waited = True
            parallel.give_way()
        self.checked = now


def _watch(
    child: Child,
    output: dict[int, bytearray],
    limits: Limits,
    interruption: Interruption | None,
    meter: _Meter,
    flags: StreamFlags | None,
) -> str | None:
    """Collect output until the program has ended and closed it, or breaks a limit."""
    started = time.monotonic()
    ended: float | None = None
    open_readers = set(output)
    poller = select.poll()
    for reader in open_readers:
        poller.register(reader, select.POLLIN)
    pause = 0.00005
    while True:
        if open_readers:
            for reader, _ in poller.poll(2 if interruption else 50):
                if chunk := _read(reader):
                    output[reader] += chunk
                else:
                    poller.unregister(reader)
                    open_readers.remove(reader)
        else:
            time.sleep(pause)  # the output closes a moment before the process can be waited for
            pause = min(pause * 2, 0.01)
        now = time.monotonic()
        if sum(map(len, output.values())) > limits.output_bytes:
            return f"flood: more than {limits.output_bytes:,} bytes of output"
        if child.poll() is not None:
            if flags:
                flags.release()
            if not open_readers:
                meter.pace.resumed_seconds += (now - meter.checked) * meter.has_waited
                return None
            ended = ended or now
            if now - ended > limits.linger_seconds:
                return f"{_LINGERING} that holds its output open"
        elif now - started > limits.seconds:
            meter.pace.was_too_slow |= meter.busy_seconds > _BUSY_SHARE * limits.seconds
            return f"{_TIME_OUT}: still running after {limits.seconds:g} seconds"
        elif interruption and os.path.lexists(interruption.when):
            with contextlib.suppress(ProcessLookupError):  # a warm start's server reaps it at once
                _interrupt(child.pid, interruption)
            interruption = None
        meter.check(now)
        if meter.usage.memory_bytes > limits.memory_bytes:
            return f"{_OUT_OF_MEMORY}: used more than {limits.memory_bytes >> 20:,} MiB"


def _interrupt(pid: int, interruption: Interruption) -> None:
    if not interruption.to_group:
        os.kill(pid, interruption.number)
        return
    # GNU make loses track of a child that it reaps between being sent a signal and handling it. Holding
    # the make still meanwhile has it see the signal first, however busy the machine is.
    os.kill(pid, signal.SIGSTOP)
    deadline = time.monotonic() + _SECONDS_TO_STOP
    while not process_table.has_halted(pid) and time.monotonic() < deadline:
        time.sleep(0.0005)
    os.killpg(pid, interruption.number)
    os.kill(pid, signal.SIGCONT)


def _read(reader: int) -> bytes:
    try:
        return os.read(reader, 1 << 16)
    except OSError:  # a terminal reports its end as an error
        return b""


def _terminal() -> tuple[int, int]:
    reader, writer = os.openpty()
    tty.setraw(writer)
    return reader, writer

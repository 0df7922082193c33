"""The core that every front end shares: install makes in a workspace, and run a case on one of them."""

import contextlib
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from msgspec import Struct, field

from . import makes, process, sandbox
from .case import Case, Step, gnu_expectation, manual_expectation
from .errors import UsageError
from .judge import Verdict, departures, judge
from .makes import Make
from .process import Limits, Pace, signals
from .sandbox import Observation, Sandbox, needs, warm_start
from .sandbox.hints import space_indented_recipe
from .sandbox.probe import probe

OPTIONAL_FEATURES = needs.OPTIONAL_FEATURES
_ROOM_IN_MEMORY = 1 << 30


class CaseRun(Struct):
    verdict: Verdict
    reason: str = ""
    observations: list[Observation] = []  # one for each step that ran
    step: int = 0  # the index of the step that decided the verdict
    seconds: float = 0.0  # by the wall clock, with laying out the files
    pace: Pace = field(default_factory=Pace)


@dataclass(frozen=True)
class Workspace:
    """The temporary folder of one run. It can be handed to worker processes."""

    folder: str
    limits: Limits

    def install(self, spec: str) -> Make:
        make = makes.resolve(spec)
        makes.install(make, Path(tempfile.mkdtemp(dir=self.folder, prefix="m"), "bin"))
        probe(make, lambda step: self.observe([step], make)[0])
        return make

    def observe(self, steps: list[Step], make: Make) -> list[Observation]:
        """Run the steps without judging them, and read every file after each."""
        observations: list[Observation] = []
        with sandbox.new_sandbox(self.folder, make, self.limits) as box:
            for step in steps:
                box.prepare(step)
                observations.append(box.run(step, watched=None))
                if observations[-1].fault:
                    break
        return observations

    def run_case(self, case: Case, make: Make) -> CaseRun:
        if make.stall:
            return CaseRun("fails", f"{make.stall}, even on the simplest makefile, so this case was not run")
        if unmet := needs.unmet(case, make, self.folder):
            return CaseRun("skipped", "requires " + ", ".join(unmet))
        started = time.monotonic()
        with sandbox.new_sandbox(self.folder, make, self.limits) as box:
            run = _run_steps(case, box)
        if run.verdict != "fails" and (step := departures.first(case, run.observations, make)) is not None:
            run.step, run.reason = step, departures.REASON
            run.verdict = run.verdict if departures.is_excused(make) else "fails"
        run.seconds, run.pace = time.monotonic() - started, box.pace
        if run.verdict == "fails" and (hint := space_indented_recipe(case, run.step, run.observations[-1])):
            run.reason += f"; {hint}"
        return run


@contextlib.contextmanager
def new_workspace(limits: Limits | None = None) -> Iterator[Workspace]:
    with signals.not_inherited():
        folder = tempfile.mkdtemp(prefix="conformance-", dir=_temporary_folder())
        try:
            yield Workspace(folder, limits or Limits())
        finally:
            with signals.held_back():
                warm_start.stop_servers()
                process.kill_strays(folder)
                sandbox.remove(os.fsencode(folder))


def lacks_optional_feature(skip_reason: str) -> bool:
    """Was a case skipped for what the make lacks, and not for a tool that the machine lacks?"""
    return any(need in OPTIONAL_FEATURES for need in skip_reason.removeprefix("requires ").split(", "))


def _run_steps(case: Case, box: Sandbox) -> CaseRun:
    run = CaseRun("identical")
    for index, step in enumerate(case.steps):
        try:
            box.prepare(step)
        except (OSError, UsageError) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            if index == 0:
                raise UsageError(f"{case.path}:{case.line}: cannot lay out the files: {cause}") from None
            # The earlier steps left something other than what this one builds on.
            return CaseRun(
                "fails", f"step {index + 1} cannot be set up: {cause}", run.observations, index - 1
            )
        run.observations.append(box.run(step, _watched_files(step)))
        verdict, reason = judge(step, run.observations[-1], box.make.notices)
        if verdict == "fails" or (verdict, run.verdict) == ("conforms", "identical"):
            run.verdict, run.step = verdict, index
            run.reason = f"step {index + 1}: {reason}" if len(case.steps) > 1 else reason
        if verdict == "fails":
            break
    return run


def _temporary_folder() -> str:
    """A place whose path is one plain word to make and to the shell, and where programs may run."""
    # On a disk, removing a sandbox can take as long as running its case.
    in_memory = "/dev/shm" if _free_bytes("/dev/shm") >= _ROOM_IN_MEMORY else None
    for candidate in (os.environ.get("TMPDIR"), in_memory, "/tmp", "/var/tmp"):
        path = os.path.realpath(candidate) if candidate else ""
        is_usable = os.path.isdir(path) and os.access(path, os.W_OK | os.X_OK)
        if is_usable and re.fullmatch(r"[\w/.-]{1,200}", path, re.ASCII) and not _forbids_programs(path):
            return path
    raise UsageError("set TMPDIR to a writable folder with a path of letters, digits and `/_.-`")


def _free_bytes(path: str) -> int:
    return shutil.disk_usage(path).free if os.path.isdir(path) else 0


def _forbids_programs(path: str) -> bool:
    return bool(os.statvfs(path).f_flag & getattr(os, "ST_NOEXEC", 0))


def _watched_files(step: Step) -> list[str]:
    expectations = (manual_expectation(step), gnu_expectation(step))
    return list(dict.fromkeys(name for expect in expectations for name in (*expect.files, *expect.absent)))

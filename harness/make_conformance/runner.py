"""The core that every front shares: install makes in a workspace, and run a case on one of them."""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from msgspec import Struct

from . import makes, process, sandbox
from .case import Case, Step, gnu_expectation, manual_expectation
from .errors import UsageError
from .judge import Verdict, judge
from .makes import Make
from .probe import probe
from .process import Limits
from .sandbox import Observation

OPTIONAL_FEATURES = ("guile", "load")


class CaseRun(Struct):
    verdict: Verdict
    reason: str = ""
    observations: list[Observation] = []  # one for each step that ran
    step: int = 0  # the index of the step that decided the verdict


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
        if unmet := [need for need in case.requires if not _is_met(need, make)]:
            return CaseRun("skipped", "requires " + ", ".join(unmet))
        run = CaseRun("identical")
        with sandbox.new_sandbox(self.folder, make, self.limits) as box:
            for index, step in enumerate(case.steps):
                try:
                    box.prepare(step)
                except (OSError, UsageError) as error:
                    if index == 0:
                        raise UsageError(
                            f"{case.path}:{case.line}: cannot lay out the files: {error}"
                        ) from None
                    # The earlier steps left something other than what this one builds on.
                    reason = error.strerror if isinstance(error, OSError) else error
                    return CaseRun(
                        "fails", f"step {index + 1} cannot be set up: {reason}", run.observations, index - 1
                    )
                run.observations.append(box.run(step, _watched_files(step)))
                verdict, reason = judge(step, run.observations[-1], make.notices)
                if verdict == "fails" or (verdict, run.verdict) == ("conforms", "identical"):
                    run.verdict, run.step = verdict, index
                    run.reason = f"step {index + 1}: {reason}" if len(case.steps) > 1 else reason
                if verdict == "fails":
                    break
        return run


@contextlib.contextmanager
def new_workspace(limits: Limits | None = None) -> Iterator[Workspace]:
    folder = os.path.realpath(tempfile.mkdtemp(prefix="conformance-"))
    try:
        yield Workspace(folder, limits or Limits())
    finally:
        process.kill_strays(folder)
        sandbox.remove(os.fsencode(folder))


def _is_met(need: str, make: Make) -> bool:
    if need in OPTIONAL_FEATURES:
        return need in make.features
    return shutil.which(need, path=sandbox.tool_path()) is not None


def _watched_files(step: Step) -> list[str]:
    expectations = (manual_expectation(step), gnu_expectation(step))
    return list(dict.fromkeys(name for expect in expectations for name in (*expect.files, *expect.absent)))

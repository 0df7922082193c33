"""The smallest project on which two makes still differ, as a case that is then tried out."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from msgspec import structs

from make_conformance.case import File, Step
from make_conformance.errors import UsageError
from make_conformance.loader import MAX_FILE_SIZE, load_file
from make_conformance.process import Limits
from make_conformance.results import is_failure
from make_conformance.runner import Workspace
from make_conformance.textio.text import counted
from make_conformance.tools.reduce import casefile
from make_conformance.tools.reduce.comparison import Difference, Pair, has_timed_out
from make_conformance.tools.reduce.shrink import Shrinker, makefile_names
from make_conformance.tracing import trace_behaviours, trace_steps
from make_oracle.trace_record import Record

from . import dry_run
from .comparing import LEAST_GAP_SECONDS, LEAST_RATIO, Comparison, Slowdown
from .origins import Origin, Origins
from .progress import Checkpoint
from .stage import Stage

# A cut project should not take much longer than the whole; one that does is looping.
_PATIENCE = 5
_LEAST_SECONDS = 2.0
# A slow make is waited for no longer than this, unless the fast one needs it.
_SLOW_SECONDS = 1.0
_REPLAYS = 5


class Reduction(NamedTuple):
    pair: Pair  # for a slowdown, the fast make is the reference
    difference: Difference
    runs: int
    origins: list[Origin]
    features: tuple[str, ...]
    behaviours: list[Record]
    case_text: str
    replay_seconds: float  # the time-out with which the case shows the difference
    unreliability: str  # empty if every replay showed it


class _ProjectShrinker(Shrinker):
    """It keeps a dry run dry, and knows where each line came from."""

    def __init__(self, pair: Pair, difference: Difference, budget: int, checkpoint: Checkpoint) -> None:
        (step,) = difference.steps
        self._requests = dry_run.requests(step)
        self._files = {name for seen in (*difference.expected, *difference.seen) for name in seen.files}
        self.origins = Origins(step)
        super().__init__(pair, difference, budget, self._stays_dry)
        self._checkpoint = checkpoint
        checkpoint.store(difference)

    def cut_sources(self) -> None:
        """Often only the makefiles matter, or the names of the other files. Later runs are then quicker."""
        (step,) = self.best.steps
        makefiles = {name: step.files[name] for name in makefile_names(step) if name in step.files}
        emptied = {name: _emptied(file) for name, file in step.files.items()}
        for files in (makefiles, emptied | makefiles):
            if files != step.files and self._attempt([structs.replace(step, files=files)]):
                break

    def _try_out(self, steps: list[Step]) -> bool:
        self._checkpoint.report(self.best, self.runs, self.budget)
        return super()._try_out(steps)

    def _stays_dry(self, steps: list[Step]) -> bool:
        return not self._requests or self._requests <= dry_run.requests(steps[0])

    def adopt(self, found: Difference) -> bool:
        # A makefile's own request for a dry run may survive the cuts and no longer be reached.
        if self._requests and not self._files.issuperset([*found.expected[0].files, *found.seen[0].files]):
            return False
        self.origins.follow(found.steps[0])
        self._checkpoint.store(found)
        return super().adopt(found)


def _emptied(file: str | File) -> str | File:
    """A script is left whole."""
    if isinstance(file, str):
        return ""
    return structs.replace(file, text="") if file.text and file.mode is None else file


def reduce(
    found: Comparison, stage: Stage, budget: int, checkpoint: Checkpoint, keep_time: bool
) -> Reduction:
    if found.difference and not keep_time:
        return _keep_difference(found, found.difference, stage, budget, checkpoint)
    if found.slowdown is None:
        raise UsageError("--keep-time: neither make is much slower than the other")
    return _keep_slowdown(found, found.slowdown, stage, budget, checkpoint)


def _keep_difference(
    found: Comparison, difference: Difference, stage: Stage, budget: int, checkpoint: Checkpoint
) -> Reduction:
    seconds = min(stage.limits.seconds, max(_LEAST_SECONDS, _PATIENCE * found.seconds))
    return _reduce(
        found.pair,
        difference,
        _limited(stage, seconds),
        budget,
        checkpoint,
        max(round(seconds), Limits.seconds),
    )


def _keep_slowdown(
    found: Comparison, slowdown: Slowdown, stage: Stage, budget: int, checkpoint: Checkpoint
) -> Reduction:
    """Under a time-out between the two times, a slowdown is a difference like any other."""
    fast, slow = slowdown.fast_seconds, slowdown.slow_seconds
    wanted = max(LEAST_RATIO * fast, fast + LEAST_GAP_SECONDS, min(_SLOW_SECONDS, slow / 2))
    stage = _limited(stage, min(wanted, (fast + 3 * slow) / 4))
    pair = replace(found.pair, workspace=stage, reference=slowdown.fast, tested=slowdown.slow)
    steps = [found.step]
    difference = pair.compare(steps, [pair.settled(slowdown.fast_result)], pair.run(steps, pair.tested))
    if difference is None or not has_timed_out(difference.seen[0]):
        raise UsageError(f"{slowdown.slow.name} was not slow this time, so there is nothing to reduce")
    # The cuts end just above their limit, so the replay gets a lower one.
    return _reduce(
        pair, difference, stage, budget, checkpoint, float(f"{(fast + stage.limits.seconds) / 2:.2g}")
    )


def _limited(stage: Stage, seconds: float) -> Stage:
    return replace(stage, limits=replace(stage.limits, seconds=round(seconds, 2)))


def _reduce(
    pair: Pair,
    difference: Difference,
    stage: Stage,
    budget: int,
    checkpoint: Checkpoint,
    replay_seconds: float,
) -> Reduction:
    shrinker = _ProjectShrinker(replace(pair, workspace=stage), difference, budget, checkpoint)
    # A case has no version control data, so the cuts do without it from the start if they can.
    bare = replace(pair, workspace=replace(stage, version_control={}))
    needs_repository = bool(stage.version_control) and not shrinker.move_to(bare)
    shrinker.cut_sources()
    shrinker.cut_lines()
    needs_repository = needs_repository and not shrinker.move_to(bare)
    best = shrinker.best
    origin = "Cut down from a project."
    if has_timed_out(best.seen[0]):
        origin += f" Run it with --timeout {replay_seconds:g}."
    text = casefile.render(best, pair, "reduced", origin)
    if len(text.encode()) > MAX_FILE_SIZE:
        raise UsageError(
            f"after {counted(shrinker.runs, 'run')} the project is still larger than a case file may be "
            f"({MAX_FILE_SIZE:,} bytes); raise --max-runs, or name a smaller goal"
        )
    plain = Workspace(stage.folder, Limits(seconds=replay_seconds))
    if doubt := _unreliability(text, pair, plain):
        doubt += "; it needs the project's version control data" * needs_repository
        text = casefile.render(best, pair, "reduced", f"{origin} It does not replay reliably: {doubt}.")
    origins = [each for name in makefile_names(best.steps[0]) for each in shrinker.origins.of(name)]
    features, behaviours = _uses(best.steps, plain)
    return Reduction(pair, best, shrinker.runs, origins, features, behaviours, text, replay_seconds, doubt)


def _uses(steps: list[Step], workspace: Workspace) -> tuple[tuple[str, ...], list[Record]]:
    """The oracle runs the damaged makefile too, so this belongs under the same confinement."""
    oracle = Workspace(workspace.folder, Limits()).install("oracle")
    return trace_steps(workspace, oracle, steps).features, trace_behaviours(workspace, oracle, steps)


def _unreliability(case_text: str, pair: Pair, workspace: Workspace) -> str:
    """Run the case as `run` will."""
    path = Path(workspace.folder, "reduced.yaml")
    path.write_text(case_text, "utf-8")
    (case,) = load_file(path, path.parent)
    for make, should_fail in ((pair.reference, False), (pair.tested, True)):
        verdicts = [workspace.run_case(case, make).verdict for _ in range(_REPLAYS)]
        if wrong := sum(is_failure(verdict, pair.strict) != should_fail for verdict in verdicts):
            return f"{make.name} {'passed' if should_fail else 'failed'} it in {wrong} of {_REPLAYS} runs"
    return ""

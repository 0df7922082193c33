"""Running many cases on many makes, on all cores."""

from collections.abc import Callable, Sequence

from . import machine
from .case import Case, File
from .case_result import Result, result_of
from .makes import Make
from .process import Pace
from .process.parallel import core_count, parallel_map
from .runner import Workspace

_LARGEST_CHUNK = 16
_MOST_WAITING = 48
_DESCRIPTORS_OF_A_WORKER = 3
_HARMLESS_SHARE = 0.1  # of the time limit; less work by others cannot be what timed a run out


def run_cases(
    workspace: Workspace,
    cases: Sequence[Case],
    makes: Sequence[Make],
    jobs: int | None = None,
    on_result: Callable[[Result], None] = lambda result: None,
) -> list[Result]:
    """The results, by case and then by make. `on_result` gets each as soon as it is known.

    While a make waits without using a processor, another case is started, unless `jobs` is 1.
    A fault of the machine, such as a full disk, raises `UsageError`.
    """
    monitors = [machine.Monitor(workspace, make) for make in makes]

    def run(index: int) -> tuple[int, Result, Pace]:
        case, monitor = cases[index // len(makes)], monitors[index % len(makes)]
        done = monitor.run_case(case)
        return index, result_of(case, monitor.make.name, done), done.pace

    def keep(index: int, result: Result) -> None:
        results[index] = result
        on_result(result)

    total = len(cases) * len(makes)
    # A make that is slow even on the simplest makefile may be waiting for a server that does its work.
    spare = _MOST_WAITING if jobs != 1 and total > 1 and all(make.is_quick for make in makes) else 0
    # Half of the descriptors are left to the workers, which inherit those of the ones before them.
    most_workers = machine.descriptor_limit() // 2 // _DESCRIPTORS_OF_A_WORKER
    jobs = max(1, min(jobs or core_count(), total, most_workers))
    spare = min(spare, most_workers - jobs)
    # Chunks spare the parent most of its wake-ups; small ones keep the workers evenly loaded.
    chunk_size = max(1, min(_LARGEST_CHUNK, total // (jobs * 16)))
    results: dict[int, Result] = {}
    too_slow: dict[int, float] = {}
    extra_work = 0.0
    order = sorted(range(total), key=lambda index: not (spare and _may_block(cases[index // len(makes)])))
    with parallel_map(run, order, jobs, chunk_size, spare_workers=spare, in_order=False) as answers:
        for index, result, pace in answers:
            extra_work += pace.resumed_seconds
            if spare and pace.was_too_slow:
                too_slow[index], results[index] = pace.resumed_seconds, result
            else:
                keep(index, result)
    # Makes that went back to work may have taken the processors from these. That is this function's doing,
    # so the second result replaces the first, and unlike with `--retries` the case is not called flaky.
    harmless = _HARMLESS_SHARE * workspace.limits.seconds
    crowded = [index for index, own_work in too_slow.items() if extra_work - own_work > harmless]
    for index in too_slow.keys() - crowded:
        on_result(results[index])
    with parallel_map(run, crowded, jobs) as answers:
        for index, result, _ in answers:
            keep(index, result)
    for monitor in monitors:
        monitor.check_program()
    return [results[index] for index in range(total)]


def _may_block(case: Case) -> bool:
    """Cases that may wait go first, so that their wait is over when the others are done."""
    step = case.steps[0]
    has_fifo = any(isinstance(file, File) and file.fifo for file in step.files.values())
    return has_fifo or step.signal is not None or "mkfifo" in (step.makefile or "")

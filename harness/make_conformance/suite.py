"""Running many cases on many makes, on all cores."""

from collections.abc import Callable, Sequence

from .case import Case
from .makes import Make
from .process import Pace
from .results import Result, result_of
from .runner import Workspace
from .running.parallel import core_count, parallel_map

_LARGEST_CHUNK = 16
_MOST_WAITING = 48


def run_cases(
    workspace: Workspace,
    cases: Sequence[Case],
    makes: Sequence[Make],
    jobs: int | None = None,
    on_result: Callable[[Result], None] = lambda result: None,
) -> list[Result]:
    """The results, by case and then by make. `on_result` gets each as soon as it is known.

    While a make waits without using a processor, another case is started, unless `jobs` is 1.
    """

    def run(index: int) -> tuple[int, Result, Pace]:
        case, make = cases[index // len(makes)], makes[index % len(makes)]
        done = workspace.run_case(case, make)
        return index, result_of(case, make.name, done), done.pace

    def keep(index: int, result: Result) -> None:
        results[index] = result
        on_result(result)

    total = len(cases) * len(makes)
    # A make that is slow even on the simplest makefile may be waiting for a server that does its work.
    spare = _MOST_WAITING if jobs != 1 and total > 1 and all(make.is_quick for make in makes) else 0
    jobs = max(1, min(jobs or core_count(), total))
    # Chunks spare the parent most of its wake-ups; small ones keep the workers evenly loaded.
    chunk_size = max(1, min(_LARGEST_CHUNK, total // (jobs * 16)))
    results: dict[int, Result] = {}
    too_slow: list[int] = []
    was_crowded = False
    with parallel_map(run, range(total), jobs, chunk_size, spare_workers=spare, in_order=False) as answers:
        for index, result, pace in answers:
            was_crowded |= bool(spare) and pace.has_resumed
            if pace.was_too_slow:
                too_slow.append(index)
                results[index] = result
            else:
                keep(index, result)
    if not was_crowded:
        for index in too_slow:
            on_result(results[index])
    else:  # makes that went back to work may have taken the processors from these, so they get a fair try
        with parallel_map(run, too_slow, jobs) as answers:
            for index, result, _ in answers:
                keep(index, result)
    return [results[index] for index in range(total)]

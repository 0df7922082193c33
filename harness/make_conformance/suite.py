"""Running many cases on many makes, on all cores."""

from collections.abc import Callable, Sequence

from .case import Case
from .makes import Make
from .results import Result, result_of
from .runner import Workspace
from .running.parallel import core_count, parallel_map

_LARGEST_CHUNK = 16


def run_cases(
    workspace: Workspace,
    cases: Sequence[Case],
    makes: Sequence[Make],
    jobs: int | None = None,
    on_result: Callable[[Result], None] = lambda result: None,
) -> list[Result]:
    def run(index: int) -> Result:
        case, make = cases[index // len(makes)], makes[index % len(makes)]
        return result_of(case, make.name, workspace.run_case(case, make))

    total = len(cases) * len(makes)
    jobs = max(1, min(jobs or core_count(), total))
    # Chunks spare the parent most of its wake-ups; small ones keep the workers evenly loaded.
    chunk_size = max(1, min(_LARGEST_CHUNK, total // (jobs * 16)))
    results = []
    with parallel_map(run, range(total), jobs, chunk_size) as answers:
        for result in answers:
            results.append(result)
            on_result(result)
    return results

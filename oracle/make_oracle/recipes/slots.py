"""Job slots: how many recipes may run at once (5.4)."""

import os

from ..state.make import Make
from ..state.options import NO_LIMIT
from ..state.progress import Job
from .jobserver import return_tokens, take_token

_SECONDS_BETWEEN_LOOKS_AT_LOAD = 1.0


def is_parallel(make: Make) -> bool:
    """5.4: there is one slot unless `-j` gives more. 5.4.1: a bare `.NOTPARALLEL` takes them away."""
    return (make.jobserver is not None or make.options.jobs == NO_LIMIT) and not make.modes.not_parallel


async def take_slot(make: Make, job: Job) -> None:
    """5.4: a recipe waits for a slot. Nothing further is considered meanwhile, so recipes start in order."""
    if make.jobs:  # 13.1: every make has one slot without asking
        if make.options.max_load is not None:
            await make.scheduler.hold(lambda: not _is_too_loaded(make), [], _SECONDS_BETWEEN_LOOKS_AT_LOAD)
        server = make.jobserver
        await make.scheduler.hold(
            lambda: not make.jobs or server is None or take_token(server),
            [server.reader] if server else [],
            None,
        )
    make.jobs.append(job)


def release_slot(make: Make, job: Job) -> None:
    make.jobs.remove(job)
    if make.jobserver:
        return_tokens(make, make.jobserver, keep=max(len(make.jobs) - 1, 0))


def _is_too_loaded(make: Make) -> bool:
    """5.4: under `-l`, no second job starts unless the load average is below the limit."""
    limit = make.options.max_load
    try:
        return bool(make.jobs) and limit is not None and os.getloadavg()[0] >= limit
    except OSError:
        return False

"""Parallel execution (5.4): job slots, the load limit, and waiting for commands to end."""

from __future__ import annotations

import os

from ..database import FAILED, OUT_OF_DATE, RUNNING, SUCCESS, File, Recipe, impossible
from ..host import signal
from ..messages import Stop, error
from ..options import settings
from ..updating.outcome import finish, set_state
from . import jobserver, signals
from .job import Job
from .recipe_lines import is_empty, runs_under_touch


class _State:
    commands_ended = 0
    is_stopping = False  # make has given up, and only waits for what still runs
    is_interrupted = False


state = _State()
_running: list[Job] = []
_postponed: list[Job] = []  # each has a slot, and waits for the load to fall


def run_recipe(file: File, recipe: Recipe) -> None:
    """Start the recipe, and wait for it unless jobs may run in parallel."""
    only_touches = settings.touch and not runs_under_touch(recipe)
    if only_touches or is_empty(recipe):
        if not only_touches:
            set_state(file, RUNNING)
        file.status = SUCCESS
        finish(file)
        return
    start_postponed_jobs()
    job = Job(file, recipe)
    _wait_for_slot()
    if "w" in settings.debug:
        job.explain()
    _launch(job)
    while file.state == RUNNING and (settings.not_parallel or not jobserver.is_parallel()):
        reap(block=True)


def has_jobs() -> bool:
    return bool(_running)


def _wait_for_slot() -> None:
    """Every make has one slot of its own. Each further job needs a token (13.1).

    Free slots are filled before any job is seen to end. GNU make does so by being quick.
    """
    while jobserver.is_active() and (_running or _postponed) and not jobserver.take_token():
        reap(block=False)
        start_postponed_jobs()
        if _running or _postponed:
            signals.pause(jobserver.descriptors[:1], 1 if _postponed else None)


def _launch(job: Job) -> bool:
    if _running and settings.max_load is not None and os.getloadavg()[0] >= settings.max_load:
        set_state(job.file, RUNNING)
        _postponed.append(job)
        return False
    _running.append(job)
    job.advance()
    if job.file.state != RUNNING:
        _retire(job)
    return True


def start_postponed_jobs() -> None:
    while _postponed:
        reap(block=False)
        if not _launch(_postponed.pop()):
            break


def reap(*, block: bool) -> None:
    """Deal with every command that has ended. With `block`, first wait until a whole job has."""
    while _running:
        if ended := _ended_commands():
            block &= _continue(*ended[0])
        elif block:
            signals.pause([])
        else:
            break


def _ended_commands() -> list[tuple[Job, int]]:
    signals.hold()
    for job in _running:
        if job.process and job.wait_status is None:
            process, status = os.waitpid(job.process, os.WNOHANG)
            job.wait_status = status if process else None
    signals.release()
    return [(job, job.wait_status) for job in _running if job.wait_status is not None]


def _continue(job: Job, wait_status: int) -> bool:
    """Return whether the job is still running."""
    state.commands_ended += 1
    impossible.clear()
    file = job.file
    goes_on = job.judge_command(wait_status)
    if goes_on and not job.has_command():
        file.status = SUCCESS
    elif goes_on:
        if state.is_interrupted:
            file.status = FAILED
        else:
            if job.capture and settings.synchronize == "line":
                job.capture.show()
            job.advance()
            if file.state == RUNNING:
                return True
        if file.status != SUCCESS:
            job.delete_targets()
    _retire(job)
    if not (goes_on or job.optional or settings.keep_going or state.is_stopping):
        raise Stop(1 if file.status == OUT_OF_DATE else 2)
    return False


def _retire(job: Job) -> None:
    _running.remove(job)
    if job.capture:
        job.capture.close()
    jobserver.return_token()
    if not state.is_interrupted:
        finish(job.file)


def wait_for_unfinished_jobs() -> None:
    """5.4: after a failure no new job starts, but those that run may finish."""
    state.is_stopping = True
    _forget_jobs_without_process()
    if _running and not state.is_interrupted:
        error(None, "*** Waiting for unfinished jobs....")
    while _running:
        reap(block=True)


def interrupt(number: int) -> None:
    """5.6: delete what the running recipes have changed, and wait for their commands."""
    state.is_interrupted = True
    _forget_jobs_without_process()
    for job in _running:
        if number == signal.SIGTERM and job.process and job.wait_status is None:
            os.kill(job.process, number)  # unlike a signal from the terminal, it came to make alone
    for job in _running[::-1]:
        job.delete_targets()
    wait_for_unfinished_jobs()


def _forget_jobs_without_process() -> None:
    _running[:] = [job for job in _running if job.process or job.wait_status is not None]

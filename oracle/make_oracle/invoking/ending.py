"""How a run ends: by itself, after an error (5.4) or by a signal (5.6)."""

import os
import signal
from typing import NoReturn

from ..disputed import disputed
from ..recipes import jobserver
from ..recipes.errors import interrupt_jobs
from ..reporting.messages import ERROR, Stop, error
from ..reporting.output import leave_directory, show_and_close
from ..reporting.temporary import remove_temporary_files
from ..state.make import Make
from ..system.signals import die_of
from ..updating.intermediates import remove_intermediate_files
from .print_database import print_data_base


def wait_for_jobs(make: Make) -> None:
    """5.4: if make ends for any reason while children are running, it waits for them."""
    make.capture = None
    if make.scheduler.processes:
        _show_output_of_ended_jobs(make)
        error(make, None, "*** Waiting for unfinished jobs....")
    while make.scheduler.processes:
        try:
            make.scheduler.finish_processes()
        except Stop:
            make.capture = None  # another recipe has failed, and has said so


def _show_output_of_ended_jobs(make: Make) -> None:
    running = [job.capture for job in make.jobs if job.process in make.scheduler.processes]
    for capture in [capture for capture in make.captures if capture not in running]:
        show_and_close(make, capture)


def clean_up(make: Make) -> None:
    """What is done before make exits, and before it starts again (3.5)."""
    for capture in list(make.captures):
        show_and_close(make, capture)
    remove_intermediate_files(make)
    if make.options.print_data_base:
        print_data_base(make)
    jobserver.leave(make)
    make.scheduler.close()
    remove_temporary_files(make, keep=make.process.standard_input)


def leave(make: Make, status: int) -> NoReturn:
    remove_temporary_files(make)
    leave_directory(make)
    if make.process.write_failed:
        error(make, None, "write error: stdout")
        status = status_after_write_error(make, status)
    os._exit(status)


@disputed("write-error-status")
def status_after_write_error(make: Make, status: int) -> int:
    """9: the exit status is two after any error."""
    return ERROR


def die(make: Make, number: int) -> NoReturn:
    """5.6: after a fatal signal make cleans up, and then ends by that signal.

    Observed: by SIGQUIT, with 1.
    """
    make.capture = None
    interrupt_jobs(make, number)
    for capture in list(make.captures):
        show_and_close(make, capture)
    remove_intermediate_files(make, after_signal=True)
    if make.jobserver:
        jobserver.return_tokens(make, make.jobserver, keep=0)
    remove_temporary_files(make)
    if number != signal.SIGQUIT:
        die_of(number)
    os._exit(1)

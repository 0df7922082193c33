"""What `-j` and `-O` come to, given the jobserver of a parent make (5.4, 5.4.2, 5.7.3, 13.1)."""

import os

from ..recipes import jobserver
from ..reporting.messages import error
from ..reporting.output import kind_of_sync, show_and_close
from ..reporting.temporary import give_up_synchronizing, named_file, new_capture
from ..state.make import Make
from ..state.options import NO_LIMIT, Sync


def join_parent(make: Make, own_jobs: int | None) -> None:
    """5.7.3: a sub-make shares its parent's slots.

    B: not if its own command line has `-j`. A jobserver that is out of reach leaves it with one slot.
    """
    options = make.options
    if options.jobserver_auth is None:
        return
    if own_jobs is None:
        jobserver.join(make, options.jobserver_auth)
        if make.jobserver is None:
            error(make, None, "warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.")
            options.jobs = 1
    elif not make.process.restarts:
        error(make, None, f"warning: -j{own_jobs} forced in submake: resetting jobserver mode.")
    if make.jobserver is None:
        options.jobserver_auth = None


def settle_jobs(make: Make, own_jobs: int | None, before_reading: int | None) -> None:
    """5.7.3: the top-level make of a parallel build creates the jobserver.

    Observed: a makefile's `-j` gives way to the command line's, and displaces a parent's.
    """
    options = make.options
    if own_jobs is not None:
        options.jobs = own_jobs
    elif options.jobs != before_reading and make.jobserver:
        if not make.process.restarts:
            error(make, None, f"warning: -j{options.jobs} forced in makefile: resetting jobserver mode.")
        jobserver.leave(make)
    if make.jobserver is None and options.jobs and options.jobs > 1:
        jobserver.serve(make, options.jobs)


def hold_output_while_reading(make: Make) -> None:
    """Observed: under `-O`, what is printed while the makefiles are read is one piece too."""
    make.sync = Sync(make.options.output_sync or "none")
    if make.sync in (Sync.LINE, Sync.TARGET):
        make.capture = new_capture(make)


def settle_output(make: Make) -> None:
    """5.4.2: the makes of one build share a lock."""
    options = make.options
    is_parallel = make.jobserver is not None or options.jobs == NO_LIMIT
    make.sync = kind_of_sync(make, is_parallel=is_parallel)
    if make.capture:
        show_and_close(make, make.capture)
    if is_parallel and make.sync is not Sync.NONE and options.sync_mutex is None:
        if file := named_file(make):
            os.close(file[0])
            options.sync_mutex = f"fnm:{file[1]}"
        else:
            give_up_synchronizing(make)

"""Errors in recipes (5.5), and interrupting or killing make (5.6)."""

import os
import signal
import stat

from ..disputed import disputed
from ..reporting.messages import error, report_missing_makefile
from ..reporting.output import held_in
from ..rules.archives import is_archive, member_date
from ..rules.names import split_member
from ..state.make import Make
from ..state.progress import Job
from ..system.files import MISSING, SECOND
from ..system.processes import describe_ending
from ..trace import Event


def report_failure(make: Make, job: Job, status: int, *, is_ignored: bool) -> None:
    """5.5, B: the message gives the recipe's line, the target and the status, and says if it is ignored.

    9.8: and it gives the seed of `--shuffle`.
    """
    if is_ignored and not reports_ignored_errors(make):
        return
    report_missing_makefile(make, job.goal)
    text = f"[{job.location or '<builtin>'}: {job.name}] {describe_ending(status)}"
    text = f"{text} (ignored)" if is_ignored else f"*** {text}"
    error(make, None, text + (f" shuffle={make.shuffle}" if make.shuffle else ""))


@disputed("silent-hides-ignored-error")
def reports_ignored_errors(make: Make) -> bool:
    """5.5: an error that is ignored is still reported."""
    return True


def delete_changed_targets(make: Make, job: Job) -> None:
    """5.6: a target is deleted if its time has changed since make first checked, unless it is precious.

    Observed: only a regular file is. Of an archive member that may be damaged there is just a warning.
    """
    at_risk = job.at_risk
    job.at_risk = {}  # a signal during the deletion must not repeat it
    for name, before in at_risk.items():
        owner = "" if name == job.name else f"[{job.name}] "
        if member := split_member(make, name):
            date_before = None if before == MISSING else before // SECOND
            if member_date(*member) != date_before or not is_archive(member[0]):
                error(make, None, f"*** {owner}Archive member '{name}' may be bogus; not deleted")
            continue
        try:
            found = os.stat(name)
        except OSError:
            continue
        if stat.S_ISREG(found.st_mode) and found.st_mtime_ns != before:
            make.trace.announce(Event.TARGET_DELETED, job.location, target=name)
            error(make, None, f"*** {owner}Deleting file '{name}'")
            try:
                os.unlink(name)
            except OSError as problem:
                error(make, None, f"unlink: {name}: {problem.strerror}")


def interrupt_jobs(make: Make, number: int) -> None:
    """5.6: the targets being made are deleted. 5.4: make waits for its children before it ends.

    Observed: it passes SIGTERM on to them. The terminal sends the other signals to them all by itself.
    """
    make.trace.used("recipe:interrupt")
    jobs = make.jobs[::-1]
    running = [(job, job.process) for job in jobs if job.process in make.scheduler.processes and job.process]
    if number == signal.SIGTERM:
        for _, process in running:
            os.kill(process, number)
    for job in jobs:
        delete_changed_targets(make, job)
    for job, process in running:
        if (status := os.waitpid(process, 0)[1]) and not job.goal.is_optional:
            with held_in(make, job.capture):
                report_failure(make, job, status, is_ignored=job.ignores_errors)

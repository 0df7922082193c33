"""Telling a fault of the machine from a fault of the make.

A verdict must depend on the make alone. Each check here ends the run with an error, so that no such verdict
is reported or reaches a baseline.
"""

import errno
import os
import resource
import sys

from .case import Case, Step
from .errors import UsageError
from .makes import Make
from .process import NOT_STARTED
from .runner import CaseRun, Workspace

FEWEST_DESCRIPTORS = 64
LEAST_ROOM = 8 << 20  # bytes, both in the temporary folder and for one file
FEWEST_FREE_FILES = 500

_NO_ROOM = (os.strerror(errno.ENOSPC), os.strerror(errno.EDQUOT))
_COULD_NOT_RUN = ("126", "127")  # the statuses with which a shell or the dynamic loader gives up


def descriptor_limit() -> int:
    return _soft_limit(resource.RLIMIT_NOFILE)


def check_resources(workspace: Workspace) -> None:
    check_limits()
    _check_room(workspace)


def check_limits() -> None:
    if (descriptors := descriptor_limit()) < FEWEST_DESCRIPTORS:
        raise UsageError(
            f"only {descriptors} files may be open at once, and the cases need {FEWEST_DESCRIPTORS}; "
            "raise the limit with `ulimit -n`"
        )
    if (size := _soft_limit(resource.RLIMIT_FSIZE)) < LEAST_ROOM:
        raise UsageError(
            f"a file may hold only {size:,} bytes, and the cases need {LEAST_ROOM >> 20} MiB; "
            "raise the limit with `ulimit -f`"
        )


class Monitor:
    """Watches the machine while one make runs cases. A case that gives the expected result costs nothing."""

    def __init__(self, workspace: Workspace, make: Make) -> None:
        check_resources(workspace)
        self.workspace, self.make = workspace, make
        self.files = {path: _identity(path) for path in program_files(make)}

    def run_case(self, case: Case) -> CaseRun:
        run = self.workspace.run_case(case, self.make)
        if run.verdict in ("fails", "conforms"):
            self.check_program()
            _check_room(self.workspace)
            self._check_symptoms(case, run)
        return run

    def check_program(self) -> None:
        for path, before in self.files.items():
            if (now := _identity(path)) is None:
                raise UsageError(f"{path}: the make was deleted during the run")
            if now != before:
                raise UsageError(f"{path}: the make was changed during the run; run again once it is built")

    def _check_symptoms(self, case: Case, run: CaseRun) -> None:
        last = run.observations[-1] if run.observations else None
        if last is None:
            return
        # It was started when it was installed. Only the length of its arguments depends on the case.
        if last.fault and last.fault.startswith(NOT_STARTED) and os.strerror(errno.E2BIG) not in last.fault:
            raise UsageError(f"{self.make.command[0]} {last.fault}, although it ran before")
        # There may be room again by now, since the case's folder is gone.
        if any(text in run.reason + last.stderr for text in _NO_ROOM) and not _provokes_no_room(case):
            raise _no_room(self.workspace, f"it filled up during {case.id}")
        if last.status in _COULD_NOT_RUN and self.make.version:
            self._check_wrapped_program()

    def _check_wrapped_program(self) -> None:
        """A script that starts the real make is still there when that make has been deleted."""
        answer = self.workspace.observe([Step(args=["--version"])], self.make)[0]
        if answer.status in _COULD_NOT_RUN:
            raise UsageError(
                f"{self.make.command[0]}: the make can no longer be started, although it ran before: "
                f"{answer.stderr.strip()[:200]}"
            )


def program_files(make: Make) -> list[str]:
    """The make's program, and the script that it is given if it is an interpreter."""
    program, *arguments = make.command
    script = [word for word in arguments[:1] if os.path.isabs(word) and os.path.isfile(word)]
    return [program, *script]


def _identity(path: str) -> tuple[int, int, int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns, status.st_mode


def _soft_limit(kind: int) -> int:
    limit = resource.getrlimit(kind)[0]
    return sys.maxsize if limit == resource.RLIM_INFINITY else limit


def _check_room(workspace: Workspace) -> None:
    disk = os.statvfs(workspace.folder)
    # A file system that has no such limit gives 0 as its total.
    if disk.f_blocks and (free := disk.f_bavail * disk.f_frsize) < LEAST_ROOM:
        raise _no_room(workspace, f"{free >> 10:,} KiB are free, and the cases need {LEAST_ROOM >> 20} MiB")
    if disk.f_files and disk.f_favail < FEWEST_FREE_FILES:
        raise _no_room(workspace, f"it can take only {disk.f_favail} more files")


def _no_room(workspace: Workspace, detail: str) -> UsageError:
    return UsageError(
        f"{os.path.dirname(workspace.folder)}: no space is left in the temporary folder: {detail}; "
        "free some, or set TMPDIR to another folder"
    )


def _provokes_no_room(case: Case) -> bool:
    if any(step.inherit and "full" in (step.inherit.stdout, step.inherit.stderr) for step in case.steps):
        return True
    text = repr(case.steps)
    return "/dev/full" in text or any(message in text for message in _NO_ROOM)

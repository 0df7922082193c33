"""What follows when the update of a file ends, well or badly."""

from __future__ import annotations

import os

from ..database import FAILED, FINISHED, MISSING, RUNNING, SUCCESS, UNTRIED, VERY_NEW, File
from ..jobs.recipe_lines import lines_of, runs_under_touch
from ..messages import error, fatal, say
from ..names import split_member
from ..options import settings
from ..reading.include import Makefile, makefiles
from ..searching.times import is_real, look_at, time_on_disk


class _Progress:
    visit = 0  # counts the passes over the goals
    commands_started = 0
    makefile: Makefile | None = None  # the one being remade (3.5)


progress = _Progress()


def set_state(file: File, state: int) -> None:
    file.state = state
    for peer in file.peers:
        peer.state = max(peer.state, state)


def finish(file: File) -> None:
    recipe_ran = file.state == RUNNING
    file.state, file.updated = FINISHED, True
    # 9.3: under -n, -t and -q only the lines that run a sub-make are really run.
    pretends = settings.just_print or settings.question or settings.touch
    skipped_lines = (
        pretends and file.recipe is not None and not all(line.recursive for line in lines_of(file.recipe))
    )
    can_touch = settings.touch and file.status == SUCCESS and not file.phony
    touches = can_touch and file.recipe is not None and (skipped_lines or not runs_under_touch(file.recipe))
    if touches:
        file.status = _touch(file.name)
        progress.commands_started += 1
    if file.time_before_update is None:
        file.time_before_update = file.time
    if touches or (recipe_ran and not file.phony):
        file.time = VERY_NEW if skipped_lines else None
    if file.double_colon and all(entry.updated for entry in file.double_colon):
        _share_latest_time(file.double_colon)
    if file.status == UNTRIED:
        file.status = SUCCESS
    elif recipe_ran and file.peers:
        _finish_peers(file)


def _share_latest_time(entries: list[File]) -> None:
    times = [entry.time for entry in entries if entry.time is not None]
    for entry in entries:
        entry.time = max(times) if len(times) == len(entries) else None


def _finish_peers(file: File) -> None:
    """4.10, 10.5.1: one run of the recipe counts for all of its targets."""
    for peer in file.peers:
        peer.state, peer.updated, peer.status = FINISHED, True, file.status
        if not peer.phony:
            look_at(peer, search=False)
    moment = time_on_disk(file.name) if file.time is None else file.time
    if file.searched and is_real(moment) and moment > (file.time_before_update or MISSING):
        for peer in file.peers:
            if peer.time == MISSING:
                location = file.failed_at or file.recipe_location
                error(location, f"warning: pattern recipe did not update peer target '{peer.name}'.")


def _touch(name: str) -> int:
    if not settings.is_silent:
        say(f"touch {name}")
    if settings.just_print:
        return SUCCESS
    if member := split_member(name):
        from ..archives import touch_member

        complaint = touch_member(*member)
    else:
        complaint = _touch_file(name)
    if complaint:
        error(None, f"touch: {complaint}")
    return FAILED if complaint else SUCCESS


def _touch_file(name: str) -> str | None:
    try:
        os.close(os.open(name, os.O_RDWR | os.O_CREAT, 0o666))
        os.stat(name)  # Linux then gives the next change a fine time, so touched files do not tie
        os.utime(name)
    except OSError as problem:
        return f"open: {name}: {problem.strerror}"
    return None


def complain_of_missing_rule(file: File) -> None:
    """If the file has failed quietly before, the complaint is about the prerequisite that was to blame."""
    while file.failure_unreported:
        failed = [each.file for each in file.prerequisites if each.file.has_failed]
        if not failed:
            break
        file = failed[0]
    report_unread_makefile()
    needed_by = f", needed by '{file.parent.name}'" if file.parent else ""
    if not settings.keep_going:
        raise fatal(None, f"No rule to make target '{file.name}'{needed_by}")
    error(None, f"*** No rule to make target '{file.name}'{needed_by}.")
    file.failure_unreported = False


def report_unread_makefile() -> None:
    """3.3: a missing included makefile is an error only once it turns out that it cannot be made."""
    makefile = progress.makefile
    if makefile and makefile.included and not makefile.optional:
        first = next(other for other in makefiles if other.name == makefile.name)
        if first.problem:
            error(first.location, f"{first.name}: {first.problem}")
        first.problem = None

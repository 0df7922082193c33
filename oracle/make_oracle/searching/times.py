"""Modification times of files (4.2) and archive members (11.1), with directory search for missing ones."""

from __future__ import annotations

import os
import time

from ..database import MISSING, NOT_STARTED, VERY_NEW, VERY_OLD, File, enter_file, find_file
from ..messages import error
from ..names import split_member
from ..options import settings
from .directories import is_in_gpath, keep_path, record_path, search_directories, search_library

SECOND = 10**9


class _State:
    clock_skew = False


state = _State()


def is_real(moment: int) -> bool:
    return VERY_OLD < moment < VERY_NEW


def time_of(file: File, *, search: bool = True) -> int:
    """The time as it was first seen. Afterwards the file may stand for another: use `file.current`."""
    return look_at(file, search=search) if file.time is None else file.time


def look_at(file: File, *, search: bool) -> int:
    name = file.name
    if member := split_member(file.name):
        moment = _member_time(file, member[0], member[1], search)
    else:
        moment = time_on_disk(file.name)
        if moment == MISSING and search and not file.path_abandoned:
            moment = _time_elsewhere(file)
        if file.name != name:  # GNU make takes a file in GPATH as it finds it
            file.current.time = moment
            return moment
    file = file.current
    if not state.clock_skew and not file.updated and is_real(moment):
        _warn_if_in_future(file, moment)
    for entry in file.entries:
        # 10.4: a file that was there before make began is not make's to remove.
        if moment != MISSING and entry.state == NOT_STARTED and not entry.searched:
            entry.intermediate = False
        # In GNU make the other double-colon entries keep the time that they had.
        if entry.updated == file.first_entry.updated:
            entry.time = moment
    return moment


def _time_elsewhere(file: File) -> int:
    name = file.name
    path = search_directories(name) or (search_library(name) if name.startswith("-l") else None)
    if path is None:
        return MISSING
    known = find_file(path)
    moment = known.time if known and known.time in (VERY_OLD, VERY_NEW) else None
    found = record_path(file, path)
    if is_in_gpath(name, path):
        keep_path(file)
    return time_on_disk(found.found_as) if moment is None else moment


def _member_time(file: File, archive_name: str, member: str, search: bool) -> int:
    from ..archives import member_date

    archive = enter_file(archive_name)
    archive_time = look_at(archive, search=search)
    archive = archive.current
    if search and archive.found_as != archive_name:
        record_path(file, f"{archive.found_as}({member})")
        if archive.name == archive.found_as:
            keep_path(file)
    file.current.low_resolution_time = True
    date = None if archive_time == MISSING else member_date(archive.found_as, member)
    # A member whose file is newer has not been put into the archive yet.
    return MISSING if date is None or time_on_disk(member) // SECOND > date else date * SECOND


def time_on_disk(name: str) -> int:
    try:
        moment = os.stat(name).st_mtime_ns
    except (FileNotFoundError, NotADirectoryError):
        moment = MISSING
    except OSError as problem:
        error(None, f"stat: {name}: {problem.strerror}")
        return MISSING
    while settings.check_symlink_times and os.path.islink(name):  # -L
        moment = max(moment, os.lstat(name).st_mtime_ns)
        name = os.path.join(os.path.dirname(name), os.readlink(name))
    return moment


def _warn_if_in_future(file: File, moment: int) -> None:
    ahead = (moment - time.time_ns()) / SECOND
    if ahead > 0:
        amount = str(int(ahead)) if ahead >= 100 else f"{ahead:.2g}"
        error(None, f"Warning: File '{file.name}' has modification time {amount} s in the future")
        state.clock_skew = True

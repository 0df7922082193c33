"""Where a file is (4.5.3), and when it was last modified (4.2, 11.1)."""

import os
import time

from ..disputed import disputed
from ..reporting.messages import error
from ..rules.archives import member_date
from ..rules.names import split_member
from ..state.database import Target
from ..state.make import Make
from ..system.files import MISSING, SECOND, is_real, modification_time
from ..trace import Event
from .directories import search_directories, search_library


def locate(make: Make, name: str, *, search: bool = True) -> Target:
    """4.5.3, steps 1 and 2: a file that is not where the makefile says is sought, and its path is noted.

    Its time is then known. This is done once for each file.
    """
    target = make.database.enter(name)
    progress = make.progress[target]
    if progress.time is not None:
        return target
    progress.time = MISSING if target.phony else time_on_disk(make, target.name)
    if progress.time == MISSING and search and not target.phony and (path := _path_of(make, target.name)):
        make.trace.announce(Event.FOUND_BY_SEARCH, target=target.name, path=path)
        if other := join_with_path(make, target, path):
            return locate(make, other.name, search=False)
        make.database.targets.setdefault(path, target)
        progress.found_as = path
        progress.time = time_on_disk(make, path)
        if path.removesuffix("/" + target.name) in make.database.remake_in_place:
            progress.name = path  # 4.5.3: in a directory of GPATH, it is remade where it was found
    _warn_if_in_future(make, progress.name, progress.time)
    progress.note_existence(progress.time != MISSING)
    return target


def _path_of(make: Make, name: str) -> str | None:
    if member := split_member(make, name):  # 11.1: it is the archive that is sought
        path = None if os.path.exists(member[0]) else search_directories(make, member[0])
        return path and f"{path}({member[1]})"
    return search_directories(make, name) or (search_library(make, name) if name.startswith("-l") else None)


def time_on_disk(make: Make, name: str) -> int:
    """4.2: the time of last modification. 9.8: under `-L`, the latest among the file and its links."""
    if member := split_member(make, name):
        return _member_time(make, *member)
    try:
        moment = modification_time(name)
    except OSError as problem:
        error(make, None, f"stat: {name}: {problem.strerror}")
        return MISSING
    while make.options.check_symlink_times and os.path.islink(name):
        moment = max(moment, os.lstat(name).st_mtime_ns)
        name = os.path.join(os.path.dirname(name), os.readlink(name))
    return moment


def _member_time(make: Make, archive: str, member: str) -> int:
    """11.1: the archive holds its members' times. Observed: a member whose file is newer is not in it yet."""
    date = member_date(archive, member)
    return MISSING if date is None or time_on_disk(make, member) // SECOND > date else date * SECOND


def _warn_if_in_future(make: Make, name: str, moment: int) -> None:
    """Observed: the first file whose time is in the future is reported."""
    if not make.has_seen_future and is_real(moment) and (ahead := (moment - time.time_ns()) / SECOND) > 0:
        amount = str(int(ahead)) if ahead >= 100 else f"{ahead:.2g}"
        error(make, None, f"Warning: File '{name}' has modification time {amount} s in the future")
        make.has_seen_future = True


@disputed(
    "found-target-not-rebuilt-locally", "double-colon-rules-lost-in-search", "library-ignores-old-and-new"
)
def join_with_path(make: Make, target: Target, path: str) -> Target | None:
    """Observed: if the makefile also knows the path that was found, the name means that file from now on.

    4.5.3: not if the name has a recipe of its own, for it is then rebuilt locally.
    """
    other = make.database.targets.get(path)
    if other is None or other is target or target.double_colon:
        return None
    if target.rules and (target.rules[0].recipe or other.double_colon):
        return None
    merge(make, target, other)
    return other


def merge(make: Make, target: Target, other: Target) -> None:
    """Give the other file all that the makefile says of the target, and the target's name."""
    if not other.rules:
        other.rules = target.rules[:1]
    elif target.rules:
        other.rules[0].prerequisites += target.rules[0].prerequisites
    if target.variables is not None:
        other.variables = target.variables | (other.variables or {})
    other.extra_prerequisites = other.extra_prerequisites + target.extra_prerequisites
    other.is_mentioned |= target.is_mentioned
    other.precious |= target.precious
    other.secondary |= target.secondary
    other.not_intermediate |= target.not_intermediate
    make.database.targets[target.name] = other

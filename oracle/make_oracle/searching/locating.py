"""Where a file is (4.5.3), and when it was last modified (4.2, 11.1)."""

import os
import time

from ..disputed import disputed
from ..reporting.messages import error, fatal
from ..rules.archives import member_date
from ..rules.names import split_member
from ..state.database import Rule, Target
from ..state.make import Make
from ..system.files import MISSING, SECOND, is_real, modification_time
from ..trace import Event
from .directories import search_directories, search_library

# Observed: what the special targets say of a name holds for the path too, in these respects.
_MARKS = ("is_mentioned", "phony", "precious", "secondary", "not_intermediate")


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
        other = entry_for_path(make, name, path)
        if other and other is not target:
            _join(make, target, other)
            if path != other.name:
                make.progress[other].found_as = path
            return locate(make, other.name, search=False)
        make.database.targets.setdefault(path, target)
        progress.found_as = path
        progress.time = time_on_disk(make, path)
        if path.removesuffix("/" + target.name) in make.database.remake_in_place:
            progress.name = path  # 4.5.3: in a directory of GPATH, it is remade where it was found
    _warn_if_in_future(make, progress.name, progress.time)
    progress.note_existence(progress.time != MISSING)
    return target


@disputed("library-ignores-old-and-new")
def entry_for_path(make: Make, name: str, path: str) -> Target | None:
    """9.4: what is known of the path that was found, such as the time of `-o` or `-W`, holds for the name."""
    return make.database.find(path)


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


def _join(make: Make, target: Target, other: Target) -> None:
    """Observed: if the makefile also knows the path that was found, both names are that one file from
    now on.
    """
    if target.rules and other.rules and target.double_colon != other.double_colon:
        kinds = ("double", "single") if target.double_colon else ("single", "double")
        complaint = f"can't rename {kinds[0]}-colon '{target.name}' to {kinds[1]}-colon '{other.name}'"
        raise fatal(make, None, complaint)
    if target.double_colon:
        other.rules = double_colon_rules_of_both(make, target, other)
        other.double_colon = True
    elif not other.rules:
        other.rules = list(target.rules)
    elif target.rules:
        merge_first_rules(make, target, other)
    if target.variables is not None:
        other.variables = target.variables | (other.variables or {})
    other.extra_prerequisites = other.extra_prerequisites + target.extra_prerequisites
    for mark in _MARKS:
        setattr(other, mark, getattr(other, mark) or getattr(target, mark))
    make.database.targets[target.name] = other


@disputed("double-colon-rules-lost-in-search")
def double_colon_rules_of_both(make: Make, target: Target, other: Target) -> list[Rule]:
    """4.13: each stays a rule of its own."""
    return other.rules + target.rules


def merge_first_rules(make: Make, target: Target, other: Target) -> None:
    """4.11: the prerequisites are merged. Observed: of two recipes, that for the path is kept."""
    lost = target.rules[0]
    kept = other.rules[0]
    if lost.recipe and kept.recipe and lost.recipe is not kept.recipe:
        place = lost.recipe.location
        error(make, place, f"Recipe was specified for file '{target.name}' at {place},")
        error(make, place, f"but '{target.name}' is now considered the same file as '{other.name}'.")
        error(
            make, place, f"Recipe for '{target.name}' will be ignored in favor of the one for '{other.name}'."
        )
    kept.recipe = kept.recipe or lost.recipe
    kept.prerequisites += lost.prerequisites

"""Searching directories for prerequisites (4.5.1, 4.5.2, 4.5.6)."""

from ..patterns import MATCH_ANYTHING, parse_pattern
from ..reporting.messages import error
from ..state.make import Make
from ..system.files import exists
from ..text import first_word, words
from ..variables.expansion import setting

_LIBRARY_DIRECTORIES = ("/lib", "/usr/lib", "/usr/local/lib")

_Rank = tuple[int, int]  # which search path, and which of its directories


def record_vpath(make: Make, text: str) -> None:
    """4.5.2: a pattern and directories add a search path; a pattern alone clears its own, and nothing all."""
    word, directories = first_word(text)
    pattern = parse_pattern(word)
    paths = make.database.selective_paths
    if not directories:
        paths[:] = [entry for entry in paths if word and entry[0] != pattern]
    elif path := _split_path(directories):
        paths.append((pattern, path))


def read_path_variables(make: Make) -> None:
    """Observed: VPATH and GPATH count as they are once the makefiles have been read."""
    make.database.general_path = _split_path(" ".join(words(setting(make, "VPATH"))))
    make.database.remake_in_place = _split_path(" ".join(words(setting(make, "GPATH"))))


def _split_path(text: str) -> list[str]:
    """4.5.1: colons or blanks separate the directories. Observed: `.` and a final slash are dropped."""
    names = text.replace(":", " ").replace("\t", " ").split(" ")
    directories = [name if name == "/" else name.removesuffix("/") for name in names]
    return [name for name in directories if name not in ("", ".")]


def search_directories(make: Make, name: str) -> str | None:
    """4.5.2: the paths whose patterns match are searched in order, and then VPATH."""
    if not (make.database.selective_paths or make.database.general_path):
        return None
    found = _search(make, name)
    return found[1] if found else None


def _search(make: Make, name: str) -> tuple[_Rank, str] | None:
    """Observed: a path that the makefile mentions counts as existing; for a target, only as a target."""
    if name.startswith("/"):
        return None
    database = make.database
    wanted = database.find(name)
    needs_target = wanted is not None and (wanted.is_target or make.progress[wanted].implicit is not None)
    paths = [*database.selective_paths, (MATCH_ANYTHING, database.general_path)]
    for path_number, (pattern, directories) in enumerate(paths):
        if pattern.stem_of(name) is None:
            continue
        for number, directory in enumerate(directories):
            path = f"{directory}/{name}"
            known = database.targets.get(path)
            if (known and (known.is_target or not needs_target)) or make.listings.exists(path):
                return (path_number, number), path
    return None


def search_library(make: Make, name: str) -> str | None:
    """4.5.6: `-lNAME` is sought as each of `.LIBPATTERNS`: here, on the search paths, then in the system's.

    Observed: the earliest directory wins, and within it the earliest pattern.
    """
    make.trace.used("syntax:library")
    found = []
    for order, word in enumerate(words(setting(make, ".LIBPATTERNS"))):
        pattern = parse_pattern(word)
        if pattern.suffix is None:
            error(make, None, f".LIBPATTERNS element '{pattern}' is not a pattern")
            continue
        library = pattern.with_stem(name.removeprefix("-l"))
        if exists(library):
            return library
        if place := _search(make, library):
            found.append((place[0], order, place[1]))
        last = len(make.database.selective_paths) + 1
        for number, directory in enumerate(_LIBRARY_DIRECTORIES):
            if exists(f"{directory}/{library}"):
                found.append(((last, number), order, f"{directory}/{library}"))
    return min(found)[2] if found else None

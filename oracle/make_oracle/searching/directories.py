"""Searching directories for prerequisites (4.5.1, 4.5.2, 4.5.6)."""

from collections.abc import Iterator

from ..disputed import disputed
from ..patterns import MATCH_ANYTHING, parse_pattern
from ..reporting.messages import error
from ..state.make import Make
from ..system.files import exists
from ..text import first_word, words
from ..variables.expansion import setting

SYSTEM_LIBRARY_DIRECTORIES = ("/lib", "/usr/lib", "/usr/local/lib")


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
    """4.5.2: the first directory of the search path in which the file is found."""
    for _, directory in directories_for(make, name):
        if is_found_in(make, name, directory):
            return f"{directory}/{name}"
    return None


def directories_for(make: Make, name: str) -> list[tuple[int, str]]:
    """4.5.2: those of the `vpath` patterns that match, in order, and then VPATH; each with its position."""
    if name.startswith("/"):
        return []
    paths = [*make.database.selective_paths, (MATCH_ANYTHING, make.database.general_path)]
    places = [(pattern, directory) for pattern, directories in paths for directory in directories]
    return [(at, each) for at, (pattern, each) in enumerate(places) if pattern.stem_of(name) is not None]


def is_found_in(make: Make, name: str, directory: str) -> bool:
    """Observed: a path that the makefile mentions counts as existing; for a target, only as a target."""
    path = f"{directory}/{name}"
    if known := make.database.targets.get(path):
        wanted = make.database.find(name)
        if known.is_target or not (wanted and (wanted.is_target or make.progress[wanted].implicit)):
            return True
    return make.listings.exists(path)


def search_library(make: Make, name: str) -> str | None:
    """4.5.6: `-lNAME` stands for the file names that the patterns of `.LIBPATTERNS` make of NAME."""
    make.trace.used("syntax:library")
    return first_library(make, _library_names(make, name.removeprefix("-l")))


def _library_names(make: Make, stem: str) -> Iterator[str]:
    for word in words(setting(make, ".LIBPATTERNS")):
        pattern = parse_pattern(word)
        if pattern.suffix is None:
            error(make, None, f".LIBPATTERNS element '{pattern}' is not a pattern")
        else:
            yield pattern.with_stem(stem)


@disputed("library-directory-before-pattern")
def first_library(make: Make, names: Iterator[str]) -> str | None:
    """4.5.6: each name in turn is sought here, then on the search paths, then in the system's directories."""
    for name in names:
        if exists(name):
            return name
        if path := search_directories(make, name):
            return path
        for directory in SYSTEM_LIBRARY_DIRECTORIES:
            if exists(f"{directory}/{name}"):
                return f"{directory}/{name}"
    return None

"""Searching directories for prerequisites (4.5)."""

from __future__ import annotations

import os

from ..database import File, files, find_file
from ..errata import follows_gnu
from ..expansion import expand_if_defined
from ..messages import error, fatal
from ..patterns import Pattern, find_stem, parse_pattern, with_stem
from ..text import first_word, words

_LIBRARY_DIRECTORIES = ("/lib", "/usr/lib", "/usr/local/lib")

selective_paths: list[tuple[Pattern, list[str]]] = []  # 4.5.2
general_path: list[str] = []  # VPATH (4.5.1)
_remake_in_place: list[str] = []  # GPATH (4.5.3)


def record_vpath(text: str) -> None:
    word, directories = first_word(text)
    pattern = parse_pattern(word)
    if directories:
        if path := _split_path(directories):
            selective_paths.append((pattern, path))
    else:
        selective_paths[:] = [entry for entry in selective_paths if word and entry[0] != pattern]


def read_path_variables() -> None:
    general_path[:] = _split_path(expand_if_defined("VPATH"))
    _remake_in_place[:] = _split_path(expand_if_defined("GPATH"))


def _split_path(text: str) -> list[str]:
    directories = [name if name == "/" else name.removesuffix("/") for name in words(text.replace(":", " "))]
    return [name for name in directories if name != "."]


def search_directories(name: str) -> str | None:
    if not (selective_paths or general_path):
        return None
    found = _search(name)
    return found[1] if found else None


def _search(name: str) -> tuple[tuple[int, int], str] | None:
    """Which path and which of its directories has the file, and its name there."""
    if name.startswith("/"):
        return None
    wanted = find_file(name)
    for path_number, (pattern, directories) in enumerate([*selective_paths, (("", ""), general_path)]):
        for number, directory in enumerate(directories if find_stem(pattern, name) is not None else ()):
            candidate = f"{directory}/{name}"
            # A file that the makefile mentions counts too, but a target is found only as a target.
            known = find_file(candidate)
            if (known and (known.is_target or not (wanted and wanted.is_target))) or os.access(
                candidate, os.F_OK
            ):
                return (path_number, number), candidate
    return None


def search_library(name: str) -> str | None:
    """4.5.6: the earliest directory wins, and within it the earliest pattern."""
    found = []
    for order, word in enumerate(words(expand_if_defined(".LIBPATTERNS"))):
        pattern = parse_pattern(word)
        if pattern[1] is None:
            error(None, f".LIBPATTERNS element '{pattern[0]}' is not a pattern")
            continue
        library = with_stem(pattern, name.removeprefix("-l"))
        if os.path.exists(library):
            return library
        if place := _search(library):
            found.append((place[0], order, place[1]))
        for number, directory in enumerate(_LIBRARY_DIRECTORIES):
            if os.path.exists(f"{directory}/{library}"):
                found.append(((len(selective_paths) + 1, number), order, f"{directory}/{library}"))
    return min(found)[2] if found else None


def is_in_gpath(name: str, path: str) -> bool:
    return path[: -len(name) - 1] in _remake_in_place


def record_path(file: File, path: str) -> File:
    """Note where the file was found. If that path has an entry of its own, the two become one."""
    if file.found_as == path:
        return file
    files.pop(file.found_as, None)
    for entry in file.entries:
        entry.found_as = path
    other = files.setdefault(path, file.first_entry)
    if other is not file.first_entry:
        _merge(file, other)
    return file.current


def keep_path(file: File) -> None:
    """4.5.3: from now on the file goes by the path where it was found."""
    for entry in file.entries[file.entries.index(file) :]:
        entry.name = entry.found_as


def _merge(file: File, other: File) -> None:
    if file.recipe and other.recipe and file.recipe is not other.recipe:
        _warn_of_two_recipes(file, other)
    if other.double_colon and file.is_target and not file.double_colon:
        raise fatal(None, f"can't rename single-colon '{file.name}' to double-colon '{other.name}'")
    if file.double_colon and not other.double_colon:
        if other.is_target:
            raise fatal(None, f"can't rename double-colon '{file.name}' to single-colon '{other.name}'")
        if follows_gnu["double-colon-rules-lost-in-search"]:
            del file.double_colon[1:]
        other.double_colon = [other, *file.double_colon[1:]]
    other.recipe = other.recipe or file.recipe
    if file.unexpanded or other.unexpanded:
        other.unexpanded = [
            *(other.unexpanded or other.prerequisites),
            *(file.unexpanded or file.prerequisites),
        ]
    other.prerequisites += file.prerequisites
    if file.variables is not None:
        other.variables = file.variables | (other.variables or {})
    if file.time is not None and (other.time is None or file.time > other.time):
        other.time = file.time
    other.time_before_update = file.time_before_update
    for mark in _MERGED_MARKS:
        setattr(other, mark, getattr(other, mark) or getattr(file, mark))
    file.merged_into = other


_MERGED_MARKS = (
    *("is_target", "is_explicit", "is_goal", "phony", "precious", "secondary", "not_intermediate"),
    *("path_abandoned", "searched", "on_path", "updated"),
)


def _warn_of_two_recipes(file: File, other: File) -> None:
    place = file.recipe_location
    if place:
        error(place, f"Recipe was specified for file '{file.name}' at {place[0]}:{place[1]},")
    else:
        error(place, f"Recipe for file '{file.name}' was found by implicit rule search,")
    error(place, f"but '{file.name}' is now considered the same file as '{other.found_as}'.")
    error(place, f"Recipe for '{file.name}' will be ignored in favor of the one for '{other.found_as}'.")

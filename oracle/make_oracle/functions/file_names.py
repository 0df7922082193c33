"""Functions for file names (8.3)."""

import os

from ..rules.names import parse_names
from ..state.make import Make
from ..state.variables import Scope
from ..system.host import from_system
from ..text import words


def dir_(names: str) -> str:
    """8.3: each name up to and with its last slash, or `./` if it has none."""
    return " ".join([name[: name.rfind("/") + 1] or "./" for name in words(names)])


def notdir(names: str) -> str:
    """8.3: each name after its last slash, which may be nothing."""
    return " ".join([name[name.rfind("/") + 1 :] for name in words(names)])


def suffix(names: str) -> str:
    """8.3: the suffix of each name that has one."""
    return " ".join(filter(None, [name[_suffix_start(name) :] for name in words(names)]))


def basename(names: str) -> str:
    """8.3: each name without its suffix."""
    return " ".join([name[: _suffix_start(name)] for name in words(names)])


def _suffix_start(name: str) -> int:
    """8.3: the suffix starts at the last period, unless that is in the directory part."""
    period = name.rfind(".")
    return period if period > name.rfind("/") else len(name)


def addsuffix(ending: str, names: str) -> str:
    """8.3: the text is put after each name."""
    return " ".join([name + ending for name in words(names)])


def addprefix(beginning: str, names: str) -> str:
    """8.3: the text is put before each name."""
    return " ".join([beginning + name for name in words(names)])


def join(first_list: str, second_list: str) -> str:
    """8.3: the lists are concatenated word by word, and the words that one has more are copied."""
    firsts, seconds = words(first_list), words(second_list)
    pairs = [first + second for first, second in zip(firsts, seconds, strict=False)]
    return " ".join(pairs + firsts[len(pairs) :] + seconds[len(pairs) :])


def wildcard(make: Make, scope: Scope, arguments: list[str]) -> str:
    """4.4.3: the existing files that match each pattern."""
    return " ".join(parse_names(make, arguments[0], only_existing=True))


def realpath(names: str) -> str:
    """8.3: the canonical absolute name of each file, with its links resolved. Nothing for one that fails."""
    paths = []
    for name in words(names):
        try:
            os.stat(name)
            paths.append(from_system(os.path.realpath(name)))
        except OSError:  # also if the current directory is gone
            pass
    return " ".join(paths)


def abspath(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.3: each name made absolute, without `.`, `..` and repeated slashes. No file need exist."""
    paths = [os.path.normpath(os.path.join(make.directory, name)) for name in words(arguments[0])]
    return " ".join(["/" + path.lstrip("/") for path in paths])

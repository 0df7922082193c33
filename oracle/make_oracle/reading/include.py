"""Finding and opening makefiles (3.2 to 3.4), and the list of those that were asked for."""

from __future__ import annotations

import os

from ..assignment import Assignment, assign
from ..database import File, enter_file, without_dot_slash
from ..messages import Location, debug, fatal
from ..options import settings
from ..variables import DEFAULT, GLOBAL_SCOPE, define

_DEFAULT_DIRECTORIES = ["/usr/gnu/include", "/usr/local/include", "/usr/include"]


class Makefile:
    sets_default_goal = True
    rivals: tuple[str, ...] = ()  # the default names that come before this one (3.2)
    problem: str | None = None  # why it could not be opened

    def __init__(
        self, name: str, *, included: bool = False, optional: bool = False, location: Location | None = None
    ) -> None:
        self.name = without_dot_slash(name)
        self.included = included
        self.optional = optional
        self.location = location  # of the directive

    @property
    def file(self) -> File:
        return enter_file(self.name)


makefiles: list[Makefile] = []  # each is a goal once all are read (3.5)
_search_path: list[str] = []


def set_search_path() -> None:
    """`-I-` forgets the directories before it, and the default ones."""
    directories = settings.include_dirs + _DEFAULT_DIRECTORIES
    if "-" in directories:
        directories = settings.include_dirs[settings.include_dirs.index("-") + 1 :]
    _search_path[:] = [name.rstrip("/") or "/" for name in directories if os.path.isdir(name)]
    define(".INCLUDE_DIRS", " ".join(_search_path), DEFAULT)


def open_makefile(makefile: Makefile) -> bytes | None:
    """The contents. The makefile gets the name under which it was found."""
    debug("v", f"Reading makefile '{makefile.name}'{_manner(makefile)}...")
    makefiles.append(makefile)
    data = None
    searched = _search_path if makefile.included and not makefile.name.startswith("/") else []
    for path in [makefile.name, *[f"{directory}/{makefile.name}" for directory in searched]]:
        try:
            with open(path, "rb") as stream:
                data = stream.read()
        except IsADirectoryError as problem:
            raise fatal(None, f"{path}: {problem.strerror}") from None
        except OSError as problem:
            makefile.problem = problem.strerror
            if isinstance(problem, FileNotFoundError):
                continue
        else:
            makefile.name, makefile.problem = without_dot_slash(path), None
            _add_to_makefile_list(makefile.name)
        break
    makefile.file.is_explicit = True
    return data


def _add_to_makefile_list(name: str) -> None:
    """6.14"""
    variable = GLOBAL_SCOPE.lookup("MAKEFILE_LIST")
    text = name.replace("$", "$$") if variable and not variable.recursive else name
    assign("MAKEFILE_LIST", Assignment("MAKEFILE_LIST", "+=", text), GLOBAL_SCOPE, None)


def _manner(makefile: Makefile) -> str:
    remarks = {
        " (no default goal)": not makefile.sets_default_goal,
        " (search path)": makefile.included,
        " (don't care)": makefile.optional,
        " (no ~ expansion)": makefile.location is not None,
    }
    return "".join([remark for remark, applies in remarks.items() if applies])

"""Finding and opening makefiles (3.2 to 3.4)."""

import os

from ..reporting.messages import fatal
from ..state.database import Makefile, without_dot_slash
from ..state.make import Make
from ..state.variables import Origin
from ..trace import Event
from ..variables.assignment import assign
from ..variables.assignment_syntax import Assignment
from ..variables.definitions import define

_DEFAULT_DIRECTORIES = ["/usr/gnu/include", "/usr/local/include", "/usr/include"]


def set_include_path(make: Make) -> None:
    """3.3: the directories of `-I` come before the default ones. `-I-` forgets those, and all before it."""
    given = make.options.include_dirs
    directories = given[given.index("-") + 1 :] if "-" in given else given + _DEFAULT_DIRECTORIES
    make.database.include_path = [name.rstrip("/") or "/" for name in directories if os.path.isdir(name)]
    define(make, ".INCLUDE_DIRS", " ".join(make.database.include_path), Origin.DEFAULT)


def open_makefile(make: Make, makefile: Makefile) -> bytes | None:
    """3.3: an included makefile with a relative name that is not here is sought on the include path.

    Gives the contents, if any. The makefile gets the name under which it was found.
    """
    make.trace.announce(
        Event.MAKEFILE_SOUGHT,
        makefile.location,
        makefile=makefile.name,
        sets_no_goal=not makefile.sets_default_goal,
        included=makefile.included,
        optional=makefile.optional,
        by_directive=makefile.location is not None,
    )
    make.database.makefiles.append(makefile)
    data = None
    searched = make.database.include_path if makefile.included and not makefile.name.startswith("/") else []
    for path in [makefile.name, *[f"{directory}/{makefile.name}" for directory in searched]]:
        try:
            with open(path, "rb") as stream:
                data = stream.read()
        except IsADirectoryError as problem:
            raise fatal(make, None, f"{path}: {problem.strerror}") from None
        except OSError as problem:
            makefile.problem = problem.strerror
            if isinstance(problem, FileNotFoundError):
                continue
            makefile.name = without_dot_slash(path)
        else:
            makefile.name, makefile.problem = without_dot_slash(path), None
        break
    make.database.enter(makefile.name).is_mentioned = True
    found = Event.MAKEFILE_INCLUDED if makefile.included else Event.MAKEFILE_READ
    make.trace.announce(
        Event.MAKEFILE_MISSING if data is None else found, makefile.location, makefile=makefile.name
    )
    if data is not None:
        _add_to_makefile_list(make, makefile.name)
    return data


def _add_to_makefile_list(make: Make, name: str) -> None:
    """6.14: each name is appended to MAKEFILE_LIST just before its makefile is parsed."""
    variable = make.scope.lookup("MAKEFILE_LIST")
    text = name.replace("$", "$$") if variable and not variable.recursive else name
    assign(make, "MAKEFILE_LIST", Assignment("MAKEFILE_LIST", "+=", text), make.scope)

"""Which makefiles are read, and in what order (3.2, 3.4, 9.1)."""

from __future__ import annotations

import os

from .. import temporary
from ..database import FINISHED, SUCCESS, enter_file
from ..errata import follows_gnu
from ..expansion import expand_if_defined
from ..messages import debug, error, fatal
from ..names import expand_tilde
from ..options import settings
from ..text import words
from ..variables import FILE, define
from .include import Makefile, makefiles
from .makefiles import evaluate, read_makefile

_DEFAULT_NAMES = ("GNUmakefile", "makefile", "Makefile")


def read_all_makefiles() -> None:
    _save_standard_input()
    for text in list(settings.evals):
        evaluate(text)
    define("MAKEFILE_LIST", "", FILE)
    debug("b", "Reading makefiles...")
    for name in words(expand_if_defined("MAKEFILES")):
        makefile = Makefile(expand_tilde(name) if name[0] == "~" else name, included=True, optional=True)
        makefile.sets_default_goal = False
        read_makefile(makefile)
    present = [name for name in _DEFAULT_NAMES if os.path.lexists(name)]
    for name in settings.makefiles or present[:1]:
        makefile = Makefile(name)
        if not read_makefile(makefile):
            error(None, f"{name}: {makefile.problem}")
    if not (settings.makefiles or present):  # 3.5: there may be a rule that makes one
        for name in _DEFAULT_NAMES:
            makefiles.append(Makefile(name, optional=True))
            makefiles[-1].rivals = _DEFAULT_NAMES[: _DEFAULT_NAMES.index(name)]


def _save_standard_input() -> None:
    """`-f -` reads it into a file, which a restart can read again."""
    if settings.makefiles.count("-") > 1:
        raise fatal(None, "Makefile from standard input specified twice")
    if "-" in settings.makefiles:
        if settings.temp_stdin:
            temporary.to_remove.append(settings.temp_stdin)
        else:
            with open(0, "rb", closefd=False) as stream:
                settings.temp_stdin = temporary.new_file(stream.read())
        settings.makefiles[settings.makefiles.index("-")] = settings.temp_stdin
        for _ in range(settings.restarts - 1) if follows_gnu["second-restart-loses-makefile"] else ():
            if settings.makefiles[-1] != settings.temp_stdin:
                settings.makefiles.pop()
        file = enter_file(settings.temp_stdin)
        file.updated, file.status, file.state = True, SUCCESS, FINISHED
        file.time = file.time_before_update = 0

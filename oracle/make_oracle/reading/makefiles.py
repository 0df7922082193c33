"""Which makefiles are read, and in what order (3.2, 3.4, 9.1)."""

import os

from ..disputed import disputed
from ..reporting.messages import error, fatal
from ..reporting.temporary import named_file
from ..rules.names import expand_tilde
from ..state.database import Makefile
from ..state.make import Make
from ..state.variables import Origin
from ..system.files import STDIN, is_listed, write_all
from ..text import words
from ..trace import Event
from ..variables.definitions import define
from ..variables.expansion import setting
from .parser import evaluate, read_makefile
from .rule_context import RuleContext, named_makefile_ends_context

_DEFAULT_NAMES = ("GNUmakefile", "makefile", "Makefile")


def read_all_makefiles(make: Make) -> None:
    """9.8: first come the texts of `--eval`.

    3.4: then the files of MAKEFILES. 3.2: then the makefile proper.
    """
    named = _named_makefiles(make)
    for text in list(make.options.evals):
        evaluate(make, text, make.scope)
    define(make, "MAKEFILE_LIST", "", Origin.FILE)
    make.trace.announce(Event.READING_BEGINS)
    context = RuleContext(make)
    make.is_reading_extra_makefiles = True
    for name in words(setting(make, "MAKEFILES")):
        # 3.4: they are sought like included ones, may be missing, and never give the default goal.
        makefile = Makefile(expand_tilde(make, name), included=True, optional=True, sets_default_goal=False)
        read_makefile(make, makefile, make.scope, context)
        context.record()
    make.is_reading_extra_makefiles = False
    # 3.2: without `-f`, the first of the default names that exists is read.
    names = named or [name for name in _DEFAULT_NAMES if is_listed(name)][:1]
    for name in names:
        makefile = Makefile(name)
        read_makefile(make, makefile, make.scope, context)
        if named_makefile_ends_context(make):
            context.record()
        if makefile.problem:
            error(make, None, f"{name}: {makefile.problem}")
    context.record()
    if not names:  # 3.5: if none exists, there may be a rule that makes one
        for name in _DEFAULT_NAMES:
            makefile = Makefile(name, optional=True)
            makefile.is_default = True
            make.database.makefiles.append(makefile)


def _named_makefiles(make: Make) -> list[str]:
    """9.1: those of `-f`, in order. Observed: `-` is standard input, which a restart reads again."""
    names, process = list(make.options.makefiles), make.process
    if names.count("-") > 1:
        raise fatal(make, None, "Makefile from standard input specified twice")
    if "-" in names:
        make.trace.used("syntax:makefile-on-stdin")
        process.standard_input = process.standard_input or _save_standard_input(make)
        names[names.index("-")] = process.standard_input
    return makefiles_to_read(make, names)


@disputed("second-restart-loses-makefile")
def makefiles_to_read(make: Make, names: list[str]) -> list[str]:
    """3.5: every restart reads all the makefiles again."""
    return names


def _save_standard_input(make: Make) -> str:
    if (file := named_file(make)) is None:
        raise fatal(make, None, "cannot store makefile from stdin to a temporary file")
    descriptor, path = file
    try:
        with open(STDIN, "rb", closefd=False) as stream:
            text = stream.read()
    except OSError:
        text = b""
    write_all(descriptor, text or b"")
    os.close(descriptor)
    return path

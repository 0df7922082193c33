"""Asking Valgrind whether a memory error caused the reference's result.

GNU make 4.4.1 has such an error in `$(let)`. It seldom crashes, and gives the same wrong result each time.
"""

import shutil
import tempfile
from pathlib import Path

from msgspec.structs import replace

from make_conformance import makes
from make_conformance.case import Step
from make_conformance.tools.reduce.comparison import Pair

_ERROR_STATUS = "99"
_SIMPLEST = [Step(makefile="all: ; @exit 0\n")]


def misuses_memory(pair: Pair, steps: list[Step]) -> bool:
    """False without Valgrind, and for a reference that it finds fault with on any makefile."""
    if (valgrind := shutil.which("valgrind")) is None:
        return False
    options = ["--quiet", "--exit-on-first-error=yes", f"--error-exitcode={_ERROR_STATUS}"]
    watched = replace(pair.reference, command=[valgrind, *options, *pair.reference.command], is_oracle=False)
    makes.install(watched, Path(tempfile.mkdtemp(dir=pair.workspace.folder), "bin"))

    def has_error(program: list[Step]) -> bool:
        return any(seen.status == _ERROR_STATUS for seen in pair.run(program, watched))

    return has_error(steps) and not has_error(_SIMPLEST)

"""Which of a case's files are makefiles, and whether GNU make accepts their syntax."""

import os
import re
from collections.abc import Collection

from make_conformance.case import Step, gnu_expectation

_USUAL_NAME = re.compile(r"(GNUm|[Mm])akefile|.*\.mk")
_FATAL = re.compile(r"^(.+?):\d+: \*\*\* (.*)  Stop\.$", re.M)
# The errors that the text of a makefile gives whatever its variables and the files around it are.
_SYNTAX_ERROR = re.compile(
    r"missing (separator|'end|target pattern|rule before recipe)|extraneous '|only one 'else'"
    r"|recipe commences|unterminated |invalid syntax in conditional|empty variable name"
    r"|insufficient number of arguments|target pattern contains no|multiple target patterns"
    r"|mixed implicit and|grouped targets must|target file .* has both"
)


def is_makefile(name: str, read: Collection[str], steps: list[Step]) -> bool:
    """`read` has the files that the oracle used, without their folders."""
    base = os.path.basename(name)
    return base in read or bool(_USUAL_NAME.fullmatch(base)) or any(_errors(name, step) for step in steps)


def validity(name: str, read: Collection[str], steps: list[Step]) -> bool | None:
    """Over the steps that have this text of the file. None if make may not have read it to its end."""
    if any(_SYNTAX_ERROR.match(error) for step in steps for error in _errors(name, step)):
        return False
    is_finished = any(not _FATAL.search(gnu_expectation(step).stderr) for step in steps)
    return True if is_finished and os.path.basename(name) in read else None


def _errors(name: str, step: Step) -> list[str]:
    """A sub-make names a file from its own folder."""
    found = _FATAL.findall(gnu_expectation(step).stderr)
    places = [(os.path.normpath(file).removeprefix("{{dir}}/"), error) for file, error in found]
    return [error for file, error in places if f"/{name}".endswith(f"/{file}")]

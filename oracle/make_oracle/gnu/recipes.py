"""GNU make's side of the errata about recipes and the jobserver."""

import os

from ..recipes import commands, errors, jobserver
from ..state.make import Make
from .replacing import by_the_manual, replaces


@replaces(commands.prefixes_of_commands)
def plus_spreads(make: Make, line: str, texts: list[str]) -> list[str]:
    """GNU make extends a `+` in a canned recipe to the commands after it."""
    prefixes = by_the_manual(commands.prefixes_of_commands)(make, line, texts)
    for index in range(1, len(prefixes)):
        if "+" in prefixes[index - 1]:
            prefixes[index] += "+"
    return prefixes


@replaces(errors.reports_ignored_errors)
def reports_unless_silent(make: Make) -> bool:
    """GNU make says nothing of an ignored error under `-s`."""
    return not make.is_silent


@replaces(jobserver.prepare_read_side)
def make_non_blocking(make: Make, reader: int) -> None:
    """GNU make makes the read side non-blocking, for all that share the pipe."""
    by_the_manual(jobserver.prepare_read_side)(make, reader)
    os.set_blocking(reader, False)

"""Where GNU make departs from the manual in entering rules into its data base."""

from ..rules.names import name_separators
from ..state.make import Make
from ..text import BLANKS
from .replacing import replaces


@replaces(name_separators)
def only_blanks(make: Make) -> str:
    """GNU make keeps a newline that follows a name as part of it."""
    return BLANKS

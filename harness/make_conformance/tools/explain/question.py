"""What the user has asked about: how much of the trace that takes, and the blocks that answer it."""

from typing import NamedTuple

from make_oracle.limits import TRACE_BYTES
from make_oracle.trace import Event
from make_oracle.trace_record import name_of

from .causes import Causes
from .explanation import Block
from .journal import COMMANDS, REASONS, Journal
from .targets import find_target, never_considered
from .variables import Provenance

# Enough to follow a cause through any target. The rest is written only for the names that are asked about.
_OUTLINE = (
    *(
        *REASONS,
        *COMMANDS,
        Event.FEATURE,
        Event.READING_BEGINS,
        Event.MAKEFILE_READ,
        Event.REMAKING_BEGINS,
        Event.UPDATING_BEGINS,
    ),
    *(
        Event.LOOKED_THROUGH,
        Event.MADE_WITH_PEER,
        Event.ASSUMED_NEW,
        Event.NO_WAY_TO_MAKE,
        Event.GIVEN_UP,
        Event.PROCESS_ENDED,
    ),
    *(Event.MAKEFILE_SOUGHT, Event.MAKEFILE_INCLUDED, Event.COMPLAINED, Event.STOPPED),
)
TRUNCATED = f"The trace reached its limit of {TRACE_BYTES >> 20} MiB, so the end of the run is missing."


class Question(NamedTuple):
    target: str | None
    variable: str | None
    verbose: bool

    @property
    def is_general(self) -> bool:
        return self.target is None and self.variable is None

    def settings(self, trace: str, *, everything: bool) -> dict[str, str]:
        """The oracle's environment. An empty setting is none, and covers any of the user's own."""
        kinds = () if everything else _OUTLINE + (Event.PATTERN_VALUES,) * bool(self.variable and self.target)
        return {
            "MAKE_ORACLE_TRACE": trace,
            "MAKE_ORACLE_TRACE_ONLY": ",".join(map(name_of, kinds)),
            "MAKE_ORACLE_TRACE_TARGET": self.target or "",
            "MAKE_ORACLE_TRACE_VARIABLE": self.variable or "",
        }

    def answer(self, journal: Journal, is_dry: bool) -> list[Block]:
        found = find_target(journal, self.target) if self.target else []
        blocks = [never_considered(journal, self.target)] if self.target and not found else []
        if found:
            blocks += Causes(journal, is_dry, self.verbose).of_target(found)
        if self.variable:
            provenance = Provenance(journal, self.variable, self.verbose)
            if found:
                blocks += [*provenance.handed_down(found[0].reading), provenance.for_target(found[0])]
            else:
                blocks += provenance.in_the_run()
        return blocks

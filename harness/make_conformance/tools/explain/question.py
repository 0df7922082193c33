"""What the user has asked about: how much of the trace that takes, and the blocks that answer it."""

from typing import NamedTuple

from make_oracle.trace import Event

from .causes import Causes
from .explanation import Block
from .journal import COMMANDS, REASONS, RUN_EVENTS, Journal, trace_settings
from .targets import find_target, never_considered
from .variables import Provenance

# Enough to follow a cause through any target. The rest is written only for the names that are asked about.
_OUTLINE = (
    *RUN_EVENTS,
    *REASONS,
    *COMMANDS,
    Event.REMAKING_BEGINS,
    Event.RESTARTED,
    Event.IS_INTERMEDIATE,
    Event.LOOKED_THROUGH,
    Event.TO_BE_DELETED,
    Event.MADE_WITH_PEER,
    Event.ASSUMED_NEW,
    Event.NO_WAY_TO_MAKE,
    Event.GIVEN_UP,
    Event.PROCESS_ENDED,
    Event.COMPLAINED,
    Event.STOPPED,
    Event.LED_TO_ERROR,
)


class Question(NamedTuple):
    target: str | None
    variable: str | None
    verbose: bool

    @property
    def is_general(self) -> bool:
        return self.target is None and self.variable is None

    def settings(self, *, everything: bool) -> dict[str, str]:
        kinds: tuple[Event, ...] = () if everything else _OUTLINE
        if kinds and self.variable and self.target:
            kinds += (Event.PATTERN_VALUES,)
        return trace_settings(kinds, self.target or "", self.variable or "")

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

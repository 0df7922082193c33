"""What the user has asked about: how much of the trace that takes, and the parts that answer it."""

from typing import NamedTuple

from make_oracle.limits import TRACE_BYTES

from .account import Part
from .journal import COMMANDS, REASONS, Journal
from .targets import Causes, never_considered, sightings
from .variables import Provenance

# Enough to follow a cause through any target. The rest is written only for the names that are asked about.
_OUTLINE = (
    *(
        *REASONS,
        *COMMANDS,
        "feature",
        "reading_begins",
        "makefile_read",
        "remaking_begins",
        "updating_begins",
    ),
    *("looked_through", "made_with_peer", "assumed_new", "no_way_to_make", "given_up", "process_ended"),
    *("makefile_sought", "makefile_included", "complained", "stopped"),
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
        kinds = () if everything else _OUTLINE + ("pattern_values",) * bool(self.variable and self.target)
        return {
            "MAKE_ORACLE_TRACE": trace,
            "MAKE_ORACLE_TRACE_ONLY": ",".join(kinds),
            "MAKE_ORACLE_TRACE_TARGET": self.target or "",
            "MAKE_ORACLE_TRACE_VARIABLE": self.variable or "",
        }

    def answer(self, journal: Journal, is_dry: bool) -> list[Part]:
        found = sightings(journal, self.target) if self.target else []
        parts = [never_considered(journal, self.target)] if self.target and not found else []
        if found:
            parts += Causes(journal, is_dry, self.verbose).of_target(found)
        if self.variable:
            provenance = Provenance(journal, self.variable, self.verbose)
            if found:
                parts += [*provenance.handed_down(found[0].reading), provenance.for_target(found[0])]
            else:
                parts += provenance.in_the_run()
        return parts

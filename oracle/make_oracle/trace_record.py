"""One line of the file that `MAKE_ORACLE_TRACE` names: the one schema for its writer and its readers.

It is apart from trace.py only because every start of the oracle would pay for building the class.
"""

from dataclasses import dataclass, field
from functools import cached_property

from .trace import Event


@dataclass(eq=False)
class Record:
    """Which facts a line has depends on its event. It may have others, which no reader relies on."""

    event: str  # the name of an `Event`, in lower case
    section: str
    text: str
    file: str | None
    line: int | None
    # These tell the makes of a run apart.
    level: int
    directory: str
    process: int
    restarts: int
    for_makefiles: bool
    # Facts about the run.
    feature: str = ""
    behaviour: str = ""
    relied_on: bool = False
    depth: int = 0
    makefile: str = ""
    goals: list[str] = field(default_factory=list)
    by_default: bool = False
    # Facts about targets.
    target: str = ""
    targets: list[str] = field(default_factory=list)
    needed_by: str | None = None
    rule: str | None = None
    links: int = 0
    source: str = ""
    sources: list[str] = field(default_factory=list)
    relation: str = ""
    time: int | None = None
    times: list[int | None] = field(default_factory=list)
    has_recipe: bool = False
    peer: str = ""
    path: str | None = None
    command: str = ""
    status: int | str = 0
    # Facts about variables.
    variable: str = ""
    operator: str = ""
    written: str = ""
    value: str = ""
    flavor: str = ""
    origin: str = ""
    owner: str | None = None
    private: bool = False
    within: str | None = None
    chain: list[str] = field(default_factory=list)
    from_targets: list[str] = field(default_factory=list)
    from_patterns: list[str] = field(default_factory=list)
    from_global: bool = False

    @cached_property
    def kind(self) -> Event:
        return Event[self.event.upper()]


def name_of(event: Event) -> str:
    """As a record and `MAKE_ORACLE_TRACE_ONLY` spell it."""
    return event.name.lower()

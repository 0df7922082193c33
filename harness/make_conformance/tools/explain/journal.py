"""The oracle's trace as plain data: its events, and the make that announced each."""

import contextlib
import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import msgspec

ASSIGNMENTS = ("assigned", "appended", "already_defined", "overruled", "undefined")
REASONS = ("is_phony", "is_missing", "is_older", "lacks_peer", "is_unconditional", "always_made")
CHOICES = ("explicit_rule", "implicit_rule", "default_recipe")
REJECTIONS = ("source_missing", "source_impossible", "source_known_impossible")
COMMANDS = ("command_printed", "command_reached")


class Event(msgspec.Struct, eq=False, gc=False):
    """One line of the trace. Which facts it has depends on the event (`make_oracle.trace`)."""

    event: str
    section: str
    text: str
    file: str | None
    line: int | None
    level: int
    directory: str
    process: int
    restarts: int
    for_makefiles: bool
    feature: str = ""
    makefile: str = ""
    goals: list[str] = []
    by_default: bool = False
    # Of targets.
    target: str = ""
    targets: list[str] = []
    needed_by: str | None = None
    rule: str | None = None
    links: int = 0
    source: str = ""
    sources: list[str] = []
    relation: str = ""
    time: int | None = None
    times: list[int | None] = []
    has_recipe: bool = False
    peer: str = ""
    path: str | None = None
    command: str = ""
    status: int | str = 0
    # Of variables.
    variable: str = ""
    operator: str = ""
    written: str = ""
    value: str = ""
    flavor: str = ""
    origin: str = ""
    owner: str | None = None
    private: bool = False
    within: str | None = None
    chain: list[str] = []
    from_targets: list[str] = []
    from_patterns: list[str] = []
    from_global: bool = False


@dataclass(eq=False)
class Reading:
    """What one make did with one reading of its makefiles. A restart (3.5) begins another."""

    level: int
    directory: str = ""
    events: list[Event] = field(default_factory=list)
    by_target: dict[str, list[Event]] = field(default_factory=lambda: defaultdict(list))
    found_as: dict[str, str] = field(default_factory=dict)  # makefiles from the include path (3.3)

    def all(self, *kinds: str) -> list[Event]:
        return [event for event in self.events if event.event in kinds]

    def about(self, target: str, *kinds: str) -> list[Event]:
        return [event for event in self.by_target.get(target, ()) if event.event in kinds]

    def goals(self) -> list[str]:
        return [goal for event in self.all("updating_begins") for goal in event.goals]

    def path_of(self, name: str) -> str:
        return os.path.normpath(os.path.join(self.directory, name))


class Journal:
    """The trace of one run, with its sub-makes."""

    def __init__(self, lines: Iterable[bytes], root: str, make: str) -> None:
        self.root = root  # the folder from which makefiles are named
        self.make = make  # the path that `$(MAKE)` gives
        self.events = list(_decoded(lines))
        self._readings: dict[tuple[int, int], Reading] = {}
        for event in self.events:
            reading = self._readings.setdefault(_key(event), Reading(event.level))
            # The first events come before make has looked at MAKELEVEL and at `-C`.
            reading.level, reading.directory = event.level, event.directory or reading.directory
            if event.event == "makefile_included" and reading.events[-1].event == "makefile_sought":
                reading.found_as[reading.events[-1].makefile] = event.makefile
            reading.events.append(event)
            if event.target:
                reading.by_target[event.target].append(event)
        self.readings = list(self._readings.values())

    def reading_of(self, event: Event) -> Reading:
        return self._readings[_key(event)]

    def last_readings(self) -> list[Reading]:
        """One for each make."""
        return list({process: reading for (process, _), reading in self._readings.items()}.values())

    def top(self) -> Reading:
        return self.last_readings()[0]

    def is_sub_make(self, reading: Reading) -> bool:
        return reading.events[0].process != self.events[0].process

    def from_root(self, path: str) -> str:
        is_inside = (path + "/").startswith(self.root.rstrip("/") + "/")
        return os.path.relpath(path, self.root) if is_inside else path

    def file_of(self, event: Event) -> str | None:
        reading = self.reading_of(event)
        return event.file and self.from_root(reading.path_of(reading.found_as.get(event.file, event.file)))

    def name_of(self, reading: Reading) -> str:
        """Such as "the sub-make in `lib`"."""
        read = [event.makefile for event in reading.all("makefile_read") if event.makefile != "Makefile"]
        folder = self.from_root(reading.directory or self.root)
        return (
            ("the sub-make" if self.is_sub_make(reading) else "the top make")
            + (f" in `{folder}`" if folder != "." else "")
            + (f" that reads `{self.from_root(reading.path_of(read[0]))}`" if read else "")
        )

    def features(self) -> list[Event]:
        return [event for event in self.events if event.event == "feature"]


def _key(event: Event) -> tuple[int, int]:
    # A restart is announced once it has been counted, by the make that is ending.
    return event.process, event.restarts - (event.event == "restarted")


def _decoded(lines: Iterable[bytes]) -> Iterator[Event]:
    decoder = msgspec.json.Decoder(Event)
    for line in lines:
        with contextlib.suppress(msgspec.DecodeError, UnicodeDecodeError):  # a killed make leaves half a line
            yield decoder.decode(line)

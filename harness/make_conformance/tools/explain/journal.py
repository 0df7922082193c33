"""The oracle's trace as plain data: its events, and the make that announced each."""

import os
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from make_conformance.tracing import read_records
from make_oracle.trace import Event
from make_oracle.trace_record import Record, name_of

ASSIGNMENTS = (Event.ASSIGNED, Event.APPENDED, Event.ALREADY_DEFINED, Event.OVERRULED, Event.UNDEFINED)
REASONS = (
    Event.IS_PHONY,
    Event.IS_MISSING,
    Event.IS_OLDER,
    Event.LACKS_PEER,
    Event.IS_UNCONDITIONAL,
    Event.ALWAYS_MADE,
)
CHOICES = (Event.EXPLICIT_RULE, Event.IMPLICIT_RULE, Event.DEFAULT_RECIPE)
REJECTIONS = (Event.SOURCE_MISSING, Event.SOURCE_IMPOSSIBLE, Event.SOURCE_KNOWN_IMPOSSIBLE)
COMMANDS = (Event.COMMAND_PRINTED, Event.COMMAND_REACHED, Event.RECIPE_WITHHELD)
# What a trace must hold for anything to be said about the run as a whole.
RUN_EVENTS = (
    Event.FEATURE,
    Event.BEHAVIOUR,
    Event.READING_BEGINS,
    Event.MAKEFILE_SOUGHT,
    Event.MAKEFILE_READ,
    Event.MAKEFILE_INCLUDED,
    Event.RECIPE_WITHHELD,
    Event.UPDATING_BEGINS,
)


def trace_settings(kinds: Iterable[Event], target: str = "", variable: str = "") -> dict[str, str]:
    """For the oracle's environment. No `kinds` means all. An empty setting covers any of the user's own."""
    return {
        "MAKE_ORACLE_TRACE_ONLY": ",".join(map(name_of, kinds)),
        "MAKE_ORACLE_TRACE_TARGET": target,
        "MAKE_ORACLE_TRACE_VARIABLE": variable,
    }


@dataclass(eq=False)
class Reading:
    """What one make did with one reading of its makefiles. A restart (3.5) begins another."""

    level: int
    directory: str = ""
    events: list[Record] = field(default_factory=list)
    by_target: dict[str, list[Record]] = field(default_factory=lambda: defaultdict(list))
    found_as: dict[str, str] = field(default_factory=dict)  # makefiles from the include path (3.3)

    def all(self, *kinds: Event) -> list[Record]:
        return [event for event in self.events if event.kind in kinds]

    def about(self, target: str, *kinds: Event) -> list[Record]:
        return [event for event in self.by_target.get(target, ()) if event.kind in kinds]

    def goals(self) -> list[str]:
        return [goal for event in self.all(Event.UPDATING_BEGINS) for goal in event.goals]

    @property
    def process(self) -> int:
        """It is the same for all the readings of one make."""
        return self.events[0].process

    @property
    def ends_in_a_restart(self) -> bool:
        return self.events[-1].kind is Event.RESTARTED

    def path_of(self, name: str) -> str:
        return os.path.normpath(os.path.join(self.directory, name))


class Journal:
    """The trace of one run, with its sub-makes."""

    def __init__(self, lines: Iterable[bytes], root: str, make: str) -> None:
        self.root = root  # the folder from which makefiles are named
        self.make = make  # the path that `$(MAKE)` gives
        self.events = list(read_records(lines))
        self._readings: dict[tuple[int, int], Reading] = {}
        sought: dict[int, str] = {}  # by process
        for event in self.events:
            reading = self._readings.setdefault(_key(event), Reading(event.level))
            # The first events come before make has looked at MAKELEVEL and at `-C`.
            reading.level, reading.directory = event.level, event.directory or reading.directory
            if event.kind is Event.MAKEFILE_SOUGHT:
                sought[event.process] = event.makefile
            elif event.kind is Event.MAKEFILE_INCLUDED and event.process in sought:
                reading.found_as[sought[event.process]] = event.makefile
            reading.events.append(event)
            if event.target:
                reading.by_target[event.target].append(event)
        self.readings = list(self._readings.values())

    def reading_of(self, event: Record) -> Reading:
        return self._readings[_key(event)]

    def last_readings(self) -> list[Reading]:
        """One for each make."""
        return list({process: reading for (process, _), reading in self._readings.items()}.values())

    def top(self) -> Reading:
        return self.last_readings()[0]

    def is_sub_make(self, reading: Reading) -> bool:
        return reading.process != self.events[0].process

    def from_root(self, path: str) -> str:
        is_inside = (path + "/").startswith(self.root.rstrip("/") + "/")
        return os.path.relpath(path, self.root) if is_inside else path

    def file_of(self, event: Record) -> str | None:
        reading = self.reading_of(event)
        return event.file and self.from_root(reading.path_of(reading.found_as.get(event.file, event.file)))

    def name_of(self, reading: Reading) -> str:
        """Such as "the sub-make in `lib`"."""
        read = [event.makefile for event in reading.all(Event.MAKEFILE_READ) if event.makefile != "Makefile"]
        folder = self.from_root(reading.directory or self.root)
        return (
            ("the sub-make" if self.is_sub_make(reading) else "the top make")
            + (f" in `{folder}`" if folder != "." else "")
            + (f" that reads `{self.from_root(reading.path_of(read[0]))}`" if read else "")
        )


def _key(event: Record) -> tuple[int, int]:
    # A restart is announced once it has been counted, by the make that is ending.
    return event.process, event.restarts - (event.kind is Event.RESTARTED)

"""When make stops, the expansions that gave it the text which it could not use."""

import re
from collections import defaultdict, deque
from collections.abc import Callable
from typing import NamedTuple

from ..state.make import Make
from ..trace import Event, Facts, Location
from .watcher import Watcher

_REMEMBERED = 32  # expansions for each line, and assignments for each variable
_MOST_AT_A_LINE = 3
_DEEPEST = 4
_SYNTAX = re.compile(r"[:=;%\n]")


class _Expansion(NamedTuple):
    written: str
    value: str
    variable: str | None


class ErrorWatcher(Watcher):
    def __init__(self, make: Make) -> None:
        handlers = {
            Event.CALLED: self._called,
            Event.EXPANDED: self._expanded,
            Event.ASSIGNED: self._assigned,
            Event.APPENDED: self._assigned,
            Event.RULE_READ: self._names_files,
            Event.MAKEFILE_MISSING: self._names_files,
            Event.NO_WAY_TO_MAKE: self._no_way_to_make,
            Event.STOPPED: self._stopped,
        }
        super().__init__(make, handlers)
        self._expansions: dict[Location, deque[_Expansion]] = defaultdict(lambda: deque(maxlen=_REMEMBERED))
        self._assignments: dict[str, deque[tuple[Location, Facts]]] = defaultdict(
            lambda: deque(maxlen=_REMEMBERED)
        )
        self._lines_with_names: dict[Location, None] = {}
        self._missing: str | None = None
        self._followed: set[str] = set()

    def _called(self, location: Location | None, facts: Facts) -> None:
        if location:
            self._expansions[location].append(_Expansion(facts["call"], facts["value"], None))

    def _expanded(self, location: Location | None, facts: Facts) -> None:
        if location:
            name = facts["variable"]
            self._expansions[location].append(_Expansion(f"$({name})", facts["value"], name))

    def _assigned(self, location: Location | None, facts: Facts) -> None:
        if location:
            if facts["operator"] != "+=" and facts["owner"] is None:
                self._assignments[facts["variable"]].clear()
            self._assignments[facts["variable"]].append((location, facts))

    def _names_files(self, location: Location | None, _: Facts) -> None:
        if location:
            self._lines_with_names[location] = None

    def _no_way_to_make(self, _: Location | None, facts: Facts) -> None:
        self._missing = facts["target"]

    def _stopped(self, location: Location | None, facts: Facts) -> None:
        """An error about a line comes from a value with syntax in it; one about a file, from its name."""
        missing = self._missing
        if location:
            if not self._follow(location, lambda value: bool(_SYNTAX.search(value)), 0):
                self._follow(location, lambda value: True, 0)
        elif missing and f"'{missing}'" in facts["message"]:
            for line in self._lines_with_names:
                if self._follow(line, lambda value: missing in value.split(), 0):
                    break

    def _follow(self, line: Location, is_suspect: Callable[[str], bool], depth: int) -> bool:
        """Announce the suspect expansions of a line, the outermost first. Says whether it has any."""
        latest_first = dict.fromkeys(reversed(self._expansions.get(line, ())))
        suspects = [each for each in latest_first if is_suspect(each.value)][:_MOST_AT_A_LINE]
        for written, value, variable in suspects:
            self._announce(line, written, value, depth)
            if variable and variable not in self._followed and depth < _DEEPEST:
                self._followed.add(variable)
                self._follow_variable(variable, is_suspect, depth + 1)
        return bool(suspects)

    def _follow_variable(self, name: str, is_suspect: Callable[[str], bool], depth: int) -> None:
        for line, facts in list(self._assignments[name])[-_MOST_AT_A_LINE:]:
            if not self._follow(line, is_suspect, depth) and is_suspect(facts["value"]):
                self._announce(line, f"{name} {facts['operator']} {facts['written']}", facts["value"], depth)

    def _announce(self, line: Location, written: str, value: str, depth: int) -> None:
        self.make.trace.announce(Event.LED_TO_ERROR, line, written=written, value=value, depth=depth)

"""Finding the target that the user means, among all the makes of a run."""

import difflib
import os
from typing import NamedTuple

from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .explanation import Block, Line, listing, with_its_cause
from .journal import CHOICES, COMMANDS, Journal, Reading


class KnownTarget(NamedTuple):
    """A target as one make knows it."""

    reading: Reading
    name: str

    def events(self, *kinds: Event) -> list[Record]:
        return self.reading.about(self.name, *kinds)

    def commands(self) -> list[Record]:
        """A recipe that is withheld before a restart is met again after it."""
        if self.reading.ends_in_a_restart:
            return self.events(Event.COMMAND_PRINTED, Event.COMMAND_REACHED)
        return self.events(*COMMANDS)

    @property
    def path(self) -> str:
        return self.reading.path_of(self.name)


def find_target(journal: Journal, target: str) -> list[KnownTarget]:
    """The makes that consider the target: by its path from the project's folder or else by its name."""
    met = [
        KnownTarget(reading, name)
        for reading in journal.readings
        for name in reading.by_target
        if reading.about(
            name, Event.CONSIDERED, Event.LOOKED_THROUGH, Event.MADE_WITH_PEER, Event.ASSUMED_OLD
        )
    ]
    # What a make found before it started over is of interest only if it remade the target.
    met = [each for each in met if not each.reading.ends_in_a_restart or each.commands()]
    for folder in (journal.root, journal.top().directory):
        paths = {os.path.normpath(os.path.join(folder, target)), _real(os.path.join(folder, target))}
        if found := [each for each in met if paths & {each.path, *_found_paths(each)}]:
            return sorted(found, key=lambda each: _weight(journal, each), reverse=True)
    found = [each for each in met if os.path.normpath(each.name) == os.path.normpath(target)]
    return sorted(found, key=lambda each: _weight(journal, each), reverse=True)


def _real(path: str) -> str:
    folder, name = os.path.split(path)
    return os.path.join(os.path.realpath(folder), name)


def _found_paths(known: KnownTarget) -> list[str]:
    return [known.reading.path_of(event.path or "") for event in known.events(Event.FOUND_BY_SEARCH)]


def _weight(journal: Journal, known: KnownTarget) -> tuple[bool, ...]:
    """The make that does the work comes before one that delegates it, or only needs the file."""
    commands = known.commands()
    hands_down = any(journal.make in event.command for event in commands)
    has_rule = bool(known.events(*CHOICES))
    return has_rule and not hands_down, has_work(journal, known), bool(commands), has_rule


def has_work(journal: Journal, known: KnownTarget) -> bool:
    commands = [event.command for event in known.commands()]
    return any(command.strip() != ":" and journal.make not in command for command in commands)


def never_considered(journal: Journal, target: str) -> Block:
    goals = journal.top().goals()
    way = f"on the way to {listing(goals)}" if goals else "before make stops"
    lines = [Line("9.2", f"`{target}` is never considered: no make of this run needs it {way}")]
    if stop := next((event for event in journal.events if event.kind is Event.STOPPED), None):
        lines += with_its_cause(journal, stop)
    known = {
        journal.from_root(reading.path_of(name)) for reading in journal.readings for name in reading.by_target
    }
    namesakes = sorted(name for name in known if os.path.basename(name) == os.path.basename(target))
    if near := [name for name in namesakes or difflib.get_close_matches(target, known) if name != target]:
        lines.append(Line("9.2", f"the nearest that this run knows: {listing(near)}"))
    return Block(f"`{target}` is never considered", lines)

"""Why a target is or is not remade, down to the file that is newer or missing."""

import difflib
import os
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from make_conformance.textio.text import counted

from .account import Line, Part, at_most, both_ends, listing, told
from .journal import CHOICES, COMMANDS, REASONS, Event, Journal, Reading
from .story import nearer_rejections, wording

_MOST_MAKES, _MOST_CAUSES, _MOST_COMMANDS, _MOST_LINES, _MOST_TARGETS = 2, 3, 3, 16, 20
_LONGEST_CHAIN = 200  # Python's stack
_FAILURES = ("no_way_to_make", "given_up")
_UNITS = (("day", 86400), ("hour", 3600), ("minute", 60), ("second", 1))


class Sighting(NamedTuple):
    """A target as one make knows it."""

    reading: Reading
    name: str

    def events(self, *kinds: str) -> list[Event]:
        return self.reading.about(self.name, *kinds)

    @property
    def path(self) -> str:
        return self.reading.path_of(self.name)


def sightings(journal: Journal, target: str) -> list[Sighting]:
    """The makes that consider the target: by its path from the project's folder or else by its name."""
    met = [
        Sighting(reading, name)
        for reading in journal.readings
        for name in reading.by_target
        if reading.about(name, "considered", "looked_through", "made_with_peer", "assumed_old")
    ]
    # What a make found before it started over is of interest only if it remade the target.
    last = set(journal.last_readings())
    met = [each for each in met if each.reading in last or each.events(*COMMANDS)]
    for folder in (journal.root, journal.top().directory):
        paths = {os.path.normpath(os.path.join(folder, target)), _real(os.path.join(folder, target))}
        if found := [each for each in met if paths & {each.path, *_found_paths(each)}]:
            return sorted(found, key=lambda each: _weight(journal, each), reverse=True)
    found = [each for each in met if os.path.normpath(each.name) == os.path.normpath(target)]
    return sorted(found, key=lambda each: _weight(journal, each), reverse=True)


def _real(path: str) -> str:
    folder, name = os.path.split(path)
    return os.path.join(os.path.realpath(folder), name)


def _found_paths(sighting: Sighting) -> list[str]:
    return [sighting.reading.path_of(event.path or "") for event in sighting.events("found_by_search")]


def _weight(journal: Journal, sighting: Sighting) -> tuple[bool, ...]:
    """The make that does the work comes before one that hands it down, or that only needs the file."""
    commands = sighting.events(*COMMANDS)
    hands_down = any(journal.make in event.command for event in commands)
    has_rule = bool(sighting.events(*CHOICES))
    return has_rule and not hands_down, _has_work(journal, sighting), bool(commands), has_rule


def _has_work(journal: Journal, sighting: Sighting) -> bool:
    commands = [event.command for event in sighting.events(*COMMANDS)]
    return any(command.strip() != ":" and journal.make not in command for command in commands)


def never_considered(journal: Journal, target: str) -> Part:
    goals = journal.top().goals()
    way = f"on the way to {listing(goals)}" if goals else "before make stops"
    lines = [Line("9.2", f"`{target}` is never considered: no make of this run needs it {way}")]
    lines += [told(journal, event) for reading in journal.readings for event in reading.all("stopped")][:1]
    known = {
        journal.from_root(reading.path_of(name)) for reading in journal.readings for name in reading.by_target
    }
    namesakes = sorted(name for name in known if os.path.basename(name) == os.path.basename(target))
    if near := [name for name in namesakes or difflib.get_close_matches(target, known) if name != target]:
        lines.append(Line("9.2", f"the nearest that this run knows: {listing(near)}"))
    return Part(f"`{target}` is never considered", lines)


class Causes:
    """Follows causes through all the makes of a run."""

    def __init__(self, journal: Journal, is_dry: bool, verbose: bool) -> None:
        self.journal = journal
        self.is_dry = is_dry
        self.verbose = verbose
        self.is_remade = "would be remade" if is_dry else "is remade"
        self.is_not_remade = "would not be remade" if is_dry else "is not remade"
        self.told: set[Sighting] = set()
        self.makers: dict[str, list[Sighting]] = defaultdict(list)  # by path, those that have work to do
        for reading in journal.readings:
            for name in reading.by_target:
                if _has_work(journal, sighting := Sighting(reading, name)):
                    self.makers[sighting.path].append(sighting)

    def of_target(self, found: list[Sighting]) -> list[Part]:
        first = found[0]
        others = [each for each in found[1:] if each.events(*CHOICES)]
        # Namesakes, such as the `all` of each folder, and a second make with work to do are told in full.
        full = [each for each in others if each.path != first.path or _has_work(self.journal, each)]
        full = full if self.verbose else full[: _MOST_MAKES - 1]
        parts = [self._part(each) for each in (first, *full)]
        brief = [self._in_brief(each) for each in others if each not in full]
        parts[-1].lines.extend(at_most(brief, self._most(_MOST_MAKES), "makes"))
        return parts

    def overview(self) -> Part:
        """The targets for which commands are run, and what goes wrong."""
        journal = self.journal
        lines, problems = [], []
        for event in journal.events:
            sighting = Sighting(journal.reading_of(event), event.target)
            if event.event in REASONS and _has_work(journal, sighting):
                lines.append(told(journal, event, self._reason(event, journal.from_root(sighting.path))))
            elif event.event in ("complained", "stopped"):
                problems.append(told(journal, event))
        verb = "would be" if self.is_dry else "is" if len(lines) == 1 else "are"
        heading = f"{counted(len(lines), 'target')} {verb} remade"
        goals = [
            told(journal, event, wording(journal.top(), event))
            for event in journal.top().all("updating_begins")
        ]
        lines = goals + at_most(lines, _MOST_TARGETS, "targets") + at_most(problems, _MOST_CAUSES, "messages")
        return Part(heading, lines)

    def _most(self, most: int) -> int | None:
        return None if self.verbose else most

    def _part(self, sighting: Sighting) -> Part:
        journal = self.journal
        self.told = {sighting}
        lines = [*self._need(sighting), *self._rule(sighting)]
        lines += both_ends(list(self._verdicts(sighting)), self._most(_MOST_LINES), "causes")
        lines += self._recipe(sighting)
        place = f", in {journal.name_of(sighting.reading)}" if journal.is_sub_make(sighting.reading) else ""
        return Part(f"`{sighting.name}` {self._outcome(sighting)}{place}", lines)

    def _outcome(self, sighting: Sighting) -> str:
        if sighting.events(*_FAILURES):
            return "cannot be made"
        if sighting.events(*REASONS, "made_with_peer"):
            is_idle = sighting.events(*COMMANDS) and self._is_idle(sighting)
            return "is out of date, but its recipe does nothing" if is_idle else self.is_remade
        if self._unseen_changes(sighting):
            return "would be remade in a real run, if another make changes what it needs"
        if sighting.events("up_to_date", "assumed_old", "looked_through"):
            return self.is_not_remade
        return "is left undecided, because make stops first"

    def _is_idle(self, sighting: Sighting) -> bool:
        return all(event.command.strip() == ":" for event in sighting.events(*COMMANDS))

    def _need(self, sighting: Sighting) -> Iterator[Line]:
        for event in sighting.events("considered")[:1]:
            if event.needed_by:
                yield Line("4.2", f"`{event.needed_by}` needs it")
            else:
                yield Line("3.5", "it is a makefile") if event.for_makefiles else Line("9.2", "it is a goal")

    def _rule(self, sighting: Sighting) -> Iterator[Line]:
        journal = self.journal
        for event in sighting.events("found_by_search", "explicit_rule"):
            yield told(journal, event)
        rejected = [told(journal, event) for event in nearer_rejections(sighting.reading, sighting.name)]
        yield from at_most(rejected, self._most(_MOST_CAUSES), "rejected rules")
        for event in sighting.events("implicit_rule", "default_recipe"):
            yield told(journal, event, event.text + " (a built-in rule)" * (not event.file))
        if not sighting.events(*CHOICES) and sighting.events("no_rule_applies"):
            yield Line("10.8", f"no rule names `{sighting.name}` as a target, and no implicit rule applies")

    def _verdicts(self, sighting: Sighting) -> Iterator[Line]:
        journal = self.journal
        kinds = ("assumed_old", "looked_through", "made_with_peer", "up_to_date", "path_kept", *_FAILURES)
        verdicts = sighting.events(*REASONS, *kinds)
        for event in verdicts:
            if event.event in REASONS:
                if not sighting.events("no_way_to_make"):
                    yield from self._chain(sighting, event, 0)
            else:
                yield told(journal, event)
            if event.event == "given_up":
                yield from self._cause(Sighting(sighting.reading, event.source), None, None, 1)
            elif event.event == "made_with_peer":
                yield from self._cause(Sighting(sighting.reading, event.peer), None, None, 1)
        for event in sighting.events("up_to_date")[:1]:
            yield from self._comparisons(sighting)
            if not self._unseen_changes(sighting):
                yield from self._only_printed(event)
        if not verdicts:
            yield from self._what_stopped(sighting)

    def _comparisons(self, sighting: Sighting) -> Iterator[Line]:
        compared = sighting.events("compared")
        for relation, section, text in (
            ("not newer", "4.2", "not newer"),
            ("order-only", "4.3", "order-only, so never a reason"),
            ("newer", "4.2", "newer, but there is no recipe to run"),
        ):
            if names := [event.source for event in compared if event.relation == relation]:
                most = len(names) if self.verbose else _MOST_CAUSES
                yield Line(section, f"{text}: {listing(names, most)}", depth=1)
        for maker in self._unseen_changes(sighting)[: self._most(_MOST_CAUSES)]:
            text = f"a dry run does not tell this make what {self.journal.name_of(maker.reading)} would do:"
            yield Line("9.3", text, depth=1)
            yield from self._cause(maker, None, None, 2)

    def _only_printed(self, verdict: Event) -> Iterator[Line]:
        """Such as the command with which CMake brings a sub-make's list of headers up to date."""
        events, own = self.journal.events, self.journal.reading_of(verdict)
        printed = [
            event
            for event in events[: events.index(verdict)]
            if event.event == "command_printed" and self.journal.reading_of(event) is not own
        ]
        if printed:
            text = f"other makes have only printed {counted(len(printed), 'command')} so far"
            yield Line("9.3", f"{text}, whose effects a dry run cannot see", depth=1)

    def _unseen_changes(self, sighting: Sighting) -> list[Sighting]:
        """9.3: under `-n` a file counts as new only for the make that pretended to remake it."""
        compared = sighting.events("compared") if self.is_dry else []
        paths = [
            sighting.reading.path_of(event.source) for event in compared if event.relation == "not newer"
        ]
        makers = [maker for path in paths for maker in self.makers.get(path, ())]
        return [
            each for each in makers if each.reading != sighting.reading and each.events("command_printed")
        ]

    def _what_stopped(self, sighting: Sighting) -> Iterator[Line]:
        for event in sighting.reading.all("complained", "stopped")[-1:]:
            yield told(self.journal, event)

    def _chain(
        self, sighting: Sighting, reason: Event, depth: int, time: int | None = None
    ) -> Iterator[Line]:
        """`time` is that of the target which needs this one."""
        reading = sighting.reading
        yield told(self.journal, reason, self._reason(reason, sighting.name), depth)
        sources = list(zip(reason.sources, reason.times, strict=True))
        if reason.event == "is_older":
            time = reason.time
        elif reason.event == "is_missing" and sighting.events("looked_through") and time is not None:
            # 10.4: that an intermediate file is missing is no reason. One of its own prerequisites is.
            sources = [(name, own) for name, own in sources if own is None or own > time]
        elif reason.event in ("is_phony", "is_missing") and not (reason.has_recipe and depth):
            time, sources = None, [each for each in sources if self._is_worked_on(Sighting(reading, each[0]))]
        else:
            return
        if depth >= _LONGEST_CHAIN:
            yield Line("4.2", f"the chain goes on, past {_LONGEST_CHAIN} targets", depth=depth + 1)
            return
        # A file that is simply newer says more than a `FORCE`, so it comes first.
        sources.sort(key=lambda source: bool(reading.about(source[0], "is_phony")) + (source[1] is None))
        most = self._most(1 if depth else _MOST_CAUSES)
        for name, own in sources[:most]:
            yield from self._cause(Sighting(reading, name), own, time, depth + 1)
        if most and sources[most:] and (not depth or reason.event != "is_older"):
            yield Line("4.2", f"likewise {listing(name for name, _ in sources[most:])}", depth=depth + 1)

    def _is_worked_on(self, sighting: Sighting) -> bool:
        return bool(sighting.events(*REASONS, "made_with_peer"))

    def _cause(self, source: Sighting, own: int | None, time: int | None, depth: int) -> Iterator[Line]:
        """What makes a prerequisite new. `own` is its time, and `time` that of the target."""
        journal = self.journal
        elsewhere = [each for each in self.makers.get(source.path, ()) if each.reading != source.reading]
        if elsewhere and not _has_work(journal, source) and elsewhere[0] not in self.told:
            yield Line(
                "5.7", f"`{source.name}` is left to {journal.name_of(elsewhere[0].reading)}", depth=depth
            )
            source = elsewhere[0]
        decided = source.events(*_FAILURES) or source.events(*REASONS, "made_with_peer", "assumed_new")
        if decided and source in self.told:
            yield Line("4.2", f"for `{source.name}`, see above", depth=depth)
            return
        self.told.add(source)
        for event in decided[:1]:
            if event.event in REASONS:
                yield from self._chain(source, event, depth, time)
                yield from (told(journal, each, depth=depth) for each in _failed_commands(source))
                continue
            yield told(journal, event, depth=depth)
            if (further := event.source or event.peer) and depth < _LONGEST_CHAIN:
                yield from self._cause(Sighting(source.reading, further), None, time, depth + 1)
        if not decided:
            margin = f", by {_span(own - time)}" if own is not None and time is not None else ""
            yield Line("4.2", f"`{source.name}` is newer{margin}", depth=depth)

    def _reason(self, event: Event, name: str) -> str:
        if event.event == "is_older":
            return f"`{name}` {self.is_remade}, because of {listing(event.sources)}"
        if event.event == "is_missing" and not event.has_recipe:
            return f"`{name}` does not exist and has no recipe, so it always counts as new"
        if event.event == "is_phony" and not event.has_recipe:
            return f"`{name}` is phony, so it always counts as new"
        return event.text.replace(f"`{event.target}` is remade", f"`{name}` {self.is_remade}", 1)

    def _recipe(self, sighting: Sighting) -> list[Line]:
        lines = []
        for event in sighting.events(*COMMANDS):
            is_pretended = event.event == "command_printed"
            lines.append(
                told(self.journal, event, f"`{event.command}` would be run" if is_pretended else None)
            )
        lines = at_most(lines, self._most(_MOST_COMMANDS), "commands")
        lines += [told(self.journal, event) for event in _failed_commands(sighting)]
        if sighting.events(*REASONS) and not sighting.events("remaking_ends", "no_way_to_make"):
            lines += self._what_stopped(sighting)
        return lines + [told(self.journal, event) for event in sighting.events("touched", "target_deleted")]

    def _in_brief(self, sighting: Sighting) -> Line:
        rule = sighting.events(*CHOICES)[-1]
        text = f"{self.journal.name_of(sighting.reading)} has a rule for it too: `{rule.rule or '.DEFAULT'}`"
        return told(self.journal, rule, text)._replace(section="5.7")


def _failed_commands(sighting: Sighting) -> list[Event]:
    return [event for event in sighting.events("process_ended") if event.status != 0]


def _span(nanoseconds: int) -> str:
    for unit, seconds in _UNITS:
        if (count := nanoseconds // (seconds * 10**9)) >= 1:
            return counted(count, unit)
    return "less than a second"

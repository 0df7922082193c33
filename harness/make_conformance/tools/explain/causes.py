"""Why a target is or is not remade, down to the file that is newer or missing."""

from collections import defaultdict
from collections.abc import Iterator

from make_conformance.textio.text import counted
from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .explanation import Block, Line, at_most, both_ends, line_for, listing, with_its_cause
from .journal import CHOICES, COMMANDS, REASONS, Journal
from .steps import nearer_rejections, wording
from .targets import KnownTarget, has_work

_MOST_MAKES, _MOST_CAUSES, _MOST_COMMANDS, _MOST_LINES, _MOST_TARGETS = 2, 3, 3, 16, 20
_LONGEST_CHAIN = 200  # Python's stack
_FAILURES = (Event.NO_WAY_TO_MAKE, Event.GIVEN_UP)
_UNITS = (("day", 86400), ("hour", 3600), ("minute", 60), ("second", 1))


class Causes:
    """Follows causes through all the makes of a run."""

    def __init__(self, journal: Journal, is_dry: bool, verbose: bool) -> None:
        self.journal = journal
        self.is_dry = is_dry
        self.verbose = verbose
        self.is_not_remade = "would not be remade" if is_dry else "is not remade"
        self.explained: set[KnownTarget] = set()
        self.makers: dict[str, list[KnownTarget]] = defaultdict(list)  # by path, those that have work to do
        for reading in journal.readings:
            for name in reading.by_target:
                if has_work(journal, known := KnownTarget(reading, name)):
                    self.makers[known.path].append(known)

    def of_target(self, found: list[KnownTarget]) -> list[Block]:
        first = found[0]
        # A restart is not another make. What it finds is shown only if it has work to do.
        others = [
            each
            for each in found[1:]
            if each.events(*CHOICES)
            and (each.reading.process != first.reading.process or has_work(self.journal, each))
        ]
        # Show in full both targets of one name (each folder's `all`) and a second make with work.
        full = [each for each in others if each.path != first.path or has_work(self.journal, each)]
        full = full if self.verbose else full[: _MOST_MAKES - 1]
        blocks = [self._block(each) for each in (first, *full)]
        brief = [self._in_brief(each) for each in others if each not in full]
        blocks[-1].lines.extend(at_most(brief, self._most(_MOST_MAKES), "makes"))
        return blocks

    def overview(self) -> Block:
        """The targets for which commands are run, and what goes wrong."""
        journal = self.journal
        lines, problems, deleted = [], [], []
        for event in journal.events:
            known = KnownTarget(journal.reading_of(event), event.target)
            if event.kind in REASONS and has_work(journal, known):
                lines.append(line_for(journal, event, self._reason(event, journal.from_root(known.path))))
            elif event.kind in (Event.COMPLAINED, Event.STOPPED):
                problems.append(event)
            elif event.kind is Event.TO_BE_DELETED:
                deleted.append(journal.from_root(known.path))
        verb = "would be" if self.is_dry else "is" if len(lines) == 1 else "are"
        heading = f"{counted(len(lines), 'target')} {verb} remade"
        goals = [
            line_for(journal, event, wording(journal.top(), event))
            for event in journal.top().all(Event.UPDATING_BEGINS)
        ]
        lines = goals + at_most(lines, _MOST_TARGETS, "targets")
        if restarts := sum(reading.ends_in_a_restart for reading in journal.readings):
            lines.append(
                Line("3.5", f"after remaking a makefile, make starts over ({counted(restarts, 'time')})")
            )
        if deleted:
            lines.append(Line("10.4", f"deleted again at the end, as intermediate: {listing(deleted)}"))
        # The first fatal error is shown however many warnings come before it.
        stop = next((event for event in problems if event.kind is Event.STOPPED), None)
        warnings = [line_for(journal, event) for event in problems[: problems.index(stop) if stop else None]]
        lines += at_most(warnings, _MOST_CAUSES, "messages")
        lines += with_its_cause(journal, stop) if stop else []
        return Block(heading, lines)

    def _most(self, most: int) -> int | None:
        return None if self.verbose else most

    def _block(self, known: KnownTarget) -> Block:
        journal = self.journal
        self.explained = {known}
        lines = [*self._need(known), *self._rule(known)]
        lines += both_ends(list(self._verdicts(known)), self._most(_MOST_LINES), "causes")
        lines += self._recipe(known)
        if known.reading.ends_in_a_restart:
            lines.append(Line("3.5", "make then starts over, and reads its makefiles again"))
        place = f", in {journal.name_of(known.reading)}" if journal.is_sub_make(known.reading) else ""
        if restarts := known.reading.events[0].restarts:
            place += f", after {counted(restarts, 'restart')}"
        return Block(f"`{known.name}` {self._outcome(known)}{place}", lines)

    def _outcome(self, known: KnownTarget) -> str:
        if known.events(*_FAILURES):
            return "cannot be made"
        if known.events(*REASONS, Event.MADE_WITH_PEER):
            is_idle = known.events(*COMMANDS) and self._is_idle(known)
            return "is out of date, but its recipe does nothing" if is_idle else self._remade(known)
        if self._unseen_changes(known):
            return "would be remade in a real run, if another make changes what it needs"
        if known.events(Event.UP_TO_DATE, Event.ASSUMED_OLD, Event.LOOKED_THROUGH):
            return self.is_not_remade
        return "is left undecided, because make stops first"

    def _remade(self, known: KnownTarget) -> str:
        """Even a dry run makes a missing makefile."""
        is_real = any(event.for_makefiles for event in known.events(Event.COMMAND_REACHED))
        return "would be remade" if self.is_dry and not is_real else "is remade"

    def _is_idle(self, known: KnownTarget) -> bool:
        return all(event.command.strip() == ":" for event in known.events(*COMMANDS))

    def _need(self, known: KnownTarget) -> Iterator[Line]:
        for event in known.events(Event.CONSIDERED)[:1]:
            if event.needed_by:
                yield Line("4.2", f"`{event.needed_by}` needs it")
            else:
                yield Line("3.5", "it is a makefile") if event.for_makefiles else Line("9.2", "it is a goal")

    def _rule(self, known: KnownTarget) -> Iterator[Line]:
        journal = self.journal
        for event in known.events(Event.FOUND_BY_SEARCH, Event.EXPLICIT_RULE):
            yield line_for(journal, event)
        rejected = [line_for(journal, event) for event in nearer_rejections(known.reading, known.name)]
        yield from at_most(rejected, self._most(_MOST_CAUSES), "rejected rules")
        for event in known.events(Event.IMPLICIT_RULE, Event.DEFAULT_RECIPE):
            yield line_for(journal, event, event.text + " (a built-in rule)" * (not event.file))
        if not known.events(*CHOICES) and known.events(Event.NO_RULE_APPLIES):
            yield Line("10.8", f"no rule names `{known.name}` as a target, and no implicit rule applies")

    def _verdicts(self, known: KnownTarget) -> Iterator[Line]:
        journal = self.journal
        kinds = (
            Event.ASSUMED_OLD,
            Event.LOOKED_THROUGH,
            Event.MADE_WITH_PEER,
            Event.UP_TO_DATE,
            Event.PATH_KEPT,
            *_FAILURES,
        )
        verdicts = known.events(*REASONS, *kinds)
        yield from self._why_intermediate(known, 0)
        for event in verdicts:
            if event.kind in REASONS:
                if not known.events(Event.NO_WAY_TO_MAKE):
                    yield from self._chain(known, event, 0)
            else:
                yield line_for(journal, event)
            if event.kind is Event.GIVEN_UP:
                yield from self._cause(KnownTarget(known.reading, event.source), None, None, 1)
            elif event.kind is Event.MADE_WITH_PEER:
                yield from self._cause(KnownTarget(known.reading, event.peer), None, None, 1)
        for event in known.events(Event.UP_TO_DATE)[:1]:
            yield from self._comparisons(known)
            if not self._unseen_changes(known):
                yield from self._only_printed(event)
        if not verdicts:
            yield from self._what_stopped(known)

    def _why_intermediate(self, known: KnownTarget, depth: int) -> Iterator[Line]:
        for event in known.events(Event.IS_INTERMEDIATE)[:1]:
            yield line_for(self.journal, event, depth=depth)

    def _deletion(self, known: KnownTarget, depth: int) -> Iterator[Line]:
        for event in known.events(Event.TO_BE_DELETED)[:1]:
            yield line_for(self.journal, event, depth=depth)

    def _comparisons(self, known: KnownTarget) -> Iterator[Line]:
        compared = known.events(Event.COMPARED)
        for relation, section, text in (
            ("not newer", "4.2", "not newer"),
            ("order-only", "4.3", "order-only, so never a reason"),
            ("newer", "4.2", "newer, but there is no recipe to run"),
        ):
            if names := [event.source for event in compared if event.relation == relation]:
                most = len(names) if self.verbose else _MOST_CAUSES
                yield Line(section, f"{text}: {listing(names, most)}", depth=1)
        sources = [KnownTarget(known.reading, event.source) for event in compared]
        skipped = [
            each for each in sources if each.events(Event.LOOKED_THROUGH) and not each.events(*REASONS)
        ]
        for source in skipped[: self._most(_MOST_CAUSES)]:
            yield from self._why_intermediate(source, 1)
            yield line_for(self.journal, source.events(Event.LOOKED_THROUGH)[0], depth=1)
        for maker in self._unseen_changes(known)[: self._most(_MOST_CAUSES)]:
            text = f"a dry run does not tell this make what {self.journal.name_of(maker.reading)} would do:"
            yield Line("9.3", text, depth=1)
            yield from self._cause(maker, None, None, 2)

    def _only_printed(self, verdict: Record) -> Iterator[Line]:
        """Such as the command with which CMake brings a sub-make's list of headers up to date."""
        events = self.journal.events
        printed = [
            event
            for event in events[: events.index(verdict)]
            if event.kind is Event.COMMAND_PRINTED and event.process != verdict.process
        ]
        if printed:
            text = f"other makes have only printed {counted(len(printed), 'command')} so far"
            yield Line("9.3", f"{text}, whose effects a dry run cannot see", depth=1)

    def _unseen_changes(self, known: KnownTarget) -> list[KnownTarget]:
        """9.3: under `-n` a file counts as new only for the make that pretended to remake it."""
        compared = known.events(Event.COMPARED) if self.is_dry else []
        paths = [known.reading.path_of(event.source) for event in compared if event.relation == "not newer"]
        makers = [maker for path in paths for maker in self.makers.get(path, ())]
        return [
            each
            for each in makers
            if each.reading.process != known.reading.process and each.events(Event.COMMAND_PRINTED)
        ]

    def _what_stopped(self, known: KnownTarget) -> Iterator[Line]:
        for event in known.reading.all(Event.COMPLAINED, Event.STOPPED)[-1:]:
            yield from with_its_cause(self.journal, event)

    def _chain(
        self, known: KnownTarget, reason: Record, depth: int, time: int | None = None
    ) -> Iterator[Line]:
        """`time` is that of the target which needs this one."""
        reading = known.reading
        yield line_for(self.journal, reason, self._reason(reason, known.name), depth)
        sources = list(zip(reason.sources, reason.times, strict=True))
        if reason.kind is Event.IS_OLDER:
            time = reason.time
        elif reason.kind is Event.IS_MISSING and known.events(Event.LOOKED_THROUGH) and time is not None:
            # 10.4: that an intermediate file is missing is no reason. One of its own prerequisites is.
            sources = [(name, own) for name, own in sources if own is None or own > time]
        elif reason.kind in (Event.IS_PHONY, Event.IS_MISSING) and not (reason.has_recipe and depth):
            time = None
            sources = [each for each in sources if self._is_worked_on(KnownTarget(reading, each[0]))]
        else:
            return
        if depth >= _LONGEST_CHAIN:
            yield Line("4.2", f"the chain goes on, past {_LONGEST_CHAIN} targets", depth=depth + 1)
            return
        # A file that is simply newer says more than a `FORCE`, so it comes first.
        sources.sort(key=lambda source: bool(reading.about(source[0], Event.IS_PHONY)) + (source[1] is None))
        most = self._most(1 if depth else _MOST_CAUSES)
        for name, own in sources[:most]:
            yield from self._cause(KnownTarget(reading, name), own, time, depth + 1)
        if most and sources[most:] and (not depth or reason.kind is not Event.IS_OLDER):
            yield Line("4.2", f"likewise {listing(name for name, _ in sources[most:])}", depth=depth + 1)

    def _is_worked_on(self, known: KnownTarget) -> bool:
        return bool(known.events(*REASONS, Event.MADE_WITH_PEER))

    def _cause(self, source: KnownTarget, own: int | None, time: int | None, depth: int) -> Iterator[Line]:
        """What makes a prerequisite new. `own` is its time, and `time` that of the target."""
        journal = self.journal
        elsewhere = [each for each in self.makers.get(source.path, ()) if each.reading != source.reading]
        if elsewhere and not has_work(journal, source) and elsewhere[0] not in self.explained:
            if elsewhere[0].reading.process == source.reading.process:
                yield Line("3.5", f"`{source.name}` was remade before make started over", depth=depth)
            else:
                maker = journal.name_of(elsewhere[0].reading)
                yield Line("5.7", f"`{source.name}` is left to {maker}", depth=depth)
            source = elsewhere[0]
        decided = source.events(*_FAILURES) or source.events(
            *REASONS, Event.MADE_WITH_PEER, Event.ASSUMED_NEW
        )
        if decided and source in self.explained:
            yield Line("4.2", f"for `{source.name}`, see above", depth=depth)
            return
        self.explained.add(source)
        for event in decided[:1]:
            if event.kind in REASONS:
                yield from self._chain(source, event, depth, time)
                yield from self._why_intermediate(source, depth)
                yield from self._deletion(source, depth)
                yield from (line_for(journal, each, depth=depth) for each in _failed_commands(source))
                continue
            yield line_for(journal, event, depth=depth)
            if (further := event.source or event.peer) and depth < _LONGEST_CHAIN:
                yield from self._cause(KnownTarget(source.reading, further), None, time, depth + 1)
        if not decided:
            margin = f", by {_span(own - time)}" if own is not None and time is not None else ""
            yield Line("4.2", f"`{source.name}` is newer{margin}", depth=depth)

    def _reason(self, event: Record, name: str) -> str:
        remade = self._remade(KnownTarget(self.journal.reading_of(event), event.target))
        if event.kind is Event.IS_OLDER:
            return f"`{name}` {remade}, because of {listing(event.sources)}"
        if event.kind is Event.IS_MISSING and not event.has_recipe:
            return f"`{name}` does not exist and has no recipe, so it always counts as new"
        if event.kind is Event.IS_PHONY and not event.has_recipe:
            return f"`{name}` is phony, so it always counts as new"
        return event.text.replace(f"`{event.target}` is remade", f"`{name}` {remade}", 1)

    def _recipe(self, known: KnownTarget) -> list[Line]:
        lines = []
        for event in known.events(*COMMANDS):
            is_pretended = event.kind is Event.COMMAND_PRINTED
            lines.append(
                line_for(self.journal, event, f"`{event.command}` would be run" if is_pretended else None)
            )
        lines = at_most(lines, self._most(_MOST_COMMANDS), "commands")
        lines += [line_for(self.journal, event) for event in _failed_commands(known)]
        lines += self._deletion(known, 0)
        is_cut_short = known.events(*REASONS) and not known.events(Event.REMAKING_ENDS)
        if is_cut_short or known.events(Event.NO_WAY_TO_MAKE):
            lines += self._what_stopped(known)
        return lines + [
            line_for(self.journal, event) for event in known.events(Event.TOUCHED, Event.TARGET_DELETED)
        ]

    def _in_brief(self, known: KnownTarget) -> Line:
        rule = known.events(*CHOICES)[-1]
        text = f"{self.journal.name_of(known.reading)} has a rule for it too: `{rule.rule or '.DEFAULT'}`"
        return line_for(self.journal, rule, text)._replace(section="5.7")


def _failed_commands(known: KnownTarget) -> list[Record]:
    return [event for event in known.events(Event.PROCESS_ENDED) if event.status != 0]


def _span(nanoseconds: int) -> str:
    for unit, seconds in _UNITS:
        if (count := nanoseconds // (seconds * 10**9)) >= 1:
            return counted(count, unit)
    return "less than a second"

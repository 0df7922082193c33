"""Where the value of a variable came from, and which assignments lost."""

from collections.abc import Iterator

from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .explanation import Block, Line, at_most, both_ends, line_for, listing, with_its_cause
from .journal import ASSIGNMENTS, Journal, Reading
from .targets import KnownTarget

_MOST_LINES, _MOST_OTHERS, _MOST_MAKES = 24, 4, 3
_STARTS = (Event.IMPORTED, Event.PREDEFINED)
_BEATEN_BY = {
    "command line": "the command line outranks it",
    "override": "a value set with `override` outranks it",
    "environment override": "the environment outranks it, under `-e`",
}


class Provenance:
    def __init__(self, journal: Journal, variable: str, verbose: bool) -> None:
        self.journal = journal
        self.variable = variable
        self.verbose = verbose

    def in_the_run(self) -> list[Block]:
        """For the top make, and for each sub-make whose makefiles have assignments that are new."""
        blocks: list[tuple[Reading, Block]] = []
        met: set[tuple[str | None, int | None]] = set()
        for reading in self.journal.last_readings():
            places = {
                (self.journal.file_of(e), e.line) for e in self._events(reading, *ASSIGNMENTS) if e.file
            }
            if not blocks or places - met:
                blocks.append((reading, self._globally(reading)))
            met |= places
        shown = blocks if self.verbose else blocks[:_MOST_MAKES]
        if left := len(blocks) - len(shown):
            text = f"... and {left:,} more sub-makes assign to it (--target, or --verbose)"
            shown[-1][1].lines.append(Line("5.7", text))
        return [block for _, block in shown]

    def handed_down(self, reading: Reading) -> list[Block]:
        """5.7.2: the makes whose exported value reaches this one, outermost first."""
        imported = self._events(reading, Event.IMPORTED)
        if not imported or any(event.owner is None for event in self._events(reading, Event.ASSIGNED)):
            return []
        events = self.journal.events
        for event in reversed(events[: events.index(imported[0])]):
            if (event.kind, event.variable, event.value) == (
                Event.EXPORTED,
                self.variable,
                imported[0].value,
            ):
                above = self.journal.reading_of(event)
                if above.level < reading.level:
                    heading = f"`{self.variable}` is exported by {self.journal.name_of(above)}"
                    return [*self.handed_down(above), Block(heading, self._globally(above).lines)]
        return []

    def for_target(self, known: KnownTarget) -> Block:
        """6.11, 6.12: from the global value, through the targets that need this one, to its own."""
        reading = known.reading
        seen = known.events(Event.VALUE_FOR_TARGET)
        if not seen:  # it was never taken up, or make stopped among its prerequisites
            return self._globally(reading)
        view = seen[0]
        events = self._events(reading, *_STARTS, *ASSIGNMENTS, until=view)
        hidden = "a value that is nearer to the target hides it"
        # 6.11: a target's value that is outranked stands for the global one.
        outranked = {_line_of(each): each for each in events if each.kind is Event.OVERRULED and each.owner}
        is_outranked = view.origin in ("command line", "environment override") or _line_of(view) in outranked
        common = [each for each in events if each.owner is None]
        lines = self._contest(common, view.from_global or is_outranked, hidden)
        applying: set[str | None] = {None}
        for name in reversed(view.chain):
            own = [each for each in events if each.owner == name]
            patterns = [outranked.get(_line_of(e), e) for e in self._pattern_values(reading, name, view)]
            for layer, counts in ((patterns, name in view.from_patterns), (own, name in view.from_targets)):
                is_private = name != view.target and any(each.private for each in layer[-1:])
                why = "it is private, so it is not inherited" if is_private else hidden
                lines += self._contest(layer, counts, why, heir=view.target if name != view.target else None)
                applying |= {each.owner for each in layer}
        lines = self._shortened(lines)
        for event in self._others([each for each in events if each.owner not in applying])[:1]:
            owners = dict.fromkeys(each.owner or "" for each in events if each.owner not in applying)
            text = f"the values for {listing(owners)} do not apply to `{view.target}`"
            lines.append(line_for(self.journal, event, text))
        if view.from_patterns and any(e.operator == "+=" and "%" in str(e.owner) for e in outranked.values()):
            text = "an erratum: for a pattern's `+=` that is outranked, GNU make repeats the winning value"
            lines += [Line("6.12", text)] * (view.value not in {each.value for each in common})
        uses = [each for each in self._events(reading, Event.EXPANDED) if each.within == view.target]
        lines += self._result(view, f"for `{view.target}`", uses)
        return Block(self._heading(reading, view, f" for `{view.target}`"), lines)

    def _globally(self, reading: Reading) -> Block:
        events = self._events(reading, *_STARTS, *ASSIGNMENTS)
        final = next(iter(self._events(reading, Event.FINAL_VALUE)), None)
        ends = reading.all(Event.REMAKING_BEGINS)
        # What an `$(eval)` in a recipe assigns comes after the value that is reported.
        early = self._events(reading, *_STARTS, *ASSIGNMENTS, until=ends[0] if ends else None)
        lines = self._shortened(self._contest([each for each in early if each.owner is None]))
        if final:
            uses = [each for each in self._events(reading, Event.EXPANDED, after=final) if each.within]
            lines += self._result(final, "once the makefiles are read", uses)
        elif ends:
            lines.append(Line("6.1", f"once the makefiles are read, `{self.variable}` has no global value"))
        else:
            lines += [
                line for stop in reading.all(Event.STOPPED) for line in with_its_cause(self.journal, stop)
            ]
        before = set(early)
        late = [each for each in events if each.owner is None and each not in before]
        others = [
            line_for(self.journal, each, f"later, in a recipe: {self._spelling(each)}") for each in late
        ]
        for event in self._others([each for each in events if each.owner is not None]):
            verdict = (
                f"loses: {self._defeat(event)}" if event.kind is Event.OVERRULED else "applies only there"
            )
            others.append(line_for(self.journal, event, f"{self._spelling(event)} {verdict}"))
        lines += at_most(others, None if self.verbose else _MOST_OTHERS, "values")
        if not ends:
            return Block(f"`{self.variable}` gets no final value, because make stops first", lines)
        return Block(self._heading(reading, final, ""), lines)

    def _events(
        self, reading: Reading, *kinds: Event, after: Record | None = None, until: Record | None = None
    ) -> list[Record]:
        events = reading.events
        events = events[events.index(after) if after else 0 : events.index(until) if until else None]
        return [event for event in events if event.kind in kinds and event.variable == self.variable]

    def _pattern_values(self, reading: Reading, name: str, view: Record) -> list[Record]:
        """6.12: they are assigned anew for each target, just after that is announced."""
        found: list[Record] = []
        holder = None
        for event in reading.events[: reading.events.index(view)]:
            if event.kind is Event.PATTERN_VALUES:
                holder = event.target
                found = [] if holder == name else found
            elif holder == name and event.variable == self.variable and "%" in (event.owner or ""):
                found.append(event)
        return found

    def _others(self, events: list[Record]) -> list[Record]:
        """One for each assignment: the first for a pattern, which says if it lost, and a target's last."""
        kept: dict[tuple[object, ...], Record] = {}
        for event in events:
            key = event.file, event.line, event.owner
            if key not in kept or event.kind is Event.OVERRULED:
                kept[key] = event
        return list(kept.values())

    def _contest(
        self, events: list[Record], counts: bool = True, why_not: str = "", heir: str | None = None
    ) -> list[Line]:
        """The assignments to one variable, in order, each with what became of it."""
        events = _without_echoes(events)
        losses: dict[Record, str] = {}
        standing: list[Record] = []
        for event in events:
            if event.kind in (Event.OVERRULED, Event.ALREADY_DEFINED):
                losses[event] = self._defeat(event)
                continue
            if event.kind is not Event.APPENDED:
                losses |= dict.fromkeys(standing, f"{self._place(event)} {_undoing(event)} it")
                standing = []
            standing.append(event)
        if not counts:
            is_private = any(each.private for each in standing) and not any(each.owner for each in standing)
            why_not = "it is private, so no target inherits it" if is_private else why_not
            losses |= {each: why_not for each in standing if each.kind is not Event.UNDEFINED}
        return list(self._verdicts(events, losses, heir))

    def _verdicts(self, events: list[Record], losses: dict[Record, str], heir: str | None) -> Iterator[Line]:
        for event in events:
            if event in losses:
                verdict = f"loses: {losses[event]}"
            elif event.kind is Event.UNDEFINED:
                verdict = "removes it"
            elif event.operator == "+=" and (event.kind is Event.APPENDED or event.owner):
                verdict = "adds " + (f"`{event.value}`" if event.value != event.written else "to it")
            else:
                is_computed = event.operator and event.value != event.written
                verdict = f"sets it to `{event.value}`" if is_computed else "sets it"
            inherited = f", and `{heir}` inherits that" if heir and event not in losses else ""
            yield line_for(self.journal, event, f"{self._spelling(event)} {verdict}{inherited}")

    def _shortened(self, lines: list[Line]) -> list[Line]:
        return both_ends(lines, None if self.verbose else _MOST_LINES, "assignments")

    def _result(self, event: Record, when: str, uses: list[Record]) -> list[Line]:
        if event.origin == "undefined":
            return [Line(event.section, f"{when}, `{self.variable}` is not defined")]
        text = f"{when}, it is `{event.value}` ({event.flavor}; origin: {event.origin})"
        lines = [line_for(self.journal, event, text)]
        for use in uses[:1] if uses and uses[0].value != event.value else ():
            text = f"in the recipe of `{use.within}`, `$({self.variable})` gives `{use.value}`"
            lines.append(line_for(self.journal, use, text))
        return lines

    def _heading(self, reading: Reading, result: Record | None, whose: str) -> str:
        place = f", in {self.journal.name_of(reading)}" if self.journal.is_sub_make(reading) else ""
        if result is None or result.origin == "undefined":
            return f"`{self.variable}` is not defined{whose}{place}"
        return f"Where the value of `{self.variable}`{whose} comes from{place}"

    def _spelling(self, event: Record) -> str:
        if event.kind is Event.IMPORTED:
            return f"the environment's `{event.value}`"
        if event.kind is Event.PREDEFINED:
            return f"make's own `{event.value}`"
        if event.kind is Event.UNDEFINED or event.operator == "undefine":
            return f"`undefine {event.variable}`"
        owner = f"{event.owner}: " if event.owner else ""
        modifier = "override " * (
            event.origin == "override" and event.kind in (Event.ASSIGNED, Event.APPENDED)
        )
        modifier += "private " * event.private
        given = " on the command line" if event.origin == "command line" and not event.file else ""
        return f"`{owner}{modifier}{event.variable} {event.operator} {event.written}".rstrip() + f"`{given}"

    def _defeat(self, event: Record) -> str:
        if event.kind is Event.ALREADY_DEFINED:
            return f"it is defined already (origin: {event.origin})"
        return _BEATEN_BY.get(event.origin, f"a value of origin `{event.origin}` outranks it")

    def _place(self, event: Record) -> str:
        if event.file:
            return f"{self.journal.file_of(event)}:{event.line}"
        return "the command line" if event.origin == "command line" else "make itself"


def _undoing(event: Record) -> str:
    return "removes" if event.kind is Event.UNDEFINED else "replaces"


def _line_of(event: Record) -> tuple[str | None, int | None]:
    return event.file, event.line


def _without_echoes(events: list[Record]) -> list[Record]:
    """Some assignments are announced twice, and are shown once.

    A target's value is set before it is found to be outranked. Those of the command line come back
    through MAKEFLAGS (5.7.3).
    """
    outranked = {_line_of(each) for each in events if each.kind is Event.OVERRULED and each.owner}
    return [
        event
        for event in events
        if (bool(event.file) if event.kind is Event.OVERRULED else _line_of(event) not in outranked)
    ]

"""Where the value of a variable came from, and which assignments lost."""

from collections.abc import Iterator

from .account import Line, Part, at_most, both_ends, listing, told
from .journal import ASSIGNMENTS, Event, Journal, Reading
from .targets import Sighting

_MOST_LINES, _MOST_OTHERS, _MOST_MAKES = 24, 4, 3
_STARTS = ("imported", "predefined")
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

    def in_the_run(self) -> list[Part]:
        """For the top make, and for each sub-make whose makefiles have assignments that are new."""
        parts: list[tuple[Reading, Part]] = []
        met: set[tuple[str | None, int | None]] = set()
        for reading in self.journal.last_readings():
            places = {
                (self.journal.file_of(e), e.line) for e in self._events(reading, *ASSIGNMENTS) if e.file
            }
            if not parts or places - met:
                parts.append((reading, self._globally(reading)))
            met |= places
        shown = parts if self.verbose else parts[:_MOST_MAKES]
        if left := len(parts) - len(shown):
            text = f"... and {left:,} more sub-makes assign to it (--target, or --verbose)"
            shown[-1][1].lines.append(Line("5.7", text))
        return [part for _, part in shown]

    def handed_down(self, reading: Reading) -> list[Part]:
        """5.7.2: the makes whose exported value reaches this one, outermost first."""
        imported = self._events(reading, "imported")
        if not imported or any(event.owner is None for event in self._events(reading, "assigned")):
            return []
        events = self.journal.events
        for event in reversed(events[: events.index(imported[0])]):
            if (event.event, event.variable, event.value) == ("exported", self.variable, imported[0].value):
                above = self.journal.reading_of(event)
                if above.level < reading.level:
                    heading = f"`{self.variable}` is exported by {self.journal.name_of(above)}"
                    return [*self.handed_down(above), Part(heading, self._globally(above).lines)]
        return []

    def for_target(self, sighting: Sighting) -> Part:
        """6.11, 6.12: from the global value, through the targets that need this one, to its own."""
        reading = sighting.reading
        seen = sighting.events("value_for_target")
        if not seen:  # it was never taken up, or make stopped among its prerequisites
            return self._globally(reading)
        view = seen[0]
        events = self._events(reading, *_STARTS, *ASSIGNMENTS, until=view)
        hidden = "a value that is nearer to the target hides it"
        # 6.11: a target's value that is outranked stands for the global one.
        outranked = {_line_of(each): each for each in events if each.event == "overruled" and each.owner}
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
            lines.append(told(self.journal, event, text))
        if view.from_patterns and any(e.operator == "+=" and "%" in str(e.owner) for e in outranked.values()):
            text = "an erratum: for a pattern's `+=` that is outranked, GNU make repeats the winning value"
            lines += [Line("6.12", text)] * (view.value not in {each.value for each in common})
        uses = [each for each in self._events(reading, "expanded") if each.within == view.target]
        lines += self._result(view, f"for `{view.target}`", uses)
        return Part(self._heading(reading, view, f" for `{view.target}`"), lines)

    def _globally(self, reading: Reading) -> Part:
        events = self._events(reading, *_STARTS, *ASSIGNMENTS)
        final = next(iter(self._events(reading, "final_value")), None)
        ends = reading.all("remaking_begins")
        # What an `$(eval)` in a recipe assigns comes after the value that is reported.
        early = self._events(reading, *_STARTS, *ASSIGNMENTS, until=ends[0] if ends else None)
        lines = self._shortened(self._contest([each for each in early if each.owner is None]))
        if final:
            uses = [each for each in self._events(reading, "expanded", after=final) if each.within]
            lines += self._result(final, "once the makefiles are read", uses)
        elif ends:
            lines.append(Line("6.1", f"once the makefiles are read, `{self.variable}` has no global value"))
        else:
            lines += [told(self.journal, event) for event in reading.all("stopped")]
        before = set(early)
        late = [each for each in events if each.owner is None and each not in before]
        others = [told(self.journal, each, f"later, in a recipe: {self._spelling(each)}") for each in late]
        for event in self._others([each for each in events if each.owner is not None]):
            verdict = f"loses: {self._defeat(event)}" if event.event == "overruled" else "applies only there"
            others.append(told(self.journal, event, f"{self._spelling(event)} {verdict}"))
        lines += at_most(others, None if self.verbose else _MOST_OTHERS, "values")
        if not ends:
            return Part(f"`{self.variable}` gets no final value, because make stops first", lines)
        return Part(self._heading(reading, final, ""), lines)

    def _events(
        self, reading: Reading, *kinds: str, after: Event | None = None, until: Event | None = None
    ) -> list[Event]:
        events = reading.events
        events = events[events.index(after) if after else 0 : events.index(until) if until else None]
        return [event for event in events if event.event in kinds and event.variable == self.variable]

    def _pattern_values(self, reading: Reading, name: str, view: Event) -> list[Event]:
        """6.12: they are assigned anew for each target, just after that is announced."""
        found: list[Event] = []
        holder = None
        for event in reading.events[: reading.events.index(view)]:
            if event.event == "pattern_values":
                holder = event.target
                found = [] if holder == name else found
            elif holder == name and event.variable == self.variable and "%" in (event.owner or ""):
                found.append(event)
        return found

    def _others(self, events: list[Event]) -> list[Event]:
        """One for each assignment: the first for a pattern, which says if it lost, and a target's last."""
        kept: dict[tuple[object, ...], Event] = {}
        for event in events:
            key = event.file, event.line, event.owner
            if key not in kept or event.event == "overruled":
                kept[key] = event
        return list(kept.values())

    def _contest(
        self, events: list[Event], counts: bool = True, why_not: str = "", heir: str | None = None
    ) -> list[Line]:
        """The assignments to one variable, in order, each with what became of it."""
        events = _without_echoes(events)
        losses: dict[Event, str] = {}
        standing: list[Event] = []
        for event in events:
            if event.event in ("overruled", "already_defined"):
                losses[event] = self._defeat(event)
                continue
            if event.event != "appended":
                losses |= dict.fromkeys(standing, f"{self._place(event)} {_undoing(event)} it")
                standing = []
            standing.append(event)
        if not counts:
            is_private = any(each.private for each in standing) and not any(each.owner for each in standing)
            why_not = "it is private, so no target inherits it" if is_private else why_not
            losses |= {each: why_not for each in standing if each.event != "undefined"}
        return list(self._verdicts(events, losses, heir))

    def _verdicts(self, events: list[Event], losses: dict[Event, str], heir: str | None) -> Iterator[Line]:
        for event in events:
            if event in losses:
                verdict = f"loses: {losses[event]}"
            elif event.event == "undefined":
                verdict = "removes it"
            elif event.operator == "+=" and (event.event == "appended" or event.owner):
                verdict = "adds " + (f"`{event.value}`" if event.value != event.written else "to it")
            else:
                is_computed = event.operator and event.value != event.written
                verdict = f"sets it to `{event.value}`" if is_computed else "sets it"
            inherited = f", and `{heir}` inherits that" if heir and event not in losses else ""
            yield told(self.journal, event, f"{self._spelling(event)} {verdict}{inherited}")

    def _shortened(self, lines: list[Line]) -> list[Line]:
        return both_ends(lines, None if self.verbose else _MOST_LINES, "assignments")

    def _result(self, event: Event, when: str, uses: list[Event]) -> list[Line]:
        if event.origin == "undefined":
            return [Line(event.section, f"{when}, `{self.variable}` is not defined")]
        text = f"{when}, it is `{event.value}` ({event.flavor}; origin: {event.origin})"
        lines = [told(self.journal, event, text)]
        for use in uses[:1] if uses and uses[0].value != event.value else ():
            text = f"in the recipe of `{use.within}`, `$({self.variable})` gives `{use.value}`"
            lines.append(told(self.journal, use, text))
        return lines

    def _heading(self, reading: Reading, result: Event | None, whose: str) -> str:
        place = f", in {self.journal.name_of(reading)}" if self.journal.is_sub_make(reading) else ""
        if result is None or result.origin == "undefined":
            return f"`{self.variable}` is not defined{whose}{place}"
        return f"Where the value of `{self.variable}`{whose} comes from{place}"

    def _spelling(self, event: Event) -> str:
        if event.event == "imported":
            return f"the environment's `{event.value}`"
        if event.event == "predefined":
            return f"make's own `{event.value}`"
        if event.event == "undefined" or event.operator == "undefine":
            return f"`undefine {event.variable}`"
        owner = f"{event.owner}: " if event.owner else ""
        modifier = "override " * (event.origin == "override" and event.event in ("assigned", "appended"))
        modifier += "private " * event.private
        given = " on the command line" if event.origin == "command line" and not event.file else ""
        return f"`{owner}{modifier}{event.variable} {event.operator} {event.written}".rstrip() + f"`{given}"

    def _defeat(self, event: Event) -> str:
        if event.event == "already_defined":
            return f"it is defined already (origin: {event.origin})"
        return _BEATEN_BY.get(event.origin, f"a value of origin `{event.origin}` outranks it")

    def _place(self, event: Event) -> str:
        if event.file:
            return f"{self.journal.file_of(event)}:{event.line}"
        return "the command line" if event.origin == "command line" else "make itself"


def _undoing(event: Event) -> str:
    return "removes" if event.event == "undefined" else "replaces"


def _line_of(event: Event) -> tuple[str | None, int | None]:
    return event.file, event.line


def _without_echoes(events: list[Event]) -> list[Event]:
    """Some assignments are announced twice, and are told once.

    A target's value is set before it is found to be outranked. Those of the command line come back
    through MAKEFLAGS (5.7.3).
    """
    outranked = {_line_of(each) for each in events if each.event == "overruled" and each.owner}
    return [
        event
        for event in events
        if (bool(event.file) if event.event == "overruled" else _line_of(event) not in outranked)
    ]

"""A whole run, step by step: every event, or only those that decided the outcome."""

from collections import Counter
from collections.abc import Iterator, Mapping

from make_conformance.textio.text import counted
from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .explanation import Line, line_for
from .journal import ASSIGNMENTS, CHOICES, COMMANDS, REASONS, REJECTIONS, Journal, Reading

_MOST_REPEATS = 6  # of the steps of expansion at one line
_MOST_BUILT_IN_REJECTIONS = 2
_COMPARED_CHARACTERS = 40
_EXPANSIONS = (Event.CALLED, Event.EXPANDED)
_NOT_DECISIONS = (Event.FEATURE, Event.BEHAVIOUR, Event.LOOKED_UP, Event.LINE_READ)
_SHOW_A_VALUE = (Event.IMPORTED, Event.PREDEFINED, Event.FINAL_VALUE, Event.EXPORTED)
_ALWAYS = {
    Event.MAKEFILE_INCLUDED,
    Event.MAKEFILE_LEFT_ALONE,
    Event.MAKEFILE_REMADE,
    Event.RESTARTED,
    Event.CONDITIONAL,
    Event.CALLED,
    Event.UPDATING_BEGINS,
    Event.ASSUMED_OLD,
    Event.ASSUMED_NEW,
    Event.CYCLE_DROPPED,
    Event.ERROR_IGNORED,
    Event.TARGET_DELETED,
    Event.REMOVAL_BEGINS,
    Event.JOBSERVER_CREATED,
    Event.COMPLAINED,
    Event.STOPPED,
    Event.LED_TO_ERROR,
    Event.EXPANDED_AGAIN,
    Event.FOUND_BY_SEARCH,
}
_OF_A_TARGET = {
    *CHOICES,
    *REASONS,
    *COMMANDS,
    Event.UP_TO_DATE,
    Event.PATH_KEPT,
    Event.PATH_THROWN_AWAY,
    Event.IS_INTERMEDIATE,
    Event.LOOKED_THROUGH,
    Event.MADE_WITH_PEER,
    Event.NO_WAY_TO_MAKE,
    Event.GIVEN_UP,
    Event.TOUCHED,
    Event.SOURCE_FOUND_BY_SEARCH,
}


def all_steps(journal: Journal, private: Mapping[str, str] | None = None) -> list[Line]:
    """`private` is the user's environment. It may hold secrets, so a value that is never used is left out."""
    used = {
        event.variable
        for event in journal.events
        if event.kind is Event.EXPANDED and event.origin.startswith("environment")
    }
    unused = {name: value for name, value in (private or {}).items() if name not in used}

    def is_shown(event: Record) -> bool:
        if event.kind in _SHOW_A_VALUE and event.variable in unused:
            return not _may_hold(event, unused[event.variable])
        return event.kind not in _NOT_DECISIONS

    return _lines(journal, list(filter(is_shown, journal.events)))


def _may_hold(event: Record, secret: str) -> bool:
    """The trace cuts a long value short, and replaces bytes that are not UTF-8."""
    start = secret[:_COMPARED_CHARACTERS].encode(errors="surrogateescape").decode(errors="replace")
    return event.kind is Event.IMPORTED or event.origin.startswith("environment") or start in event.value


def deciding_steps(journal: Journal) -> list[Line]:
    chosen = {event for reading in journal.readings for event in _DecidingEvents(reading).deciding()}
    return _lines(journal, _without_repeats([event for event in journal.events if event in chosen]))


def nearer_rejections(reading: Reading, target: str) -> list[Record]:
    """The makefile's rules that were rejected, and the first built-in ones that precede the chosen rule."""
    chosen = [event.rule for event in reading.about(target, Event.IMPLICIT_RULE)]
    last: dict[str | None, Record] = {}  # a rule may be tried again, with chains
    for event in reading.about(target, *REJECTIONS):
        if not event.links:
            last[event.rule] = event
    rules = list(last)
    before = rules[: rules.index(chosen[0])] if chosen and chosen[0] in rules else rules if chosen else []
    built_in = [rule for rule in before if not last[rule].file][:_MOST_BUILT_IN_REJECTIONS]
    return [event for rule, event in last.items() if rule in built_in or (event.file and rule not in chosen)]


class _DecidingEvents:
    """Chooses among the events of one reading."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.goals = set(reading.goals())
        features = reading.all(Event.FEATURE)
        self.used = {event.variable for event in reading.all(Event.LOOKED_UP, Event.EXPORTED)}
        self.used |= {event.feature.removeprefix("variable:") for event in features}
        self.used |= {"MAKEFLAGS"} if self.used & {"MFLAGS", "MAKEOVERRIDES"} else set()
        self.cancellations = {(each.file, each.line) for each in features if each.feature == "rule:cancel"}
        self.special = {event.target for event in reading.all(Event.SPECIAL_TARGET)}
        self.assigned = {event.variable for event in reading.all(*ASSIGNMENTS) if event.file}
        self.optional = {event.makefile for event in reading.all(Event.MAKEFILE_MISSING) if not event.file}
        self.targets = {target for target in reading.by_target if self._matters(target)}
        self.rejections = {event for target in self.targets for event in nearer_rejections(reading, target)}
        self.values: dict[str, str] = {}  # what the reader has last been told of each variable

    def deciding(self) -> Iterator[Record]:
        return filter(self._decides, self.reading.events)

    def _matters(self, target: str) -> bool:
        """A source file that is merely there does not, nor does a makefile to which nothing happens."""
        about = self.reading.about
        if target in self.goals or about(
            target, *COMMANDS, Event.LOOKED_THROUGH, Event.MADE_WITH_PEER, Event.TOUCHED
        ):
            return True
        if all(event.for_makefiles for event in about(target, Event.CONSIDERED, Event.CONSIDERED_BEFORE)):
            return bool(about(target, *REASONS)) and target not in self.optional
        return bool(about(target, *CHOICES, *REASONS, Event.PATH_KEPT))

    def _decides(self, event: Record) -> bool:
        kind = event.kind
        if kind in REASONS and self.reading.about(event.target, Event.NO_WAY_TO_MAKE):
            return False
        if kind in _OF_A_TARGET:
            return event.target in self.targets and not event.links
        if event.variable:
            return self._is_news(event)
        if kind is Event.RULE_READ:
            if is_special := bool(self.special.intersection(event.targets)):
                event.section = "4.9"
            return is_special or (event.file, event.line) in self.cancellations
        if kind is Event.MAKEFILE_READ:
            return event.makefile != "Makefile"
        if kind is Event.MAKEFILE_MISSING:
            return bool(event.file)
        if kind is Event.COMPARED:
            return event.relation == "order-only" and event.target in self.targets
        if kind is Event.PROCESS_ENDED:
            return event.status != 0
        return kind in _ALWAYS or event in self.rejections

    def _is_news(self, event: Record) -> bool:
        name = event.variable
        if event.kind in ASSIGNMENTS:
            is_makes_own = name == "MAKEFILE_LIST" and not event.file
            if event.kind is Event.ASSIGNED and event.owner is None:
                self.values[name] = event.value
            else:
                self.values.pop(name, None)
            return name in self.used and not is_makes_own
        if event.kind is Event.IMPORTED:
            self.values[name] = event.value
            return name in self.used and name not in ("MAKELEVEL", "MFLAGS") and bool(event.value)
        if event.kind is Event.EXPORTED:
            return name in self.assigned and self._tell(f"exported {name}", event.value)
        return event.kind is Event.EXPANDED and name != "MAKE" and self._tell(name, event.value, event.origin)

    def _tell(self, name: str, value: str, origin: str = "") -> bool:
        is_new = self.values.get(name) != value
        self.values[name] = value
        return is_new and not (origin == "default" and name not in self.assigned and not name.startswith("."))


def _without_repeats(events: list[Record]) -> list[Record]:
    """Of a loop or a recursion, the first rounds and the final result."""

    def place(event: Record) -> tuple[object, ...]:
        return event.process, event.file, event.line, event.kind in _EXPANSIONS

    left = Counter(map(place, events))
    seen: Counter[tuple[object, ...]] = Counter()
    kept = []
    for event in events:
        key = place(event)
        seen[key] += 1
        left[key] -= 1
        if event.kind not in _EXPANSIONS or seen[key] <= _MOST_REPEATS:
            kept.append(event)
        elif not left[key]:
            if skipped := seen[key] - _MOST_REPEATS - 1:
                event.text = f"after {counted(skipped, 'more step')} at this line, {event.text}"
            kept.append(event)
    return kept


def _lines(journal: Journal, events: list[Record]) -> list[Line]:
    lines = []
    met = {journal.events[0].process} if events else set()
    for event in events:
        reading = journal.reading_of(event)
        depth = max(reading.level - journal.top().level, journal.is_sub_make(reading))
        if event.process not in met:
            met.add(event.process)
            lines.append(Line("5.7", f"{journal.name_of(reading)} starts", depth=depth))
        lines.append(line_for(journal, event, wording(reading, event), depth + event.depth))
    return lines


def wording(reading: Reading, event: Record) -> str:
    is_made = not reading.about(event.target, Event.NO_WAY_TO_MAKE)
    if event.kind is Event.UPDATING_BEGINS and len(event.goals) == 1:
        return f"the {'default ' * event.by_default}goal is `{event.goals[0]}`"
    if event.kind is Event.EXPANDED and event.origin == "undefined":
        return f"{event.text.removesuffix('``')}nothing, since it is not defined"
    if event.kind is Event.EXPANDED and event.origin == "automatic" and len(event.variable) == 1:
        return f"`${event.variable}` gives `{event.value}`"
    if event.kind is Event.IS_MISSING and not event.has_recipe and is_made:
        return f"`{event.target}` does not exist and has no recipe, so it counts as remade"
    if event.kind is Event.LED_TO_ERROR:
        return f"before that, {event.text}"
    if event.kind is Event.IMPLICIT_RULE and not event.file:
        return f"{event.text} (a built-in rule)"
    return f"for `{event.owner}`, {event.text}" if event.owner else event.text

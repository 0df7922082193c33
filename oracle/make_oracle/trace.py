"""The one trace, to which each decision and each feature used is announced (docs/oracle.md)."""

from collections.abc import Callable
from enum import Enum
from typing import Any, NamedTuple


class Location(NamedTuple):
    """A line of a makefile."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Event(Enum):
    """The section that decides a thing, and a sentence whose fields are the facts that come with it."""

    FEATURE = "", "{feature} is used"

    READING_BEGINS = "3.7", "the makefiles are read"
    MAKEFILE_SOUGHT = "3.2", "`{makefile}` is asked for"
    MAKEFILE_READ = "3.2", "`{makefile}` is read"
    MAKEFILE_INCLUDED = "3.3", "`{makefile}` is included"
    MAKEFILE_MISSING = "3.3", "`{makefile}` cannot be read, which is no error until it cannot be made either"
    REMAKING_BEGINS = "3.5", "each makefile is considered as a goal"
    MAKEFILE_LEFT_ALONE = "3.5", "`{makefile}` is not remade, because it would be remade on every restart"
    MAKEFILE_REMADE = "3.5", "`{makefile}` has been remade"
    RESTARTED = "3.5", "make starts with a clean slate, and reads the makefiles again"
    LINE_READ = "3.8", "`{line_text}` is read"
    EXPANDED_AGAIN = "3.9", "for `{target}`, `{written}` is expanded a second time, to `{result}`"
    CONDITIONAL = "7.2", "`{directive} {condition}` is {verdict}"

    ASSIGNED = "6.5", "`{variable} {operator} {written}` gives the {flavor} value `{value}` ({origin})"
    APPENDED = "6.6", "`{variable} += {written}` adds `{value}` to the {flavor} value ({origin})"
    ALREADY_DEFINED = "6.2.4", "`{variable} ?= {written}` does nothing, since it is defined ({origin})"
    OVERRULED = "6.7", "`{variable} {operator} {written}` is ignored, since its origin is `{origin}`"
    UNDEFINED = "6.9", "`{variable}` is no longer defined"
    IMPORTED = "6.10", "`{variable}` is `{value}` in the environment"
    PREDEFINED = "10.3", "make itself gives `{variable}` the value `{value}`"
    FINAL_VALUE = "3.7", "once the makefiles are read, `{variable}` is `{value}` ({flavor}, {origin})"
    EXPORTED = "5.7.2", "`{variable}` goes into the environment of a command as `{value}`"
    LOOKED_UP = "6.1", "`{variable}` is looked up"
    EXPANDED = "6.1", "`$({variable})` gives `{value}`"
    PATTERN_VALUES = "6.12", "`{target}` gets the values of the patterns that it matches"
    VALUE_FOR_TARGET = "6.11", "for `{target}`, `{variable}` is `{value}` ({flavor}, {origin})"
    CALLED = "8.1", "`{call}` gives `{value}`"

    RULE_READ = "4.2", "a rule: `{rule}`"
    SPECIAL_TARGET = "4.9", "`{target}` is a special target"
    FOUND_BY_SEARCH = "4.5.3", "`{target}` is not here, and directory search finds `{path}`"
    PATH_KEPT = "4.5.3", "`{target}` need not be remade, so it goes by `{path}`"
    PATH_THROWN_AWAY = "4.5.3", "`{target}` is remade here, and `{path}` is forgotten"

    EXPLICIT_RULE = "4.11", "`{target}` has an explicit rule: `{rule}`"
    SEARCH_BEGINS = "10.8", "an implicit rule is sought for `{name}`"
    MEMBER_SEARCH_BEGINS = "11.2", "an implicit rule is sought for the member of `{name}`"
    RULE_IN_USE = "10.4", "`{rule}` is already in this chain"
    RULE_TRIED = "10.8", "`{rule}` is tried for `{name}`, with the stem `{stem}`"
    SOURCE_TRIED = "10.8", "`{rule}` needs `{source}`"
    SOURCE_OUGHT_TO_EXIST = "10.8", "`{source}` ought to exist"
    SOURCE_EXISTS = "10.8", "`{source}` exists"
    SOURCE_FOUND_BY_SEARCH = "4.5.5", "`{source}` exists as `{path}`"
    SOURCE_ONLY_MENTIONED = "10.8", "`{source}` is mentioned, but only for another target"
    SOURCE_MENTION_SUFFICES = "10.8", "`{source}` is mentioned for another target, which now suffices"
    SOURCE_MISSING = "10.8", "`{rule}` is rejected for `{name}`: `{source}` does not exist"
    SOURCE_IMPOSSIBLE = "10.8", "`{rule}` is rejected for `{name}`: `{source}` cannot be made"
    SOURCE_KNOWN_IMPOSSIBLE = "10.8", "`{rule}` is rejected for `{name}`: no rule was found for `{source}`"
    TRYING_HARDER = "10.8", "no rule for `{name}` has all that it needs, so chains are tried"
    LINK_SOUGHT = "10.4", "`{source}` could be a link of a chain"
    TRYING_MENTIONS = "10.8", "the rules for `{name}` are tried again, and any mention of a file suffices"
    RULE_APPLIES = "10.8", "`{rule}` applies to `{name}`"
    NO_RULE_APPLIES = "10.8", "no implicit rule applies to `{name}`"
    IMPLICIT_RULE = "10.8", "`{target}` gets its recipe from `{rule}`, with the stem `{stem}`"
    DEFAULT_RECIPE = "10.6", "`{target}` has no rule, so it gets the recipe of `.DEFAULT`"

    UPDATING_BEGINS = "9.2", "the goals are {goals}"
    CONSIDERED = "4.2", "`{target}` is considered"
    CONSIDERED_BEFORE = "4.2", "`{target}` has been considered already"
    ASSUMED_OLD = "9.4", "`{target}` counts as very old, and its rules are ignored"
    ASSUMED_NEW = "9.3", "`{target}` counts as just modified"
    TARGET_MISSING = "4.2", "`{target}` does not exist"
    PEER_MISSING = "4.10", "`{peer}`, which is grouped with `{target}`, does not exist"
    CYCLE_DROPPED = "B", "`{target}` and `{source}` need each other, so `{source}` is dropped"
    IS_INTERMEDIATE = "10.4", "`{target}` is intermediate, because {why}"
    TO_BE_DELETED = "10.4", "`{target}` will be deleted at the end, because it is intermediate and was made"
    LOOKED_THROUGH = "10.4", "`{target}` is intermediate, so it is made only if something needs it remade"
    WAITING = "5.4", "`{target}` waits for recipes that are running"
    PREREQUISITES_DONE = "4.2", "the prerequisites of `{target}` have been considered"
    COMPARED = "4.2", "for `{target}`, `{source}` is {relation}"
    UP_TO_DATE = "4.2", "`{target}` is up to date: it exists, and no prerequisite is newer"
    NOTHING_CHANGED = "4.2", "`{target}` exists and has no recipe, and no prerequisite has changed"
    IS_PHONY = "4.6", "`{target}` is remade, because it is phony"
    IS_MISSING = "4.2", "`{target}` is remade, because it does not exist"
    IS_OLDER = "4.2", "`{target}` is remade, because of {sources}"
    LACKS_PEER = "4.10", "`{target}` is remade, because a target of its group does not exist"
    IS_UNCONDITIONAL = "4.13", "`{target}` is remade, because its double-colon rule has no prerequisites"
    ALWAYS_MADE = "9.8", "`{target}` is remade, because of `-B`"
    MADE_WITH_PEER = "4.10", "`{target}` is made by the recipe that runs for `{peer}`"
    NO_WAY_TO_MAKE = "B", "`{target}` does not exist, and no rule can make it"
    GIVEN_UP = "5.5", "`{target}` is not remade, because `{source}` was not"
    REMAKING_ENDS = "4.2", "`{target}` is {status}"
    TOUCHED = "9.3", "`{target}` is touched, in place of its recipe"

    RECIPE_BEGINS = "5.1.2", "the recipe of `{target}` has been expanded"
    COMMAND_PRINTED = "9.3", "`{command}` is printed, and not run"
    COMMAND_REACHED = "5.3", "`{command}` is run"
    PROCESS_STARTED = "5.3", "a process starts for `{target}`"
    PROCESS_ENDED = "5.5", "the command for `{target}` ends with status {status}"
    ERROR_IGNORED = "5.5", "the error in the recipe of `{target}` is ignored"
    TARGET_DELETED = "5.6", "`{target}` is deleted, because its recipe changed it and did not finish"
    REMOVAL_BEGINS = "10.4", "the intermediate files that were made are removed: {targets}"
    JOBSERVER_CREATED = "13.1", "the job slots are shared through a jobserver"
    COMPLAINED = "B", "make reports: {message}"
    STOPPED = "B", "make stops: {message}"

    RECIPE_WITHHELD = "3.5", "the recipe of `{target}` is not run, so that `{makefile}` stays as it is"

    # The conclusions of the listeners in watching/.
    LED_TO_ERROR = "6.1", "`{written}` gave `{value}`"
    BEHAVIOUR = "1", "{sentence}"

    def __init__(self, section: str, sentence: str) -> None:
        self.section = section
        self.sentence = sentence


Facts = dict[str, Any]
Listener = Callable[[Event, Location | None, Facts], None]


class Trace:
    """Code that runs often asks `if trace.listeners` first, so that it gathers no facts for nobody."""

    def __init__(self) -> None:
        self.listeners: list[Listener] = []
        self.feature_listener: Listener | None = None  # the one among them that wants only features
        self.in_own_text = False  # in make's own definitions, whose features are not the makefile's

    def wants_decisions(self) -> bool:
        return any(listener is not self.feature_listener for listener in self.listeners)

    def announce(self, event: Event, location: Location | None = None, /, **facts: object) -> None:
        """The fact `section` names a more exact section than the event's."""
        for listener in self.listeners:
            listener(event, location, facts)

    def used(self, feature: str, location: Location | None = None) -> None:
        """Announce a thing that a make can lack, named `KIND:NAME`."""
        if self.listeners and not self.in_own_text:
            self.announce(Event.FEATURE, location, feature=feature)

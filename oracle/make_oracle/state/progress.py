"""What becomes of each file in this run, as opposed to what the makefiles say of it."""

from enum import Enum
from typing import NamedTuple

from ..patterns import Pattern
from ..system.scheduler import Task
from ..trace import Location
from .database import Makefile, PatternRule, Prerequisite, Recipe, Target


class Status(Enum):
    UP_TO_DATE = "up to date"
    LEFT_ALONE = "intermediate, and not made so far"  # 10.4
    REMADE = "remade"
    OUT_OF_DATE = "out of date, which is all that `-q` asks"  # 9.3
    FAILED = "not remade, because of an error"  # 5.5


class Outcome(NamedTuple):
    status: Status
    name: str  # the one that it goes by from now on (4.5.3)
    time: int  # the one that the targets that need it compare theirs with
    changed: bool = False  # whether that is another than at first

    @property
    def failed(self) -> bool:
        return self.status in _FAILURES


_FAILURES = (Status.OUT_OF_DATE, Status.FAILED)


class Source(NamedTuple):
    """A prerequisite, with what became of it."""

    prerequisite: Prerequisite
    target: Target
    outcome: Outcome


class Match(NamedTuple):
    """How a pattern rule applies to a file (10.5.4)."""

    rule: PatternRule
    pattern: Pattern  # the one of its targets that matched
    directory: str  # that was set aside for the match
    stem: str

    def name_for(self, pattern: Pattern) -> str:
        return self.directory + pattern.with_stem(self.stem)


class ChosenRule:
    """The rule by which a target is updated: its explicit rules and the implicit one, fully expanded."""

    is_default = False  # the recipe is that of `.DEFAULT` (10.6)
    is_written = True  # the file is a target of it, so it needs no recipe (4.7)
    is_later = False  # a double-colon rule other than the first (4.13)

    def __init__(
        self,
        prerequisites: list[Prerequisite],
        recipe: Recipe | None = None,
        stem: str | None = None,
        *,
        group: tuple[str, ...] = (),
        match: Match | None = None,
    ) -> None:
        self.prerequisites = prerequisites
        self.recipe = recipe
        self.stem = stem
        self.group = group  # the targets of `&:` (4.10)
        self.match = match  # if the recipe is that of a pattern rule


class Progress:
    time: int | None = None  # None: not looked at yet
    found_as: str | None = None  # the path that directory search has found (4.5.3)

    needed_by: Target | None = None
    depth = 0  # below its goal

    explicit: list[Prerequisite] | None = None  # those of its first rule, once expanded (3.9)
    searched = False  # an implicit rule has been sought, or none may be
    implicit: ChosenRule | None = None  # for a link of a chain, known before it is considered (10.4)

    # The facts from which `updating/intermediates.py` tells whether it is intermediate, and is deleted.
    existed: bool | None = None  # when make first looked; see `note_existence`
    target_patterns: tuple[Pattern, ...] = ()  # by which the chosen pattern rules make it
    is_link = False  # a chosen pattern rule needs it by a pattern, and not because it was found to exist
    is_named_by_pattern_rule = False  # a chosen pattern rule needs it by its name
    is_made = False  # make has begun to make it, by its own rule or as a peer

    update: Task[Outcome] | None = None
    look: Task[Outcome] | None = None  # through it, as an intermediate file
    outcome: Outcome | None = None
    failed_quietly = False  # for an optional makefile (3.3)
    culprit: Target | None = None  # the prerequisite for whose failure it was given up

    def __init__(self, target: Target) -> None:
        self.name = target.name  # the one under which it would be remade
        self.rules: list[ChosenRule] = []  # those chosen so far
        # The task of a peer whose recipe makes it too (4.10): by that recipe if its rules are double-colon.
        self.made_with: dict[Recipe | None, Task[Outcome]] = {}

    def note_existence(self, exists: bool) -> None:
        """Only the first look counts, and it comes before any recipe for the file starts."""
        if self.existed is None:
            self.existed = exists

    @property
    def has_begun(self) -> bool:
        """Is the file updated, or being updated, by its own rules or as a peer?"""
        return self.outcome is not None or self.update is not None or None in self.made_with

    @property
    def is_under_way(self) -> bool:
        if self.update and not self.update.is_done:
            return True
        return self.look is not None and not self.look.is_done


class ProgressTable(dict[Target, Progress]):
    def __missing__(self, target: Target) -> Progress:
        progress = self[target] = Progress(target)
        return progress


class Goal:
    """A goal (9.2) or a makefile (3.5), and the manner in which all that it needs is updated."""

    has_run_commands = False
    has_complained = False

    def __init__(
        self,
        name: str,
        just_print: bool,
        question: bool,
        touch: bool,
        always_make: bool,
        makefile: Makefile | None = None,
    ) -> None:
        self.name = name
        self.just_print = just_print
        self.question = question
        self.touch = touch
        self.always_make = always_make
        self.makefile = makefile

    @property
    def is_optional(self) -> bool:
        return self.makefile is not None and self.makefile.optional

    @property
    def is_pretended(self) -> bool:
        """9.3: is something done instead of executing recipes?"""
        return self.just_print or self.question or self.touch


class Capture(NamedTuple):
    """The temporary files in which output is held back (5.4.2)."""

    stdout: int
    stderr: int


class Job:
    """One run of a recipe."""

    location: Location | None = None  # of the line that is running
    process: int | None = None
    environment: dict[str, str] | None = None
    capture: Capture | None = None
    has_standard_input = False  # 5.4.3
    ignores_errors = False  # in the command that is running

    def __init__(self, goal: Goal, target: Target, name: str) -> None:
        self.goal = goal
        self.target = target
        self.name = name
        self.at_risk: dict[str, int] = {}  # the files to delete if it is cut short, and their times (5.6)

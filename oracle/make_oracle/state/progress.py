"""What becomes of each file in this run, as opposed to what the makefiles say of it."""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ..system.scheduler import Task
from ..trace import Location
from .database import Makefile, PatternRule, Prerequisite, Recipe, Target
from .variables import Table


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


class ChosenRule:
    """The rule by which a target is updated: its explicit rules and the implicit one, fully expanded."""

    pattern_rule: PatternRule | None = None
    is_default = False  # the recipe is that of `.DEFAULT` (10.6)
    is_written = True  # the file is a target of it, so it needs no recipe (4.7)
    is_grouped = False  # by `&:` (4.10)
    is_later = False  # a double-colon rule other than the first (4.13)

    def __init__(
        self,
        prerequisites: list[Prerequisite],
        recipe: Recipe | None = None,
        stem: str | None = None,
        peers: tuple[str, ...] = (),
    ) -> None:
        self.prerequisites = prerequisites
        self.recipe = recipe
        self.stem = stem
        self.peers = peers  # the other files that the recipe makes (4.10, 10.5.1)


class Progress:
    time: int | None = None  # None: not looked at yet
    found_as: str | None = None  # the path that directory search has found (4.5.3)
    was_there = False  # when it was first looked at
    is_intermediate = False  # 10.4

    needed_by: Target | None = None
    depth = 0  # below its goal
    pattern_variables: Table | None = None  # 6.12
    bequest: list[Table] | None = None  # the tables that its prerequisites inherit (6.11)

    explicit: list[Prerequisite] | None = None  # those of its first rule, once expanded (3.9)
    searched = False  # an implicit rule has been sought, or none may be
    implicit: ChosenRule | None = None  # for a link of a chain, known before it is considered (10.4)
    is_promised = False  # as a peer, by the implicit rule of another file (10.8)

    update: Task[Outcome] | None = None
    look: Task[Outcome] | None = None  # through it, as an intermediate file
    outcome: Outcome | None = None
    failed_quietly = False  # for an optional makefile (3.3)
    culprit: Target | None = None  # the prerequisite for whose failure it was given up

    def __init__(self, target: Target) -> None:
        self.name = target.name  # the one under which it would be remade
        self.is_intermediate = target.intermediate
        self.rules: list[ChosenRule] = []  # those chosen so far
        # The task of a peer whose recipe makes it too (4.10): by that recipe if its rules are double-colon.
        self.made_with: dict[Recipe | None, Task[Outcome]] = {}


class ProgressTable(dict[Target, Progress]):
    def __missing__(self, target: Target) -> Progress:
        progress = self[target] = Progress(target)
        return progress


@dataclass(eq=False, repr=False)
class Goal:
    """A goal (9.2) or a makefile (3.5), and the manner in which all that it needs is updated."""

    name: str
    just_print: bool
    question: bool
    touch: bool
    always_make: bool
    makefile: Makefile | None = None
    has_run_commands: bool = False
    has_complained: bool = False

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

    def __init__(self, goal: Goal, target: Target, name: str, at_risk: dict[str, int]) -> None:
        self.goal = goal
        self.target = target
        self.name = name
        self.at_risk = at_risk  # the files to delete if it is cut short, with their times before (5.6)

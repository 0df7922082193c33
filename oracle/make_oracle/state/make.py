"""The one object that holds a run of make. A restart (3.5) gets a new one, and keeps only the `Process`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..patterns import Pattern, PatternIndex
from ..system.files import Listings
from ..system.scheduler import Scheduler
from ..trace import Location, Trace
from .database import Database, PatternRule, Target
from .options import Modes, Options, Sync
from .progress import Capture, Job, ProgressTable
from .variables import Origin, Scope, Table, Variable


class Process:
    """What make was given, and what lasts until it exits."""

    first_directory = ""
    restarts = 0
    standard_input: str | None = None  # the file that holds the makefile of `-f -`
    temporary_directory: str | None = None
    has_entered = False  # 5.7.4
    has_printed_version = False
    write_failed = False

    def __init__(
        self, arguments: list[str], environment: dict[str, str], own_settings: dict[str, str]
    ) -> None:
        self.arguments = arguments
        self.environment = environment
        self.own_settings = own_settings  # the entries for the oracle itself, which no makefile sees
        self.temporary_files: list[str] = []


class Function(NamedTuple):
    """A function of chapter 8."""

    section: str
    body: Callable[..., str]
    fewest: int = 0
    most: int | None = 1  # further commas are part of the last argument
    takes_scope: bool = False  # the body is given the run and the scope before the arguments
    lazy: bool = False  # the body expands the arguments that it needs


class Language(NamedTuple):
    """Where the language loops back, what the lower layers call in the higher ones."""

    functions: Mapping[str, Function]  # `$(eval)` reads, and `$(shell)` runs
    command_output: Callable[[Make, str, Scope], str]  # for `!=`
    makeflags_assigned: Callable[[Make, Origin, Scope], None]


class Jobserver:
    """13.1"""

    tokens = b""  # that this make holds

    def __init__(self, reader: int, writer: int, path: str | None, slots: int = 0) -> None:
        self.reader = reader
        self.writer = writer
        self.path = path  # None: it is a simple pipe, which only commands that run make inherit
        self.slots = slots  # if this make has created it


class SpecificValues:
    """What has been worked out from the target-specific and pattern-specific values (6.11, 6.12)."""

    def __init__(self, patterns: PatternIndex) -> None:
        self.patterns = patterns  # of `Database.pattern_values`
        self.pattern_tables: dict[Target, Table] = {}
        self.shared_tables: dict[tuple[int, ...], Table] = {}  # by the values that match
        # What the prerequisites of a target inherit, by that target and its own parent.
        self.inherited: dict[tuple[Target, Target | None], list[Table]] = {}


class Make:
    def __init__(self, process: Process, language: Language) -> None:
        self.process = process
        self.language = language
        self.trace = Trace()
        self.replacements: Mapping[object, Callable[..., object]] = {}  # see disputed.py

        self.name = process.arguments[0].rpartition("/")[2]  # that messages begin with
        self.level = 0  # 5.7.2
        self.directory = ""  # after `-C`
        self.options = Options()
        self.modes = Modes()

        self.variables: Table = {}
        self.scope = Scope([self.variables], [])
        self.command_variables: dict[str, Variable] = {}  # 9.5
        self.specific = SpecificValues(PatternIndex())
        self.parsed: dict[str, object] = {}  # texts, as their references
        self.parameter_counts = [0]  # of each `call` in progress
        self.nesting = 0  # of references and makefiles
        self.shell_nesting = 0  # of environments that are being built for `$(shell)`
        self.reading: Location | None = None  # the makefile line or recipe line being expanded
        self.definition: Location | None = None  # that of the variable being expanded

        self.is_reading_extra_makefiles = False  # those of MAKEFILES (3.4)
        self.database = Database()
        self.patterns_by_ending: dict[str, list[Pattern]] = {}
        self.rules_by_patterns: dict[object, list[tuple[PatternRule, Pattern]]] = {}
        self.impossible: set[str] = set()  # files that no chain can make
        self.listings = Listings()

        self.progress = ProgressTable()
        self.is_remaking_makefiles = False
        self.has_seen_future = False
        self.shuffle: str | None = None  # the mode in force (9.8)
        self.scheduler = Scheduler()
        self.jobs: list[Job] = []  # those that have a slot
        self.jobserver: Jobserver | None = None

        self.sync = Sync.NONE  # the kind in force
        self.capture: Capture | None = None  # where make's own messages go at present
        self.captures: list[Capture] = []  # all that are open

    def files_may_change(self) -> None:
        """A command can create any file, so what the search for rules has learnt no longer holds."""
        self.impossible.clear()
        self.listings.distrust()

    @property
    def expanding(self) -> Location | None:
        """The place to blame for an error in a reference."""
        return self.definition or self.reading

    @property
    def is_silent(self) -> bool:
        return self.options.silent or self.modes.all_silent

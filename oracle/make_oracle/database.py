"""The data base that reading produces (3.7): files, their prerequisites and recipes, and pattern rules."""

from __future__ import annotations

from .messages import Location
from .patterns import Pattern
from .variables import Table

# Modification times are nanoseconds, or one of these.
MISSING = -(2**100)
VERY_OLD = MISSING + 1  # -o
VERY_NEW = 2**100  # -W, and what is only pretended to be remade

# How an update ended; the greater is the worse.
SUCCESS, UNTRIED, OUT_OF_DATE, FAILED = range(4)  # OUT_OF_DATE is the answer of -q
# How far an update has come.
NOT_STARTED, WAITING, RUNNING, FINISHED = range(4)  # WAITING for its prerequisites


class Recipe:
    def __init__(self, lines: list[str], location: Location | None, prefix: str = "\t") -> None:
        self.lines = lines
        self.location = location  # None for a built-in rule
        self.prefix = prefix  # .RECIPEPREFIX when it was read


class Mention:
    """A name in a list of prerequisites, or a text that awaits secondary expansion (3.9)."""

    deferred = False
    stem: str | None = None  # of the static pattern rule that a deferred text is from
    has_recipe = False  # whether the rule that a deferred text is from has one
    extra = False  # from .EXTRA_PREREQS, and so in no automatic variable (6.14)

    def __init__(self, name: str, order_only: bool = False, waits: bool = False) -> None:
        self.name = name
        self.order_only = order_only  # 4.3
        self.waits = waits  # after .WAIT (5.4.1)


class Prerequisite:
    changed = False  # it belongs in `$?`

    def __init__(self, file: File, mention: Mention) -> None:
        self.file = file
        self.order_only = mention.order_only
        self.waits = mention.waits
        self.extra = mention.extra


class File:
    """A target or prerequisite. Each double-colon rule has an entry of its own (4.13)."""

    recipe: Recipe | None = None
    stem: str | None = None
    is_target = False
    is_explicit = False  # named in the makefile, and so not an intermediate file (10.4)
    is_goal = False
    is_builtin = False
    variables: Table | None = None  # 6.11
    pattern_variables: Table | None = None  # 6.12
    bequest: list[Table] | None = None
    parent: File | None = None  # the target on whose account it is updated

    # What the special targets say of it (4.9).
    phony = False
    precious = False
    intermediate = False
    not_intermediate = False
    secondary = False
    low_resolution_time = False
    silent = False
    ignores_errors = False

    # Directory search (4.5.3).
    merged_into: File | None = None
    path_abandoned = False

    # The progress of its update.
    time: int | None = None  # None: not looked at yet
    time_before_update: int | None = None
    searched = False  # for an implicit rule
    state = NOT_STARTED
    status = UNTRIED
    updated = False
    on_path = False  # among the targets being considered, so that meeting it again is a cycle
    considered_in = 0  # the last pass over the goals that came by
    optional = False  # needed only for a makefile that may be missing (3.3)
    failure_unreported = False
    failed_at: Location | None = None  # the line of its recipe

    def __init__(self, name: str) -> None:
        self.name = name
        self.found_as = name  # the path that directory search has found
        self.prerequisites: list[Prerequisite] = []
        self.unexpanded: list[Prerequisite | Mention] = []  # all of them, while some await expansion
        self.peers: list[File] = []  # also made by its recipe (4.10, 10.5.1)
        self.double_colon: list[File] = []  # all entries of this name, if its rules are double-colon

    @property
    def recipe_location(self) -> Location | None:
        return self.recipe.location if self.recipe else None

    @property
    def has_failed(self) -> bool:
        return self.status > UNTRIED

    @property
    def entries(self) -> list[File]:
        return self.double_colon or [self]

    @property
    def first_entry(self) -> File:
        return self.double_colon[0] if self.double_colon else self

    @property
    def current(self) -> File:
        """The entry that stands for this file now that directory search may have found it as another."""
        return self.merged_into.current if self.merged_into else self


class PatternRule:
    in_use = False  # in the chain being tried (10.4)

    def __init__(
        self,
        targets: list[Pattern],
        prerequisites: list[Mention],
        recipe: Recipe | None,
        terminal: bool = False,
    ) -> None:
        self.targets = targets
        self.prerequisites = prerequisites
        self.recipe = recipe
        self.terminal = terminal


files: dict[str, File] = {}
pattern_rules: list[PatternRule] = []
_replaceable: dict[tuple[Pattern, tuple[str, ...]], PatternRule] = {}  # those with one target
# Names for which implicit rule search has failed. Any command may change that.
impossible: set[str] = set()


class _State:
    is_complete = False  # the makefiles have been read


state = _State()


def without_dot_slash(name: str) -> str:
    """`./name` and `name` are one file."""
    while name.startswith("./") and len(name) > 2:
        name = name[2:].lstrip("/") or "./"
    return name


def find_file(name: str) -> File | None:
    return files.get(without_dot_slash(name) if name.startswith("./") else name)


def enter_file(name: str) -> File:
    file = find_file(name)
    if file is None:
        file = files[name] = File(name)
    return file


def new_double_colon_entry(first: File) -> File:
    entry = File(first.name) if first.double_colon else first
    entry.double_colon = first.double_colon
    entry.double_colon.append(entry)
    return entry


def prerequisite_names(target: str) -> list[str]:
    file = files.get(target)
    return [prerequisite.file.name for prerequisite in file.prerequisites] if file else []


def list_prerequisites(mentions: list[Mention]) -> str:
    """As they would be written after the colon."""
    normal, order_only = "", ""
    for mention in mentions:
        text = f" .WAIT {mention.name}" if mention.waits else f" {mention.name}"
        normal, order_only = (
            (normal, order_only + text) if mention.order_only else (normal + text, order_only)
        )
    return normal + (" |" + order_only if order_only else "")


def add_pattern_rule(rule: PatternRule, *, replace: bool) -> None:
    """10.5.6: a rule of the makefile replaces one with the same patterns; a built-in one gives way."""
    names = tuple([mention.name for mention in rule.prerequisites])
    if same := [_replaceable[target, names] for target in rule.targets if (target, names) in _replaceable]:
        if not replace:
            return
        earliest = min(same, key=pattern_rules.index)
        pattern_rules.remove(_replaceable.pop((earliest.targets[0], names)))
    pattern_rules.append(rule)
    if len(set(rule.targets)) == 1:
        _replaceable[rule.targets[0], names] = rule

"""The data base (3.7): what the makefiles say of each file, and the pattern rules."""

from typing import NamedTuple

from ..patterns import Pattern
from ..trace import Location
from .variables import Table, Variable


class Recipe:
    def __init__(self, lines: list[str], location: Location | None, prefix: str = "\t") -> None:
        self.lines = lines
        self.location = location  # None for a built-in rule
        self.prefix = prefix  # .RECIPEPREFIX when it was read


class Prerequisite(NamedTuple):
    name: str
    order_only: bool = False  # 4.3
    waits: bool = False  # it comes after `.WAIT` (5.4.1)
    extra: bool = False  # from `.EXTRA_PREREQS`, and so in no automatic variable (6.14)


class Deferred(NamedTuple):
    """Prerequisites that await their second expansion (3.9)."""

    text: str
    stem: str | None = None  # of a static pattern rule
    has_recipe: bool = False  # whether their rule has one


Written = Prerequisite | Deferred


class Rule:
    """All the ordinary rules of a target, merged (4.11), or one of its double-colon rules (4.13)."""

    recipe: Recipe | None = None
    stem: str | None = None
    group: tuple[str, ...] = ()  # the targets of `&:` (4.10)

    def __init__(self, location: Location | None) -> None:
        self.location = location
        self.prerequisites: list[Written] = []


class Target:
    """A file that is known as a target, a prerequisite or a goal."""

    double_colon = False
    is_mentioned = False  # by name, as a prerequisite of an explicit rule or as a makefile (10.4)
    was_read = False  # it was entered while the makefiles were read, and not by a later search or expansion
    variables: Table | None = None  # 6.11

    # What the special targets say of it (4.9).
    phony = False
    precious = False
    intermediate = False
    not_intermediate = False
    secondary = False
    low_resolution_time = False
    silent = False
    ignores_errors = False
    not_parallel = False

    def __init__(self, name: str) -> None:
        self.name = name
        self.rules: list[Rule] = []
        self.extra_prerequisites: list[Prerequisite] = []  # 6.14

    @property
    def is_target(self) -> bool:
        """Does a rule name it before the colon? A phony file counts as if one did."""
        return bool(self.rules) or self.phony


class PatternRule:
    builtin = ""  # its name in the catalogue (10.2)
    from_suffix_rule = False  # 10.7

    def __init__(
        self,
        targets: list[Pattern],
        prerequisites: list[Written],
        recipe: Recipe | None,
        location: Location | None = None,
        terminal: bool = False,
    ) -> None:
        self.targets = targets
        self.prerequisites = prerequisites
        self.recipe = recipe
        self.location = location
        self.terminal = terminal  # 10.5.5

    def __str__(self) -> str:
        colon = "::" if self.terminal else ":"
        return " ".join(map(str, self.targets)) + colon + spell_prerequisites(self.prerequisites)


class PatternValue(NamedTuple):
    """6.12: an assignment that is carried out for each target that matches."""

    pattern: Pattern
    operator: str
    variable: Variable


class Makefile:
    """A makefile that was asked for. Each is a goal once all are read (3.5)."""

    problem: str | None = None  # why it could not be opened
    is_default = False  # one of the names of 3.2, of which none exists

    def __init__(
        self,
        name: str,
        *,
        included: bool = False,
        optional: bool = False,
        sets_default_goal: bool = True,
        location: Location | None = None,
    ) -> None:
        self.name = without_dot_slash(name)
        self.included = included
        self.optional = optional
        self.sets_default_goal = sets_default_goal
        self.location = location  # of the directive


class Database:
    def __init__(self) -> None:
        self.targets: dict[str, Target] = {}
        self.makefiles: list[Makefile] = []
        self.include_path: list[str] = []  # 3.3
        self.is_complete = False  # the makefiles have been read
        # For the trace: the line on which a special target names a file or, with "", has no prerequisites.
        self.special_lines: dict[tuple[str, str], Location | None] = {}

        self.pattern_rules: list[PatternRule] = []
        self.replaceable: dict[tuple[frozenset[Pattern], tuple[str, ...]], PatternRule] = {}  # 10.5.6
        self.fixed_prerequisites: set[str] = set()  # named by a pattern rule or `.EXTRA_PREREQS` (10.4)
        self.pattern_values: list[PatternValue] = []
        self.suffixes: list[str] = []  # 10.7
        self.builtin_suffix_rules: dict[str, Recipe] = {}
        self.extra_prerequisites: list[Prerequisite] = []  # for pattern rules (6.14)

        self.selective_paths: list[tuple[Pattern, list[str]]] = []  # 4.5.2
        self.general_path: list[str] = []  # VPATH (4.5.1)
        self.remake_in_place: list[str] = []  # GPATH (4.5.3)

    def find(self, name: str) -> Target | None:
        return self.targets.get(without_dot_slash(name) if "./" in name else name)

    def enter(self, name: str) -> Target:
        """The entry of this file, which is new if there was none."""
        target = self.find(name)
        if target is None:
            target = self.targets[name] = Target(name)
            target.was_read = not self.is_complete
        return target


def without_dot_slash(name: str) -> str:
    """Observed: `./name` and `name` are one file."""
    while name.startswith("./") and len(name) > 2:
        name = name[2:].lstrip("/") or "./"
    return name


def spell_prerequisites(prerequisites: list[Written] | list[Prerequisite]) -> str:
    """As they would be written after the colon."""
    normal: list[str] = []
    order_only: list[str] = []
    for each in prerequisites:
        if isinstance(each, Deferred):
            normal.append(f" {each.text}")
        else:
            listed = order_only if each.order_only else normal
            listed.append(f" .WAIT {each.name}" if each.waits else f" {each.name}")
    return "".join(normal + ([" |", *order_only] if order_only else []))

"""Variables, and the scopes in which they are looked up (chapter 6)."""

from collections.abc import Iterator
from enum import IntEnum

from ..trace import Location


class Origin(IntEnum):
    """8.11, weakest first: a definition replaces one of the same or a weaker origin (6.7, 6.10, 9.5)."""

    DEFAULT = 0
    ENVIRONMENT = 1
    FILE = 2
    ENVIRONMENT_OVERRIDE = 3
    COMMAND_LINE = 4
    OVERRIDE = 5
    AUTOMATIC = 6

    def __str__(self) -> str:
        return self.name.lower().replace("_", " ")


class Variable:
    export: bool | None = None  # None: nothing has asked for or against it (5.7.2)
    private = False  # 6.13
    appends = False  # a target-specific `+=`: the value goes after the inherited one (6.11)
    expansions = 0  # of it that are in progress
    calls = 0  # of it that are in progress (8.8)

    def __init__(
        self, name: str, value: str, origin: Origin, recursive: bool, location: Location | None = None
    ) -> None:
        self.name = name
        self.pieces = [value]  # joined when needed, so that many `+=` take linear time
        self.origin = origin
        self.recursive = recursive
        self.location = location

    @property
    def value(self) -> str:
        if len(self.pieces) > 1:
            self.pieces = [" ".join(self.pieces)]
        return self.pieces[0]

    @property
    def flavor(self) -> str:
        return "recursive" if self.recursive else "simple"

    def copy(self) -> "Variable":
        """The same definition, without its modifiers."""
        return Variable(self.name, self.value, self.origin, self.recursive, self.location)


Table = dict[str, Variable]


class Scope:
    """Tables of variables in the order of search."""

    def __init__(self, own: list[Table], inherited: list[Table]) -> None:
        self.bound: Table = {}  # by `call`, `foreach` and `let`
        self.own = [self.bound, *own]
        self.inherited = inherited
        self.covered: list[dict[str, Variable | None]] = []  # what each open set of bindings has hidden

    def lookup(self, name: str) -> Variable | None:
        """6.13: the nearest definition counts, but a private one is not inherited."""
        for table in self.own:
            if name in table:
                return table[name]
        for table in self.inherited:
            if name in table and not table[name].private:
                return table[name]
        return None

    def definitions(self, name: str) -> Iterator[Variable]:
        """All that are visible, nearest first."""
        yield from (table[name] for table in self.own if name in table)
        yield from (table[name] for table in self.inherited if name in table and not table[name].private)

    def open_bindings(self) -> None:
        self.covered.append({})

    def innermost_table(self, name: str) -> Table:
        """Where `name` is about to be defined. Open bindings hide its present value until they close."""
        if not self.covered:
            return self.own[1]
        self.covered[-1].setdefault(name, self.bound.pop(name, None))
        return self.bound

    def bind(self, name: str, value: str) -> None:
        """8.5, 8.6, 8.8: a simple variable that lasts until the bindings close."""
        self.innermost_table(name)[name] = Variable(name, value, Origin.AUTOMATIC, recursive=False)

    def close_bindings(self) -> None:
        for name, covered in self.covered.pop().items():
            if covered is None:
                del self.bound[name]
            else:
                self.bound[name] = covered

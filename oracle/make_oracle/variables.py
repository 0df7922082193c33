"""Variables and the scopes in which they are looked up (chapter 6)."""

from __future__ import annotations

from .errata import follows_gnu
from .messages import Location, error, where
from .options import settings

# Origins, weakest first: a definition replaces one of the same or a weaker origin (6.7, 6.10, 9.5).
DEFAULT, ENVIRONMENT, FILE, ENVIRONMENT_OVERRIDE, COMMAND_LINE, OVERRIDE, AUTOMATIC = range(7)
ORIGIN_NAMES = (
    "default",
    "environment",
    "file",
    "environment override",
    "command line",
    "override",
    "automatic",
)

# Make reads these itself, so they are never reported as undefined.
_NEVER_UNDEFINED = frozenset(
    "MAKECMDGOALS MAKE_RESTARTS MAKE_TERMOUT MAKE_TERMERR MAKEOVERRIDES .DEFAULT "  # noqa: SIM905
    "-*-command-variables-*- -*-eval-flags-*- VPATH GPATH".split()
)


class Variable:
    export: bool | None = None  # None: no directive has named it (5.7.2)
    private = False  # 6.13
    pattern_specific = False  # 6.12
    appends = False  # a target-specific `+=`: the value goes after the inherited one (6.11)
    expanding = False
    called = False  # `call` may enter it while it is being expanded (8.8)

    def __init__(
        self, name: str, value: str, origin: int, recursive: bool, location: Location | None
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


Table = dict[str, Variable]


class Scope:
    """Tables of variables in the order of search. Those `inherited` hide their private ones (6.13)."""

    is_of_later_rule = False  # a double-colon rule other than its target's first (4.13)

    def __init__(self, own: list[Table], inherited: list[Table]) -> None:
        self.bound: Table = {}  # by `call`, `foreach` and `let`
        self.own = [self.bound, *own]
        self.inherited = inherited
        self.hidden: list[dict[str, Variable | None]] = []  # what each open binding has covered

    def lookup(self, name: str) -> Variable | None:
        if name == ".VARIABLES" and name in GLOBALS:
            _list_variables()
        for table in self.own:
            if name in table:
                return table[name]
        for table in self.inherited:
            if name in table and not table[name].private:
                return table[name]
        return None

    def open_bindings(self) -> None:
        self.hidden.append({})

    def bind(self, name: str, value: str, origin: int = AUTOMATIC) -> None:
        """Define a simple variable for as long as the innermost bindings or, without any, the scope."""
        define(name, value, origin, table=self.innermost_table(name))

    def innermost_table(self, name: str) -> Table:
        """Where `name` is about to be defined. Open bindings hide its present value until they close."""
        if not self.hidden:
            return self.own[1]
        self.hidden[-1].setdefault(name, self.bound.pop(name, None))
        return self.bound

    def close_bindings(self) -> None:
        for name, covered in self.hidden.pop().items():
            if covered is None:
                del self.bound[name]
            else:
                self.bound[name] = covered


GLOBALS: Table = {}
GLOBAL_SCOPE = Scope([GLOBALS], [])


_last_listed: list[str] = []


def _list_variables() -> None:
    """6.14"""
    if _last_listed != list(GLOBALS) or not follows_gnu["variables-list-assignable"]:
        _last_listed[:] = GLOBALS
        GLOBALS[".VARIABLES"].pieces = [" ".join(GLOBALS)]


def may_replace(variable: Variable, origin: int) -> bool:
    """Under `-e`, the attempt is also what turns an environment variable into an override (8.11)."""
    if settings.environment_overrides and variable.origin == ENVIRONMENT:
        variable.origin = ENVIRONMENT_OVERRIDE
    return origin >= variable.origin


def define(
    name: str,
    value: str,
    origin: int,
    *,
    recursive: bool = False,
    location: Location | None = None,
    table: Table = GLOBALS,
) -> Variable:
    """Set a variable unless a stronger origin holds it, and return it either way."""
    if settings.environment_overrides and origin == ENVIRONMENT:
        origin = ENVIRONMENT_OVERRIDE
    variable = table.get(name)
    if variable is None:
        variable = table[name] = Variable(name, value, origin, recursive, location)
    elif may_replace(variable, origin):
        variable.pieces = [value]
        variable.origin, variable.recursive, variable.location = origin, recursive, location
    return variable


def undefine(name: str, origin: int) -> None:
    """6.9"""
    if name in GLOBALS and may_replace(GLOBALS[name], origin):
        del GLOBALS[name]


def warn_undefined(name: str) -> None:
    if settings.warn_undefined_variables and name not in _NEVER_UNDEFINED:
        error(where.reading, f"warning: undefined variable '{name}'")

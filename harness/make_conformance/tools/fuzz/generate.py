"""Program N of seed S: a walk through the grammar, now and then with a damaged line."""

import contextlib
import itertools
import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

from make_conformance.case import Step
from make_conformance.errors import UsageError

from .dice import Dice
from .layout import lay_out
from .notation import CHARACTERS, HOLE, Choice, symbols
from .safety import Dialect, is_harmless
from .steering import EVERYTHING, Steering

_MOST_ATTEMPTS = 300
_DEEPEST = 30  # a symbol's first choice ends its nesting, unless that choice is left out
_DAMAGED_SHARE = 0.08
_DIALECT_WEIGHTS = {Dialect.READ_ONLY: 4, Dialect.FLAT: 3, Dialect.FOLDERS: 3}
_SLIPS = [
    (r"\)", ""),
    (r"\(", ""),
    (r",", ""),
    (r":", ""),
    (r":", "::"),
    (r"=", ""),
    (r" ", ""),
    (r"^\t", "    "),
    (r"^(?=\w)", "\t"),
    (r"$", " \\"),
    (r" ", " # "),
    (r" ", " ; "),
    (r"^end(if|ef).*", ""),
]

# What a symbol is read as within a hole: another symbol's name, or `=` and a fixed text.
Scope = Mapping[str, str]


class _DeadEndError(Exception):
    """The features that are left out leave no way to finish this walk."""


def program(seed: int, number: int, steering: Steering = EVERYTHING) -> list[Step]:
    """The grammar of POSIX also serves when too little is left of GNU make's."""
    starts = ["<posix!>"] if steering.is_posix else ["<start!>", "<posix!>"]
    for start, attempt in itertools.product(starts, range(_MOST_ATTEMPTS)):
        with contextlib.suppress(_DeadEndError):
            steps = _attempt(start, Dice(f"{seed}/{number}/{attempt}"), steering)
            if is_harmless(steps) and steering.allows(steps):
                return steps
    raise UsageError("--without leaves too little to build a program from; leave out fewer features")


def _attempt(start: str, dice: Dice, steering: Steering) -> list[Step]:
    walk = _Walk(dice, dice.weighted(list(_DIALECT_WEIGHTS), list(_DIALECT_WEIGHTS.values())), steering)
    steps = lay_out(walk.fill(start, {}, {}), dice)
    # The standard does not say what a malformed line does.
    if not steering.is_posix and dice.chance(_DAMAGED_SHARE):
        steps[0].makefile = _damage(steps[0].makefile or "", walk)
    return steps


class _Walk:
    def __init__(self, dice: Dice, dialect: Dialect, steering: Steering) -> None:
        self.dice = dice
        self.dialect = dialect
        self.steering = steering
        self.names = 0
        self.known = ["base"]
        self.asides: list[str] = []
        self.uses: Counter[str] = Counter()
        self.depth: Counter[str] = Counter()

    def fill(self, template: str, scope: Scope, bound: dict[str, str]) -> str:
        return HOLE.sub(lambda hole: self._fill_hole(hole, scope, bound), template)

    def _fill_hole(self, hole: re.Match[str], scope: Scope, bound: dict[str, str]) -> str:
        name, label, gathers, settings = hole.groups()
        if label in bound:
            return bound[label]
        for setting in settings.split():
            symbol, value = setting.split("=")
            scope = {**scope, symbol: "=" + bound[value[:2]] + value[2:] if value[0] == "#" else value}
        start = len(self.asides)
        text = self._expand(scope.get(name, name), scope)
        while gathers and len(self.asides) > start:
            text += "\n" + self.asides.pop(start + self.dice.below(len(self.asides) - start))
        if label:
            bound[label] = text
        return text

    def _expand(self, name: str, scope: Scope) -> str:
        if name not in symbols():
            return self._built_in(name)
        symbol = symbols()[name]
        choices, weights = _choices(name, self.dialect, self.steering)
        if not choices or self.depth[name] > _DEEPEST:
            raise _DeadEndError
        exhausted = self.depth[name] >= symbol.depth or self.uses[name] >= symbol.uses
        choice = choices[0] if exhausted else self.dice.weighted(choices, weights)
        self.uses[name] += 1
        self.depth[name] += 1
        bound: dict[str, str] = {}
        text = self.fill(choice.text, scope, bound)
        if choice.aside:
            self.asides.append(self.fill("\n".join(choice.aside), scope, bound))
        self.depth[name] -= 1
        if symbol.becomes_known and "$" not in text:
            self.known.append(text)
        return text

    def _built_in(self, name: str) -> str:
        if name == "fresh":
            self.names += 1
            return f"a{self.names}"
        if name == "known":
            return self.dice.pick(self.known)
        if name == "known_goal":
            words = " ".join(self.known).split()
            return self.dice.pick([word for word in words if re.fullmatch(r"\w[\w./]*", word)])
        return name[1:] if name.startswith("=") else CHARACTERS[name]


@cache
def _choices(name: str, dialect: Dialect, steering: Steering) -> tuple[list[Choice], list[float]]:
    choices = [choice for choice in _steered(steering)[name] if _fits(choice, dialect)]
    return choices, [choice.weight for choice in choices]


@cache
def _steered(steering: Steering) -> dict[str, list[Choice]]:
    """Each symbol's choices, less those that spell an unwanted feature or need a symbol with none left."""
    kept = {
        name: [choice for choice in symbol.choices if steering.allows_text(_own_text(choice))]
        for name, symbol in symbols().items()
    }
    while True:
        empty = {name for name, choices in kept.items() if not choices}
        fewer = {name: [each for each in kept[name] if empty.isdisjoint(_holes(each))] for name in kept}
        if fewer == kept:
            return kept
        kept = fewer


def _fits(choice: Choice, dialect: Dialect) -> bool:
    """Does the dialect allow the choice's own text, and some choice for each of its holes?"""
    return _own_text_fits(choice, dialect) and all(
        any(_own_text_fits(inner, dialect) for inner in symbols()[name].choices) for name in _holes(choice)
    )


def _own_text_fits(choice: Choice, dialect: Dialect) -> bool:
    return dialect.allows(_own_text(choice)) and (dialect is Dialect.READ_ONLY or not choice.read_only)


def _own_text(choice: Choice) -> str:
    return HOLE.sub(lambda hole: CHARACTERS.get(hole[1], "a"), "\n".join([choice.text, *choice.aside]))


def _holes(choice: Choice) -> list[str]:
    template = "\n".join([choice.text, *choice.aside])
    return [hole[1] for hole in HOLE.finditer(template) if hole[1] in symbols()]


def _damage(makefile: str, walk: _Walk) -> str:
    """Add a malformed line, or make one typing error."""
    dice = walk.dice
    pattern, replacement = dice.pick(_SLIPS)
    places = list(re.finditer(pattern, makefile, re.M))
    if places and dice.chance(0.5):
        place = dice.pick(places)
        return makefile[: place.start()] + replacement + makefile[place.end() :]
    lines = makefile.split("\n")
    lines.insert(dice.below(len(lines)), walk.fill("<malformed>", {}, {}))
    return "\n".join(lines)

"""Program N of seed S, made from the shipped cases: one or two of them, with a few mutations."""

import itertools
import re
from collections import defaultdict
from collections.abc import Sequence

from msgspec.structs import replace

from make_conformance.case import Case, File, Step
from make_conformance.corpus.features import index
from make_conformance.corpus.placeholders import ANY, LINES

from . import mutations
from .dice import Dice
from .steering import Steering
from .vocabulary import is_safe, needs_stand_in_compiler, whole_text

_MOST_STEPS = 3
_LONGEST_TEXT = 2000
_MOST_ATTEMPTS = 200
_CROSSED_SHARE = 0.6
_MOST_MUTATIONS = 4
# Output that describes the make itself or is left to chance, and archives, which hold the time of the run.
_NOT_COMPARABLE = re.compile(
    r"(?<![^\s=])-[BLRSbeikmnqrstw]*[dpvh](?![a-z]{2})|--(?:debug|print-data|version|help|shuffle)"
    r"|MAKE_VERSION|MAKE_HOST|\.FEATURES|\$\$\$\$|(?<!\$)\w\([\w*$%]"
)


class Mutator:
    def __init__(self, cases: Sequence[Case], steering: Steering) -> None:
        self.steering = steering
        self.cases = sorted((case for case in cases if _is_suitable(case, steering)), key=lambda c: c.id)
        self.by_chapter: dict[str, list[Case]] = defaultdict(list)
        for case in self.cases:
            self.by_chapter[_chapter(case)].append(case)

    def program(self, seed: int, number: int) -> list[Step] | None:
        """None if the steering leaves no case to begin with."""
        for attempt in range(_MOST_ATTEMPTS if self.cases else 0):
            dice = Dice(f"mutated/{seed}/{number}/{attempt}")
            case = dice.pick(self.cases)
            if (original := self._accepted(_inputs(case))) is None:
                continue
            steps = self._crossed(original, case, dice) if dice.chance(_CROSSED_SHARE) else original
            for _ in range(1 + dice.below(_MOST_MUTATIONS)):
                steps = self._accepted(mutations.mutated(steps, dice)) or steps
            if steps != original:
                return steps
        return None

    def _crossed(self, steps: list[Step], case: Case, dice: Dice) -> list[Step]:
        """Features of one chapter meet most often, so half of the partners come from there."""
        partners = self.by_chapter[_chapter(case)] if dice.chance(0.5) else self.cases
        for _ in range(5):
            if crossed := self._accepted(mutations.crossed(steps, _inputs(dice.pick(partners))[0], dice)):
                return crossed
        return steps

    def _accepted(self, steps: list[Step]) -> list[Step] | None:
        if needs_stand_in_compiler(steps):
            steps = [replace(step, env=step.env | {"CC": "echo"}) for step in steps]
        is_fit = _can_be_laid_out(steps[0]) and not _NOT_COMPARABLE.search(whole_text(steps))
        return steps if is_fit and is_safe(steps) and self.steering.allows(steps) else None


def _is_suitable(case: Case, steering: Steering) -> bool:
    """A quirk or an erratum would only be found again, and a free result cannot be compared."""
    if case.basis == "quirk" or case.erratum or case.requires or not all(map(_is_plain, case.steps)):
        return False
    if not case.steps[0].makefile or case.steps[0].age or len(whole_text(case.steps)) > _LONGEST_TEXT:
        return False
    entry = index.shipped().get(case.id) if steering.unwanted else None
    return entry is None or steering.unwanted.isdisjoint(entry.usage.features)


def _is_plain(step: Step) -> bool:
    expect = step.expect
    is_free = expect is not None and (expect.any_order or ANY in expect.stdout or LINES in expect.stdout)
    has_fifo = any(isinstance(file, File) and file.fifo for file in step.files.values())
    return not (is_free or has_fifo or step.signal or step.terminal or step.inherit)


def _inputs(case: Case) -> list[Step]:
    return [replace(step, expect=None, gnu=None, writes=None) for step in case.steps[:_MOST_STEPS]]


def _chapter(case: Case) -> str:
    return case.section.partition(".")[0]


def _can_be_laid_out(step: Step) -> bool:
    """No file may stand where another needs a folder, and none in the place of the makefile."""
    files = [name for name, file in step.files.items() if not (isinstance(file, File) and file.dir)]
    pairs = itertools.product([*files, "Makefile"], step.files)
    return "Makefile" not in step.files and not any(other.startswith(f"{name}/") for name, other in pairs)

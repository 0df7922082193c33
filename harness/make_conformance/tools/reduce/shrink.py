"""Cutting a program down for as long as it shows the same difference."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice, product
from typing import Any, NamedTuple, TypeVar

import msgspec
from msgspec.structs import replace

from make_conformance.case import File, Step

from . import cuts
from .comparison import Difference, Pair, diagnostics, has_crashed

Item = TypeVar("Item")
Cut = Callable[[str], Iterator[str]]

MAKEFILE_NAME = re.compile(r"(?:\A|/)(?:GNUmakefile|[Mm]akefile|Kbuild)[^/]*\Z|\.(?:mk|mak|make|d)\Z")
_CUTS_WITHIN_A_LINE: list[Cut] = [cuts.without_a_reference, cuts.without_a_word]
_CUTS_OF_STRUCTURE: list[Cut] = [
    cuts.without_a_block,
    cuts.without_listed_words,
    cuts.without_a_link,
    cuts.without_a_variable,
]
_COST_OF_A_FAULT = 25  # in runs: waiting for a time-out is what makes shrinking slow


class _Text(NamedTuple):
    """Where a text lies in the first step: the makefile, standard input, the file `name`, or an argument."""

    field: str
    name: str = ""
    place: int = 0

    def read(self, steps: list[Step]) -> str:
        if self.field == "args":
            return steps[0].args[self.place]
        value = steps[0].files.get(self.name) if self.name else getattr(steps[0], self.field)
        return (value.text if isinstance(value, File) else value) or ""

    def written(self, steps: list[Step], text: str) -> list[Step]:
        if self.field == "args":
            args = steps[0].args
            return _with(steps, 0, "args", [*args[: self.place], text, *args[self.place + 1 :]])
        if not self.name:
            return _with(steps, 0, self.field, text)
        file = steps[0].files[self.name]
        new = replace(file, text=text) if isinstance(file, File) else text
        return _with(steps, 0, "files", steps[0].files | {self.name: new})

    def of_lines(self, steps: list[Step], lines: list[str]) -> list[Step]:
        return self.written(steps, "".join(lines))


class Shrinker:
    """Holds the smallest difference so far. `budget` limits the runs of the make under test."""

    def __init__(
        self, pair: Pair, difference: Difference, budget: int, may_run: Callable[[list[Step]], bool] = bool
    ) -> None:
        self.pair = pair
        self.best = difference
        self.budget = budget
        self.may_run = may_run
        self.runs = 0
        # A cut that brings a new symptom or a new diagnostic has found some other difference.
        self._symptoms = difference.symptoms
        self._diagnostics = diagnostics(difference.expected)
        self._tried: set[int] = set()

    def cut_lines(self) -> None:
        """Remove steps, arguments, files, lines and prerequisites until none can go. Commands stay whole."""
        self._repeat([])

    def cut_expressions(self) -> None:
        """Cut within the lines and the arguments as well."""
        self._repeat([cuts.with_plain_recipes, *_CUTS_WITHIN_A_LINE])

    def move_to(self, pair: Pair) -> bool:
        """Go on with `pair`, if it shows the difference too."""
        before, self.pair = self.pair, pair
        if not (shows := self._try_out(self.best.steps)):
            self.pair = before
        return shows

    def adopt(self, found: Difference) -> bool:
        """Take a smaller difference. A subclass may refuse it."""
        self.best = found
        return True

    def _repeat(self, finer_cuts: list[Cut]) -> None:
        before = None
        while self.best is not before:
            before = self.best
            self._cut_steps()
            self._cut_entries("args", "env", "remove")
            for text in _makefiles(self.best.steps[0]):
                lines = cuts.logical_lines(text.read(self.best.steps))
                self._halve(lines, partial(text.of_lines, self.best.steps))
                self._apply(text, [*_CUTS_OF_STRUCTURE, *finer_cuts])
            for place in range(len(self.best.steps[0].args)) if finer_cuts else ():
                self._apply(_Text("args", place=place), _CUTS_WITHIN_A_LINE)
            self._cut_entries("files")
            self._cut_details()

    def _cut_details(self) -> None:
        """Try removing standard input, the text of each file, and the ages of all."""
        if self.best.steps[0].stdin is not None:
            self._attempt(_with(self.best.steps, 0, "stdin", None))
        for text in [_Text("files", name) for name in self.best.steps[0].files]:
            if text.read(self.best.steps):
                self._attempt(text.written(self.best.steps, ""))
        first, *later = self.best.steps
        files = {name: _ageless(file) for name, file in first.files.items()}
        if files != first.files:
            makefile = first.makefile
            if isinstance(named := files.get("Makefile"), str):
                makefile = named
                del files["Makefile"]
            self._attempt([replace(first, makefile=makefile, files=files), *later])

    def _cut_steps(self) -> None:
        for index in reversed(range(len(self.best.steps) - 1)):
            steps = self.best.steps
            if index + 1 < len(steps):
                dropped, later = steps[index : index + 2]
                merged = replace(dropped, args=later.args, files=dropped.files | later.files)
                self._attempt([*steps[:index], merged, *steps[index + 2 :]])

    def _cut_entries(self, *fields: str) -> None:
        for index, field in product(reversed(range(len(self.best.steps))), fields):
            if index < len(steps := self.best.steps):
                value = getattr(steps[index], field)
                entries = list(value.items() if isinstance(value, dict) else value)
                self._halve(entries, partial(_with_entries, steps, index, field))

    def _apply(self, text: _Text, kinds: list[Cut]) -> None:
        for cut in kinds:
            refused = 0
            while self.runs < self.budget:
                steps = self.best.steps
                # After a success the earlier cuts are left for the next round, so a pass stays linear.
                for smaller in islice(cut(text.read(steps)), refused, None):
                    if self._attempt(text.written(steps, smaller)):
                        break
                    refused += 1
                else:
                    break

    def _halve(self, items: Sequence[Item], rebuild: Callable[[list[Item]], list[Step]]) -> None:
        """Delta debugging: drop runs of items from the end backwards, halving their length down to one."""
        kept, size = list(items), len(items)
        while size and self.runs < self.budget:
            end = len(kept)
            while end > 0:
                fewer = kept[: max(end - size, 0)] + kept[end:]
                if self._attempt(rebuild(fewer)):
                    kept = fewer
                    end -= size
                else:
                    end -= 1 if size == 2 else size  # an option and its argument can be anywhere
            size = min(size // 2 + (size == 3), len(kept))

    def _attempt(self, steps: list[Step]) -> bool:
        if self.runs >= self.budget or not self.may_run(steps):
            return False
        if (key := hash(msgspec.json.encode(steps))) in self._tried:
            return False
        self._tried.add(key)
        return self._try_out(steps)

    def _try_out(self, steps: list[Step]) -> bool:
        expected = self.pair.run(steps, self.pair.reference)
        self.runs += _COST_OF_A_FAULT if expected[-1].fault else 0
        if has_crashed(expected) or not diagnostics(expected) <= self._diagnostics:
            return False
        seen = self.pair.run(steps, self.pair.tested)
        self.runs += _COST_OF_A_FAULT if seen[-1].fault else 1
        found = self.pair.compare(steps, expected, seen)
        if found is None or not found.symptoms <= self._symptoms or not self.pair.repeats(steps, expected, 1):
            return False
        return self.adopt(found)


def _with(steps: list[Step], index: int, field: str, value: Any) -> list[Step]:
    return [*steps[:index], replace(steps[index], **{field: value}), *steps[index + 1 :]]


def _with_entries(steps: list[Step], index: int, field: str, entries: list[Any]) -> list[Step]:
    return _with(steps, index, field, type(getattr(steps[index], field))(entries))


def makefile_names(step: Step) -> list[str]:
    names = [text.name or "Makefile" for text in _makefiles(step) if text.field != "stdin"]
    return list(dict.fromkeys(names))


def _makefiles(step: Step) -> list[_Text]:
    """The texts that make may read: by their names, or because an argument or `include` names them."""
    texts = [_Text("files", name) for name in sorted(step.files, key=lambda name: name.count("/"))]
    texts = [_Text("makefile"), _Text("stdin"), *texts]
    includes = re.findall(r"^ *[-s]?include\b.*", "\n".join(text.read([step]) for text in texts), re.M)
    named = set(re.split(r"[\s/=]|(?<!\S)-f", " ".join([*includes, *step.args])))
    return [
        text
        for text in texts
        if not text.name or MAKEFILE_NAME.search(text.name) or text.name.rpartition("/")[2] in named
    ]


def _ageless(file: str | File) -> str | File:
    if isinstance(file, str):
        return file
    return file.text if file.text is not None and file.mode is None else replace(file, age=0)

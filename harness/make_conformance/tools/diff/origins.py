"""Following the lines of a project through the cuts, to say where each that remains came from."""

from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from make_conformance.case import File, Step
from make_conformance.tools.reduce.cuts import logical_lines


class Origin(NamedTuple):
    file: str
    line: int
    text: str  # as it is now


class Origins:
    def __init__(self, step: Step) -> None:
        self._texts = _texts_of(step)
        self._numbers: dict[str, list[int]] = {}  # of each logical line, in the files that were cut

    def follow(self, step: Step) -> None:
        """`step` is one cut further."""
        texts = _texts_of(step)
        for name, text in texts.items():
            if text != self._texts[name]:
                places = _places(logical_lines(self._texts[name]), logical_lines(text))
                numbers = self._numbers_in(name)
                self._numbers[name] = [numbers[place] for place in places]
        self._texts = texts

    def of(self, name: str) -> list[Origin]:
        lines = logical_lines(self._texts.get(name, ""))
        return [Origin(name, *each) for each in zip(self._numbers_in(name), lines, strict=False)]

    def _numbers_in(self, name: str) -> list[int]:
        if name in self._numbers:
            return self._numbers[name]
        lines = logical_lines(self._texts.get(name, ""))
        return list(accumulate((line.count("\n") for line in lines), initial=1))


def _texts_of(step: Step) -> dict[str, str]:
    texts = {name: (file.text or "") if isinstance(file, File) else file for name, file in step.files.items()}
    return texts if step.makefile is None else texts | {"Makefile": step.makefile}


def _places(old: list[str], new: list[str]) -> list[int]:
    """For each new line, the index of the old one that it was. No cut adds a line."""
    start = next((at for at, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), len(new))
    if old[len(old) - len(new) + start :] == new[start:]:  # one run of lines is gone
        return [*range(start), *range(len(old) - len(new) + start, len(old))]
    places: list[int] = []
    for kind, first, end, new_first, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for at in range(new_first, new_end):
            left = new_end - at  # each needs an old line of its own
            choices = range(first, end - left + 1) if kind == "replace" else ()
            first = max(choices, key=lambda i: SequenceMatcher(None, old[i], new[at]).ratio(), default=first)
            places.append(min(first, len(old) - 1))
            first += 1
    return places

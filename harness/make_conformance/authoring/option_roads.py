"""The options that a case gives to make, and the road by which each arrives, read from the case's text."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..case import Case, Step

COMMAND_LINE, ENVIRONMENT, MAKEFILE, SUB_MAKE = ROADS = (
    "command line",
    "environment",
    "makefile",
    "sub-make",
)

_FLAG_VARIABLES = ("MAKEFLAGS", "GNUMAKEFLAGS")
_ASSIGNMENT = re.compile(r"^(?:override |export )*(?:GNU)?MAKEFLAGS *[:+]*=(.*)", re.MULTILINE)


class Option(NamedTuple):
    spellings: tuple[str, ...]
    takes_value: bool  # so the letters after its own are no options
    partners: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.spellings[0]


def arrivals(case: Case, options: Sequence[Option]) -> Iterator[set[tuple[str, str]]]:
    """For each step, the name and road of each option that the top make is given."""
    by_spelling = {spelling: option for option in options for spelling in option.spellings}
    texts: dict[str, str] = {}
    for step in case.steps:
        texts |= _texts(step)
        assigned = [value for text in texts.values() for value in _ASSIGNMENT.findall(text)]
        given = [
            (COMMAND_LINE, step.args),
            *((ENVIRONMENT, _flag_words(step.env.get(name, ""))) for name in _FLAG_VARIABLES),
            *((MAKEFILE, _flag_words(value)) for value in assigned),
        ]
        yield {(name, road) for road, words in given for name in _names(words, by_spelling)}


def _texts(step: Step) -> dict[str, str]:
    texts = {name: file if isinstance(file, str) else file.text or "" for name, file in step.files.items()}
    return texts if step.makefile is None else texts | {"Makefile": step.makefile}


def _flag_words(value: str) -> list[str]:
    """5.7.3: the first word needs no hyphen."""
    words = value.split()
    return [f"-{words[0]}", *words[1:]] if words and words[0].isalpha() else words


def _names(words: Sequence[str], by_spelling: dict[str, Option]) -> Iterator[str]:
    for word in words:
        if word == "--":
            return
        if option := by_spelling.get(word.partition("=")[0]):
            yield option.name
        elif word.startswith("-") and not word.startswith("--"):
            for option in filter(None, (by_spelling.get(f"-{letter}") for letter in word[1:])):
                yield option.name
                if option.takes_value:
                    break

"""Where a campaign's programs come from: the grammar, the shipped cases, or each in turn."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from make_conformance.case import Step
from make_conformance.selection import load_corpus

from . import generate
from .mutate import Mutator
from .safety import is_harmless
from .steering import EVERYTHING, Steering
from .vocabulary import is_safe


class Source(Enum):
    BOTH = "both"
    GRAMMAR = "grammar"
    CASES = "cases"


class Program(NamedTuple):
    steps: list[Step]
    is_mutated: bool


class Programs:
    def __init__(self, seed: int, source: Source = Source.BOTH, steering: Steering = EVERYTHING) -> None:
        self.seed = seed
        self.source = source
        self.steering = steering
        cases = [] if source is Source.GRAMMAR else load_corpus(profile=steering.profile.name)
        self._mutator = Mutator(cases, steering)

    def __getitem__(self, number: int) -> Program:
        """With both sources, the odd numbers are mutated cases. The grammar fills in where no case suits."""
        mutates = self.source is Source.CASES or (self.source is Source.BOTH and number % 2 == 1)
        if mutates and (steps := self._mutator.program(self.seed, number)):
            return Program(steps, is_mutated=True)
        return Program(generate.program(self.seed, number, self.steering), is_mutated=False)

    def guard(self, *, is_mutated: bool) -> Callable[[list[Step]], bool]:
        """What a smaller version of a program must satisfy before it is run."""
        stays_inside = is_safe if is_mutated else is_harmless
        return lambda steps: self.steering.keeps_to_profile(steps) and stays_inside(steps)

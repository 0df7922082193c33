"""The oracle's ruling on a difference, and what a campaign does with it."""

from dataclasses import replace

import pytest

from make_conformance.case import Step
from make_conformance.runner import new_workspace
from make_conformance.sandbox import Observation
from make_conformance.tools.fuzz.arbitration import Ruling, install_arbiter
from make_conformance.tools.fuzz.campaign import Campaign
from make_conformance.tools.fuzz.programs import Program, Programs, Source
from make_conformance.tools.fuzz.steering import EVERYTHING, Steering
from make_conformance.tools.reduce.comparison import install_pair

PLAIN = [Step(makefile="all: ; @echo right\n")]
ERRATUM = [Step(makefile="all: ; @echo $(intcmp -2,-1,less,same,greater)\n")]


@pytest.fixture(scope="module")
def arbiter():
    with new_workspace() as workspace:
        yield install_arbiter(install_pair(workspace, "gnu", "true", strict=True))


def printed(text, stderr="", status="0"):
    return text + "\n", stderr, status


@pytest.mark.parametrize(
    ("steps", "reference", "tested", "ruling"),
    [
        (PLAIN, printed("right"), printed("wrong"), Ruling.FOR_REFERENCE),
        (PLAIN, printed("wrong"), printed("right"), Ruling.FOR_TESTED),
        (PLAIN, printed("wrong"), printed("other"), Ruling.UNDECIDED),
        (PLAIN, printed("right"), printed("right", "a remark\n"), Ruling.WORDING),
        (PLAIN, printed("right"), printed("right", status="SIGSEGV"), Ruling.CRASH),
        (ERRATUM, printed("greater"), printed("less"), Ruling.KNOWN_DEPARTURE),
        (ERRATUM, printed("greater"), printed("same"), Ruling.NEITHER_SIDE),
    ],
)
def test_the_ruling(arbiter, steps, reference, tested, ruling):
    runs = [[Observation(*result, {"Makefile": steps[0].makefile})] for result in (reference, tested)]
    assert arbiter.rule(arbiter.pair.compare(steps, *runs)) is ruling


def outcome_of(steps, arbiter, tested, steering=EVERYTHING, **settings):
    class Fixed(Programs):
        def __getitem__(self, number):
            return Program(steps, is_mutated=True)

    pair = replace(arbiter.pair, tested=tested, strict=False)
    campaign = Campaign(pair, Fixed(0, Source.GRAMMAR, steering), replace(arbiter, pair=pair), **settings)
    with campaign.trials(1, jobs=1) as trials:
        return next(trials).outcome


def test_a_known_erratum_is_not_the_fault_of_the_make(arbiter):
    assert outcome_of(ERRATUM, arbiter, arbiter.by_manual) == "known departure"
    assert outcome_of(ERRATUM, arbiter, arbiter.by_manual, arbitrates=False) == "differs"


def test_the_oracle_finds_an_unwanted_feature_that_the_spelling_hides(arbiter):
    steps = [Step(makefile="name = words\nall: ; @echo $(call $(name),a)\n")]
    steering = Steering(unwanted=frozenset(["function:words"]))
    assert steering.allows(steps)
    assert outcome_of(steps, arbiter, arbiter.pair.tested, steering) == "left out"

"""The grammar, and what keeps its programs in the sandbox."""

import re

import pytest

from make_conformance.case import Step
from make_conformance.tools.fuzz.generate import program
from make_conformance.tools.fuzz.notation import CHARACTERS, HOLE, symbols
from make_conformance.tools.fuzz.safety import is_harmless, texts_of

FUNCTIONS = (
    "subst patsubst strip findstring filter filter-out sort word wordlist words firstword lastword dir "
    "notdir suffix basename addsuffix addprefix join wildcard realpath abspath if or and intcmp let foreach "
    "file call value eval origin flavor error warning info shell"
)


def test_a_program_depends_on_its_seed_and_number_alone():
    forwards = [program(5, number) for number in range(20)]
    assert forwards == [program(5, number) for number in reversed(range(20))][::-1]
    assert all(steps != program(6, number) for number, steps in enumerate(forwards))


def test_every_symbol_is_defined_and_used():
    choices = [choice for symbol in symbols().values() for choice in symbol.choices]
    holes = list(HOLE.finditer("\n".join(line for each in choices for line in (each.text, *each.aside))))
    used = {hole[1] for hole in holes} | {name for hole in holes for name in re.findall(r"=(\w+)", hole[4])}
    assert used - {*CHARACTERS, "fresh", "known", "known_goal", "it"} == set(symbols()) - {"start", "posix"}


def test_programs_use_every_function_and_kind_of_rule():
    programs = [program(1, number) for number in range(1000)]
    text = "\n".join(text for steps in programs for text in texts_of(steps[0]))
    wanted = [f"$({name} " for name in FUNCTIONS.split()]
    wanted += [":::=", "!=", "private ", "&:", ":: ", "%.res: %.mid", "vpath ", ".SECONDEXPANSION", "$(MAKE)"]
    assert [piece for piece in wanted if piece not in text] == []
    assert any(len(steps) > 1 for steps in programs)


@pytest.mark.parametrize(
    "makefile",
    [
        "all: ; touch ../a",
        "all: ; echo a >/a",
        "~/a: ; touch $@",
        "$(file >$(subst src,,src/a),text)",
        "all:\n\t$(MAKE)",
    ],
)
def test_a_program_that_could_leave_or_recurse_for_ever_is_refused(makefile):
    assert not is_harmless([Step(makefile=makefile)])


def test_writing_and_outside_paths_are_each_harmless_alone():
    assert is_harmless([Step(makefile="all: ; touch src/a")])
    assert is_harmless([Step(makefile="$(info $(dir /a/b))")])

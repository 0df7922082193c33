"""Programs made from the shipped cases, what keeps them harmless, and how programs are steered."""

import re

import pytest

from make_conformance.case import Case, File, Step
from make_conformance.corpus import profiles
from make_conformance.tools.fuzz.generate import program
from make_conformance.tools.fuzz.mutate import Mutator
from make_conformance.tools.fuzz.programs import Programs, Source
from make_conformance.tools.fuzz.steering import EVERYTHING, Steering, steering_for
from make_conformance.tools.fuzz.vocabulary import is_safe, whole_text


def case(name, makefile, **keys):
    return Case(id=name, name=name, section="4.2", rule="", steps=[Step(makefile=makefile)], **keys)


CASES = [
    case("one", "V = 1\nall: left\n\t@echo first $(V)\nleft:\n\t@touch $@\n"),
    case("two", "W := 2\ngoal: right ; @echo second $(W)\nright: ;\n"),
    case("unsafe", "clean:\n\trm -f marked\n"),
    case("quirk", "all: ; @echo marked\n", basis="quirk"),
    case("erratum", "all: ; @echo marked\n", erratum="name"),
]


def mutants(seed, cases=CASES):
    mutator = Mutator(cases, EVERYTHING)
    return [mutator.program(seed, number) for number in range(40)]


def test_a_mutated_case_depends_on_the_seed_and_not_on_the_order_of_the_cases():
    assert mutants(1) == mutants(1, CASES[::-1]) != mutants(2)


def test_cases_are_crossed_and_changed_but_never_unsafe_or_disputed_ones():
    texts = [whole_text(steps) for steps in mutants(1)]
    assert any("first" in text and "second" in text for text in texts)
    assert any(re.search(r"^-\w$", text, re.M) for text in texts)
    assert len(set(texts)) > 35
    assert not any("marked" in text for text in texts)


@pytest.mark.parametrize(
    "makefile",
    [
        "all: ; rm a",
        "all:\n\t-rm a",
        "all: ; r''m a",
        "TOOL = rm\nall: ; $(TOOL) a",
        "rm.x: ; $(basename $@) a",
        "all: ; $(RM) a",
        "all: ; kill 0",
        "all: ; echo a &",
        "all: ; cp a ../a",
        "all: ; touch $(EMPTY)/a",
        "all: ; touch $$unset/a",
        "sub/a: sub%: ; touch $*",
        "all: ; touch $(subst sub,,sub/a)",
        "all: ; touch $(HOME)a",
        "MAKEFLAGS = t\n/a: ; true",
        ".INTERMEDIATE: /dev/null",
        "all: ; cat $$(printf '\\057')",
        "all:\n\t$(MAKE) all",
        "all:\n\t$(MAKE) -C sub -f ../Makefile",
        "all: ; touch a.c",
        "MAKEFLAGS += -j",
    ],
)
def test_what_could_do_harm_is_refused(makefile):
    assert not is_safe([Step(makefile=makefile)])


def test_every_part_of_a_program_is_checked():
    writes = "all: ; touch a\n"
    assert is_safe([Step(makefile=writes)])
    assert not is_safe([Step(makefile=writes, files={"a": File(symlink="../a")})])
    assert not is_safe([Step(makefile=writes, files={"b.mk": "$(shell rm a)"})])
    assert not is_safe([Step(makefile=writes), Step(args=["SHELL=rm"])])
    assert not is_safe([Step(makefile="all:\n\t$(MAKE) -f a.mk\n", files={"a.mk": "include Makefile"})])


@pytest.mark.parametrize(
    "makefile",
    ["out/a: ; mkdir -p out; touch $@", "$(info $(sort $(dir /a/b)))", "all:\n\t@$(MAKE) -s -f sub.mk\n"],
)
def test_ordinary_makefiles_are_safe(makefile):
    assert is_safe([Step(makefile=makefile)])


def test_a_cut_of_a_mutated_case_is_held_to_the_vocabulary():
    guard = Programs(1, Source.GRAMMAR).guard(is_mutated=True)
    assert guard([Step(makefile="all: ; echo a\n")])
    assert not guard([Step(makefile="all: ; rm a\n")])


def test_both_sources_avoid_what_is_left_out():
    steering = steering_for(profiles.GNU, ["function:*", "operator::=", "rule:pattern", "option:-k"])
    mutator = Mutator(CASES, steering)
    programs = [
        make(1, n) for n in range(40) for make in (mutator.program, lambda *at: program(*at, steering))
    ]
    text = "\n".join(map(whole_text, programs))
    assert re.findall(r"\$\((?:info|subst|shell) |[^:]:=|^%\.res:|^-k$", text, re.M) == []
    assert "+=" in text


def test_posix_programs_keep_to_their_edition():
    def text(profile):
        programs = [program(1, number, steering_for(profile)) for number in range(40)]
        assert all(steps[0].makefile.startswith(".POSIX:\n") for steps in programs)
        return "\n".join(map(whole_text, programs))

    newer = re.compile(r"\+=|\.PHONY|\$\^")
    assert not newer.search(text(profiles.POSIX))
    assert len(set(newer.findall(text(profiles.POSIX_2024)))) == 3


@pytest.mark.parametrize("rules", ["a: b\nb: a\n", "a: ; true\na:\n\ttrue\n"])
def test_what_posix_gives_no_meaning_is_not_generated(rules):
    steering = Steering(profiles.POSIX)
    assert steering.allows([Step(makefile=".POSIX:\na: b\na: ; true\n")])
    assert not steering.allows([Step(makefile=f".POSIX:\n{rules}")])
